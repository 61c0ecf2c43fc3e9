"""What tells one work from another, in the one spelling in which it is compared."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from rakm_ld.facts.links import sources_of
from rakm_ld.facts.model import Epoch, Expression, Resource, Text, Work
from rakm_ld.parsing.citations import citation_keys
from rakm_ld.rdf.namespaces import RAKM, SKOS
from rakm_ld.rdf.terms import value_of
from rakm_ld.rdf.triples import Triples
from rakm_ld.support.messages import entry
from rakm_ld.support.notes import CHECK
from rakm_ld.support.text import clean, fold, loose
from rakm_ld.titles.medium import RAK_MEDIA, statement
from rakm_ld.vocabulary.concepts import Form, Performer
from rakm_ld.vocabulary.numbering import Number, Series
from rakm_ld.vocabulary.words import MOVEMENT, article_length, folded

OPUS = "op"
WORK, COLLECTION, PART, VERSION = "work", "collection", "part", "version"
WORK_KINDS = frozenset({WORK, COLLECTION, PART, VERSION})

_DIGIT = re.compile(r"\d")
_NONE: frozenset[str] = frozenset()
# An elaboration, a transposition or a translation is a copy of its work (M 510,1, M 520).
_OWN_KINDS = frozenset({"Selection", "Arrangement", "Reduction", "Sketches", "Libretto"})
_AS_ONE = (RAKM.Orchestra, RAKM.Choir, RAKM.SoloVoice)  # families whose members sources mix up


class Cited(NamedTuple):
    """A catalogue or opus number: "hob" and ("16", "52")."""

    siglum: str
    value: tuple[str, ...]


class Media(NamedTuple):
    names: frozenset[str] = _NONE
    counts: frozenset[tuple[str, int, int | None]] = frozenset()  # of those not just one player
    is_vocal: bool = False


class Traits(NamedTuple):
    """Equal traits are judged alike, so a thousand copies of one work cost one comparison."""

    kind: str  # WORK, COLLECTION, PART, VERSION, or the classes of an expression
    sources: "tuple[Traits, ...]" = ()  # the whole, the original, or what is arranged
    numbers: frozenset[Cited] = frozenset()  # its own, not its whole's
    serial: str = ""
    section: str = ""
    names: frozenset[str] = _NONE
    variants: frozenset[str] = _NONE  # nicknames and variant titles
    heading: str = ""  # as it was found
    form: Form | None = None
    media: Media = Media()
    key: str = ""
    year: int | None = None
    qualifier: str = ""  # also the name of a version, or who arranged it
    place: tuple[str, int] | None = None  # in its whole
    is_cycle: bool = False
    is_member: bool = False  # of a cycle
    shares_title: bool = False
    has_unread_number: bool = False  # which may be a second work's, or that of a part


class TraitReader(dict[Resource, Traits]):
    """The traits of one graph's resources, each read when it is first asked for."""

    def __init__(self, graph: Triples) -> None:
        self._variants = graph.column(SKOS.altLabel)
        self._unread = graph.column(RAKM.unplacedText)
        self._headings = graph.column(RAKM.recordedTitle)

    def __missing__(self, resource: Resource) -> Traits:
        sources = tuple(self[source] for source in sources_of(resource))
        if isinstance(resource, Work):
            traits = self._of_work(resource, sources[:1])
        elif kinds := resource.classes & _OWN_KINDS:
            arrangers = resource.arrangers if isinstance(resource, Expression) else ()
            traits = Traits(
                " ".join(sorted(kinds)),
                sources,
                media=_media(resource.scoring, Epoch()),
                qualifier=" ".join(sorted(loose(a.name.partition(",")[0]) for a in arrangers)),
            )
        else:
            traits = sources[0] if len(sources) == 1 else Traits("Selection", sources)
        self[resource] = traits
        return traits

    def _of_work(self, work: Work, sources: tuple[Traits, ...]) -> Traits:
        parent = work.parent
        is_member = bool(work.whole and work.whole.is_cycle and not work.original)
        like = work.whole if work.whole and is_member else work
        numbers = [n for n in work.numbers if not (parent and n in parent.numbers)]
        cited = _cited(tuple(numbers))
        if is_member and work.position and not work.division and sources:
            cited |= _sub_numbers(sources[0].numbers, work.position, cited)
        serials = [number for number in numbers if number.series is Series.SERIAL]
        variants = (*work.nicknames, *map(_text, self._variants.get(work.term, ())))
        form = work.form or like.form
        return Traits(
            _kind(work),
            sources,
            cited,
            next((fold(n.value) for n in serials if not n.is_section), ""),
            next((fold(n.value) for n in serials if n.is_section), ""),
            _names((work.title, work.incipit, work.german_title)),
            _names(variants) if variants else _NONE,
            loose(clean(value_of(found[0]))) if (found := self._headings.get(work.term)) else "",
            form and (form.see or form),
            Media()
            if is_guessed(work, "scoring")
            else _media(work.scoring or like.scoring, work.epoch),
            work.key.name if work.key and not is_guessed(work, "key") else "",
            work.year,
            loose(work.version_name or work.qualifier),
            (fold(work.division or MOVEMENT), work.position) if work.position else None,
            work.is_cycle,
            is_member,
            work.shares_title,
            any(_DIGIT.search(value_of(text)) for text in self._unread.get(work.term, ())),
        )


