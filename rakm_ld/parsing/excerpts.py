"""What was taken from a work: "Ouvertüre zur Oper X", "X, suite from the ballet"."""

from rakm_ld.parsing.counts import is_serial
from rakm_ld.parsing.formal import formal_name
from rakm_ld.parsing.forms import form_named, in_german, is_plural
from rakm_ld.parsing.outline import Step
from rakm_ld.parsing.runs import is_a, plain
from rakm_ld.parsing.spans import BRACKET, NUMBER, QUOTE, WORD, Run
from rakm_ld.rdf.namespaces import FORM
from rakm_ld.support.messages import Message

_REACH = 40  # spans in which a suite is looked for


def take_excerpt(run: Run) -> tuple[Run, Step | None]:
    """The run that names the work, and the part (M 512,1) or suite (M 511,1,b) taken from it."""
    if start := _source_after(run):
        is_suite = is_a(run[0], "derived")
        return run[start:], _suite(run[:start]) if is_suite else _part(run[:start])
    for at in range(1, min(len(run), _REACH)):
        if run[at].kind == BRACKET and run[at].inner and is_a(run[at].inner[0], "derived"):
            if not formal_name(plain(run[:at])):
                return [*run[:at], *run[at + 1 :]], _suite(run[at].inner)
        elif is_a(run[at], "derived") and (start := _clause_start(run, at)):
            return _take_suite(run, start, at)
    return run, None


def _source_after(run: Run) -> int:
    """Where the work begins after "Air aus der", "Suite from the ballet" or "Ouvertüre zu"."""
    form = form_named(run[0].text) if len(run) > 2 and not is_plural(run[0].text) else None
    if not form:
        return 0
    if not (is_a(run[1], "from") or (is_a(run[1], "to") and form.term == FORM.ouvertuere)):
        return 0
    at = 3 if len(run) > 3 and is_a(run[2], "article") else 2
    genre = form_named(run[at].text)
    if (is_a(run[at], "genre") or (genre and not genre.is_in_annex)) and at + 1 < len(run):
        return at + 1 if run[at + 1].kind in (WORD, QUOTE) else 0
    number = next((n for n in range(at, min(len(run), at + 5)) if run[n].kind == NUMBER), at)
    if formal_name(plain(run[at:number])):
        return at
    return 2 if run[2].kind == QUOTE or is_a(run[0], "derived") else 0


def _take_suite(run: Run, start: int, at: int) -> tuple[Run, Step | None]:
    if form_named(plain(run[: start - 1])):  # "Divertimento, suite from the ballet X"
        found = _source_after(run[at:])
        return (run[at + found :], _suite(run[: at + found])) if found else (run, None)
    end = at + 1
    while end < len(run) and run[end].kind == WORD and not is_a(run[end], "for"):
        end += 1
    if end == at + 1 < len(run) and is_serial(run[end].value):
        end += 1
    elif not (is_a(run[at + 1], "from") if end > at + 1 else run[start - 1].key == ":"):
        return run, None
    return [*run[: start - 1], *run[end:]], _suite(run[start:end])


def _part(statement: Run) -> Step:
    form = form_named(statement[0].text)
    step = Step(level="Part", form=form and in_german(form))
    step.place(statement[:1], "form")
    step.drop(statement[1:], "link")
    step.notes.append(Message("reading.part-or-paraphrase", words=statement[0].text))
    return step


def _suite(statement: Run) -> Step:
    step = Step(level="Version", form=form_named("Suite"))
    if step.form and is_serial(statement[-1].value):
        step.name = f"{step.form.name} {statement[-1].value}"
    step.place(statement, "version")
    step.notes.append(Message("reading.version-or-original", words=plain(statement)))
    return step


def _clause_start(run: Run, at: int) -> int:
    start = at - 1 if is_a(run[at - 1], "genre-attribute") else at
    return start if start > 1 and run[start - 1].key in (",", ":") else 0
