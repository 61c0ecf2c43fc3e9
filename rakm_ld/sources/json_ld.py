"""JSON-LD, of which nothing is fetched and nothing is dropped without a word."""

import io
import json
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

import pyoxigraph as ox

from rakm_ld.rdf.namespaces import BASE, RDF
from rakm_ld.rdf.nesting import DEEPEST
from rakm_ld.rdf.repairs import Repairs
from rakm_ld.rdf.terms import Triple, value_of
from rakm_ld.sources.files import File
from rakm_ld.sources.rdf import Document, parse_json, parser_of, syntax_error
from rakm_ld.support.data_files import CONTEXT
from rakm_ld.support.errors import InputError
from rakm_ld.support.log import log
from rakm_ld.support.messages import say
from rakm_ld.support.text import printable

OUR_CONTEXT = BASE + "context.jsonld"

# A key that no context defines would vanish. Under this vocabulary it shows, and can be named.
_UNDEFINED = "urn:rakm-ld:undefined:"
_SCHEMA_ORG = {
    "@vocab": "http://schema.org/",
    "schema": "http://schema.org/",
    "id": "@id",
    "type": "@type",
    **{name: {"@type": "@id"} for name in ("isBasedOn", "isPartOf", "sameAs", "url")},
}
_NAMED = 10  # keys


def read(file: File, document: Document) -> None:
    tree = _with_local_contexts(parse_json(file.text(), file.name), file.name)
    data = io.BytesIO(json.dumps(_under_a_vocabulary(tree)).encode())
    repairs, undefined = Repairs(file.name), Counter[str]()
    try:
        with parser_of(file, data, ox.RdfFormat.JSON_LD, is_lenient=True) as parser:
            document.update(repairs.of(_defined(parser, undefined, document)))
    except SyntaxError as error:
        raise syntax_error(file.name, None, error.msg) from None
    if undefined:
        keys = [f"{key[:80]} ({count})" for key, count in undefined.most_common(_NAMED)]
        keys += ["…"] if len(undefined) > _NAMED else []
        log.warning(printable(say("graph.undefined-keys", name=file.name, keys=keys)))
    if undefined or repairs.malformed:
        document.lose()


def _defined(
    quads: Iterable[ox.Quad], undefined: Counter[str], document: Document
) -> Iterator[Triple]:
    for quad in quads:
        subject, predicate, value = map(str, quad.triple)
        if not isinstance(quad.graph_name, ox.DefaultGraph):
            document.lose()
        key = value_of(value if predicate == RDF.type else predicate)
        if key.startswith((_UNDEFINED, "_:")):
            undefined[key.removeprefix(_UNDEFINED)] += 1
        else:
            yield subject, predicate, value


def _under_a_vocabulary(tree: Any) -> Any:
    if isinstance(tree, list):
        return [_under_a_vocabulary(item) for item in tree]
    if not isinstance(tree, dict):
        return tree
    return tree | {"@context": [{"@vocab": _UNDEFINED}, *tree.get("@context", ())]}


def _with_local_contexts(node: Any, name: str, depth: int = 0) -> Any:
    """With the contexts that are known in place of their addresses."""
    if depth > DEEPEST:
        raise InputError(say("graph.too-deep", name=name, most=DEEPEST))
    if isinstance(node, list):
        return [_with_local_contexts(item, name, depth + 1) for item in node]
    if not isinstance(node, dict):
        return node
    copy = {key: _with_local_contexts(value, name, depth + 1) for key, value in node.items()}
    if "@context" in copy:
        given = copy["@context"] if isinstance(copy["@context"], list) else [copy["@context"]]
        copy["@context"] = [own for context in given for own in _contexts(context, name)]
    return copy


def _contexts(context: Any, name: str) -> list[Any]:
    if context is None:
        return [None, {"@vocab": _UNDEFINED}]
    if isinstance(context, dict) and "@import" not in context:
        return [context | {key: _for_null(key) for key in context if context[key] is None}]
    if context == OUR_CONTEXT:
        return [json.loads(CONTEXT.read_text("utf-8"))["@context"]]
    if isinstance(context, str) and _is_schema_org(context):
        return [_SCHEMA_ORG]
    address = str(context["@import"] if isinstance(context, dict) else context)
    raise InputError(say("graph.remote-context", name=name, address=printable(address[:300])))


def _for_null(key: str) -> str | None:
    """A key that is defined as null would vanish too."""
    if key == "@vocab":
        return _UNDEFINED
    return _UNDEFINED + key if key.isidentifier() else None


def _is_schema_org(address: str) -> bool:
    host, _, path = address.partition("://")[2].partition("/")
    return host.removeprefix("www.") == "schema.org" and (not path or "context" in path)
