"""Where a work's title rests on less than the rules ask for, and which doubts cannot touch it."""

import re
from collections.abc import Iterator
from functools import lru_cache

from rakm_ld.facts.model import Epoch, Resource, Work
from rakm_ld.rdf.namespaces import CATEGORY, FORM, MEDIUM, RAKM, SKOS
from rakm_ld.support.messages import Fact, Message, entry
from rakm_ld.support.text import fold
from rakm_ld.titles.elements import Kind, Title
from rakm_ld.titles.medium import CHAMBER_PARTS, MediumStyle, Statement, statement
from rakm_ld.titles.naming import is_in_vocal_group, naming_form
from rakm_ld.titles.profile import Profile
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.concepts import Form, Performer
from rakm_ld.vocabulary.numbering import OPUS, Series
from rakm_ld.vocabulary.schemes import CATEGORIES, FORMS

_DETAILS = frozenset({"scoring", "key", "year", "number", "form"})
_UNIDENTIFYING = (Kind.FORM, Kind.MEDIUM)  # one more element must follow (M 508,7)
_INCOMPLETE = Message("value.incomplete")


def about_title(work: Work, title: Title, profile: Profile) -> list[Message]:
    """For a work whose title is its own."""
    found = []
    if not (work.composer or work.repertoires or work.classes & {"Part", "Version"}):
        found.append(Message("title.no-composer"))
    if work.is_collection:
        return found
    foreign = foreign_number(work, title, profile)
    form = naming_form(work) if title[0].kind is Kind.FORM else None
    if form and _has_a_name(form):
        found.append(Message("title.no-individual-title", form=form.name))
    elif form:
        if work.form and form is not work.form:
            number, own = str(work.numbers[0]), work.form.name
            found.append(Message("title.other-form", number=number, group=form.plural, form=own))
        found += _about_medium(work, profile.form_term(work, form), profile)
        if title[-1].kind in _UNIDENTIFYING:
            found.append(Message("title.unidentified"))
        elif not foreign:
            found += _lacking_catalogue_number(work)
    elif title[0].rule == "M 513,2":
        found += _about_cycle(work, title)
    else:
        found += _about_name(work, title)
    if foreign:
        found.append(Message("title.foreign-number", number=foreign))
    return found


def foreign_number(work: Work, title: Title, profile: Profile) -> str | None:
    """The number in a title that is from no authoritative catalogue."""
    for number in work.numbers:
        if number.series is Series.FOREIGN:
            spelt = profile.spell_number(number)
            if any(element.text == spelt for element in title):
                return spelt
    return None


def weighed(notes: list[Message], resource: Resource, own: Title) -> list[Message]:
    """The notes, with those as info whose fact cannot change its own elements."""
    if isinstance(resource, Work):
        idle = _idle_facts(resource, own)
    else:  # the scoring, key and year of an arrangement only ever name a version
        idle = frozenset() if any(element.kind is Kind.VERSION for element in own) else _DETAILS
    return [note.as_info() if _fact_of(note) in idle else note for note in notes]


def _fact_of(note: Message) -> str:
    subject = note.arguments.get("what") or note.arguments.get("field") or note
    if isinstance(subject, Fact):
        return str(subject)
    return str(entry(subject.code).get("about", "")) if isinstance(subject, Message) else ""


def _idle_facts(work: Work, own: Title) -> frozenset[str]:
    kinds = [element.kind for element in own]
    if work.original or work.shares_title or work.is_collection:
        return frozenset()
    if not own:
        return _DETAILS if work.repertoires else frozenset()
    if kinds == [Kind.PART] or own[0].rule == "M 513,2":
        return _DETAILS - {"number", "form"}
    if kinds == [Kind.TITLE]:
        has_groups = work.composer is not None and any(c.groups for c in work.composer.catalogues)
        return _DETAILS - {"number", "form"} if has_groups else _DETAILS
    idle = set()
    if Kind.NUMBER in kinds and work.numbers and work.numbers[0].series is not Series.FOREIGN:
        idle.add("year")
        if all(element.rule != "RDA" for element in own):
            idle.add("key")
    is_vocal = work.form is not None and work.form.implies == RAKM.Voices
    if is_vocal and kinds[0] is Kind.FORM and Kind.MEDIUM not in kinds:
        idle.add("scoring")
    return frozenset(idle)


@lru_cache(maxsize=1 << 10)
def _has_a_name(form: Form) -> bool:
    """Stage works and oratorios get no formal title (M 507,1)."""
    stage = CATEGORIES.graph.objects(CATEGORY.buehnenwerke, SKOS.related)
    return form.stands_alone or form.term in stage


def _lacking_catalogue_number(work: Work) -> Iterator[Message]:
    """The authoritative number comes first (M 507,2), but a work may well have no opus number."""
    if not work.composer or (work.numbers and work.numbers[0].catalogue):
        return
    sigla = tuple(own.sigla[0] or own.variants[0] for own in work.composer.catalogues)
    if sigla and sigla != (OPUS,):
        yield Message("title.no-catalogue-number", sigla=sigla)


