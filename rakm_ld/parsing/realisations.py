"""Words that say how a work is realised: selected, arranged, reduced, revised (M 510 - M 512)."""

import re

from rakm_ld.parsing.forms import form_named
from rakm_ld.parsing.genres import is_medium, split_medium
from rakm_ld.parsing.outline import Outline, Setting, Step
from rakm_ld.parsing.runs import DASHES, has_words, is_a, is_abbreviation, leading, plain, trimmed
from rakm_ld.parsing.scoring import read_scoring
from rakm_ld.parsing.spans import BRACKET, MARK, NUMBER, WORD, YEAR, Run
from rakm_ld.support.messages import Message
from rakm_ld.support.text import fold
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.schemes import MATERIALS

CLASSES = {
    "selected": "Selection",
    "arranged": "Arrangement",
    "sketches": "Sketches",
    "reduced": "Reduction",
    "libretto": "Libretto",
}

_OPENERS = ("arranged", "orchestrated", "selected", "reduced", "edited", "version")
_LONGEST_CLOSING = 7  # spans
_LONGEST_VERSION = 3  # words before "version"


def take_closing(run: Run, outline: Outline) -> Run:
    """The run without closing words such as " / Ausw. Arr." or " [Partitur]"."""
    for _ in CLASSES:
        if len(run) < 2:
            break
        last = run[-1]
        if last.kind == BRACKET:
            is_taken = last.text[0] == "[" and take_material(last.inner, outline)
            if not (is_taken or realises(last.inner, outline)):
                break
            run = run[:-1]
        elif (cut := _closing_mark(run)) and realises(run[cut + 1 :], outline):
            keeps_stop = run[cut].key == "." and is_abbreviation(run[cut - 1])
            run = run[: cut + 1] if keeps_stop else run[:cut]
        else:
            break
    return run


def realises(run: Run, outline: Outline) -> bool:
    """Note words such as "Ausw. Arr.", if the run holds nothing else."""
    if classes := _classes(run):
        outline.realisation.update(classes)
        outline.place(run, "realisation")
    return bool(classes)


def take_material(run: Run, outline: Outline) -> bool:
    text = plain(run)
    named = (material for material in MATERIALS if material.ids_name == text)
    material = next(named, None) or MATERIALS.find(text)
    if material:
        outline.material = material
        outline.place(run, "material")
    return material is not None


def take_statements(run: Run, outline: Outline, setting: Setting) -> tuple[Run, list[Step]]:
    """The run without "(orch. Ravel)" or ", 1947 version", and the versions that they name."""
    kept, versions, at = [], [], 0
    while at < len(run):
        statement, end = _statement_at(run, at)
        if not statement:
            kept.append(run[at])
        elif version := _take(statement, outline, setting):
            versions.append(version)
        at = end
    return trimmed(kept) if len(kept) < len(run) else run, versions


def _classes(run: Run) -> list[str]:
    classes = []
    while run := trimmed(run):
        kind = next((kind for kind in CLASSES if leading(run, kind)), None)
        if kind is None:
            return []
        classes.append(CLASSES[kind])
        run = run[leading(run, kind) :]
    return classes


def _closing_mark(run: Run) -> int:
    """A comma sets off only abbreviations: "Bilder, Skizzen" may be a title."""
    last = run[-2] if run[-1].key == "." else run[-1]
    if last.key not in words.last_words(*CLASSES):
        return 0
    for at in range(max(len(run) - _LONGEST_CLOSING, 1), len(run) - 1):
        key = run[at].key
        is_mark = key in ("/", ".", ";") or (key == "," and run[-1].key == ".")
        if is_mark and _classes(run[at + 1 :]):
            return at
    return 0


