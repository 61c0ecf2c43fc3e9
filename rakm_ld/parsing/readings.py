"""The third step of reading: a text is cut into a work, its parts and versions.

    text = work ( "<" parts ">" | ". " version | ". " part | ": " track )* [ realisation ]

The work is read as a heading and as a title page, and the reading that accounts for more is taken.
"""

from rakm_ld.parsing import headings, wordings
from rakm_ld.parsing.account import left_over
from rakm_ld.parsing.excerpts import take_excerpt
from rakm_ld.parsing.individual import doubts_about, names_a_set
from rakm_ld.parsing.outline import Outline, Setting, Step
from rakm_ld.parsing.realisations import take_closing, take_statements
from rakm_ld.parsing.runs import has_words, is_spaced, keys_of, plain, split
from rakm_ld.parsing.spans import AID, BRACKET, CODE, MARK, NUMBER, Run
from rakm_ld.parsing.stops import read_after_stops, split_at_stops
from rakm_ld.parsing.tracks import read_track, segments
from rakm_ld.support.text import fold
from rakm_ld.vocabulary.numbering import Number


def read_outline(spans: Run, setting: Setting) -> Outline:
    outline = Outline(texts=[spans])
    run = _without_composer(spans, outline, setting)
    closed = take_closing(run, outline)
    aids = [at for at, span in enumerate(closed) if span.kind == AID and at]
    has_closing = len(closed) < len(run) and run[len(closed)].kind == MARK
    if aids or (has_closing and setting.hint != "wording"):
        _read_marked(closed, aids, outline, setting._replace(hint="heading"))
    else:
        _read_free(closed, outline, setting)
    return outline


def read_work(run: Run, setting: Setting) -> Step:
    """The work as a heading has it, unless a title page's reader makes more of the same words."""
    established, name = headings.read_work(run)
    is_abbreviated = not established.name and established.scoring.is_abbreviated
    if setting.hint == "wording" and not (is_abbreviated or established.category):
        return wordings.read_work(run, setting)
    if not established.name:
        return _formal_work(run, established, name, setting)
    is_regular = setting.hint != "title" and _has_addition_of_rules(run, name, setting)
    if not (is_regular and _is_just_a_title(name, established, setting)):
        wording = wordings.read_work(run, setting)
        is_cut_short = setting.hint and wording.name and left_over([run], [wording])
        if not is_cut_short or len(name) < len(run):
            return wording
    established.notes += doubts_about(established, name, setting)
    return established


def _formal_work(run: Run, established: Step, name: Run, setting: Setting) -> Step:
    is_plural = not established.form or plain(name) == established.form.plural
    is_expected = setting.hint == "heading" or (is_plural and not setting.hint)
    is_by_rules = is_expected or established.scoring.is_abbreviated or established.category
    unread = _unread(run, established)
    if is_by_rules and not unread:
        return established
    wording = wordings.read_work(run, setting)
    return established if is_by_rules and unread <= _unread(run, wording) else wording


def _has_addition_of_rules(run: Run, name: Run, setting: Setting) -> bool:
    """Rules put no number in brackets. Before 2003 no comma stood before that of a set."""
    rest = run[len(name) :]
    if not rest or rest[0].key == ",":
        return True
    if rest[0].kind == BRACKET:
        return not any(span.kind in (NUMBER, CODE) for span in rest[0].inner)
    is_member = any(isinstance(own.value, Number) and own.value.is_subdivided for own in rest)
    return setting.hint == "heading" and (is_member or names_a_set(name))


def _is_just_a_title(name: Run, established: Step, setting: Setting) -> bool:
    """Whether a title page's reader finds nothing else in the name."""
    again = wordings.read_work(name, setting)
    if again.form and len(name) == 1 and fold(again.form.name) == name[0].key:
        return setting.hint == "heading" or bool(established.genre)  # "Boléro"
    if again.name.casefold() != established.name.casefold():
        return False
    return not (established.medium and again.name and wordings.is_praised_form(name))


def _unread(run: Run, step: Step) -> int:
    """How many characters a reading leaves over or takes for an unknown medium."""
    unknown = step.scoring.unknown + ([step.medium] if step.scoring.has_leftovers else [])
    return sum(map(len, (*left_over([run], [step]), *unknown)))


def _without_composer(run: Run, outline: Outline, setting: Setting) -> Run:
    """ "Beethoven: Symphony No. 5"."""
    colon = next((at for at, span in enumerate(run[:9]) if span.key == ":"), 0)
    if not (colon and setting.composer and has_words(run[colon:])):
        return run
    surname = fold(setting.composer.name.partition(",")[0]).split()
    named = keys_of(run[:colon])
    known = set(fold(setting.composer.name).split())
    if named and named[-1] in surname and all(word in known or len(word) < 4 for word in named):
        outline.drop(run[:colon], "composer")
        return run[colon + 1 :]
    return run


def _read_marked(run: Run, aids: list[int], outline: Outline, setting: Setting) -> None:
    """A text with the marks of a heading. After an ordering aid, only a version can follow."""
    _read_sentences(run[: aids[0]] if aids else run, outline, setting)
    for at, end in zip(aids, [*aids[1:], len(run)], strict=True) if aids else ():
        outline.steps += headings.read_aid(run[at].inner)
        after = run[at + 1 : end]
        if has_words(after) and after[0].key == ".":
            outline.steps += read_after_stops([("Version", own) for own in _versions(after)])


def _versions(run: Run) -> list[Run]:
    return split(run, lambda run, at: not at or (run[at].key == "." and _begins_version(run, at)))


def _begins_version(run: Run, at: int) -> bool:
    return is_spaced(run, at) and run[at + 1].key.endswith("fassung")


def _read_sentences(run: Run, outline: Outline, setting: Setting) -> None:
    work, following, guesses = split_at_stops(run, setting)
    if following:
        setting = setting._replace(hint="heading") if setting.hint is None else setting
    outline.steps += [read_work(work, setting), *read_after_stops(following)]
    outline.notes += guesses


def _read_free(run: Run, outline: Outline, setting: Setting) -> None:
    run, versions = take_statements(run, outline, setting)
    run, excerpt = take_excerpt(run)
    head, *rest = segments(run) or [run]
    if rest:
        outline.steps += read_track(run, head, rest, setting._replace(hint="wording"))
    elif excerpt:
        outline.steps.append(wordings.read_work(run, setting))
    else:
        _read_sentences(run, outline, setting)
    if excerpt:
        outline.steps.insert(1, excerpt)
    outline.steps += versions
