"""Where a track's title parts the work from what follows: at a colon, or before a count."""

from rakm_ld.parsing import wordings
from rakm_ld.parsing.counts import count_at, is_serial
from rakm_ld.parsing.forms import form_named
from rakm_ld.parsing.genres import is_genre, is_parting_colon, split_medium
from rakm_ld.parsing.movements import counts_movements, read_parts
from rakm_ld.parsing.outline import Setting, Step
from rakm_ld.parsing.phrases import TEMPO, WORDS, phrases_of
from rakm_ld.parsing.runs import DASHES, clauses, is_a, is_spaced, plain, split, trimmed
from rakm_ld.parsing.side_words import is_grouped, is_named_by_text
from rakm_ld.parsing.spans import CODE, KEY, MARK, NUMBER, WORD, Run
from rakm_ld.support.messages import Message
from rakm_ld.support.text import fold
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.concepts import Form
from rakm_ld.vocabulary.numbering import SERIAL, Series

_REACH = 40  # spans that are looked back over


def segments(run: Run) -> list[Run]:
    return split(run, _begins_segment)


def read_track(run: Run, head: Run, rest: list[Run], setting: Setting) -> list[Step]:
    """The work, perhaps a suite from it, and the part."""
    whole = wordings.read_work(head, setting)
    if _goes_on(whole, rest[0], setting):
        end = run.index(rest[0][-1]) + 1
        head, rest = run[:end], rest[1:]
        whole = wordings.read_work(head, setting)
    elif whole.name and (section := _subdivision(head)):
        start = head.index(section[0])
        whole = wordings.read_work([*head[: start - 1], *head[start + len(section) :]], setting)
        whole.drop(section, "subdivision")
        whole.notes.append(Message("reading.subtitle", words=plain(section)))
    if not rest:
        return [whole]
    parts = read_parts(rest, whole)
    if parts and whole.is_plural and not parts[0].position:
        _count_member(whole, parts[0])
    return [whole, *parts]


def _begins_segment(run: Run, at: int) -> bool:
    """A colon does; a dash or comma only before a count: "Tosca, Act III", "op. 67 - I. Largo"."""
    key = run[at].key
    if not at or not is_spaced(run, at) or key not in (":", ",", *DASHES):
        return False
    if key == ":":
        return is_parting_colon(run, at)
    ahead = run[at + 1 : at + 5]
    count = count_at(ahead)
    if not (count and count.position) or any(s.key == ":" for s in run[max(at - _REACH, 0) : at]):
        return False
    if key == ",":
        return bool(count.division) and ahead[0].kind != NUMBER
    return bool(count.division) or len(ahead) > count.length + 1


def _goes_on(whole: Step, segment: Run, setting: Setting) -> bool:
    """Whether the words after the colon are still the work's: its first words, or a subtitle."""
    if count_at(trimmed(segment)) or any(number.is_section for number in whole.numbers):
        return False
    if is_named_by_text(whole.form) and not whole.is_plural:
        if not (whole.is_catalogued or whole.incipit):
            return True
        kinds = [phrase.kind for phrase in phrases_of(segment, Step())]
        return kinds in ([WORDS], [TEMPO, WORDS]) and not is_grouped(whole, setting)
    if whole.form and words.is_tempo(plain(segment)):  # "Nocturne, op. 33: Moderato"
        return not (whole.is_plural or counts_movements(whole) or _has_many_parts(whole.form))
    if whole.is_catalogued:
        return False
    name, _, medium = split_medium(segment)
    if (medium and segment[len(name)].key == ",") or _describes(name, whole):
        return True
    numbers = [span.value for span in segment if span.kind in (NUMBER, CODE)]
    is_member = len(numbers) > 1 or any(span.kind == KEY for span in segment)
    is_member = is_member and (whole.is_plural or not whole.form)
    return any(not is_serial(number) for number in numbers) and not is_member


def _has_many_parts(form: Form) -> bool:
    return form.implies is not None or fold(form.name) in words.folded("derived")


def _describes(run: Run, whole: Step) -> bool:
    """ "Notations: 12 Pieces", "Paris: A Nocturne" and words in small letters name no part."""
    if len(run) < 2 or whole.form:
        return False
    is_counted = (words.cardinal(run[0].text) or 0) > 1 or is_a(run[0], "article")
    return run[0].text.islower() or (is_counted and is_genre(clauses(run)[0]))


def _subdivision(head: Run) -> Run:
    """The section in "Die Jahreszeiten, Der Herbst" or "Fiori musicali, Messa della Madonna"."""
    pieces = clauses(head)
    if len(pieces) < 2 or any(span.kind not in (WORD, MARK) for span in (*pieces[0], *pieces[1])):
        return ()
    section = pieces[1]
    first = section[0]
    is_heading = is_a(first, "article") or form_named(first.text) or words.ordinal(first.text)
    is_list = form_named(plain(pieces[0])) is not None
    is_section = len(section) > 1 and first.text.istitle() and is_heading and not is_list
    return section if is_section and not is_genre(section) else ()


def _count_member(whole: Step, part: Step) -> None:
    """In "Lieder, op. 71 no. 3: Geheimnis" the last number counts the part (M 513,3)."""
    for at, number in reversed(list(enumerate(whole.numbers))):
        stem, _, position = number.value.rpartition(",")
        if not position.isdecimal():
            continue
        if number.series is Series.OPUS and stem:
            whole.numbers[at] = number._replace(value=stem)
        elif number.siglum == SERIAL and whole.is_cycle:
            del whole.numbers[at]
        else:
            continue
        part.position, whole.is_cycle = int(position), bool(whole.form)
        part.notes = [note for note in part.notes if note.code != "reading.part-or-subtitle"]
        whole.shares_title = False
        whole.notes = [note for note in whole.notes if note.code != "reading.numbered-name"]
        return
