"""The further and contained works of a PICA title record, each with its own composer."""

import re
from dataclasses import dataclass

from rakm_ld.parsing.draft import Draft
from rakm_ld.parsing.names import Name, read_name
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import TRUE
from rakm_ld.records.record import Field
from rakm_ld.sources.records import title_works, titles
from rakm_ld.sources.records.contents_notes import CONTENTS_PHRASE, divided
from rakm_ld.support.text import clean, tidy
from rakm_ld.vocabulary import words

_NEXT_ROLE = re.compile(r"(?<=[^\W\d_]{3})\. | ?; ")
_PLAIN_NAME = re.compile(r"[^\W\d_][\w.'’-]*(?: [^\W\d_][\w.'’-]*){0,4}")


@dataclass(frozen=True)
class Composers:
    """Who has the main entry, and every person of the record who may have composed."""

    main: Name | None
    named: list[Name]

    def of(self, statement: str) -> Name | None:
        """By a statement of responsibility. One that names only the poet leaves the main one."""
        roles = [role.strip("[] ") for role in _NEXT_ROLE.split(clean(statement))]
        roles = [role for role in roles if role and not re.match(words.pattern("other-role"), role)]
        if not roles:
            return self.main
        said = roles[0].rpartition(": ")[2]
        found = {name for name in self.named if name.name.partition(",")[0] in said}
        if found:
            return found.pop() if len(found) == 1 else None
        is_name = _PLAIN_NAME.fullmatch(said) and said[0].isupper() and " " in said
        return read_name(said) if is_name and not re.search(words.pattern("and"), said) else None


def add_further_work(draft: Draft, field: Field, composers: Composers) -> tuple[Draft, Name | None]:
    """A work with its title, its statements and its composer."""
    node = titles.append(draft, RAKM.content)
    titles.add_pica_title(node, field, RAKM.text)
    composer = composers.of(field("h"))
    if composer and field("h"):
        node.agents.append((RAKM.namedComposer, composer))
    return node, composer


def structured(fields: list[Field]) -> tuple[list[Field], list[str]]:
    """Field 4222 with the DMA's notes divided into subfields (SWB 4.9.2.2), and what are notes."""
    works: list[Field] = []
    notes: list[str] = []
    for field in fields:
        if (works or field.peek("idfhr")) and field.peek("a") and not field.peek("u"):
            works.append(field)
            continue
        note = tidy(": ".join(field.all("iau")))
        phrase = CONTENTS_PHRASE.match(note)
        contained, others = divided(note[phrase.end() :]) if phrase else ([], [])
        notes += others if contained else [note]
        for at, (title, responsibility, uniform) in enumerate(contained):
            opening = phrase[0].removesuffix(": ") if phrase and not at else ""
            subfields = ("i", opening), ("a", title), ("h", responsibility), ("r", uniform)
            works.append(Field.of(field.tag, *subfields))
    return works, notes


def add_contents(draft: Draft, fields: list[Field], composers: Composers) -> list[str]:
    """Returns notes for the uniform titles whose composer is not known."""
    notes, holder, last = [], draft, draft
    for field in fields:
        if phrase := field("i"):
            holder = last if phrase.startswith("Darin") else draft
        if "u.a." in phrase.replace(" ", ""):
            draft.add(RAKM.hasMoreContents, TRUE)
        node, composer = add_further_work(holder, field, composers)
        last = node if holder is draft else last
        if not any(map(str.isalnum, uniform := field("r"))):
            continue
        if composer or not field("h"):
            node.related.append((RAKM.work, title_works.named_work([("a", uniform)], composer)))
        else:
            notes.append(f"Einheitssacht. zu {clean(field('a'))}: {clean(uniform)}")
    return notes