def _about_cycle(work: Work, title: Title) -> Iterator[Message]:
    """A cycle's opus number leaves no doubt; the lists of catalogue numbers are unverified."""
    opus = work.number(Series.OPUS)
    code = "inferred.listed-cycle" if opus else "title.perhaps-in-cycle"
    yield Message(code, number=str(opus or work.numbers[0]), cycle=title[0].text)
    if any(element.kind is Kind.PART for element in title):
        yield from _lacking_catalogue_number(work)


def _about_medium(work: Work, form: Form, profile: Profile) -> tuple[Message, ...]:
    if _INCOMPLETE in work.notes or (work.voices and not work.scoring):
        return ()
    found = _medium_doubts(form, work.scoring, work.epoch, profile.media)
    if found and is_in_vocal_group(work, form):
        return ()
    if work.recorded:  # the cataloguer who chose the term knew the epoch
        return tuple(message for message in found if message.code != "title.epoch-unknown")
    return found


@lru_cache(maxsize=1 << 14)
def _medium_doubts(
    form: Form, scoring: tuple[Performer, ...], epoch: Epoch, style: MediumStyle
) -> tuple[Message, ...]:
    """A formal title names its medium, unless the form implies it or it is too large (M 508,4)."""
    said = statement(scoring, epoch, style)
    is_large = (form.players or 0) > CHAMBER_PARTS
    if not said.performers:
        is_song = form.implies == RAKM.SoloSong and style.names_ensembles
        is_known = (form.implies and not is_song) or (is_large and style.most_parts)
        is_orchestral = form.term == FORM["concerto-grosso"]
        return () if is_known or is_orchestral else (Message("title.no-medium"),)
    if style.implies(form, said):
        return ()
    if form.implies in (RAKM.Voices, RAKM.SoloSong) and not said.is_vocal:
        return (Message("title.no-voices", form=form.name),)
    groups = [p.medium.name for p in said.performers if p.medium.is_group]
    if groups and not (is_large or style.names_groups):
        return (Message("title.vague-medium", name=groups[0]),)
    if form.accompaniment == MEDIUM.orchester and not said.elements:
        return (Message("title.no-soloist"),)
    return (*_wrong_count(form, said), *_unknown_epoch(said, epoch, style))


def _wrong_count(form: Form, said: Statement) -> Iterator[Message]:
    """A quartet has four parts, with or without what accompanies them; an organ plays a trio."""
    kinds = {p.medium.family for p in said.performers}
    if not form.players or kinds & {RAKM.Orchestra, RAKM.Choir, None}:
        return
    if any(p.medium.is_group for p in said.performers):
        return
    count = sum(max(p.number, (p.hands or 0) // 2) for p in said.performers)
    singers = sum(p.number for p in said.performers if p.medium.is_vocal)
    possible = {count, singers, count - singers, sum(p.number for p in said.performers)}
    if RAKM.Continuo in kinds:
        possible |= {count - 1, count + 1}
    if count == 1 and said.performers[0].medium.general.term == MEDIUM.orgel:
        possible |= {2, 3}
    if form.players not in possible:
        yield Message("title.players", form=form.name, players=form.players, count=count)


def _unknown_epoch(said: Statement, epoch: Epoch, style: MediumStyle) -> Iterator[Message]:
    """Up to 1800 a harpsichord is a "Klavier", and a string orchestra an orchestra (M 508,4)."""
    for medium, *_ in said.performers if said.elements else ():
        earlier = style.term(medium, Epoch(0, 0))
        if earlier is not medium and medium.used_after and epoch.after < medium.used_after:
            later, year = medium.abbreviation, str(medium.used_after)
            yield Message(
                "title.epoch-unknown", later=later, year=year, earlier=earlier.abbreviation
            )


def _about_name(work: Work, title: Title) -> Iterator[Message]:
    if work.shares_title and len(title) == 1:
        yield Message("title.shared")
    doubt = _formal_words(title[0].text, work.epoch.after < 1900) if work.title else None
    if doubt and not any(note.rule == doubt.rule for note in work.notes):
        yield doubt


@lru_cache(maxsize=1 << 14)
def _formal_words(title: str, may_be_early: bool) -> Message | None:
    """A count (M 503a,1) or an attribute (M 505,4) makes no individual title of a form term."""
    given = re.findall(r"[^\s,]+", title) if len(title) < 60 else []
    if not 0 < len(given) < 6:
        return None
    is_counted = given[0].isdecimal() or words.number_words("cardinal").get(fold(given[0]), 0) > 1
    attributes = [word for word in given if fold(word) in words.folded("attribute")]
    form = FORMS.find(" ".join(w for w in given[1 if is_counted else 0 :] if w not in attributes))
    if form and form.is_in_annex and title[-1].isalpha():
        if not attributes:
            return Message("title.only-a-form", title=title)
        if may_be_early:
            attribute = " ".join(attributes)
            return Message("title.attribute", attribute=attribute, title=title, form=form.name)
    if is_counted and any(map(_names_pieces, given[1:])):
        return Message("title.count", title=title)
    return None


def _names_pieces(word: str) -> bool:
    form = FORMS.find(word)
    if form and (form.is_in_annex or word != form.name):
        return True
    return fold(word) in words.folded("pieces")