def is_guessed(work: Work, fact: str) -> bool:
    """Whether its reader doubts this fact. A guess counts as missing."""
    return any(
        note.weight == CHECK and entry(note.code).get("about") == fact for note in work.notes
    )


def _kind(work: Work) -> str:
    if work.original:
        return VERSION
    if work.whole:
        return PART
    return COLLECTION if work.is_collection else WORK


def _text(term: str) -> Text:
    return Text(clean(value_of(term)))


def _names(texts: Iterable[Text | None]) -> frozenset[str]:
    """Each with and without its article."""
    found = set()
    for text in filter(None, texts):
        skip = text.skip or article_length(text.value, text.language)
        found |= {loose(text.value), loose(text.value[skip:])}
    return frozenset(found - {""}) or _NONE


@lru_cache(maxsize=1 << 14)
def _cited(numbers: tuple[Number, ...]) -> frozenset[Cited]:
    """Under each siglum by which its catalogue is known."""
    found = set()
    for number in numbers:
        value = tuple(re.findall(r"\d+[a-z]*|[^\W\d]+|-", number.value.casefold()))
        if number.series is Series.OPUS:
            found.add(Cited(OPUS, value))
        elif number.series is not Series.SERIAL:
            sigla = (
                key.partition(" ")[0] if number.siglum else "" for key in citation_keys(number)
            )
            found |= {Cited(siglum, value) for siglum in sigla}
    return frozenset(found)


def _sub_numbers(cycle: frozenset[Cited], position: int, own: frozenset[Cited]) -> set[Cited]:
    """The fifth of op. 18 is op. 18,5 (M 513,3)."""
    taken = {number.siglum for number in own}
    return {
        Cited(siglum, (*value, str(position)))
        for siglum, value in cycle
        if siglum not in taken and "-" not in value
    }


@lru_cache(maxsize=1 << 14)
def _media(scoring: tuple[Performer, ...], epoch: Epoch) -> Media:
    said = statement(scoring, epoch, RAK_MEDIA)
    names, counts = set(), set()
    for medium, number, hands, _ in said.performers:
        if medium.family in _AS_ONE:
            names.add(str(medium.family))
        elif medium.family:  # what the vocabulary lacks may be anything
            names.add(name := (medium.early or medium).name)
            if number > 1 or hands:
                counts.add((name, number, hands))
    return Media(frozenset(names), frozenset(counts), said.is_vocal)


def telling_words(names: Iterable[str]) -> set[str]:
    """The words of titles but for the small ones."""
    small = folded("article") | folded("and") | folded("for") | folded("with")
    return {word for name in names for word in name.split() if len(word) > 3 and word not in small}
