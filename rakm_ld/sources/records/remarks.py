"""The codes of a GND record, and the remarks in which it holds facts that it has no field for."""

from rakm_ld.rdf.namespaces import DCT, RAKM, SKOS
from rakm_ld.rdf.terms import TRUE, Term, integer, literal
from rakm_ld.vocabulary.numbering import Series
from rakm_ld.vocabulary.schemes import REPERTOIRES

PUBLIC_LIBRARY_TITLE = "R:ÖB-Alternative"
VARIANT_REMARKS = {
    RAKM.title: "Titel",
    RAKM.incipit: "Textanfang",
    RAKM.germanTitle: "Deutscher Titel",
    RAKM.nickname: "Zitiertitel",
}
ROLE_REMARKS = {
    RAKM.Solo: "Solo",
    RAKM.AdLibitum: "ad libitum",
    RAKM.SomeMovements: "in einzelnen Sätzen",
}
LEFT_HAND = "linke Hand"  # the GND has no term for it, so it is a remark on "Klavier"
AGENT_CODES = {
    RAKM.furtherComposer: "koma",
    RAKM.attributedComposer: "komg",
    RAKM.doubtfulComposer: "komw",
    RAKM.citedComposer: "komz",
    RAKM.sourceComposer: "rela",
    RAKM.lyricist: "libr",
}
NUMBER_SERIES = {"a": Series.SERIAL, "b": Series.OPUS, "c": Series.CATALOGUE}  # in field 383
NUMBER_CODES = {series: code for code, series in NUMBER_SERIES.items()} | {Series.FOREIGN: "c"}
TEXT_FIELDS = {
    "065R": DCT.spatial,
    "050C": SKOS.editorialNote,
    "050E": DCT.source,
    "050G": SKOS.note,
    "050H": SKOS.definition,
}

# Editorial notes (667), some with a value after a colon.
CLASSES = {"Zyklus": "Cycle", "Einzelwerk": "Work"}
INCIPIT = "Der Titel ist der Textanfang"
LANGUAGE = "Sprache des Titels"
SHARED_TITLE = "Titel mehrfach verwendet"
POSITION = "Stelle im Werk"
DIVISION = "Gliederung"
REPERTOIRE = "Repertoire"
VERSION_NAME = "Name der Fassung"


def fact_in(label: str, value: str) -> tuple[Term, Term] | None:
    if label == SHARED_TITLE and not value:
        return RAKM.sharesTitle, TRUE
    if label == POSITION and value.isdecimal() and len(value) < 10:
        return RAKM.position, integer(int(value))
    if label == REPERTOIRE and (repertoire := REPERTOIRES.find(value)):
        return RAKM.repertoire, repertoire.term
    predicate = {DIVISION: RAKM.division, VERSION_NAME: RAKM.versionName}.get(label)
    return (predicate, literal(value)) if predicate and value else None
