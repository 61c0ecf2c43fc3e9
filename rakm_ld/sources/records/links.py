"""The people, bodies and works that a field of PICA+ points to."""

import re

from rakm_ld.parsing.draft import Draft, Name
from rakm_ld.parsing.heading_facts import heading_draft, subfields_draft
from rakm_ld.parsing.years import read_year
from rakm_ld.rdf.namespaces import GND, RAKM
from rakm_ld.rdf.terms import Term
from rakm_ld.records.authorities import gnd_id, life
from rakm_ld.records.record import Field
from rakm_ld.sources.records.register import Register
from rakm_ld.support.text import clean

_PPN = re.compile(r"\d{8,9}[\dX]|\d+X?")
_SHOWN_ID = re.compile(r" ?; ID: (gnd/\S+)")
_SHOWN_LIFE = re.compile(r" ?[*<(]([\d\s?-]{4,12})[*>)]")
_ADDITION = re.compile(r" <[^<>]*>$")
_TITLE_CODES = "mnrfgpskohl"


def ppn_of(field: Field) -> str:
    return found[0] if (found := _PPN.match(field("9"))) else ""


def gnd_term(field: Field) -> Term | None:
    """The GND's IRI for what is linked; of a work's two ids the last. A PPN never gives one."""
    exported = field.all("0") if "gnd" in field.all("A") else []
    shown = _SHOWN_ID.findall(" ".join(field.all("89ad")))
    number = gnd_id([f"gnd/{n}" for n in reversed(exported)] + field.all("7") + shown)
    return GND[number] if number else None


def shown_text(field: Field) -> str:
    """What the system displays after a link."""
    return _SHOWN_ID.sub("", field("8") or field("9").removeprefix(ppn_of(field)))


def known(field: Field, register: Register) -> dict[str, list[str]]:
    """What the linked record says, if the source holds it."""
    keys = filter(None, (gnd_term(field), ppn_of(field)))
    return next(filter(None, map(register.about, keys)), {})


def term_name(field: Field, codes: str, register: Register) -> str:
    """A subject term as typed under one of the codes, as shown, or as its own record has it."""
    name = field(codes) or shown_text(field)
    return clean(name or next(iter(known(field, register).get("term", ())), ""))


def without_addition(name: str) -> str:
    """ "Harfe" for "Harfe <Musik>"."""
    return _ADDITION.sub("", name)


def name_in(field: Field) -> str:
    """A name as the DNB exports it, as K10plus does in either way, or as it was typed."""
    is_split = bool(field("A")) and "gnd" not in field.all("A")
    surname, forename = (field("A"), field("D")) if is_split else (field("aP"), field("d"))
    units = field.all("b") if field.tag.startswith("029") else []
    name = ", ".join(filter(None, (" / ".join([surname, *units]), forename)))
    return _SHOWN_ID.sub("", f"{name} {field('c')}".strip() or shown_text(field))


def agent(field: Field, register: Register) -> Name | None:
    name = name_in(field)
    years = _SHOWN_LIFE.search(name)
    remark = next((text for text in field.all("hv") if re.fullmatch(r"[\d -]+", text)), "")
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


def work(field: Field, composer: Name | None, register: Register) -> Draft | None:
    """The work that a field names. Its creator may stand before the title, with an id too."""
    codes = [code for code, _ in field.subfields]
    at = next((codes.index(code) for code in "ta" if code in codes), len(codes))
    if "t" in codes and {"a", "P"} & set(codes[:at]):
        is_doubled = codes.count("0") > 1
        end = len(codes) - codes[::-1].index("7") - 1 if is_doubled and "7" in codes else at
        own = [
            pair for pair in field.subfields[:end] if pair[0] not in ("9" if is_doubled else "970")
        ]
        named = agent(Field("028R", tuple(own)), register)
        is_same = named and composer and named.name == composer.name
        composer = composer if is_same and composer and (composer.term or not is_doubled) else named
    title = [(c, v) for n, (c, v) in enumerate(field.subfields[at:]) if not n or c in _TITLE_CODES]
    text = shown_text(field)
    if title:
        draft = subfields_draft(title, composer)
    elif text:
        draft = heading_draft(text.partition(": ")[2] or text, composer)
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
