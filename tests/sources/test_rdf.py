import bz2
import gzip
import io
import json
import zipfile
from xml.sax.saxutils import escape

import pyoxigraph as ox
import pytest
import rdflib

import rakm_ld
from rakm_ld.sources import load
from tests.helpers import EXAMPLES, HEAD

WORKS = EXAMPLES / "works.ttl"
RDF_XML = '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">'
RAKM = "https://w3id.org/rakm-ld/ontology#"


def titles(source):
    return {item.resource: item.title for item in rakm_ld.label(source)}


def dump(syntax):
    graphs = [ox.DefaultGraph(), ox.NamedNode("urn:a"), ox.NamedNode("urn:b")]
    quads = [
        ox.Quad(*quad.triple, graphs[at % 3] if syntax.supports_datasets else None)
        for at, quad in enumerate(ox.parse(path=WORKS))
    ]
    return ox.serialize(quads, format=syntax)


def zipped(data):
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("export/dump", data)
        archive.writestr("__MACOSX/export/._dump", b"\0\5")
        archive.writestr("README.md", "Our works.")
    return packed.getvalue()


@pytest.mark.parametrize("pack", [bytes, gzip.compress, bz2.compress, zipped])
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
    (dataset := rdflib.Dataset()).parse(data=dump(ox.RdfFormat.TRIG), format="trig")
    assert titles(graph) == titles(dataset) == titles(WORKS)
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
        (bz2.compress(WORKS.read_bytes())[:-30], "bz2 data is damaged"),
        (zipped(b"#\n" * 10_000_000), "unpacks to more than"),
        (b"<urn:a> <urn:b> " + b"<<( <urn:a> <urn:b> # )>>\n" * 50_000, "nested more than"),
        (RDF_XML.encode() + b'<rdf:Description><rdf:value rdf:parseType="Triple">' * 500, "nested"),
        (b'<TEI xmlns="urn:tei"><text/></TEI>', "XML with the root element <TEI> of urn:tei"),
        (b"<!DOCTYPE html><html><body><br></body></html>", "root element <html>"),
        (b"", "empty"),
        (b"Dear colleague, hello", "not RDF, PICA, MARC or a table"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_input_says_where_and_what(tmp_path, content, message):
    (path := tmp_path / "bad").write_bytes(content)
    with pytest.raises(rakm_ld.InputError, match=message):
        rakm_ld.label(path)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.nq", f'<urn:w> <urn:p> "a\u2028b\x0cc" <urn:g> .\n<urn:w> <{RAKM}title> "X" <urn:g> .'),
        ("a.ttl", f'[] <urn:p> 1 .\n<urn:w> <{RAKM}title> "X" .'),
        ("a.ttl", f'# title,composer\n<urn:w> <{RAKM}title> "X" .'),
        ("a.nt", f'<urn:w> <urn:p> "" .\n<urn:w> <urn:p> 1 ; <{RAKM}title> "X" .'),
    ],
)
def test_the_suffix_goes_before_a_guess_unless_it_is_wrong(tmp_path, name, text):
    (path := tmp_path / name).write_text(text, "utf-8")
    assert titles(path) == {"urn:w": "X"}


@pytest.mark.parametrize("enclosed", [str, escape])
def test_rdf_inside_a_response(tmp_path, enclosed):
    def record(name):
        work = f'<rdf:Description rdf:about="urn:{name}"><title xmlns="{RAKM}">{name}</title>'
        return f"<metadata>{enclosed(f'{RDF_XML}{work}</rdf:Description></rdf:RDF>')}</metadata>"

    (path := tmp_path / "oai.xml").write_text(
        f"<OAI-PMH>\n<a>{record('X')}{record('Y')}</a></OAI-PMH>"
    )
    assert titles(path) == {"urn:X": "X", "urn:Y": "Y"}
    assert not load(path).whole_files


def test_a_bad_line_costs_no_other_and_casts_doubt_on_its_subject(tmp_path, caplog):
    lines = [f'<urn:{name}> <{RAKM}{p}> "{name}" .' for name in "XY" for p in ("title", "composer")]
    lines.insert(1, f'<urn:X> <{RAKM}opusNumber> "1 .')
    (path := tmp_path / "dump.nt").write_text("\n".join(lines))
    with pytest.raises(rakm_ld.InputError, match=r"dump\.nt:2: syntax error"):
        rakm_ld.label(path)
    found = rakm_ld.label(path, skip_invalid=True)
    assert [(i.composer, i.status) for i in found] == [("X", "check"), ("Y", "sure")]
    assert "dump.nt:2: syntax error" in caplog.text
    assert not load(path, skip_invalid=True).whole_files


def test_json_ld_drops_nothing_unsaid(tmp_path, caplog):
    document = {"@context": {"title": RAKM + "title"}, "@id": "urn:w", "title": "X"}
    (path := tmp_path / "w.jsonld").write_text(json.dumps(document))
    assert load(path).whole_files == {path}
    for change, said in (
        ({"opus": "9"}, "does not define them: opus (1)"),
        ({"@id": "urn:op 9"}, "malformed <urn:op 9>, which is read as <urn:op%209>"),
        ({"title": {"@value": "X", "@language": "de_CH"}}, 'urn:w has the malformed "X"@de_CH'),
    ):
        path.write_text(json.dumps(document | change))
        assert [*titles(path).values()] == ["X"]
        assert said in caplog.text
        assert not load(path).whole_files


@pytest.mark.parametrize("name", ["works.ttl", "works.csv"])
def test_a_source_beside_its_labelled_copy_is_not_doubled(name):
    graph = rakm_ld.labelled_graph(EXAMPLES / name)
    assert titles([EXAMPLES / name, graph]) == titles(EXAMPLES / name)
    assert len(rakm_ld.labelled_graph([graph, EXAMPLES / name, graph])) == len(graph)


def test_an_archive_within_an_archive_stays_packed(tmp_path, caplog):
    (path := tmp_path / "a.zip").write_bytes(zipped(zipped(WORKS.read_bytes())))
    assert not load(path).graph.predicates()
    assert "a.zip/export/dump: skipped" in caplog.text


def test_equal_nodes_of_one_source_all_stay(tmp_path):
    horn = "[ rakm:medium medium:horn ]"
    duo = f":w rakm:form form:duo ; rakm:scoring {horn} , {horn} ."
    for name in "ab":
        (tmp_path / f"{name}.ttl").write_text(HEAD + duo)
    assert [*titles(tmp_path).values()] == ["Duos, Hr 1 2"]


def test_triples_without_a_suffix_are_not_taken_for_a_table(tmp_path):
    (path := tmp_path / "dump").write_text(
        '<urn:w> <https://w3id.org/rakm-ld/ontology#title> "Thema, Werk, Opus, Ende" .\n', "utf-8"
    )
    assert [item.title for item in rakm_ld.label(path)] == ["Thema, Werk, Opus, Ende"]
