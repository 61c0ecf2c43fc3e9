"""What a header means."""

import re
from collections.abc import Collection, Mapping, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from rakm_ld.sheets.model import letters
from rakm_ld.sources.columns import COLUMNS, NAMING_COLUMNS, WORDS, listed, squeezed
from rakm_ld.sources.tables.model import Column
from rakm_ld.support.errors import InputError, suggestion
from rakm_ld.support.messages import say
from rakm_ld.support.text import printable
from rakm_ld.vocabulary.composers import listed_composers
from rakm_ld.vocabulary.numbering import OPUS

FIELDS = tuple(name for name in COLUMNS if name != "uniform_title")
IGNORE = "ignore"
CERTAIN, _LAST = 0, 1_000  # ranks

_ASIDE = re.compile(r"\(.*\)|\[.*\]|\n.*|\d+\s*$", re.S)
_SEPARATOR = re.compile(r"[/,&+]| (?:oder|und|bzw\.|or|and) ")
_SIGNS = {"*": "born", "†": "died", "*/†": "life_dates"}
_NUMBER_WORD = re.compile("(?:nr|no|nummer|number|verzeichnis)$")


class Meaning(NamedTuple):
    field: str
    rank: int = CERTAIN  # of two headers for one field, the lower rank is read
    siglum: str = ""


class Headers:
    """Reads headers, with what the user has said of them."""

    def __init__(self, told: Mapping[str, str]) -> None:
        self._told = {_key(name): _field_named(field) for name, field in told.items()}
        self._by_letter = {name: self._told[_key(name)] for name in told if name.isupper()}

    def rating(self, cells: Sequence[str]) -> int:
        """How many fields a row names, if one of them can name a work."""
        meanings = (self._told.get(_key(cell)) or meaning_of(cell) for cell in cells if cell)
        fields = {meaning.field for meaning in meanings if meaning and meaning.field}
        return 0 if fields.isdisjoint(NAMING_COLUMNS) else len(fields)

    def columns(self, header: Sequence[str], skipped: Collection[int]) -> list[Column]:
        return [self._column(at, header) for at in range(len(header)) if at not in skipped]

    def _column(self, index: int, header: Sequence[str]) -> Column:
        """A letter names a column where no header is that letter."""
        text, letter = header[index], letters(index)
        told = self._told.get(_key(text)) if text.strip() else None
        if letter in self._by_letter and _key(letter) not in map(_key, header):
            told = self._by_letter[letter]
        if told and told.field == "catalogue" and (own := meaning_of(text)):
            told = told._replace(siglum=told.siglum or own.siglum)
        field, _, siglum = told or meaning_of(text) or Meaning("")
        return Column(index, text.strip(), field, siglum, is_told=bool(told))


def is_named(name: str, column: Column) -> bool:
    """Whether `--column NAME=…` means that column."""
    return _key(name) == _key(column.header) or name == letters(column.index)


def rank_of(column: Column) -> int:
    meaning = meaning_of(column.header)
    if column.is_told:
        return CERTAIN - 2
    if is_one_of("original_title", column):
        return CERTAIN - 1
    return meaning.rank if meaning else _LAST


def is_one_of(kind: str, column: Column) -> bool:
    """Whether its header is of a kind under [headers], and the user has not said otherwise."""
    return not column.is_told and squeezed(column.header) in listed("headers", kind)


@lru_cache(maxsize=1 << 12)
def meaning_of(header: str) -> Meaning | None:
    """
    >>> meaning_of("KV-Nr.").siglum, meaning_of("Op./BWV").field, meaning_of("Titel (orig.)").field
    ('KV', 'work_number', 'title')
    """
    if len(header) > 100:
        return None
    if header.strip() in _SIGNS:
        return Meaning(_SIGNS[header.strip()], _LAST)
    if plain := _plain_meaning(header):
        return plain
    pieces = [piece for piece in _SEPARATOR.split(re.sub(r"[()\n]", "/", header)) if piece.strip()]
    meanings = [_plain_meaning(piece) for piece in pieces]
    if joint := _joint_field([meaning.field if meaning else "" for meaning in meanings]):
        return Meaning(joint, _LAST)
    bare = _plain_meaning(_ASIDE.sub("", header))
    if bare and bare.field == "year" and len(pieces) > 1 and not all(meanings):
        return None  # "Jahr (Druck)"
    return bare._replace(rank=_LAST) if bare else _of_the_composer(header)


def _joint_field(fields: list[str]) -> str:
    """Of a header that names several things, such as "Komponist / Bearbeiter"."""
    named = set(fields)
    if len(fields) < 2 or not all(fields):
        return ""
    if named == {"opus", "catalogue"} or "work_number" in named:
        return "work_number"
    if named == {"composer", "title"}:
        return ""
    return "title" if named == {"title", "form"} else fields[0]


def _of_the_composer(header: str) -> Meaning | None:
    """As in "Komponist Vorname"."""
    fields = {m.field if (m := _plain_meaning(word)) else "" for word in re.split("[ _-]", header)}
    if "composer" in fields and fields <= {"composer", "forename", "born", "died", "life_dates"}:
        return Meaning(min(fields - {"composer"}, default="composer"), _LAST)
    return None


def _plain_meaning(header: str) -> Meaning | None:
    key = squeezed(header)
    if key in _names():
        return _names()[key]
    # One letter, such as "S" or "A", is more often a voice or a shelf than a catalogue.
    siglum = _sigla().get(_NUMBER_WORD.sub("", key) or key)
    if siglum and (len(key) > 1 or header.strip() in ("D", "D.", "K.")):
        return Meaning("catalogue", _LAST, siglum)
    return None


@cache
def _names() -> dict[str, Meaning]:
    names = {
        squeezed(name): Meaning(field, rank)
        for field, own in WORDS["everyday"].items()
        for rank, name in enumerate(own, CERTAIN + 1)
    }
    for siglum, own in WORDS["catalogues"].items():
        for name in own:
            names[squeezed(name)] = names[squeezed(f"{name} Nr")] = Meaning(
                "catalogue", _LAST, siglum
            )
    for field in FIELDS:
        names |= {squeezed(name): Meaning(field) for name in (field, *COLUMNS[field])}
    return names


@cache
def _sigla() -> dict[str, str]:
    catalogues = (own for composer in listed_composers().values() for own in composer.catalogues)
    sigla = (siglum for own in catalogues for siglum in (*own.variants, *own.sigla))
    return {squeezed(siglum): siglum for siglum in sigla if siglum not in ("", OPUS, "II", "III")}


def _key(header: str) -> str:
    return squeezed(header) or header.strip()


def _field_named(name: str) -> Meaning:
    """A field goes by any of its headers."""
    if squeezed(name) in ("", IGNORE, "ignorieren"):
        return Meaning("")
    if meaning := _plain_meaning(name):
        return meaning
    near, known = suggestion(name, (*FIELDS, IGNORE)), [*FIELDS, IGNORE]
    raise InputError(say("table.no-such-field", given=printable(name), near=near, known=known))
