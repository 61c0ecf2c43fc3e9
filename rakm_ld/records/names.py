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
    said: dict[str, list[str]] = {}
    for code, text in field.pairs("abcD", 0, field.position("t")):
        said.setdefault(code, []).append(text.rstrip(" ,"))
    name = said.get("a", [""])[0]
    particle = _PARTICLE.search(name)
    surname, _, forename = name[: particle.start() if particle else None].partition(", ")
    forename = forename or " ".join(said.get("D", ()))
    is_personal = field.indicators[0] == "0" and not forename
    born, died = life(field.peek("d"))
    if born or died:
        field("d")
    return [
        ("P" if is_personal else "a", _ENCLOSED.sub("", surname)),
        ("d", _ENCLOSED.sub("", forename)),
        ("c", particle[particle.lastindex or 0] if particle else ""),
        ("n", " ".join(said.get("b", ()))),
        ("l", ", ".join(epithet.strip("()") for epithet in said.get("c", ()))),
        ("E", born),
        ("G", died),
    ]


def marc_person(field: Field) -> tuple[list[tuple[str, str]], str]:
    """Read the name in a field of PICA+, up to any title. Returns subfields and indicators."""
    said = dict(field.pairs("aPdcnlEG", 0, field.position("t")))
    name = ", ".join(filter(None, map(said.get, "aPd")))
    name += f" \x98{said['c']}\x9c" if "c" in said else ""
    years = f"{said.get('E', '')}-{said.get('G', '')}" if said.keys() & {"E", "G"} else ""
    subfields = [("a", name), ("b", said.get("n", "")), ("c", said.get("l", "")), ("d", years)]
    return subfields, "0 " if "P" in said else "1 "
