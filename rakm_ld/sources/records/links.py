"""The people, bodies and works that a field of PICA+ points to."""

import re

from rakm_ld.parsing.draft import Draft
from rakm_ld.parsing.names import Name
from rakm_ld.parsing.reader import read_subfields, read_title
from rakm_ld.parsing.years import read_year
from rakm_ld.rdf.namespaces import GND, RAKM
from rakm_ld.rdf.terms import Term
from rakm_ld.records.authorities import gnd_id
from rakm_ld.records.expansions import SHOWN_ID
from rakm_ld.records.names import life
from rakm_ld.records.record import Field, Record
from rakm_ld.sources.records.register import Register
from rakm_ld.support.text import clean
from rakm_ld.vocabulary.personal_names import NameParts

_PPN = re.compile(r"\d{8,9}[\dX]|\d+X?")
_SHOWN_LIFE = re.compile(r" ?[*<(]([\d\s?-]{4,12})[*>)]")
_ADDITION = re.compile(r" <[^<>]*>$")
_TITLE_CODES = "mnrfgps"


def ppn_of(field: Field) -> str:
    if not (found := _PPN.match(field.peek("9"))):
        return ""
    field("9")
    return found[0]


def gnd_term(field: Field) -> Term | None:
    """The GND's IRI for what is linked; of a work's two ids the last. A PPN never gives one."""
    if not field.peek("A789") and "; ID: " not in field.peek("d") + field.peek("a"):
        return None
    exported = field.all("0") if "gnd" in field.peek_all("A") else []
    field.drop("AVw" if exported else "Vw")  # the kind of the linked record
    shown = SHOWN_ID.findall(" ".join(field.peek_all("89ad")))
    number = gnd_id([f"gnd/{n}" for n in reversed(exported)] + field.all("7") + shown)
    return GND[number] if number else None


def shown_text(field: Field) -> str:
    """What the system displays after a link."""
    return SHOWN_ID.sub("", field("8") or _PPN.sub("", field.peek("9"), count=1))


def known(field: Field, register: Register) -> dict[str, list[str]]:
    """What the linked record says, if the source holds it."""
    if not field.peek("A789"):
        return {}
    link = field.copy()
    keys = filter(None, (gnd_term(link), ppn_of(link)))
    return next(filter(None, map(register.about, keys)), {})


def entries(record: Record) -> list[tuple[str, str, str]]:
    """The name and years of a person, body or term, under its GND IRI and its PPN."""
    ids = [f"gnd/{number}" for number in record.values("007K", "0")] + record.values("003U", "a")
    keys = [GND[number] for number in [gnd_id(ids)] if number] + record.values("003@", "0")
    said = [("term", field("a")) for field in record.take("041A")]
    for field in record.take("028A", "029A"):
        said += [("body" if field.tag == "029A" else "name", name_in(field))]
        said += [("born", field("E")), ("died", field("G"))]
    for field in record.take("060R"):
        said += [("born", field("a")), ("died", field("b"))] if field("4") == "datl" else []
    return [(key, name, value) for key in keys for name, value in said if value]


def term_name(field: Field, codes: str, register: Register) -> str:
    """A subject term as typed under one of the codes, as shown, or as its own record has it."""
    name = field(codes) or shown_text(field)
    field.drop("8")
    return clean(name or next(iter(known(field, register).get("term", ())), ""))


def without_addition(name: str) -> str:
    """ "Harfe" for "Harfe <Musik>"."""
    return _ADDITION.sub("", name)


def name_in(field: Field) -> str:
    """A name as the DNB exports it, as K10plus does in either way, or as it was typed."""
    is_split = bool(field.peek("A")) and "gnd" not in field.peek_all("A")
    surname = field("A" if is_split else "aP")
    if field.tag.startswith("029"):
        name = " / ".join([surname, *field.all("b")])
    elif forename := field("D" if is_split else "d"):
        name = str(NameParts(surname, f"{forename} {field('c')}".strip(), field("n"), field("l")))
    else:
        name = str(NameParts(f"{surname} {field('c')}".strip(), "", field("n"), field("l")))
    shown = shown_text(field)
    return SHOWN_ID.sub("", name.strip() or shown)


def agent(field: Field, register: Register) -> Name | None:
    name = name_in(field)
    years = _SHOWN_LIFE.search(name)
    remark = ""
    for at, (code, text) in enumerate(field.subfields):
        if code in "hv" and not remark and re.fullmatch(r"[\d -]+", text):
            remark = text
            field.mark(at)
    born, died = life(years[1] if years else remark)
    record = known(field, register)
    name = clean(_SHOWN_LIFE.sub("", name)) or next(
        iter(record.get("name") or record.get("body", [])), ""
    )
    born = field("E") or born or next(iter(record.get("born", ())), "")
    died = field("GM") or died or next(iter(record.get("died", ())), "")
    term, ppn = gnd_term(field), ppn_of(field)
    if not (name or term or ppn):
        return None
    is_body = field.tag.startswith("029") or "body" in record
    name = name or ("" if term else f"PPN {ppn}")
    return Name(name, read_year(born), read_year(died), term, is_body, ppn)


def creator(field: Field, composer: Name | None, register: Register) -> Name | None:
    """Of the work that a field names: whoever stands before its title, else the composer."""
    title = field.position("t")
    codes = [code for code, _ in field.subfields[:title]]
    if title is None or {"a", "P"}.isdisjoint(codes):
        return composer
    has_own_id = codes.count("0") > 1 or len(field.peek_all("0")) > 1
    end = len(codes) - codes[::-1].index("7") - 1 if has_own_id and codes.count("7") > 1 else title
    own = field.pairs("aPdcnlEGMD" + ("7VA0" if has_own_id else ""), 0, end)
    named = agent(Field("028R", tuple(own)), register)
    is_same = named and composer and named.name == composer.name
    return composer if is_same and composer and (composer.term or not has_own_id) else named


def work(field: Field, composer: Name | None, register: Register) -> Draft | None:
    """The work that a field names."""
    composer = creator(field, composer, register)
    start = field.position("t" if field.peek("t") else "a")
    text = shown_text(field)
    if start is not None and (first := field.pairs("at", start, start + 1)):
        draft = read_subfields([*first, *field.pairs(_TITLE_CODES, start)], composer)
    elif text:
        draft = read_title(text.partition(": ")[2] or text, composer, "heading")
    else:
        return None
    identify(draft, gnd_term(field), ppn_of(field))
    return draft


def identify(draft: Draft, term: Term | None, ppn: str = "") -> None:
    """An id is the work's, also where "Arr." or "Ausw." follows its title."""
    while draft.link and draft.link[0] in (RAKM.realises, RAKM.embodies):
        draft = draft.link[1]
    draft.term = term
    draft.say(RAKM.ppn, ppn)
