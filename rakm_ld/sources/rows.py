"""One row of a table as a draft. A cell that cannot be read stays in the graph as text."""

import re
from typing import NamedTuple

from rakm_ld.parsing.draft import NUMBER_PROPERTIES, Draft, Name
from rakm_ld.parsing.forms import annex_form, read_forms
from rakm_ld.parsing.heading_facts import heading_draft
from rakm_ld.parsing.keys import read_key
from rakm_ld.parsing.scoring import read_scoring
from rakm_ld.parsing.wording_facts import wording_draft
from rakm_ld.parsing.years import read_year
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import TRUE, Term, integer, literal
from rakm_ld.sources.builder import Builder
from rakm_ld.support.errors import InputError
from rakm_ld.support.log import log
from rakm_ld.support.messages import Origin
from rakm_ld.support.text import clean, fold, tidy
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.classes import CLASSES
from rakm_ld.vocabulary.numbering import Series, read_number
from rakm_ld.vocabulary.schemes import CATEGORIES, FORMS, REPERTOIRES

LONGEST_CELL = 2_000  # characters

NUMBERS = {"catalogue": Series.CATALOGUE, "opus": Series.OPUS, "number": Series.SERIAL}
TEXTS = {"division": RAKM.division, "version_name": RAKM.versionName, "qualifier": RAKM.qualifier}
YEARS = {"year": RAKM.completionYear, "published": RAKM.firstPublicationYear}
COUNTS = {"position": RAKM.position, "voices": RAKM.voiceCount}
LINKS = {
    "part_of": (RAKM.partOf, "Part"),
    "version_of": (RAKM.versionOf, "Version"),
    "realises": (RAKM.realises, "Expression"),
    "includes": (RAKM.includes, "Selection"),
}

_TYPES = {fold(name): name for name in CLASSES} | {
    "werk": "Work",
    "zyklus": "Cycle",
    "teil": "Part",
    "fassung": "Version",
    "sammlung": "Collection",
    "auswahl": "Selection",
    "klavierauszug": "Reduction",
    "entwuerfe": "Sketches",
    "textbuch": "Libretto",
}
_PLACEHOLDERS = frozenset(
    {"-", "–", "—", "n/a", "N/A", "#N/A", "#NV", "NA", "NULL", "nan", "k. A."}
)
_YES = frozenset({"true", "yes", "ja", "wahr", "x", "1"})
_WHOLE_NUMBER = re.compile(r"(\d+)[.,]0+")
_MONTH = "(?:jan|feb|mär|mrz|mar|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-zä]*"
_DATE = re.compile(
    rf"(?i)\d{{4}}-\d\d-\d\d.*|\d\d?[./]\d\d?[./]\d{{2,4}}|\d\d?[. -]+{_MONTH}.*|{_MONTH}[. -]+\d+"
)
_LANGUAGE_TAG = re.compile(r"[A-Za-z]{2,3}(?:-[A-Za-z0-9]{2,8})*")


class Row(NamedTuple):
    location: str
    cells: dict[str, str]  # by column; empty cells are left out
    surplus: list[str]  # cells beyond the header
    origin: Origin


def draft_of(row: Row, builder: Builder) -> Draft:
    raw = {c: text for c, text in row.cells.items() if len(text) <= LONGEST_CELL}
    cells = {c: _value(text) for c, text in raw.items() if tidy(text) not in _PLACEHOLDERS}
    born, died = (read_year(cells.get(column, "")) for column in ("born", "died"))
    agent = builder.term_for(cells["composer_id"], "agent") if "composer_id" in cells else None
    composer = (
        Name(cells.get("composer", ""), born, died, agent) if agent or "composer" in cells else None
    )
    draft = Draft(composer=composer)
    draft.term = builder.term_for(cells["id"]) if "id" in cells else None
    for text in (*row.surplus, *(row.cells[column] for column in row.cells if column not in raw)):
        draft.say(RAKM.unplacedText, tidy(text))
    _names(draft, cells, raw)
    scoring = cells.get("scoring", "")
    draft.score(read_scoring(scoring), scoring)
    _numbers(draft, cells)
    _other_facts(draft, cells)
    _links(draft, cells, builder)
    for column, read in (("heading", heading_draft), ("wording", wording_draft)):
        if column in cells:
            try:
                draft.fill_from(read(raw[column], composer))
            except InputError as error:
                log.warning(f"{row.location}: {error}")
                draft.say(RAKM.unplacedText, tidy(raw[column]))
    return draft


