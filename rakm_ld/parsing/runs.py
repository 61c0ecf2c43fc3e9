"""Runs of spans: cutting them, and asking the vocabulary about them."""

from collections.abc import Callable

from rakm_ld.parsing.spans import MARK, WORD, Run, Span
from rakm_ld.support.text import clean
from rakm_ld.vocabulary import words

DASHES = frozenset("-–—‐")

_SEPARATORS = frozenset(",;:/.") | DASHES
_LONGEST_PHRASE = 4  # spans


def text_of(run: Run) -> str:
    """As it was written, with any non-sorting marks."""
    return "".join([span.gap + span.text for span in run]).lstrip()


def plain(run: Run) -> str:
    return clean(text_of(run))


def trimmed(run: Run) -> Run:
    """Without separators at its ends. A full stop at the end stays, since it may abbreviate."""
    start, end = 0, len(run)
    while start < end and run[start].key in _SEPARATORS:
        start += 1
    while start < end and run[end - 1].key in _SEPARATORS and run[end - 1].key != ".":
        end -= 1
    return run[start:end]


def split(run: Run, is_cut: Callable[[Run, int], bool]) -> list[Run]:
    """The pieces between the marks at which to cut, if they hold anything."""
    cuts = [at for at, span in enumerate(run) if span.kind == MARK and is_cut(run, at)]
    pieces = (run[a + 1 : b] for a, b in zip([-1, *cuts], [*cuts, len(run)], strict=True))
    return [piece for piece in pieces if has_words(piece)]


def clauses(run: Run) -> list[Run]:
    return split(run, lambda run, at: run[at].key == ",")


def has_words(run: Run) -> bool:
    return any(span.kind != MARK for span in run)


def keys_of(run: Run) -> list[str]:
    """Its words, folded."""
    return [span.key for span in run if span.kind == WORD]


def is_a(span: Span, *kinds: str) -> bool:
    """Whether it is a spelling of one of these words of the vocabulary."""
    return span.key in words.folded(*kinds)


def leading(run: Run, *kinds: str) -> int:
    """How many spans at its start spell one of these words, with a full stop that follows."""
    known, phrase, length = words.folded(*kinds), "", 0
    for at, span in enumerate(run[:_LONGEST_PHRASE]):
        if span.kind == WORD:
            phrase = f"{phrase} {span.key}".lstrip()
            length = at + 1 if phrase in known else length
        elif span.key != ".":
            break
        elif length == at > 0:
            length += 1
    return length


def is_only(run: Run, *kinds: str) -> bool:
    return bool(run) and leading(run, *kinds) == len(run)


def is_spaced(run: Run, at: int) -> bool:
    """Whether a space follows the span, as it follows a mark that parts a text."""
    return at + 1 < len(run) and bool(run[at + 1].gap)


def ends_sentence(run: Run, at: int) -> bool:
    """Whether it is a full stop that abbreviates nothing."""
    if run[at].key != "." or not at or not is_spaced(run, at):
        return False
    return run[at - 1].kind != WORD or is_full_word(run[at - 1])


def is_full_word(span: Span) -> bool:
    return len(span.text) > 3 and span.text[0].isalpha() and not is_abbreviation(span)


def is_abbreviation(span: Span) -> bool:
    """ "Singst", "Sopr-Instr", "4hdg"."""
    return span.key.rpartition(" ")[2].lstrip("0123456789") in words.abbreviations()