def _statement_at(run: Run, at: int) -> tuple[Run, int]:
    """The statement that begins here, if any, and where to go on."""
    span = run[at]
    if at and span.kind == BRACKET and span.inner:
        is_closed = is_a(span.inner[-1], "edited")  # "Süßmayr completion"
        return span.inner if is_closed or _opens(span.inner) else (), at + 1
    if not at or span.kind not in (WORD, YEAR) or span.text == "Orch":
        return (), at + 1
    before, ahead = run[at - 1], run[at : at + 6]
    is_set_off = before.key in (",", ";", *DASHES) or before.kind not in (WORD, MARK)
    if not (_opens(ahead) if is_set_off else before.key != "." and _is_joined(ahead)):
        return (), at + 1
    end = at
    while end < len(run) and run[end].key != ":" and run[end].kind in (WORD, MARK, YEAR):
        end += 1
    if _source_at(run[at:end]) and end < len(run) and run[end].kind == NUMBER:
        end += 1
    return trimmed(run[at:end]), end


def _is_joined(run: Run) -> bool:
    """ "arr. für", "bearbeitet von": so much needs no comma before it."""
    length = leading(run, "arranged", "reduced", "version")
    if not 0 < length < len(run):
        return False
    return is_a(run[length], "for") or (is_a(run[length], "by") and not is_a(run[0], "version"))


def _opens(run: Run) -> bool:
    if leading(run, *_OPENERS):
        return len(run[0].text) > 2 or (len(run) > 2 and run[1].key == ".")
    for span in run[: _LONGEST_VERSION + 1]:
        if span.kind == MARK or is_a(span, "version"):
            return span.kind != MARK
    return False


def _take(statement: Run, outline: Outline, setting: Setting) -> Step | None:
    if length := leading(statement, "arranged", "orchestrated"):
        _arrangement(statement, statement[length:], outline, setting)
    elif kind := next((kind for kind in ("selected", "reduced") if leading(statement, kind)), None):
        outline.realisation.add(CLASSES[kind])
        outline.place(statement, "realisation")
    elif _is_by_editor(statement):
        outline.drop(statement, "editor")
    elif any(is_a(span, "original") for span in statement):
        outline.drop(statement, "original")
    elif _source_at(statement):
        outline.drop(statement, "remark")
        outline.notes.append(Message("reading.from-another", title=plain(statement)))
    else:
        return _version(statement)
    return None


def _is_by_editor(statement: Run) -> bool:
    is_version = any(is_a(span, "version") for span in statement)
    return not is_version or any(is_a(span, "edited") for span in statement)


def _source_at(statement: Run) -> int:
    """Where "Version for quintet of the Octet" names another work."""
    places = range(1, len(statement) - 2)
    found = (n for n in places if is_a(statement[n], "of") and form_named(statement[n + 2].text))
    return next(found, 0)


def _arrangement(statement: Run, rest: Run, outline: Outline, setting: Setting) -> None:
    """ "arr. for piano by Liszt". Only another hand makes an arrangement (M 510,2)."""
    outline.realisation.add("Arrangement")
    outline.place(statement, "realisation")
    by = next((at for at, span in enumerate(rest) if is_a(span, "by")), len(rest))
    names, _, medium = split_medium(rest[:by])
    if medium and is_medium(medium):
        outline.arranged_for = read_scoring(plain(medium))
    names = split_medium(rest[by + 1 :])[0] or names
    found = re.split(rf", | {words.pattern('and')} ", plain(names)) if has_words(names) else []
    outline.arrangers = tuple(name for name in found if name[:1].isupper())
    own = set(fold(setting.composer.name).split()) if setting.composer else set()
    if not any(own.isdisjoint(fold(name).split()[-1:]) for name in outline.arrangers):
        outline.notes.append(Message("reading.whose-arrangement", words=plain(statement)))


def _version(statement: Run) -> Step:
    step = Step(level="Version")
    step.place(statement, "version")
    _, _, medium = split_medium(statement)
    if years := [span for span in statement if span.kind == YEAR]:
        step.identify(years[-1])
    elif medium and is_medium(medium):
        step.add_medium(medium)
    else:
        step.name = plain(statement)
    step.notes.append(Message("reading.version-or-original", words=plain(statement)))
    return step
