"""The one reader of titles: headings, title pages, tracks, cells and record fields.

tokens -> spans -> readings -> drafts. The column that a text stands in is only a hint.
"""

import re
from collections.abc import Sequence

from rakm_ld.parsing.account import Passage, passages
from rakm_ld.parsing.draft import Draft
from rakm_ld.parsing.drafting import draft_of
from rakm_ld.parsing.names import Name
from rakm_ld.parsing.notation import is_coded, split_subfields
from rakm_ld.parsing.outline import Hint as Hint
from rakm_ld.parsing.outline import Outline, Setting
from rakm_ld.parsing.readings import read_outline
from rakm_ld.parsing.series import read_in_series
from rakm_ld.parsing.spans import scan
from rakm_ld.parsing.subfields import read_coded
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import literal, value_of
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say
from rakm_ld.support.text import fold, tidy

LONGEST = 1_000  # characters of a text
DEEPEST = 12  # parts and versions in one text

_ENCLOSED = re.compile("<<([^<>]*)>>|\x98([^\x98\x9c]*)\x9c")


def read_title(text: str, composer: Name | None = None, hint: Hint | None = None) -> Draft:
    """The resource that a text names. Raises `InputError` if the text is empty or too long."""
    if hint in ("heading", None) and (draft := read_in_series(text, composer)):
        draft.facts.append((RAKM.recordedTitle, literal(text)))
        return draft
    setting = Setting(composer, hint)
    outline = _outline(text, setting)
    draft = draft_of(outline, setting)
    is_worded = bool(outline.steps) and not outline.steps[0].is_established
    kind = hint or ("wording" if is_worded else "heading")
    if kind == "heading":
        draft.say(RAKM.recordedTitle, text)
        return draft
    _mint_from_facts(draft)
    if kind == "wording":
        draft.say(RAKM.wording, text)
    return draft


def read_subfields(subfields: Sequence[tuple[str, str]], composer: Name | None = None) -> Draft:
    """The resource that the subfields of a record's heading name."""
    _check("".join(text for _, text in subfields))
    setting = Setting(composer, "heading")
    return draft_of(_coded_outline(subfields, setting), setting)


def account(text: str, composer: Name | None = None, hint: Hint | None = None) -> list[Passage]:
    """What becomes of each word of a text. It costs no more than reading it.

    >>> [(own.text, own.fate) for own in account("Belshazzar, oratorio", hint="wording")]
    [('Belshazzar', 'placed'), ('oratorio', 'dropped')]
    """
    return passages(_outline(text, Setting(composer, hint)))


def _outline(text: str, setting: Setting) -> Outline:
    _check(text)
    if is_coded(text):
        return _coded_outline(split_subfields(text), setting._replace(hint="heading"))
    catalogues = setting.composer.catalogues if setting.composer else ()
    return _bounded(read_outline(scan(_tidy(text), catalogues), setting))


def _coded_outline(subfields: Sequence[tuple[str, str]], setting: Setting) -> Outline:
    catalogues = setting.composer.catalogues if setting.composer else ()
    scanned = [(code, scan(_tidy(text), catalogues)) for code, text in subfields]
    return _bounded(read_coded(scanned, setting))


def _check(text: str) -> None:
    if len(text) > LONGEST:
        raise InputError(say("reading.too-long", count=len(text), most=LONGEST))
    if not any(map(str.isalnum, tidy(text))):
        raise InputError(say("reading.no-words"))


def _bounded(outline: Outline) -> Outline:
    if len(outline.steps) > DEEPEST:
        raise InputError(say("reading.too-deep", most=DEEPEST))
    return outline


def _tidy(text: str) -> str:
    """Non-sorting marks become ones that neither look like an ordering aid nor are invisible."""
    return tidy(_ENCLOSED.sub(lambda mark: f"¬{mark[mark.lastindex or 0]}¬", text))


def _mint_from_facts(draft: Draft) -> None:
    """Two rows may word one work alike and stay two; the wholes that they name are shared."""
    draft.identity = ""
    chain = draft.chain()[1:]
    before = ""
    for whole in reversed(chain):
        facts = (value for own, value in whole.facts if own not in (RAKM.assumption, RAKM.doubt))
        short = (fold(value_of(value).rpartition("/")[2]) for value in facts)
        whole.seed = before = " ".join([before, *(form.name for form in whole.forms), *short])
