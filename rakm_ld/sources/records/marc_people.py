"""The persons and bodies of a MARC title record."""

import re

from rakm_ld.parsing.draft import Draft
from rakm_ld.parsing.names import Name
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.records.authorities import gnd_id
from rakm_ld.records.names import person
from rakm_ld.records.record import Field, Record
from rakm_ld.sources.records import links, titles
from rakm_ld.sources.records.register import Register
from rakm_ld.support.text import clean

# Owners, copyists, dedicatees and the like concern one copy, or had no part in the music.
_BYSTANDERS = ("fmo", "own", "scr", "dte", "dnr", "dpt", "asn", "bsl", "ppm")


def read_people(draft: Draft, record: Record, register: Register) -> Name | None:
    """Returns the composer who has the main entry."""
    composer = None
    composing = {f.peek("a") for f in record.take("700") if f.peek("t") or "cmp" in f.peek_all("4")}
    is_anthology = len(composing) > 1 and not record.has("100", "110")
    performing = clean(" ".join(record.values("511", "a")))
    for field in record.take("100", "110", "700", "710"):
        codes = field.peek_all("4")
        if field.peek("t") or (codes and all(code in _BYSTANDERS for code in codes)):
            continue
        if not (name := name_in(field, register)):
            continue
        codes = field.all("4")
        is_heard = bool(name.name) and re.split("[,(/]", name.name)[0].strip() in performing
        is_ensemble = name.is_body and (record.leader or "")[6:7] == "j"
        if field.tag < "700":
            composer = titles.add_creator(draft, name, field("4"))
            field.drop("e")
        elif is_anthology and "cmp" in codes:
            titles.add_person(draft, RAKM.namedComposer, name, [], [])
        elif is_heard or is_ensemble or not set(codes).isdisjoint(titles.PERFORMER_CODES):
            titles.add_person(draft, RAKM.performer, name, codes, field.all("e"))
        else:
            titles.add_person(draft, RAKM.contributor, name, codes, field.all("e"))
    return composer


def name_in(field: Field, register: Register) -> Name | None:
    """In a field with a title, an id is the work's."""
    number = "" if field.peek("t") else linked_id(field)
    if field.tag[1:] == "00":
        tag, parts = "028A", person(field)
    else:
        tag, parts = "029A", field.pairs("ab", 0, field.position("t"))
    return links.agent(Field.of(tag, *parts, ("7", number and f"gnd/{number}")), register)


def linked_id(field: Field) -> str:
    """Read the GND number among the field's links. The others stay unread."""
    found = ""
    for at, (code, text) in enumerate(field.subfields):
        if code == "0" and (number := gnd_id([text])) and found in ("", number):
            field.mark(at)
            found = number
    return found