def _value(cell: str) -> str:
    text = clean(cell)
    return number[1] if (number := _WHOLE_NUMBER.fullmatch(text)) else text


def _items(cell: str) -> list[str]:
    return [item.strip() for item in re.split("[;|]", cell) if item.strip()]


def _names(draft: Draft, cells: dict[str, str], raw: dict[str, str]) -> None:
    """A title that is only a form term is a form (M 507,1)."""
    language = _language(draft, cells.get("language", ""))
    forms = read_forms(cells.get("form", ""))
    title = cells.get("title", "")
    as_form = annex_form(title) or next(
        (f for f in forms if title and FORMS.find(title) is f), None
    )
    if as_form:
        forms = [as_form, *(f for f in forms if f is not as_form and f.term not in as_form.joins)]
    elif title:
        draft.name(RAKM.title, raw["title"], language)
    draft.forms = forms
    if len(forms) > 1 and not (title or cells.keys() & {"incipit", "heading"}):
        draft.assume(f'of several forms, "{forms[0].name}" names the work')
    if "incipit" in cells:
        draft.name(RAKM.incipit, raw["incipit"], language)
    if "german_title" in cells:
        draft.name(RAKM.germanTitle, raw["german_title"], "de")
    for nickname in _items(cells.get("nickname", "")):
        draft.name(RAKM.nickname, nickname)


def _language(draft: Draft, given: str) -> str:
    if tag := words.language_tag(given):
        return tag
    if _LANGUAGE_TAG.fullmatch(given):
        return given
    draft.say(RAKM.unplacedText, given)
    return ""


def _numbers(draft: Draft, cells: dict[str, str]) -> None:
    """Numbers stay as cited and where given; the facts reader tells what they are."""
    catalogues = draft.composer.catalogues if draft.composer else ()
    for column, series in NUMBERS.items():
        for text in _items(cells.get(column, "")):
            if _DATE.fullmatch(text):
                draft.say(RAKM.unplacedText, text)
                draft.assume(
                    f'a spreadsheet turned the {column} number into the date "{text}"; '
                    "format the column as text and type it again"
                )
            elif not read_number(text, series, catalogues) and (key := read_key(text)):
                draft.add(RAKM.key, key.term)
                draft.assume(f'"{text}" in the column {column} is the key')
            else:
                draft.say(NUMBER_PROPERTIES[series], text)
                if series is not Series.CATALOGUE and re.fullmatch(r"\d+\.\d", text):
                    draft.assume(
                        f'the decimal "{text}" is {text.replace(".", ",")}; '
                        "a spreadsheet may have dropped a final 0"
                    )


def _other_facts(draft: Draft, cells: dict[str, str]) -> None:
    def add(predicate: Term, text: str, value: Term | None) -> None:
        draft.add(predicate, value or literal(text))

    for column, text in cells.items():
        if column in TEXTS:
            draft.say(TEXTS[column], text)
        elif column in YEARS:
            add(YEARS[column], text, integer(year) if (year := read_year(text)) else None)
        elif column in COUNTS:
            digits = text.rstrip(".")
            add(COUNTS[column], text, integer(int(digits)) if digits.isdecimal() else None)
        elif column == "key":
            add(RAKM.key, text, key.term if (key := read_key(text)) else None)
        elif column == "category":
            add(RAKM.category, text, found.term if (found := CATEGORIES.find(text)) else None)
        elif column == "repertoire":
            for item in _items(text):
                found = REPERTOIRES.find(item) or REPERTOIRES.get(REPERTOIRES.namespace[item])
                add(RAKM.repertoire, item, found.term if found else None)
        elif column == "shares_title" and fold(text) in _YES:
            draft.add(RAKM.sharesTitle, TRUE)
        elif column == "arranger":
            draft.agents += [(RAKM.arranger, Name(name)) for name in _items(text)]


def _links(draft: Draft, cells: dict[str, str], builder: Builder) -> None:
    for word in re.findall(r"\w+", cells.get("type", "")):
        if fold(word) in _TYPES:
            draft.classes.add(_TYPES[fold(word)])
        else:
            draft.say(RAKM.unplacedText, word)
    for column, (predicate, kind) in LINKS.items():
        for target in _items(cells.get(column, "")) if kind == "Selection" else [cells.get(column)]:
            if target:
                draft.add(predicate, builder.term_for(target))
                draft.classes.add(kind)
