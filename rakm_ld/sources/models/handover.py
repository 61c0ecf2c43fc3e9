"""What another model says of a work. It is read like a row of a table."""

from dataclasses import dataclass, field

from rakm_ld.parsing.draft import Draft
from rakm_ld.parsing.forms import read_forms
from rakm_ld.parsing.keys import read_key
from rakm_ld.parsing.names import Name
from rakm_ld.rdf.namespaces import FORM, RAKM
from rakm_ld.rdf.terms import Term, value_of
from rakm_ld.sources import rows
from rakm_ld.sources.builder import Builder
from rakm_ld.sources.models.scorings import Cell, cell_of, includes, written
from rakm_ld.sources.models.titles import Choice, Names, Text, choose
from rakm_ld.support.messages import Message
from rakm_ld.vocabulary.concepts import Form, Performer
from rakm_ld.vocabulary.numbering import Number, Series, read_number
from rakm_ld.vocabulary.schemes import FORMS

_COLUMNS = {series: column for column, series in rows.NUMBERS.items()} | {
    Series.FOREIGN: "catalogue"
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
    has_whole: bool = False  # that is linked later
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
    if choice.is_individual and not work.names.titles:  # it is the book of its collection
        unread += [("number", str(number)) for number in numbers if number.is_section]
        numbers = [number for number in numbers if not number.is_section]
    cells = _cells(work, choice, numbers, forms)
    scoring = cell_of(work.performers, work.scorings)
    unread += [("key", text) for text in work.cells.get("key", ()) if not read_key(text)]
    if not scoring.is_read:
        unread.append(("scoring", scoring.text))
    elif scoring.text:
        cells["scoring"] = scoring.text
    for column, text in () if choice.is_individual else unread:
        cells[column] = "; ".join(filter(None, (cells.get(column), text)))
    draft = rows.draft_of(cells, builder)
    _complete(draft, work, choice, builder)
    if "form" not in cells:
        draft.forms += [form for form in forms if form not in draft.forms]
    doubts = [*work.doubts, *choice.doubts]
    if choice.is_individual:
        for _, text in unread:
            draft.assume(Message("model.not-needed", text=text[:200]))
        within = [n for n in numbers if n.series is Series.OPUS and "," in n.value]
        if within and not (work.links or work.has_whole):
            doubts.append(Message("model.within-an-opus", number=str(within[0])))
    else:
        doubts += _doubts_of_a_formal_title(work, choice, draft, scoring)
    for doubt in doubts:
        draft.doubt(doubt)
    return draft


def _cells(
    work: Description, choice: Choice, numbers: list[Number], forms: list[Form]
) -> dict[str, str]:
    cells = {
        column: "; ".join(texts) if column in _LISTS else texts[0]
        for column, texts in work.cells.items()
        if texts and column not in (*rows.NUMBERS, "key", "form")
    }
    for column in rows.NUMBERS:
        cells[column] = "; ".join(str(n) for n in numbers if _COLUMNS[n.series] == column)
    cells["key"] = next(filter(read_key, work.cells.get("key", ())), "")
    cells["title"], cells["language"] = choice.title or ("", "")
    if not (choice.title or "heading" in cells):  # a genre does not correct these
        cells["form"] = "; ".join([form.name for form in forms] or work.cells.get("form", ()))
    if composer := work.composer:
        cells["composer"], cells["composer_id"] = composer.name, value_of(composer.term or "<>")
        cells["born"], cells["died"] = str(composer.born or ""), str(composer.died or "")
    cells |= {column: value_of(term) for column, term in work.links.items()}
    return {column: text for column, text in cells.items() if text}


def _complete(draft: Draft, work: Description, choice: Choice, builder: Builder) -> None:
    """With what no cell can hold, such as a blank node."""
    draft.term = work.term
    draft.classes |= work.classes
    for nickname in choice.nicknames:
        draft.name(RAKM.nickname, *nickname)
    if choice.is_translated:  # the term of the translator's language is not the work's (M 508,1)
        draft.forms = [FORMS.get(form.german_term) or form for form in draft.forms]
    terms = {builder.term_for(value_of(term)): term for term in work.links.values()}
    draft.facts = [(predicate, terms.get(value, value)) for predicate, value in draft.facts]


def _numbers(work: Description) -> tuple[list[Number], list[tuple[str, str]]]:
    """Each number in its own series, wherever the model had it, and the texts that are none."""
    catalogues = work.composer.catalogues if work.composer else ()
    numbers, unread = [], []
    for column, series in rows.NUMBERS.items():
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


def _doubts_of_a_formal_title(
    work: Description, choice: Choice, draft: Draft, scoring: Cell
) -> list[Message]:
    doubts = []
    if work.composer and not (work.composer.name or work.composer.listed):
        doubts.append(Message("model.nameless-composer"))
    keys = {key.name for key in map(read_key, work.cells.get("key", ())) if key}
    if len(keys) > 1:
        doubts.append(Message("model.several-keys", keys=", ".join(sorted(keys))))
    is_symphony = any(form.term == FORM.sinfonie for form in draft.forms[:1])
    if scoring.is_summed_up and not (is_symphony or any(own.role for own in draft.scoring)):
        doubts.append(Message("model.orchestra"))
    if not includes(draft.scoring, choice.scoring):
        doubts += work.scoring_doubts
        if choice.scoring and scoring.text:
            named = written(choice.scoring)
            doubts.append(Message("model.other-scoring", given=scoring.text[:200], named=named))
    return doubts
