"""Which of a work's several names is its title. The rules take the original one (M 505,1)."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from rakm_ld.parsing.draft import Draft
from rakm_ld.parsing.names import Name
from rakm_ld.parsing.reader import read_title
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import value_of
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import Message
from rakm_ld.support.text import clean, fold
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.concepts import Form, Performer

MOST = 40  # names of one work that are read

_VOCAL = (RAKM.Voices, RAKM.SoloSong)
_SMALL_WORDS = ("article", "and", "for", "with")
_TRANSLATED_INTO = ("en", "fr")  # the languages in which most catalogues add titles


class Text(NamedTuple):
    value: str
    language: str = ""


@dataclass
class Names:
    titles: list[Text] = field(default_factory=list)
    unsorted: list[Text] = field(default_factory=list)  # titles, translations and nicknames
    translations: list[Text] = field(default_factory=list)


class Choice(NamedTuple):
    title: Text | None = None  # none where the form names the work
    is_individual: bool = False
    nicknames: Sequence[Text] = ()
    doubts: Sequence[Message] = ()
    scoring: Sequence[Performer] = ()  # that the title names
    is_translated: bool = False


class _Read(NamedTuple):
    text: Text
    draft: Draft
    name: str  # folded, without what the reader took from it; empty if the title is formal

    @property
    def taken(self) -> int:
        """How many words the reader took for facts."""
        return len(fold(self.text.value).split()) - len(self.name.split())


def choose(
    names: Names, composer: Name | None, forms: Sequence[Form], *, has_serial: bool, has_key: bool
) -> Choice:
    read = [_read(text, composer) for text in (names.titles or names.unsorted)[:MOST]]
    individual = [own for own in read if own.name]
    formal = [own for own in read if not own.name and own.draft.forms]
    translations = [_read(text, composer) for text in names.translations[:MOST]]
    is_understood = formal and all(p.medium.term for p in formal[0].draft.scoring)
    for own in () if is_understood else translations:
        if not own.name and own.draft.forms:  # a formal title is one in any language (M 507,1)
            return Choice(own.text, scoring=own.draft.scoring, is_translated=True)
    if not individual:
        return _formal(formal, forms) if formal else Choice(read[0].text if read else None)
    form = next((own.draft.forms[0] for own in formal), forms[0] if forms else None)
    if not names.titles and form and _goes_by_its_form(form, has_serial, has_key):
        choice = _formal(formal, forms) if formal else Choice()
        doubt = Message("model.nickname", name=individual[0].text.value)
        is_confirmed = has_serial and form in forms and any(own.draft.numbers() for own in formal)
        doubts = [*choice.doubts] if is_confirmed else [*choice.doubts, doubt]
        return choice._replace(nicknames=[own.text for own in individual], doubts=doubts)
    return _individual(individual, formal, translations, composer)


def _read(text: Text, composer: Name | None) -> _Read:
    try:
        draft = read_title(text.value, composer, "title")
    except InputError:
        return _Read(text, Draft(), fold(text.value))
    titles = (*draft.values(RAKM.title), *draft.values(RAKM.incipit))
    name = fold(clean(value_of(titles[0]))) if titles else ""
    return _Read(text, draft, name or (fold(text.value) if draft.link else ""))


def _goes_by_its_form(form: Form, has_serial: bool, has_key: bool) -> bool:
    """A symphony with a number or key has its name as a nickname. A song has it as its title."""
    if not form.is_in_annex:
        return False
    is_vocal = form.implies in _VOCAL or form.german_term is not None
    return has_serial and has_key if is_vocal else has_serial or has_key


def _formal(titles: list[_Read], forms: Sequence[Form]) -> Choice:
    """The fullest among those that agree with the work's form, or else with most others."""
    named = [own.draft.forms[0].see or own.draft.forms[0] for own in titles]

    def merit(at: int) -> tuple[object, ...]:
        draft = titles[at].draft
        is_read = not (draft.values(RAKM.unplacedText) or draft.values(RAKM.doubt))
        is_single = not draft.classes - {"Work"}
        return named[at] in forms, named.count(named[at]), is_read, is_single, len(draft.facts)

    best = max(range(len(titles)), key=merit)
    rivals = [own.text for own, form in zip(titles, named, strict=True) if form is not named[best]]
    has_rivals = rivals and named[best] not in forms
    doubts = [_several(titles[best].text, rivals)] if has_rivals else []
    return Choice(titles[best].text, doubts=doubts, scoring=titles[best].draft.scoring)


def _individual(
    titles: list[_Read], formal: list[_Read], translations: list[_Read], composer: Name | None
) -> Choice:
    language = composer.listed.language if composer and composer.listed else ""

    def merit(own: _Read) -> tuple[object, ...]:
        hinted = _languages(own.text)
        kin = sum(own.name in other.name for other in titles)
        accents = sum(not char.isascii() for char in own.text.value)
        is_translated = language not in hinted and not hinted.isdisjoint(_TRANSLATED_INTO)
        return not is_translated, language in hinted, kin, -len(own.text.value), accents

    best = max(titles, key=merit)
    others = [own.text for own in (*titles, *formal) if own.name != best.name]
    doubts = [_several(best.text, others)] if others else []
    has_scoring = any(own.draft.scoring for own in translations)
    if any(own.taken > best.taken for own in translations) or (
        has_scoring and not best.draft.scoring
    ):
        doubts.append(Message("model.not-understood", title=best.text.value))
    if quoted := best.draft.values(RAKM.nickname):
        doubts.append(Message("model.nickname", name=value_of(quoted[0])))
    return Choice(best.text, True, others, doubts)


def _languages(text: Text) -> set[str]:
    """Its tag, or else the languages that have the most of its small words."""
    if text.language:
        return {text.language.partition("-")[0]}
    own = text.value.lower().replace("’", "'").replace("'", "' ").split()
    found = {
        tag: [
            w for w in (*own[:1], *own) if any(w in words.spellings(k, tag) for k in _SMALL_WORDS)
        ]
        for tag in ("de", "it", "es", *_TRANSLATED_INTO)
    }
    most = max(map(len, found.values()))
    return {tag for tag, small in found.items() if most and len(small) == most}


def _several(taken: Text, others: Sequence[Text]) -> Message:
    listed = "; ".join(text.value for text in others[:4]) + ("; …" if others[4:] else "")
    return Message("model.several-titles", taken=taken.value, others=listed)
