"""A title as people write it, taken apart.

Numbers, key, year, quotations and brackets are picked out wherever they stand. The first words
that remain are the name; any others must be a medium, a genre or a remark, or are left over.
"""

from dataclasses import dataclass, field

from rakm_ld.parsing.formal import formal_name
from rakm_ld.parsing.forms import form_named, in_german
from rakm_ld.parsing.genres import (
    form_of_genre,
    is_extent,
    is_genre,
    is_medium,
    is_parting_colon,
    medium_end,
    split_medium,
)
from rakm_ld.parsing.individual import LINKS
from rakm_ld.parsing.outline import Step
from rakm_ld.parsing.runs import (
    clauses,
    has_words,
    is_a,
    is_only,
    leading,
    plain,
    trimmed,
)
from rakm_ld.parsing.scoring import read_scoring
from rakm_ld.parsing.spans import (
    BRACKET,
    CODE,
    IDENTIFIERS,
    KEY,
    MARK,
    QUOTE,
    VOICES,
    WORD,
    YEAR,
    Run,
    Span,
    scan,
)
from rakm_ld.support.messages import Message
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.numbering import Number

_REACH = 12  # spans that are looked back over


@dataclass(slots=True)
class TitlePage:
    step: Step = field(default_factory=Step)
    name: Run = ()
    joint: Run = ()  # the word between name and medium: "für"
    media: list[Run] = field(default_factory=list)
    genres: list[Run] = field(default_factory=list)
    quoted: list[Span] = field(default_factory=list)  # quotations and brackets beside the name
    rest: list[Run] = field(default_factory=list)
    is_joined: bool = False  # no comma parts the name from the medium
    opens_with_book: bool = False  # "Il primo libro de madrigali"
    subtitle: Run = ()  # what follows a colon


def take_apart(run: Run) -> TitlePage:
    first = run[1:2] if run and is_a(run[0], "article") else run[:1]
    page = TitlePage(opens_with_book=any(map(_is_book, first)))
    for piece, follows_colon in _pieces(run, page):
        if page.name:
            _add_later(piece, page, follows_colon=follows_colon)
        else:
            _add_first(piece, page)
    if not page.name and page.quoted:
        quote = page.quoted.pop(0)
        page.name = quote.inner or scan(str(quote.value), ())
        page.step.place((quote,), "title")
    return page


def _pieces(run: Run, page: TitlePage) -> list[tuple[Run, bool]]:
    """The words between what is picked out, each with whether a colon comes before them."""
    pieces: list[tuple[list[Span], bool]] = [([], False)]
    is_name = True
    for at, span in enumerate(run):
        piece = pieces[-1][0]
        if is_parting_colon(run, at):
            pieces.append(([], True))
        elif span.kind in (WORD, MARK) or _is_text(run, at, piece[-_REACH:], is_name=is_name):
            piece.append(span)
            continue
        elif span.kind == BRACKET:
            if _pick_bracket(span, page) and at + 1 < len(run) and is_a(run[at + 1], "and"):
                continue  # "Präludium (Toccata) und Fuge"
            pieces.append((list(span.inner) if _names_medium(span) else [], False))
        else:
            if span.kind == QUOTE:
                page.quoted.append(span)
            page.step.identify(span)
            pieces.append(([], pieces[-1][1] and not piece))
        is_name = is_name and not has_words(piece)
    return [(trimmed(piece), colon) for piece, colon in pieces if has_words(piece)]


def _is_text(run: Run, at: int, before: Run, *, is_name: bool) -> bool:
    """Whether a span that could be picked out belongs to the words around it."""
    span, after = run[at], run[at + 1] if at + 1 < len(run) else None
    goes_on = after is not None and after.kind == WORD and not is_a(after, "for", "with", "in")
    is_set_off = not before or before[-1].key == ","
    if not at:
        return goes_on if span.kind in (BRACKET, QUOTE) else _opens_title(span, after)
    if span.kind == BRACKET:
        return not span.gap or _continues_medium(span, before)
    if span.kind == YEAR:
        return goes_on or not (is_set_off or _is_formal(before))
    if is_set_off:
        return False
    if span.kind == QUOTE:
        if is_a(before[-1], "with", "and", "in", "article") and before[-1].text.islower():
            return True
        clause = (clauses(before) or [()])[-1]
        is_linked = any(is_a(own, *LINKS) and own is not run[0] for own in clause)
        return (is_linked and not split_medium(before)[2]) or (goes_on and not _is_formal(before))
    if span.kind == CODE:
        is_cited = ("." in span.text or "/" in span.text) and before[-1].key != "."  # "1. X. 1905"
        return is_name and not (is_cited or _is_formal(before) or split_medium(before)[2])
    return is_a(before[-1], *LINKS) and len(before[-1].text) > 1  # "Präludium zu BWV 902"


def _opens_title(span: Span, after: Span | None) -> bool:
    """ "1812" and "MOB 3" are titles; "Quinto libro de madrigali" begins with its number."""
    return span.kind in (CODE, YEAR, VOICES) or (span.kind == KEY and after is None)


def _has_form(name: Run) -> bool:
    return any(form_named(span.text) for span in name[:_REACH])


def _is_book(span: Span) -> bool:
    return isinstance(span.value, Number) and span.value.is_section


def _is_formal(run: Run) -> bool:
    return formal_name(plain(run)) is not None


