"""What a title leaves out, and why."""

from collections.abc import Iterator

from rakm_ld.facts.model import Expression, Manifestation, Resource, Work
from rakm_ld.support.notes import Note
from rakm_ld.titles.elements import Kind, Title
from rakm_ld.titles.generator import Generator
from rakm_ld.titles.medium import statement
from rakm_ld.titles.naming import in_work_group
from rakm_ld.titles.profile import Profile
from rakm_ld.vocabulary.numbering import Number, Series

_SERIES = {
    Series.CATALOGUE: "catalogue number",
    Series.OPUS: "opus number",
    Series.SERIAL: "serial number",
    Series.FOREIGN: "catalogue number",
}
_SILENT = {
    "Elaboration": Note("elaboration omitted: it keeps the original's title", "M 510,1"),
    "Reduction": Note("reduction omitted: it is a form of edition, no arrangement", "M 510,2"),
    "Transposition": Note("transposition omitted: it is no version", "M 511"),
    "Translation": Note("language omitted: a translation keeps the original's title", "M 520"),
    "Libretto": Note("libretto omitted: the words go by the title of the work", "M 504,1"),
}


def omissions(resource: Resource, generator: Generator) -> tuple[Note, ...]:
    """Each of the resource's own facts that its title does not show."""
    title = generator.title(resource)
    if not title or isinstance(resource, Manifestation):
        return ()
    if isinstance(resource, Expression):
        return tuple(_of_expression(resource, title))
    assert isinstance(resource, Work)
    is_own = generator.stands_alone(resource)
    inherited = () if is_own or not resource.parent else generator.title(resource.parent)
    own = tuple(element for element in title if element not in inherited)
    why = _why(resource, own, is_own, generator.profile)
    return (
        *_of_names(resource, own, why),
        *_of_medium(resource, own, why, generator.profile),
        *_of_identifiers(resource, own, why, generator.profile),
    )


def _why(work: Work, own: Title, is_own: bool, profile: Profile) -> Note:
    """The reason that covers whatever has none of its own."""
    if not is_own and work.original:
        if not own:
            return Note("the version goes by the title of its original", "M 511")
        return Note("one addition tells a version from its original", "M 511,1")
    if not is_own:
        return Note("a part is named or counted, no more", own[-1].rule if own else "M 512,1")
    if work.is_collection:
        return Note("a collection is named by form and medium alone", "M 509")
    if own[0].kind is Kind.TITLE:
        if len(own) == 1:
            return Note("the individual title is enough", "M 505,1")
        return Note(f'"{own[1].text}" is enough to tell the work apart', "M 505,6")
    names = {profile.spell_number(number): _SERIES[number.series] for number in work.numbers}
    last = next((e for e in own if e.kind not in (Kind.FORM, Kind.MEDIUM)), own[-1])
    return Note(f"the {names.get(last.text, last.kind)} identifies the work", last.rule)


def _shows(title: Title, text: str) -> bool:
    return any(f" {text} " in f" {element.text} " for element in title)


def _left_out(what: str, why: Note) -> Note:
    return Note(f"{what} omitted: {why.message}", why.rule)


def _of_names(work: Work, own: Title, why: Note) -> Iterator[Note]:
    if in_work_group(work):
        first = Note("the catalogue lists the work in a group of its form", "M 508,9")
    elif work.german_title and _shows(own, work.german_title.value):
        first = Note("the German title replaces one in a remote language", "M 505,1 Alt.")
    else:
        first = Note("parts are counted unless all have names", "M 512,1") if work.whole else why
    if work.title and not _shows(own, work.title.value):
        yield _left_out("title", first)
    if work.incipit and not _shows(own, work.incipit.value):
        is_outranked = work.title and _shows(own, work.title.value)
        yield _left_out(
            "incipit", Note("the work has a title", "M 505,5") if is_outranked else first
        )
    if work.german_title and not _shows(own, work.german_title.value):
        yield Note("German title omitted: the original title is used", "M 505,1")
    for nickname in work.nicknames:
        yield Note(f'"{nickname.value}" omitted: a nickname is no individual title', "M 504,2")
    if work.form and not (_shows(own, work.form.name) or _shows(own, work.form.plural)):
        if own and own[0].kind is Kind.FORM:
            yield Note(
                f"{work.form.name} omitted: the binding term is {own[0].text}", "Anlage M 10"
            )
        elif work.form.is_tempo and work.whole:
            yield Note(f"{work.form.name} omitted: a tempo does not name a part", "M 512,1")
        else:
            yield _left_out("form", why)
    if work.qualifier and not _shows(own, work.qualifier):
        yield Note("qualifier omitted: only the GND adds one", "GND 130")


def _of_medium(work: Work, own: Title, why: Note, profile: Profile) -> Iterator[Note]:
    said = statement(work.scoring, work.epoch, profile.media)
    is_formal = bool(own) and own[0].kind is Kind.FORM
    is_shown = any(element.kind is Kind.MEDIUM for element in own) or _shows(own, said.text)
    if is_shown or (is_formal and not said.elements):
        yield from said.omitted
    elif is_formal:
        yield Note("medium omitted: the form implies it", "M 508,5")
    elif work.scoring:
        yield _left_out("medium", why)
    if work.voices and not _shows(own, f"{work.voices}stg."):
        yield Note("number of voices omitted: it tells no works of this form apart", "M 508,4")


def _of_identifiers(work: Work, own: Title, why: Note, profile: Profile) -> Iterator[Note]:
    def reason(number: Number) -> Note:
        foreign = Note("its catalogue is not authoritative for the composer", "Anlage M 9")
        return foreign if number.series is Series.FOREIGN else why

    for number in work.numbers:
        if not _shows(own, profile.spell_number(number)):
            yield _left_out(f'{_SERIES[number.series]} "{number}"', reason(number))
    if work.key and not _shows(own, profile.spell_key(work.key)):
        yield _left_out("key", why)
    if work.year and not _shows(own, str(work.year)):
        yield _left_out("year", why)


def _of_expression(expression: Expression, title: Title) -> Iterator[Note]:
    shown = {"Reduction": "KlA", "Libretto": "Textbuch"}
    for name, note in _SILENT.items():
        if name in expression.classes and not _shows(title, shown.get(name, name)):
            yield note
    if expression.scoring and title[-1].kind is Kind.ARRANGEMENT:
        yield Note("new medium omitted: an arrangement keeps the original's", "M 510,2")
