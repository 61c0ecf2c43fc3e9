"""Statements of genre and medium beside a title, which are no part of it (M 505,1 and 2)."""

from rakm_ld.parsing.formal import formal_name
from rakm_ld.parsing.forms import compounds, form_named
from rakm_ld.parsing.runs import is_a, is_spaced, keys_of, leading, plain, trimmed
from rakm_ld.parsing.scoring import read_scoring
from rakm_ld.parsing.spans import MARK, WORD, Run, Span
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.concepts import Form

_LONGEST_GENRE = 4  # words
_LONGEST_MEDIUM = 120  # spans


def is_genre(clause: Run) -> bool:
    """ "oratorio", "polka française", "lyric drama in 4 acts", "suite from the ballet"."""
    head = genre_words(clause)
    if not head:
        return is_extent(clause)
    if len(head) > _LONGEST_GENRE or any(span.kind != WORD for span in head):
        return False
    if formal := formal_name(plain(head)):
        return not formal.serial
    terms = [span for span in head if _is_genre_word(span)]
    others = [span for span in head if span not in terms and not _is_genre_attribute(span)]
    if not terms or not others:
        return bool(terms)
    # German nouns have capitals, so small letters tell "cabaret song" from "ein neues Lied".
    is_small = all(span.text.islower() for span in head)
    if is_a(head[0], "article", "and", "or"):
        return False
    ends_in_term = head[-1] in terms and head[-1].text.islower() and len(others) == 1
    return ends_in_term or (is_small and head[0] in terms)


def genre_words(clause: Run) -> Run:
    """Without the extent or the source that follows them."""
    clause = [span for span in clause if span.kind != MARK]
    for at, span in enumerate(clause):
        if is_extent(clause[at:]) or (at and is_a(span, "from", "after", "on", "of", "for")):
            return clause[:at]
    return clause


def form_of_genre(clause: Run) -> Form | None:
    head = genre_words(clause)
    found = (formal_name(plain(head[at:])) for at in range(len(head)))
    return next((name.form for name in found if name and not name.form.is_tempo), None)


def is_extent(run: Run) -> bool:
    """ "in drei Akten"."""
    keys = keys_of(run[:4])
    is_counted = len(keys) == 3 and keys[0] in words.folded("in") and words.cardinal(keys[1])
    return bool(is_counted) and keys[2] in words.folded("extent")


def is_parting_colon(run: Run, at: int) -> bool:
    """That of "sur un thème de l'opéra: Zampa" parts nothing."""
    if run[at].key != ":" or not at or not is_spaced(run, at):
        return False
    form = form_named(run[at - 1].key.rpartition(" ")[2])
    is_linked = any(is_a(span, "of", "from", "on") for span in run[max(at - 4, 0) : at])
    return not (form and form.stands_alone and is_linked)


def split_medium(run: Run) -> tuple[Run, Run, Run]:
    """What stands before a statement of medium, the word that joins it, and the medium."""
    for at in range(max(len(run) - _LONGEST_MEDIUM, 0), len(run)):
        length = leading(run[at : at + 4], "for", "with") if run[at].kind == WORD else 0
        if length and _begins_medium(run, at, length):
            return trimmed(run[:at]), run[at : at + length], run[at + length :]
    return run, (), ()


def medium_end(run: Run) -> int:
    """Where a title goes on after its medium: "for Piano on a Theme", "à l'usage des enfants"."""
    for at in range(1, len(run) - 1):
        if is_a(run[at], "on", "after") and len(run[at].text) > 1:
            return at
        if is_a(run[at], "with", "to") and not _goes_on_with_medium(run[at : at + 9]):
            return at
    return len(run)


def _opens_with_medium(run: Run) -> bool:
    return is_medium(run) or is_medium(run[:1]) or is_medium(run[:2])


def _goes_on_with_medium(run: Run) -> bool:
    """ "a cappella", "mit Orgel", "zu 4 Händen"."""
    scoring = read_scoring(plain(run))
    if not scoring.unknown or any(own.medium.term for own in scoring.performers):
        return True
    return bool(leading(run, "filler")) or any(is_a(span, "performers", "hands") for span in run)


def is_medium(run: Run) -> bool:
    """Whether it names media, all of them known."""
    scoring = read_scoring(plain(run))
    is_clear = not (scoring.unknown or scoring.has_leftovers)
    return bool(scoring.performers or scoring.voices) and is_clear


def _begins_medium(run: Run, at: int, length: int) -> bool:
    """ "für Klavier" does; "für Elise" and "for the Inauguration, for brass" do not."""
    rest = run[at + length :]
    rest = rest[: medium_end(rest)]
    again = (n for n, span in enumerate(rest) if is_a(span, "for") and len(span.text) > 1)
    end = next(again, len(rest))
    first, is_last = trimmed(rest[:end]), end == len(rest)
    is_set_off = not at or run[at - 1].key == ","
    if not first or (len(run[at].text) == 1 and not _opens_with_medium(first)):
        return False
    if not leading(run[at : at + length], "for"):
        return is_medium(first)
    scoring = read_scoring(plain(first))
    known = [performer for performer in scoring.performers if performer.medium.term]
    is_vague = any(is_a(span, "performers", "hands") for span in first)
    if is_set_off:
        return bool(known or scoring.voices or is_vague) or (is_last and plain(first).islower())
    if known and (known[0] is scoring.performers[0] or len(known) > 1):
        return True
    if is_medium(first[-1:]) and formal_name(plain(run[:at])):
        return True
    return is_vague or bool(scoring.voices and not scoring.unknown)


def _is_genre_word(span: Span) -> bool:
    last = span.text.rpartition("-")[2]
    is_compound = any(
        lead.lower() in words.folded("genre-attribute") for lead, _ in compounds(last)
    )
    is_small_compound = span.text.islower() and bool(compounds(last))
    is_listed = is_a(span, "genre") or span.key.rpartition(" ")[2] in words.folded("genre")
    form = form_named(last)
    return is_listed or is_compound or is_small_compound or bool(form and not form.is_tempo)


def _is_genre_attribute(span: Span) -> bool:
    is_count = (words.cardinal(span.text) or 0) > 1
    return is_count or is_a(span, "genre-attribute", "attribute") or span.text in ("a", "an", "A")
