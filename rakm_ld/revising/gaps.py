"""A match fills the gaps of a description, and settles what its reader had to guess."""

from typing import NamedTuple

from rakm_ld.facts.model import Epoch, Work
from rakm_ld.identity.traits import Traits, is_guessed
from rakm_ld.identity.verdicts import Verdict
from rakm_ld.support.messages import Message, entry
from rakm_ld.support.notes import CHECK
from rakm_ld.titles.elements import Kind, Title
from rakm_ld.vocabulary.numbering import Series

_INCOMPLETE = "value.incomplete"
# The facts that are simply taken over, and where they show in a title.
_PLAIN = {"key": ("key", Kind.KEY), "completed": ("year", Kind.YEAR), "form": ("form", Kind.FORM)}
_CONFIRMING = {"scoring": "medium", "key": "key", "year": "year", "incipit": "name"}


class Gain(NamedTuple):
    """A fact that came from an authority."""

    fact: str
    kind: Kind | None  # None if it settled a doubt, whether or not the title shows it
    text: str = ""

    def counts_in(self, title: Title) -> bool:
        return not self.kind or any(e.kind is self.kind and self.text in e.text for e in title)


def fill(work: Work, traits: Traits, match: Work, known: Traits, verdict: Verdict) -> list[Gain]:
    """Nothing that the source itself says is replaced, but for a nickname by the work's name."""
    gains = [*_name(work, traits, match, known), *_scoring(work, match), *_numbers(work, match)]
    for attribute, (fact, kind) in _PLAIN.items():
        if getattr(match, attribute) and (not getattr(work, attribute) or is_guessed(work, fact)):
            setattr(work, attribute, getattr(match, attribute))
            gains.append(Gain(fact, kind))
    if work.epoch == Epoch() or any(gain.fact == "year" for gain in gains):
        work.epoch = match.epoch
    told = verdict.agreeing.union(gain.fact for gain in gains)
    settled = {note: fact for note in work.notes if (fact := _subject(note)) in told}
    work.notes = tuple(note for note in work.notes if note not in settled)
    return [*gains, *(Gain(fact, None) for note, fact in settled.items() if note.weight == CHECK)]


def _name(work: Work, traits: Traits, match: Work, known: Traits) -> list[Gain]:
    is_nickname = (
        traits.names and traits.names.isdisjoint(known.names) and traits.names & known.variants
    )
    if not (is_nickname or (known.names and not traits.names)):
        return []
    work.title, work.incipit, work.german_title = match.title, match.incipit, match.german_title
    work.form = match.form or work.form
    return [Gain("name", Kind.TITLE if known.names else Kind.FORM)]


def _scoring(work: Work, match: Work) -> list[Gain]:
    """A form that implies its medium leaves no gap (M 508,5)."""
    is_known = not is_guessed(work, "scoring") if work.scoring else work.form and work.form.implies
    if is_known or not match.scoring:
        return []
    work.scoring = match.scoring
    return [Gain("medium", Kind.MEDIUM)]


def _numbers(work: Work, match: Work) -> list[Gain]:
    own = {(number.series, number.siglum) for number in work.numbers}
    new = [
        n
        for n in match.numbers
        if n.series is not Series.FOREIGN and (n.series, n.siglum) not in own
    ]
    work.numbers = tuple(sorted((*work.numbers, *new), key=lambda number: number.precedence))
    return [Gain(number.series.name.lower(), Kind.NUMBER, number.siglum) for number in new]


def _subject(note: Message) -> str:
    """The fact that a reader was unsure of."""
    if note.code == _INCOMPLETE:
        return "medium"
    own = entry(note.code)
    if "about" in own:
        return _CONFIRMING.get(own["about"], "")
    return "name" if own.get("stored") == "doubt" and "title" in note.arguments else ""
