"""Full stops in a heading: before a version (M 511,1), before a part (RDA), or within a title."""

from rakm_ld.parsing import headings
from rakm_ld.parsing.details import LONGEST, is_statement, read_details
from rakm_ld.parsing.outline import Level, Setting, Step
from rakm_ld.parsing.runs import ends_sentence, is_a, is_abbreviation, is_spaced, plain
from rakm_ld.parsing.spans import IDENTIFIERS, MARK, NUMBER, WORD, Run
from rakm_ld.support.messages import Message
from rakm_ld.vocabulary import words

Sentence = tuple[Level, Run]

_MOST_STOPS = 30  # that are weighed; a heading has no more levels than that


def split_at_stops(run: Run, setting: Setting) -> tuple[Run, list[Sentence], list[Message]]:
    """The work, what follows it after full stops, and the guesses that this took."""
    stops = [at for at, span in enumerate(run) if span.key == "." and at and is_spaced(run, at)]
    sentences: list[Sentence] = []
    guesses = []
    level: Level = "Work"
    start = 0
    for stop in stops[:_MOST_STOPS]:
        left, right = run[start:stop], run[stop + 1 : stop + 1 + LONGEST]
        is_closed = bool(left) and _ends_in_details(left, level)
        if not left or not (is_closed or ends_sentence(run, stop) or _follows_number(left)):
            continue
        following = _evident_level(left, right)
        if following == "Version" and not (sentences or is_closed) and right[0].kind == NUMBER:
            if setting.hint != "heading":  # "Kinderszenen. op. 15": the number is the work's own
                continue
            guesses.append(Message("reading.number-after-stop", number=right[0].text))
        if not following and _begins_name(left, right, level):
            if not is_closed and setting.hint in ("title", "wording"):
                continue
            following = "Part"
            if not is_closed:
                guesses.append(Message("reading.part-after-stop", words=plain(right)))
        if following:
            sentences.append((level, run[start : stop + 1] if is_abbreviation(left[-1]) else left))
            start, level = stop + 1, following
    sentences.append((level, run[start:]))
    return sentences[0][1], sentences[1:], guesses


def read_after_stops(sentences: list[Sentence]) -> list[Step]:
    steps = []
    for level, run in sentences:
        steps += headings.read_rda_part(run) if level == "Part" else [headings.read_version(run)]
    return steps


def _follows_number(left: Run) -> bool:
    """ "Psalm 23. Fassung 1948", but not "Der 23. Psalm"."""
    return len(left) > 1 and left[-1].text.isdecimal() and not is_a(left[-2], "article")


def _evident_level(left: Run, right: Run) -> Level | None:
    """What the words after the stop show themselves to be."""
    if any(span.key.endswith(("fassung", "version")) for span in right[:3]):
        return "Version"
    if _continues(left, right):
        return None
    if left[-1].kind in IDENTIFIERS and is_statement(plain(right)):
        return "Version"
    if any(headings.counted(right[:length]) for length in (1, 3)):
        return "Part"
    sentence = _first_sentence(right)
    if is_a(right[0], "derived") and (len(sentence) == 1 or read_details(sentence[1:]).is_regular):
        return "Version"
    step = headings.read_part(sentence)[-1]
    if step.form and step.numbers:
        return "Part"
    is_numbered = step.numbers and not (step.name or step.form)
    return "Version" if is_numbered or (step.form and (step.medium or step.is_identified)) else None


def _begins_name(left: Run, right: Run, level: Level) -> bool:
    is_in_medium = level == "Version" and is_statement(left[-1].text)
    is_word = right[0].kind == WORD and not right[0].text[0].islower()
    return is_word and not (is_in_medium or _continues(left, right))


def _continues(left: Run, right: Run) -> bool:
    """Whether the stop ends an ordinal or an abbreviation: "3. Akt", "Kl 4hdg. op. 3"."""
    last = left[-1]
    if last.text.isdecimal():
        return right[0].key in words.divisions() or is_a(right[0], "psalm")
    if not is_abbreviation(last):
        return False
    if right[0].kind in IDENTIFIERS:
        return not headings.counted(right[:1])
    is_ordinal = len(right) > 1 and right[1].key == "."
    return is_statement(right[0].text) or (right[0].text.isdecimal() and not is_ordinal)


def _first_sentence(run: Run) -> Run:
    return run[: next((at for at in range(len(run)) if ends_sentence(run, at)), len(run))]


def _ends_in_details(run: Run, level: Level) -> bool:
    if len(run) > LONGEST or run[-1].kind == MARK:
        return False
    if level == "Work":
        step, name = headings.read_work(run)
        is_known = not step.medium or is_statement(step.medium)
        return len(name) < len(run) and is_known and not step.qualifier
    step = headings.read_rda_part(run)[-1]
    return bool(step.position or step.medium or step.is_identified) or run[-1].kind in IDENTIFIERS
