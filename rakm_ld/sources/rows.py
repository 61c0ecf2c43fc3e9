"""One row of a table as a draft. A cell that cannot be read stays in the graph as text."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache

from rakm_ld.parsing.corrections import correct
from rakm_ld.parsing.draft import NUMBER_PROPERTIES, Draft
from rakm_ld.parsing.forms import annex_form, read_forms
from rakm_ld.parsing.keys import read_key
from rakm_ld.parsing.names import Name, gnd_person, read_name
from rakm_ld.parsing.reader import Hint, read_title
from rakm_ld.parsing.scoring import read_scoring
from rakm_ld.parsing.years import read_year
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import TRUE, Term, integer, literal, value_of
from rakm_ld.sources.builder import Builder
from rakm_ld.sources.cells import plain_number, read_cell
from rakm_ld.sources.columns import WORDS, listed, squeezed
from rakm_ld.sources.years import add_year
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import Message, recognised
from rakm_ld.support.text import clean, tidy
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.catalogues import Catalogue
from rakm_ld.vocabulary.classes import CLASSES
from rakm_ld.vocabulary.numbering import OPUS, Number, Series, read_number
from rakm_ld.vocabulary.schemes import CATEGORIES, FORMS, REPERTOIRES

LONGEST_CELL = 2_000  # characters

PERSONAL = ("composer", "forename", "born", "died", "life_dates")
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

TYPES = {squeezed(word): name for name in CLASSES for word in (name, *WORDS["types"].get(name, ()))}

_HINTS: tuple[Hint, ...] = ("heading", "wording")
_WITHOUT_FACTS = frozenset({"id", "composer_id", *PERSONAL, *_HINTS})
_MONTH = "(?:jan|feb|mär|mrz|mar|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-zä]*"
_DATE = re.compile(
    rf"(?i)\d{{4}}-\d\d-\d\d.*|\d\d?[./]\d\d?[./]\d{{2,4}}|\d\d?[. -]+{_MONTH}.*|{_MONTH}[. -]+\d+"
)
_LANGUAGE_TAG = re.compile(r"[A-Za-z]{2,3}(?:-[A-Za-z0-9]{2,8})*")


def draft_of(
    given: Mapping[str, str], builder: Builder, headers: Mapping[str, str] | None = None
) -> Draft:
    """`given` has the text of each field, and `headers` what the source calls the fields."""
    draft, raw = Draft(), {}
    for column, cell in given.items():
        if len(cell) > LONGEST_CELL:
            draft.say(RAKM.unplacedText, tidy(cell))
            continue
        raw[column], doubt = read_cell(column, cell, (headers or {}).get(column, column))
        if doubt:
            draft.doubt(doubt)
    cells = {column: value for column, text in raw.items() if (value := plain_number(clean(text)))}
    draft.composer = _composer(cells, builder)
    draft.term = builder.term_for(cells["id"]) if "id" in cells else None
    described = _part(draft, cells) if "part" in cells else None
    if not _WITHOUT_FACTS.issuperset(cells):
        described = _names(draft, cells, raw) or described
        if scoring := cells.get("scoring"):
            draft.score(read_scoring(scoring), scoring)
        _numbers(draft, cells)
        _other_facts(draft, cells)
        _links(draft, cells, builder)
    for hint in _HINTS:
        if hint in cells and (read := _read(draft, raw[hint], hint)):
            correct(draft, read)
    if described:
        correct(draft, described)
    return draft


def _read(draft: Draft, text: str, hint: Hint) -> Draft | None:
    try:
        return read_title(text, draft.composer, hint)
    except InputError:
        draft.say(RAKM.unplacedText, tidy(text))
        return None


def _part(draft: Draft, cells: dict[str, str]) -> Draft | None:
    """Read the cell that names the whole together with the part, and take it out of `cells`."""
    column = next((name for name in ("wording", "title", "form") if name in cells), None)
    if column and "heading" not in cells:
        read = _read(draft, f"{cells[column]}: {cells['part']}", "wording")
        if read and read.link:
            del cells[column]
            read.facts = [fact for fact in read.facts if not _takes_it_for_a_subtitle(*fact)]
            return read
    draft.doubt(Message("table.unread-part", text=cells["part"]))
    return None


def _takes_it_for_a_subtitle(predicate: Term, value: Term) -> bool:
    doubt = recognised(value_of(value)) if predicate == RAKM.doubt else None
    return doubt is not None and doubt.code == "reading.part-or-subtitle"


def composer_in(cells: Mapping[str, str]) -> Name:
    """The name with its years, from whichever columns hold them."""
    return _name(*[cells.get(field, "") for field in PERSONAL])


@lru_cache(maxsize=1 << 12)
def _name(name: str, forename: str, born: str, died: str, life_dates: str) -> Name:
    surname, _, rest = (piece.strip() for piece in name.partition(","))
    # What follows the comma is a forename already, unless it is a prefix such as "van".
    if forename and not name.startswith(f"{forename} ") and (not rest or rest.islower()):
        name = f"{surname}, {forename} {rest}".strip(", ")
    birth, death = _life(life_dates)
    return read_name(name, read_year(born or birth), read_year(died or death))


def _life(dates: str) -> tuple[str, str]:
    """
    >>> _life("21.3.1685 - 28.7.1750"), _life("*1935"), _life("gest. 1521")
    (('1685', '1750'), ('1935', ''), ('', '1521'))
    """
    years = re.findall(r"\d{4}", dates)
    if len(years) > 1:
        return years[0], years[-1]
    life = read_name(f"N ({dates.strip('()')})") if years else Name()
    return str(life.born or ""), str(life.died or "")


def _composer(cells: dict[str, str], builder: Builder) -> Name | None:
    if given := cells.get("composer_id"):
        return replace(
            composer_in(cells), term=gnd_person(given) or builder.term_for(given, "agent")
        )
    return composer_in(cells) if "composer" in cells or "forename" in cells else None


def _items(cell: str) -> list[str]:
    return [item.strip() for item in re.split("[;|]", cell) if item.strip()] if cell else []


def _names(draft: Draft, cells: dict[str, str], raw: dict[str, str]) -> Draft | None:
    """A title that is only a form term is a form (M 507,1). One that says more is given back."""
    language = _language(draft, cells.get("language", ""))
    forms = read_forms(cells.get("form", ""))
    title = cells.get("title", "")
    as_form = annex_form(title) or next(
        (f for f in forms if title and FORMS.find(title) is f), None
    )
    described = None
    if as_form:
        forms = [as_form, *(f for f in forms if f is not as_form and f.term not in as_form.joins)]
    elif title and not (described := _described(draft, cells, raw["title"], language)):
        draft.name(RAKM.title, raw["title"], language)
    draft.forms = forms
    if len(forms) > 1 and not (title or cells.keys() & {"incipit", "heading"}):
        draft.assume(Message("table.first-form", form=forms[0].name))
    if "incipit" in cells:
        draft.name(RAKM.incipit, raw["incipit"], language)
    if "german_title" in cells:
        draft.name(RAKM.germanTitle, raw["german_title"], "de")
    for nickname in _items(cells.get("nickname", "")):
        draft.name(RAKM.nickname, nickname)
    return described


def _described(draft: Draft, cells: dict[str, str], title: str, language: str) -> Draft | None:
    """What a title cell says, unless that is just a title.

    A row that states its class, as those of `convert` do, has its facts in their own columns.
    """
    if "heading" in cells or cells.get("type", "").partition(" ")[0] in CLASSES:
        return None
    try:
        read = read_title(title, draft.composer, "title")
    except InputError:
        return None
    titles = [clean(value_of(value)) for value in read.values(RAKM.title)]
    if titles == [cells["title"]] and not (read.link or read.values(RAKM.doubt)):
        return None
    if language:
        read.tag_titles(language)
    return read


def _language(draft: Draft, given: str) -> str:
    if not given:
        return ""
    if tag := words.language_tag(given):
        return tag
    if _LANGUAGE_TAG.fullmatch(given):
        return given
    draft.say(RAKM.unplacedText, given)
    return ""


def _numbers(draft: Draft, cells: dict[str, str]) -> None:
    """Numbers stay as cited and where given; the facts reader tells what they are."""
    catalogues = draft.composer.catalogues if draft.composer else ()
    if either := cells.get("work_number"):
        column = "opus" if _is_opus(either, catalogues) else "catalogue"
        cells = cells | {column: f"{cells.get(column, '')};{either}"}
    for column in NUMBERS:
        for text in _items(cells.get(column, "")):
            _number(draft, column, text, catalogues)


def _number(draft: Draft, column: str, text: str, catalogues: tuple[Catalogue, ...]) -> None:
    series = NUMBERS[column]
    if _DATE.fullmatch(text):
        draft.say(RAKM.unplacedText, text)
        draft.assume(Message("table.number-as-date", column=column, text=text))
        return
    number = read_number(text, series, catalogues)
    if not number and (key := read_key(text)):
        draft.add(RAKM.key, key.term)
        draft.assume(Message("table.key-as-number", column=column, text=text))
        return
    draft.say(NUMBER_PROPERTIES[series], text)
    if series is not Series.CATALOGUE and re.fullmatch(r"\d+\.\d", text):
        draft.assume(Message("table.decimal", text=text, meant=text.replace(".", ",")))
    elif number and number.series is not Series.SERIAL and _has_remark(number):
        draft.doubt(Message("table.more-than-a-number", text=text))


def _has_remark(number: Number) -> bool:
    """As have "57 (fehlt)" and "ca. 57"."""
    is_word = number.series is Series.FOREIGN and number.siglum.islower()
    longer = set(map(squeezed, re.findall(r"[^\W\d_]?[a-zäöüß]{4,}", number.value)))
    return is_word or bool(longer - listed("words", "in_a_number"))


def _is_opus(number: str, catalogues: tuple[Catalogue, ...]) -> bool:
    """A bare number counts in the composer's first numbering."""
    if number[0].isdecimal():
        return not catalogues or OPUS in catalogues[0].sigla
    cited = read_number(number, Series.CATALOGUE, catalogues)
    return cited is not None and cited.series is Series.OPUS


def _other_facts(draft: Draft, cells: dict[str, str]) -> None:
    def add(predicate: Term, text: str, value: Term | None) -> None:
        draft.add(predicate, value or literal(text))

    for column, text in cells.items():
        if column in TEXTS:
            draft.say(TEXTS[column], text)
        elif column in YEARS:
            if year := read_year(text):
                add_year(draft, YEARS[column], year, text)
            else:
                draft.say(YEARS[column], text)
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
        elif column == "shares_title" and squeezed(text) in listed("words", "yes"):
            draft.add(RAKM.sharesTitle, TRUE)
        elif column == "arranger":
            draft.agents += [(RAKM.arranger, read_name(name)) for name in _items(text)]


def _links(draft: Draft, cells: dict[str, str], builder: Builder) -> None:
    for word in re.findall(r"\w+", cells.get("type", "")):
        if squeezed(word) in TYPES:
            draft.classes.add(TYPES[squeezed(word)])
        else:
            draft.say(RAKM.unplacedText, word)
    for column, (predicate, kind) in LINKS.items():
        for target in _items(cells.get(column, "")) if kind == "Selection" else [cells.get(column)]:
            if target:
                draft.add(predicate, builder.term_for(target))
                draft.classes.add(kind)
