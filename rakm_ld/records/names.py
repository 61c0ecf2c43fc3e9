"""A person's name in the subfields of MARC and of PICA+, each as the other.

| | surname, forename | personal name | particle | numeral | epithet | years |
| PICA+ | $a $d | $P | $c | $n | $l | $E $G |
| MARC | $a, indicator 1 | $a, indicator 0 | in $a | $b | $c | $d |
"""

import re

from rakm_ld.records.record import Field

_LIFE = re.compile(r"(\d{3,4})?[^-–]*[-–]\D*(\d{3,4})?")
_ACTIVE = re.compile(r"(?i)\b(?:fl\.|active|wirk|cent|jh\b)")
_ONE_END = re.compile(r"(?:(b\.|born|\*)|d\.|died|†) ?(\d{3,4})")
_ENCLOSED = re.compile("<<|>>|[\x98\x9c¬]")
_PARTICLE = re.compile(" (?:\x98(.*)\x9c|<<(.*)>>|¬(.*)¬)$")


def life(text: str) -> tuple[str, str]:
    """The years of birth and death. Years of activity are neither.

    >>> life("1756-1791"), life("1947-"), life("d. 1643"), life("fl. 1600-1620")
    (('1756', '1791'), ('1947', ''), ('', '1643'), ('', ''))
    """
    if _ACTIVE.search(text[:60]):
        return "", ""
    if years := _LIFE.search(text[:60]):
        return years[1] or "", years[2] or ""
    if one := _ONE_END.match(text):
        return (one[2], "") if one[1] else ("", one[2])
    return "", ""


def person(field: Field) -> list[tuple[str, str]]:
    """Read the name in a field of MARC, up to any title. IDS has the forename in $D."""
    field = before_title(field)
    name = field("a").rstrip(" ,")
    particle = _PARTICLE.search(name)
    surname, _, forename = name[: particle.start() if particle else None].partition(", ")
    forename = forename or field("D").rstrip(" ,")
    is_personal = field.indicators[0] == "0" and not forename
    born, died = life(field.peek("d"))
    if born or died:
        field("d")
    return [
        ("P" if is_personal else "a", _ENCLOSED.sub("", surname)),
        ("d", _ENCLOSED.sub("", forename)),
        ("c", particle[particle.lastindex or 0] if particle else ""),
        ("n", field("b").rstrip(" ,")),
        ("l", ", ".join(epithet.strip("(), ") for epithet in field.all("c"))),
        ("E", born),
        ("G", died),
    ]


def marc_person(field: Field) -> tuple[list[tuple[str, str]], str]:
    """Read the name in a field of PICA+, up to any title. Returns subfields and indicators."""
    field = before_title(field)
    name = ", ".join(filter(None, (field("aP"), field("d"))))
    name += f" \x98{field('c')}\x9c" if field.peek("c") else ""
    years = f"{field('E')}-{field('G')}" if field.peek("EG") else ""
    subfields = [("a", name), ("b", field("n")), ("c", field("l")), ("d", years)]
    return subfields, "0 " if field.peek("P") else "1 "


def before_title(field: Field) -> Field:
    """A view of the name in a field that goes on with $t."""
    return field.tidied(field.subfields[: field.position("t")])