def _continues_medium(bracket: Span, before: Run) -> bool:
    """ "Horn (oder Viola)", "Violine (2)"."""
    if not before or any(span.kind in IDENTIFIERS for span in bracket.inner):
        return False
    scoring = read_scoring(plain(bracket.inner))
    follows_medium = any(is_a(span, "for", "with") for span in before) or is_medium(before[-1:])
    return follows_medium and not scoring.unknown and not _names_medium(bracket)


def _names_medium(bracket: Span) -> bool:
    before, _, medium = split_medium(bracket.inner)
    return bool(medium) and not before and is_medium(medium)


def _pick_bracket(bracket: Span, page: TitlePage) -> bool:
    """Take its numbers, or keep it as a nickname, in which case the answer is yes."""
    inner = [span for span in bracket.inner if span.kind != MARK]
    if inner and all(span.kind in IDENTIFIERS or span.kind == VOICES for span in inner):
        for span in inner:
            page.step.identify(span)
    elif not inner or is_only(bracket.inner, "remark"):
        page.step.drop((bracket,), "remark")
    elif not _names_medium(bracket):
        page.quoted.append(bracket)
        return True
    return False


def _add_first(piece: Run, page: TitlePage) -> None:
    """The name, perhaps with a genre and a medium after it."""
    if page.opens_with_book and leading(piece, "of") and len(piece) > 1:
        page.step.drop(piece[:1], "link")  # "primo libro de madrigali"
        piece = piece[1:]
    elif page.opens_with_book and is_only(piece, "article"):
        page.step.drop(piece, "link")
        return
    name, joint, medium = split_medium(piece)
    if not name:  # "Für Orgel" is all there is
        name, joint, medium = piece, (), ()
    parts = clauses(name)
    kept = len(parts)
    while kept > 1 and _add_statement(parts[kept - 1], page, parts[max(kept - 3, 0) : kept - 1]):
        kept -= 1
    page.name = name = _before(name, parts[kept:])
    page.is_joined = bool(joint) and piece[len(name)] is joint[0]
    _add_medium(joint, medium, page)


def _before(run: Run, taken: list[Run]) -> Run:
    return trimmed(run[: run.index(taken[0][0])]) if taken else run


def _add_statement(clause: Run, page: TitlePage, before: list[Run]) -> bool:
    """Take a genre, medium or remark off the end of a name."""
    if not _continues_list(clause, before) and _add_genre(clause, page):
        return True
    is_told = len(clause) > 1 or len(before) > 1 or _is_formal(before[0])  # not "Viola, viola"
    if is_told and is_medium(clause) and not is_a(clause[0], "article"):
        page.media.insert(0, clause)
        return True
    return False


def _continues_list(clause: Run, before: list[Run]) -> bool:
    """ "Introduktion, Variationen …" does; "Overture, suite" and "Lieder, Songs" do not."""
    last, form = form_named(plain(before[-1])), form_of_genre(clause)
    if not (last and form) or in_german(last) is in_german(form):
        return False
    return not plain(clause).islower() or (len(before) > 1 and _is_formal(before[-2]))


def _add_genre(clause: Run, page: TitlePage) -> bool:
    """Take the clause if it is a genre or a remark."""
    if is_only(clause, "remark"):
        page.step.drop(clause, "remark")
    elif is_genre(clause):
        page.genres.append(clause)
    else:
        return False
    return True


def _add_medium(joint: Run, medium: Run, page: TitlePage) -> None:
    """A genre or a theme may follow it: "for chorus, Oratorio", "for Piano on a Theme"."""
    parts = clauses(medium)
    kept = len(parts)
    while kept > 1 and not is_medium(parts[kept - 1]) and _add_genre(parts[kept - 1], page):
        kept -= 1
    medium = _before(medium, parts[kept:])
    if extent := next((at for at in range(1, len(medium)) if is_extent(medium[at : at + 4])), 0):
        page.step.drop(medium[extent:], "genre")
        medium = trimmed(medium[:extent])
    if (end := medium_end(medium)) < len(medium):
        if not is_a(medium[end], "on", "after"):  # "für Klavier mit Fingersatz"
            page.step.notes.append(Message("reading.odd-title", words=plain(medium[end:])))
        page.name, medium = [*page.name, *medium[end:]], trimmed(medium[:end])
    if medium:
        page.joint = page.joint or joint
        page.media.append(medium)
        page.step.place(joint, "medium")


def _add_later(piece: Run, page: TitlePage, *, follows_colon: bool) -> None:
    text, joint, medium = split_medium(piece)
    if follows_colon and not page.subtitle:
        page.subtitle = text
    elif text and is_a(text[0], "on", "of") and len(text) > 1 and _has_form(page.name):
        page.name = [*page.name, *text]  # "Variations in F on an Original Theme"
    elif text and is_medium(text) and not is_genre(text):
        page.media.append(text)
    elif all(is_genre(own) or is_only(own, "remark") for own in clauses(text)):
        for clause in clauses(text):
            _add_genre(clause, page)
    else:
        page.rest.append(text)
    _add_medium(joint, medium, page)


def language_of(joint: Run) -> str:
    """After "pour", an "alto" is a viola."""
    french = (*words.spellings("for", "fr"), *words.spellings("with", "fr"))
    return "fr" if joint and len(joint[0].text) > 1 and joint[0].text.lower() in french else ""
