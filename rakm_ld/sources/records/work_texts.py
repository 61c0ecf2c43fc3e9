"""The variant titles and the notes of a GND work record. Some notes hold facts."""

import re

from rakm_ld.parsing.draft import Draft
from rakm_ld.rdf.namespaces import RAKM, SKOS
from rakm_ld.records.record import Record
from rakm_ld.sources.records import remarks
from rakm_ld.support.text import clean, tidy

_VARIANT_KINDS = {remark.lower(): kind for kind, remark in remarks.VARIANT_REMARKS.items()}


def read_variants(draft: Draft, record: Record) -> None:
    for field in record.take("022@"):
        said = [clean(remark).lower().replace(": ", ":") for remark in field.peek_all("v")]
        if remarks.PUBLIC_LIBRARY_TITLE.lower() in said:
            draft.name(RAKM.germanTitle, field("a"), "de")
            draft.language = draft.language or "und"  # some remote language
            field("v")
        elif kind := next((_VARIANT_KINDS[own] for own in said if own in _VARIANT_KINDS), None):
            draft.name(kind, field("a"), "de" if kind == RAKM.germanTitle else "")
            field("v")
        else:
            draft.say(SKOS.altLabel, ", ".join(map(clean, field.all("amnrfgpsko"))))


def read_notes(draft: Draft, record: Record, heading: Draft) -> None:
    for tag in filter(record.has, remarks.TEXT_FIELDS):
        for field in record.take(tag):
            text = tidy(" ".join(field.all("abu")))
            if tag == "065R" and text:
                field.drop("47VA0")
            if not (tag == "050C" and _apply_note(text, draft, heading)):
                draft.say(remarks.TEXT_FIELDS[tag], text)
    for own in (draft, heading) if draft.language else ():
        own.tag_titles(draft.language)


def _apply_note(text: str, draft: Draft, heading: Draft) -> bool:
    """Take a fact from a note of ours, which has those that the GND has no field for."""
    label, _, value = text.partition(": ")
    if label in remarks.CLASSES and not value:
        draft.classes.add(remarks.CLASSES[label])
    elif label == remarks.LANGUAGE and re.fullmatch(r"[a-z]{2,3}(?:-[a-z0-9]{2,8})*", value):
        draft.language = value
    elif label == remarks.INCIPIT and not value:
        heading.facts = [(RAKM.incipit if p == RAKM.title else p, v) for p, v in heading.facts]
    elif fact := remarks.fact_in(label, value):
        draft.add(*fact)
    else:
        return False
    return True
