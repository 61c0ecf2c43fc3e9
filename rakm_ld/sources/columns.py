"""The columns of a table of works, in English and German."""

from functools import cache

from rakm_ld.support.text import fold

COLUMNS = {
    "id": ("resource", "iri", "uri", "Kennung"),
    "composer": ("Komponist", "Komponistin", "Komponist/in"),
    "born": ("geboren", "Geburtsjahr", "birth year"),
    "died": ("gestorben", "Todesjahr", "Sterbejahr", "death year"),
    "title": ("Titel",),
    "language": ("Sprache",),
    "german_title": ("deutscher Titel",),
    "nickname": ("Zitiertitel", "Beiname", "Populärtitel"),
    "incipit": ("Textanfang",),
    "form": ("Gattung", "genre"),
    "scoring": ("Besetzung", "medium"),
    "opus": ("Opuszahl", "op", "opus number"),
    "catalogue": ("Werkverzeichnis", "Verzeichnis", "Katalog", "WV", "catalog", "catalogue number"),
    "number": ("Nummer", "Zählung", "Nr", "no", "serial number"),
    "key": ("Tonart",),
    "year": ("Jahr", "Entstehungsjahr"),
    "part_of": ("Teil von",),
    "position": ("Stelle",),
    "heading": ("Ansetzung", "Einheitssachtitel", "EST"),
    "wording": ("Vorlage", "Wortlaut", "Titelseite"),
    "type": ("Typ", "Klasse"),
    "division": ("Gliederung",),
    "version_of": ("Fassung von",),
    "version_name": ("Fassung",),
    "realises": ("verwirklicht",),
    "includes": ("enthält",),
    "arranger": ("Bearbeiter",),
    "published": ("Erstdruck", "Erstveröffentlichung"),
    "voices": ("Stimmenzahl",),
    "shares_title": ("Titel mehrfach",),
    "repertoire": (),
    "category": ("Werkgruppe",),
    "qualifier": ("Zusatz",),
    "composer_id": ("Kennung des Komponisten",),
    "uniform_title": (),  # written by convert, and derived anew
}
# A header names at least one of these.
NAMING_COLUMNS = ("title", "form", "incipit", "heading", "wording")


def column_named(header: str) -> str | None:
    return _by_name().get(fold(header[:100]).replace(" ", ""))


@cache
def _by_name() -> dict[str, str]:
    return {
        fold(name).replace(" ", ""): column
        for column, names in COLUMNS.items()
        for name in (column, *names)
    }
