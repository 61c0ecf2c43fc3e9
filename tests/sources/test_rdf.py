import gzip
import json

import pyoxigraph as ox
import pytest
import rdflib

import rakm_ld
from tests.helpers import EXAMPLES, HEAD

WORKS = EXAMPLES / "works.ttl"


def titles(source):
    return {item.resource: item.title for item in rakm_ld.label(source)}


def dump(syntax):
    graphs = [ox.DefaultGraph(), ox.NamedNode("urn:a"), ox.NamedNode("urn:b")]
    quads = [
        ox.Quad(*quad.triple, graphs[at % 3] if syntax.supports_datasets else None)
        for at, quad in enumerate(ox.parse(path=WORKS))
    ]
    return ox.serialize(quads, format=syntax)


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
@pytest.mark.parametrize("syntax", ["TURTLE", "N_TRIPLES", "N_QUADS", "TRIG", "RDF_XML", "JSON_LD"])
def test_every_syntax_is_told_by_its_content(tmp_path, syntax, pack):
    (path := tmp_path / "dump").write_bytes(pack(dump(getattr(ox.RdfFormat, syntax))))
    assert titles(path) == titles(WORKS)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le"])
def test_marked_encodings(tmp_path, encoding):
    (path := tmp_path / "works.ttl").write_text(WORKS.read_text("utf-8"), encoding, newline="\r\n")
    assert titles(path) == titles(WORKS)


def test_rdflib_graphs_and_datasets_are_read_and_left_alone():
    graph = rdflib.Graph().parse(WORKS)
    size = len(graph)
    assert (
        titles(graph)
        == titles(rdflib.Dataset().parse(data=dump(ox.RdfFormat.TRIG), format="trig"))
        == titles(WORKS)
    )
    assert len(rakm_ld.labelled_graph(graph)) > size == len(graph)


def test_blank_nodes_of_two_files_stay_apart(tmp_path):
    for name in ("horn", "oboe"):
        body = f":{name} rakm:form form:solo ; rakm:scoring _:s . _:s rakm:medium medium:{name} ."
        (tmp_path / f"{name}.ttl").write_text(HEAD + body)
    (tmp_path / "README.md").write_text("Two files.\n")
    assert [*titles(tmp_path).values()] == ["Solos, Hr", "Solos, Ob"]


def test_our_context_is_read_from_the_package(tmp_path):
    document = {
        "@context": "https://w3id.org/rakm-ld/context.jsonld",
        "@id": "urn:w",
        "title": "Nacht",
    }
    (path := tmp_path / "w.jsonld").write_text(json.dumps(document))
    assert titles(path) == {"urn:w": "Nacht"}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"@prefix a: <urn:a> .\n\na:b a:c ;; oops .", r"bad:3: syntax error"),
        (b'{"@context": "http://127.0.0.1:9/c", "a": 1}', "never fetched"),
        (b'{"@id": "urn:a",\n "b": }', "bad:2: syntax error"),
        (b'{"a":' * 5000 + b"1" + b"}" * 5000, "nested"),
        (
            b'<?xml version="1.0"?>\n<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">\n<a></b>',
            "bad:3: syntax error",
        ),
        (b'<!DOCTYPE r [<!ENTITY a "x"><!ENTITY b "&a;&a;">]><r/>', "entities are refused"),
        (gzip.compress(WORKS.read_bytes())[:-30], "gzip data is damaged"),
        (
            gzip.compress(b"<urn:a> <urn:b> <urn:c> .\n" + b"#\n" * 20_000_000),
            "unpacks to more than",
        ),
        (b"<urn:a> a <https://schema.org/Book> .", r"No works.*schema.org/Book> \(1\)"),
        (b"", "empty"),
        (b"Dear colleague, hello", "not RDF, PICA, MARC or a table"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_input_says_where_and_what(tmp_path, content, message):
    (path := tmp_path / "bad").write_bytes(content)
    with pytest.raises(rakm_ld.InputError, match=message):
        rakm_ld.label(path)
