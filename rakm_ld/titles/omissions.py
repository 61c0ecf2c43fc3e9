"""What a title leaves out, and why."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import TypeAlias

from rakm_ld.facts.model import Expression, Manifestation, Resource, Work
from rakm_ld.support.messages import Message
from rakm_ld.titles.elements import Kind, Title
from rakm_ld.titles.generator import Generator
from rakm_ld.titles.medium import statement
from rakm_ld.titles.naming import in_work_group, naming_form
from rakm_ld.titles.profile import Profile
from rakm_ld.vocabulary.numbering import Number, Series

_Why: TypeAlias = Callable[[Message], Message]  # from what is left out to the note on it

# The classes of expression that add nothing, unless the profile has this word for them.
_SILENT = {
    "Elaboration": "",
    "Reduction": "KlA",
    "Transposition": "",
    "Translation": "",
    "Libretto": "Textbuch",
}


def left_out(resource: Resource, generator: Generator) -> tuple[Message, ...]:
    """Each of the resource's own facts that its title does not show."""
    title = generator.title(resource)
    if not title or isinstance(resource, Manifestation):
        return ()
    if isinstance(resource, Expression):
        return tuple(_of_expression(resource, title))
    assert isinstance(resource, Work)
    profile = generator.profile
    if resource.parent and not generator.stands_alone(resource):
        inherited = generator.title(resource.parent)
        own = tuple(element for element in title if element not in inherited)
        why = _why_of_a_dependent(resource, own)
    else:
        own, why = title, _why(resource, title, profile)
    return (
        *_of_names(resource, own, why, profile),
        *_of_medium(resource, own, why, profile),
        *_of_identifiers(resource, own, why, profile),
    )


def _because(reason: str, what: Message, rule: str = "", **arguments: object) -> Message:
    message = Message(f"omitted.{reason}", what=what, **arguments)
    return message.citing(rule) if rule else message


def _why_of_a_dependent(work: Work, own: Title) -> _Why:
    if work.original:
        return partial(_because, "version-told-apart" if own else "version-as-original")
    return partial(_because, "part-named", rule=own[-1].rule if own else "")


def _why(work: Work, title: Title, profile: Profile) -> _Why:
    """The reason that covers whatever has none of its own."""
    if work.is_collection:
        return partial(_because, "collection")
    if title[0].rule == "M 513,2":
        return partial(_because, "listed-cycle")
    if title[0].kind is Kind.TITLE:
        if len(title) == 1:
            return partial(_because, "title-suffices")
        return partial(_because, "told-apart", addition=title[1].text)
    last = next((e for e in title if e.kind not in (Kind.FORM, Kind.MEDIUM)), title[-1])
    number = next((n for n in work.numbers if profile.spell_number(n) == last.text), None)
    element = _series(number) if number else Message(f"element.{last.kind}")
    return partial(_because, "identified", rule=last.rule, element=element)


def _series(number: Number) -> Message:
    names = {Series.OPUS: "opus", Series.SERIAL: "serial"}
    return Message(f"omitted.the-{names.get(number.series, 'catalogue')}")


def _shows(title: Title, text: str) -> bool:
    return any(f" {text} " in f" {element.text} " for element in title)


def _of_names(work: Work, own: Title, why: _Why, profile: Profile) -> Iterator[Message]:
    first = why
    if profile.has_work_groups and in_work_group(work):
        first = partial(_because, "work-group")
    elif work.german_title and _shows(own, work.german_title.value):
        first = partial(_because, "remote-language")
    elif work.whole:
        first = partial(_because, "part-counted")
    has_title = work.title is not None and _shows(own, work.title.value)
    if work.title and not has_title:
        yield first(Message("element.title"))
    if work.incipit and not _shows(own, work.incipit.value):
        incipit = Message("omitted.the-incipit")
        yield _because("has-title", incipit) if has_title else first(incipit)
    if work.german_title and not _shows(own, work.german_title.value):
        yield Message("omitted.german-title")
    for nickname in work.nicknames:
        yield Message("omitted.nickname", text=nickname.value)
    if work.form and not (_shows(own, work.form.name) or _shows(own, work.form.plural)):
        if own and own[0].kind is Kind.FORM:
            if naming_form(work) is not work.form:
                yield first(Message("element.form"))
            elif not work.form.is_tempo:
                yield Message("omitted.binding-term", name=work.form.name, term=own[0].text)
        elif work.form.is_tempo and work.whole:
            yield Message("omitted.tempo", name=work.form.name)
        else:
            yield why(Message("element.form"))
    if work.qualifier and not _shows(own, work.qualifier):
        yield Message("omitted.qualifier")


def _of_medium(work: Work, own: Title, why: _Why, profile: Profile) -> Iterator[Message]:
    said = statement(work.scoring, work.epoch, profile.media)
    is_formal = bool(own) and own[0].kind is Kind.FORM
    is_shown = any(element.kind is Kind.MEDIUM for element in own) or _shows(own, said.text)
    if is_shown or (is_formal and not said.elements):
        yield from said.omitted
    elif is_formal and work.form and work.form.players:
        yield Message("omitted.large-chamber-work")
    elif is_formal:
        yield Message("omitted.implied-medium")
    elif work.scoring:
        yield why(Message("element.medium"))
    if work.voices and not _shows(own, f"{work.voices}stg."):
        yield Message("omitted.voices")


def _of_identifiers(work: Work, own: Title, why: _Why, profile: Profile) -> Iterator[Message]:
    for number in work.numbers:
        if not _shows(own, profile.spell_number(number)):
            what = Message("omitted.the-number", series=_series(number), number=str(number))
            yield _because("foreign", what) if number.series is Series.FOREIGN else why(what)
    if work.key and not _shows(own, profile.spell_key(work.key)):
        yield why(Message("element.key"))
    if work.year and not _shows(own, str(work.year)):
        yield why(Message("element.year"))


def _of_expression(expression: Expression, title: Title) -> Iterator[Message]:
    for name, word in _SILENT.items():
        if name in expression.classes and not (word and _shows(title, word)):
            yield Message(f"omitted.{name.lower()}")
    if expression.scoring and title[-1].kind is Kind.ARRANGEMENT:
        yield Message("omitted.new-medium")
