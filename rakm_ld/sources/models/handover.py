"""What another model says of a work. It is read like a row of a table."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from rakm_ld.parsing.draft import Draft
from rakm_ld.parsing.forms import read_forms
from rakm_ld.parsing.keys import read_key
from rakm_ld.parsing.names import Name
from rakm_ld.parsing.scoring import read_scoring
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import Term, value_of
from rakm_ld.sources import rows
from rakm_ld.sources.builder import Builder
from rakm_ld.sources.models.titles import Choice, Names, Text, choose
from rakm_ld.support.messages import Message
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.concepts import Form, Medium, Performer
from rakm_ld.vocabulary.numbering import Number, Series, read_number

_NUMBERS = {"catalogue": Series.CATALOGUE, "opus": Series.OPUS, "number": Series.SERIAL}
_COLUMNS = {series: column for column, series in _NUMBERS.items()} | {Series.FOREIGN: "catalogue"}
_ROLES = {
    RAKM.Solo: "solo",
    RAKM.AdLibitum: "ad-libitum",
    RAKM.Alternative: "alternatively",
    RAKM.SomeMovements: "some-movements",
}
_LISTS = ("nickname", "arranger", "repertoire")  # columns that take several values


@dataclass
class Description:
    term: Term | None = None
    composer: Name | None = None
    classes: set[str] = field(default_factory=set)
    names: Names = field(default_factory=Names)
    cells: dict[str, list[str]] = field(default_factory=dict)  # by column
    performers: list[Performer] = field(default_factory=list)
    scorings: list[Text] = field(default_factory=list)  # for want of known performers
    links: dict[str, Term] = field(default_factory=dict)  # by column
    doubts: list[Message] = field(default_factory=list)
    scoring_doubts: list[Message] = field(default_factory=list)  # void if the title settles them

    def say(self, column: str, text: str) -> None:
        if text and text not in self.cells.setdefault(column, []):
            self.cells[column].append(text)


def draft_of(work: Description, builder: Builder) -> Draft:
    """A fact that cannot be read is doubted only where the title would need it."""
    numbers, unread = _numbers(work)
    forms = _forms(work)
    has_serial = any(n.series is Series.SERIAL and not n.is_section for n in numbers)
    has_key = any(map(read_key, work.cells.get("key", ())))
    choice = choose(work.names, work.composer, forms, has_serial=has_serial, has_key=has_key)
    cells = _cells(work, choice, numbers, forms)
    scoring, is_read = _scoring(work)
    unread += [] if is_read else [("scoring", scoring)]
    unread += [("key", text) for text in work.cells.get("key", ()) if not read_key(text)]
    if is_read and scoring:
        cells["scoring"] = scoring
    if not choice.is_individual:
        for column, text in unread:
            cells[column] = "; ".join(filter(None, (cells.get(column), text)))
    draft = rows.draft_of(cells, builder)
    _with_own_terms(draft, work, builder)
    draft.classes |= work.classes
    draft.forms += [form for form in forms if form not in draft.forms and choice.title]
    for _, text in unread if choice.is_individual else ():
        draft.assume(Message("model.not-needed", text=text[:200]))
    for nickname in choice.nicknames:
        draft.name(RAKM.nickname, *nickname)
    for doubt in (*work.doubts, *choice.doubts, *_doubts(work, choice, numbers)):
        draft.doubt(doubt)
    return draft


def _cells(
    work: Description, choice: Choice, numbers: list[Number], forms: list[Form]
) -> dict[str, str]:
    cells = {
        column: "; ".join(texts) if column in _LISTS else texts[0]
        for column, texts in work.cells.items()
        if texts and column not in (*_NUMBERS, "key", "form")
    }
    for column in _NUMBERS:
        cells[column] = "; ".join(str(n) for n in numbers if _COLUMNS[n.series] == column)
    cells["key"] = next(filter(read_key, work.cells.get("key", ())), "")
    cells["title"], cells["language"] = choice.title or ("", "")
    if not choice.title:
        cells["form"] = "; ".join([form.name for form in forms] or work.cells.get("form", ()))
    if composer := work.composer:
        cells["composer"], cells["composer_id"] = composer.name, value_of(composer.term or "<>")
        cells["born"], cells["died"] = str(composer.born or ""), str(composer.died or "")
    cells |= {column: value_of(term) for column, term in work.links.items()}
    return {column: text for column, text in cells.items() if text}


def _with_own_terms(draft: Draft, work: Description, builder: Builder) -> None:
    """A cell cannot hold every term: not a blank node, for one."""
    draft.term = work.term
    terms = {builder.term_for(value_of(term)): term for term in work.links.values()}
    draft.facts = [(predicate, terms.get(value, value)) for predicate, value in draft.facts]


def _numbers(work: Description) -> tuple[list[Number], list[tuple[str, str]]]:
    """Each number in its own series, wherever the model had it, and the texts that are none."""
    catalogues = work.composer.catalogues if work.composer else ()
    numbers, unread = [], []
    for column, series in _NUMBERS.items():
        for text in work.cells.get(column, ()):
            if number := read_number(text.rstrip(".,; "), series, catalogues):
                numbers.append(number)
            else:
                unread.append((column, text))
    return list(dict.fromkeys(numbers)), unread


def _forms(work: Description) -> list[Form]:
    """Models class works more widely than the rules do. "Chamber music" is no form."""
    found = (form for text in work.cells.get("form", ()) for form in read_forms(text))
    return [form for form in dict.fromkeys(found) if form.term]


def _scoring(work: Description) -> tuple[str, bool]:
    """In German, since "alto" needs the language that a cell lacks; and whether all was read."""
    if work.performers and all(performer.medium.term for performer in work.performers):
        return _written(work.performers), True
    readings = [read_scoring(text[: rows.LONGEST_CELL], tag[:2]) for text, tag in work.scorings]
    if not readings or any(own.unknown or own.has_leftovers for own in readings):
        given = "; ".join(text for text, _ in work.scorings) or _written(work.performers)
        return given, not given
    performers: list[Performer] = []
    for reading in readings:
        known = {performer.medium for performer in performers}
        performers += [p for p in reading.performers if p.medium not in known]
    return _written(performers) or work.scorings[0].value, True


def _written(performers: Sequence[Performer]) -> str:
    entries = []
    for medium, number, hands, role in performers:
        entry = [medium.name, f"({number})" if number > 1 else "", f"{hands}hdg." if hands else ""]
        entry += [f"({words.spellings(_ROLES[role], 'de')[0]})"] if role in _ROLES else []
        entries.append(" ".join(filter(None, entry)))
    return "; ".join(entries)


def _doubts(work: Description, choice: Choice, numbers: list[Number]) -> list[Message]:
    doubts = []
    if work.composer and not (work.composer.name or work.composer.listed):
        doubts.append(Message("model.nameless-composer"))
    keys = {key.name for key in map(read_key, work.cells.get("key", ())) if key}
    if len(keys) > 1 and not choice.is_individual:
        doubts.append(Message("model.several-keys", keys=", ".join(sorted(keys))))
    if not choice.is_individual and not _is_named(work.performers, choice.scoring):
        doubts += work.scoring_doubts
        if choice.scoring and work.performers:
            given, named = _written(work.performers), _written(choice.scoring)
            doubts.append(Message("model.other-scoring", given=given, named=named))
    within = [n for n in numbers if n.series is Series.OPUS and "," in n.value]
    if within and choice.is_individual and not work.links and not work.doubts:
        doubts.append(Message("model.within-an-opus", number=str(within[0])))
    return doubts


def _is_named(given: Sequence[Performer], named: Sequence[Performer]) -> bool:
    """Whether the title names a scoring, all of which is among the performers."""

    def media(performers: Sequence[Performer]) -> set[Medium]:
        return {part.medium.general for own in performers for part in own.medium.parts or [own]}

    return bool(named) and all(own.is_group or own in media(given) for own in media(named))
