"""What the workbench shows for the text typed so far."""

from typing import Any

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import Response

from rakm_ld.corpus import Corpus
from rakm_ld.corpus.reading import corpus_of_text, reading_of
from rakm_ld.exports.conversion import converted
from rakm_ld.publishing.layout import Layout
from rakm_ld.serving import logged
from rakm_ld.serving.responses import as_html
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import current_language
from rakm_ld.support.notes import SURE
from rakm_ld.titles.profiles import PROFILES
from rakm_ld.validation.checking import check
from rakm_ld.validation.rules import choose

# The reading lists these itself, or they only say that no composer was typed.
_KNOWN = ("assumption-is-checked", "work-has-composer")


async def answer(layout: Layout, request: Request) -> Response:
    text, composer = (request.query_params.get(name, "") for name in ("text", "composer"))
    view = await run_in_threadpool(_view, text, composer)
    return as_html(layout, layout.rendered("reading", **view), 1)


def _view(text: str, composer: str) -> dict[str, Any]:
    if not text.strip():
        return {"reading": None, "problem": ""}
    try:
        read = corpus_of_text(text, composer.strip() or None)
    except InputError as error:
        return {"reading": None, "problem": str(error)}
    reading, rules = reading_of(read), choose("rak", (), _KNOWN)
    # Findings would mostly repeat a doubt in other words.
    is_sure = reading.status == SURE
    findings = check([read.corpus], rules, current_language()).findings if is_sure else ()
    return {
        "reading": reading,
        "findings": findings,
        "item": read.corpus.label(read.resource),
        "records": {name: _pica3(read.corpus.under(PROFILES[name])) for name in ("gnd", "rda")},
    }


def _pica3(corpus: Corpus) -> str:
    try:
        with logged.kept():
            return b"".join(converted(corpus, "pica3")).decode().strip()
    except InputError:  # the rules give it no title
        return ""
