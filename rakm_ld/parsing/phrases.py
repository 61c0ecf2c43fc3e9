"""The phrases in the name of a track: tempo marks, forms, singers, first words and names."""

import re
from typing import NamedTuple

from rakm_ld.parsing.forms import form_named, in_german
from rakm_ld.parsing.genres import is_medium, split_medium
from rakm_ld.parsing.individual import LINKS
from rakm_ld.parsing.outline import Step
from rakm_ld.parsing.runs import (
    DASHES,
    ends_sentence,
    has_words,
    is_a,
    keys_of,
    leading,
    plain,
    trimmed,
)
from rakm_ld.parsing.spans import BRACKET, CODE, IDENTIFIERS, MARK, QUOTE, WORD, YEAR, Run, Span
from rakm_ld.rdf.namespaces import FORM
from rakm_ld.support.text import fold, roman
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.concepts import Form
from rakm_ld.vocabulary.schemes import FORMS

TEMPO, LABEL, NAME, WORDS = "tempo", "label", "name", "words"

_METRONOME = re.compile(r".{0,20}= ?(?:ca?\. ?)?\d+(?: ?[-–] ?\d+)?")
_LONGEST_LABEL = 3  # spans


class Phrase(NamedTuple):
    kind: str
    run: Run
    form: Form | None = None
    serial: int | None = None
    tempo: Run = ()  # what follows a label: "Rondo allegro"


def phrases_of(run: Run, part: Step) -> list[Phrase]:
    """Its phrases in turn. Numbers and keys go to the part; singers and glosses are dropped."""
    pieces: list[list[Span]] = [[]]
    for at, span in enumerate(run):
        if span.kind == BRACKET and (span.gap or not at):
            _bracket(span, part)
        elif span.kind in IDENTIFIERS and not _is_in_name(span, pieces[-1]):
            part.identify(span)
        elif span.kind == QUOTE and not _is_in_phrase(pieces[-1]):
            pieces.append([span])
        elif not _is_break(run, at):
            pieces[-1].append(span)
            continue
        pieces.append([])
    return _joined([_phrase(trimmed(own), part) for own in pieces if has_words(own)], run)


def _joined(phrases: list[Phrase], run: Run) -> list[Phrase]:
    """A dash between two names makes one of them: "Europe - During the War"."""
    if len(phrases) < 2 or not phrases[0].kind == phrases[1].kind == NAME:
        return phrases
    first, second = phrases[0].run, phrases[1].run
    end, start = run.index(first[-1]) + 1, run.index(second[0])
    if start - end != 1 or run[end].key not in DASHES or any(is_a(s, "pace") for s in second):
        return phrases
    return [Phrase(NAME, [*first, run[end], *second]), *phrases[2:]]


def names_a_kind(phrase: Phrase) -> bool:
    """Whether it says what sort of piece follows: "Sopransolo mit Chor", "Recitativo ed aria"."""
    if phrase.kind != NAME:
        return True
    if is_a(phrase.run[0], "article"):
        return False
    if is_medium(phrase.run) or is_a(phrase.run[0], "psalm"):
        return True
    return any(_label((span,)) or form_named(span.key.rpartition(" ")[2]) for span in phrase.run)


def _bracket(bracket: Span, part: Step) -> None:
    inner = [span for span in bracket.inner if span.kind != MARK]
    if inner and all(span.kind in IDENTIFIERS for span in inner):
        for span in inner:
            part.identify(span)
    else:
        part.drop((bracket,), "aside")


def _is_in_name(span: Span, before: Run) -> bool:
    is_set_off = bool(before) and before[-1].key == ","
    return span.kind in (YEAR, CODE) and bool(before) and not is_set_off


def _is_in_phrase(before: Run) -> bool:
    """ "Diferencias sobre „Guárdame las vacas“"."""
    return len(before) > 1 and any(is_a(span, *LINKS) for span in before[-1:])


def _is_break(run: Run, at: int) -> bool:
    span = run[at]
    if span.key == ".":
        follows_count = at > 0 and run[at - 1].kind == WORD and _serial(run[at - 1]) is not None
        is_short_label = at > 0 and run[at - 1].key != "var" and bool(form_named(run[at - 1].text))
        return ends_sentence(run, at) or follows_count or is_short_label or at == len(run) - 1
    return span.key == ";" or (span.key in (*DASHES, "/") and (bool(span.gap) or span.key in "–—"))


def _phrase(run: Run, part: Step) -> Phrase:
    if run[0].kind == QUOTE and len(run) == 1:
        return Phrase(WORDS, run)
    name, joint, medium = split_medium(run)
    if name and leading(joint, "for") and is_medium(medium):
        part.drop([*joint, *medium], "needless-medium")
        run = name
    if label := _label(run):
        return label
    return Phrase(TEMPO if _is_tempo(run) else NAME, run)


def _label(run: Run) -> Phrase | None:
    """A form or a word such as "Finale", perhaps with a numeral or a tempo mark after it."""
    for length in range(min(len(run), _LONGEST_LABEL), 0, -1):
        head, rest = run[:length], trimmed(run[length:])
        is_variation = leading(head, "variation") == length
        form = FORMS[FORM.variation] if is_variation else form_named(plain(head))
        if (form and form.is_tempo) or not (form or leading(head, "movement") == length):
            continue
        serial = _serial(rest[0]) if rest and form else None
        tempo = trimmed(rest[1:]) if serial else rest
        if not tempo or (words.is_tempo(plain(tempo)) and _is_italian(tempo)):
            label = run[: len(run) - len(tempo)]
            return Phrase(LABEL, trimmed(label), form and in_german(form), serial, tempo)
    return None


def _serial(span: Span) -> int | None:
    return words.cardinal(span.text) if span.text.isdecimal() else roman(span.text)


def _is_italian(run: Run) -> bool:
    """Whether it has one of the classic tempo words. "Valse triste" is a name."""
    return any(
        key == "tempo" or ((form := FORMS.find(key)) and form.is_tempo) for key in keys_of(run)
    )


def _is_tempo(run: Run) -> bool:
    """A few unknown words do not make a name of "Allegro barbaro" or "Alla marcia" (M 512,1)."""
    text = plain(run)
    terms = fold(text).split()
    if (
        words.is_tempo(text)
        or _METRONOME.fullmatch(text)
        or (len(terms) == 2 and terms[0] == "alla")
    ):
        return True
    known = [term for term in terms if term in words.folded("pace", "tempo")]
    if not known or is_a(run[0], "article"):
        return False
    is_mostly_known = 2 * len(known) > len(terms) and not words.folded("pace").isdisjoint(known)
    return is_mostly_known or (known[0] == terms[0] and _is_italian(run))
