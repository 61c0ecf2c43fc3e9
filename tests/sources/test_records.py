"""PICA, MARC and the GND's RDF in each of their forms. The records are made up."""

import gzip
import json
import tracemalloc
import unicodedata

import pymarc
import pytest
import rdflib

import rakm_ld
from tests.helpers import rows, run

FIELDS = [
    ("002@", [("0", "Tu1")]),
    ("003@", [("0", "900000011")]),
    ("004B", [("a", "wim")]),
    ("022A", [("a", "Die @Rätsel für 5 $")]),
    ("028R", [("9", "900000022"), ("7", "Tp1"), ("A", "gnd"), ("0", "1000000001"), ("E", "1801"), ("d", "Käthe"), ("a", "Muster"), ("c", "von"), ("4", "kom1")]),
    ("047A/03", [("e", "DE-101")]),
]  # fmt: skip
EXPECTED = [("Muster, Käthe von", "Die @Rätsel für 5 $$")]


def coded(mark, end, escape=lambda text: text):
    return "".join(f"{t} {''.join(mark + c + escape(v) for c, v in own)}{end}" for t, own in FIELDS)


def xml(record, field, tag, occurrence, subfield, code):
    fields = "".join(
        f'<{field} {tag}="{t[:4]}" {occurrence}="{t[5:]}">'
        + "".join(f'<{subfield} {code}="{c}">{v}</{subfield}>' for c, v in own)
        + f"</{field}>"
        for t, own in FIELDS
    )
    return f'<?xml version="1.0"?>\n<collection xmlns="urn:x">{record.format(fields)}</collection>'


AS_JSON = [[t[:4], t[5:] or None, *(x for pair in own for x in pair)] for t, own in FIELDS]
PICA = {
    "normalized": coded("\x1f", "\x1e") + "\n",
    "binary": coded("\x1f", "\x1e") + "\x1d",
    "import": "'\x1d\n\x1e" + coded("\x1f", "\n\x1e")[:-1],
    "plain": coded("$", "\n", lambda text: text.replace("$", "$$")),
    "winibw": "SET: S2 [1] TTL: 1  PPN: 900000011\r\n\r\nEingabe: 0018\r\n" + coded("ƒ", "\r\n"),
    "xml": xml("<record>{}</record>", "datafield", "tag", "occurrence", "subfield", "code"),
    "ppxml": xml("<record><global>{}</global></record>", "tag", "id", "occ", "subf", "id"),
    "json": json.dumps(AS_JSON, indent=1),
    "json list": json.dumps([AS_JSON]),
    "json lines": json.dumps(AS_JSON) + "\n" + json.dumps([["002@", "", "0", "Tp1"]]) + "\n",
    "pica3": "005 Tu1\n008 wim\n130 Die @Rätsel für 5 $$\n500 !900000022!Muster, Käthe$cvon$4kom1\n",
}
SAVED = {
    "as is": str.encode,
    "NFD": lambda text: unicodedata.normalize("NFD", text).encode(),
    "BOM": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "gzip": lambda text: gzip.compress(text.encode()),
    "CRLF": lambda text: text.replace("\r", "").replace("\n", "\r\n").encode(),
}


def read(folder, data, profile="gnd", **options):
    (path := folder / "records").write_bytes(data.encode() if isinstance(data, str) else data)
    return [(item.composer, item.title) for item in rakm_ld.label(path, profile, **options)]


@pytest.mark.parametrize("saved", SAVED)
@pytest.mark.parametrize("form", PICA)
def test_each_form_of_pica(form, saved, tmp_path):
    assert read(tmp_path, SAVED[saved](PICA[form])) == EXPECTED


def test_an_old_download_in_windows_1252(tmp_path):
    assert read(tmp_path, PICA["winibw"].encode("cp1252")) == EXPECTED


@pytest.mark.parametrize(
    "link",
    [
        "$9900000022$8Muster, Käthe *1801-1880* ; ID: gnd/1000000001",
        "$9900000022$VTp1$7gnd/1000000001$AMuster$DKäthe$E1801$M1880",
        "$9900000022",
    ],
)
def test_each_way_of_linking_a_composer(link, tmp_path):
    person = "002@ $0Tp1\n003@ $0900000022\n028A $dKäthe$aMuster\n060R $a1801$b1880$4datl\n"
    work = f"002@ $0Tu1\n022A $aSonaten$mCemb$nop. 1\n028R {link}$4kom1\n\n"
    assert read(tmp_path, work + person, "rak") == [("Muster, Käthe", "Sonaten, Cemb, op. 1")]
    graph = rakm_ld.labelled_graph(tmp_path / "records")
    assert ("gnd/1000000001" in graph.serialize(format="nt")) == ("gnd" in link)
    assert b"500 !900000022!Muster" in rakm_ld.convert(tmp_path / "records", "pica3")


def marc_record(leader="00000nz  a2200000nc 4500"):
    def field(tag, *pairs):
        return pymarc.Field(tag, ["1", " "], [pymarc.Subfield(p[0], p[1:]) for p in pairs])

    heading = field("100", "aMüller, Eva", "d1801-1880", "tStücke", "mKl", "nop. 3")
    whole = field("500", "aMüller, Eva", "tAlbum", "4rela")
    return pymarc.Record(leader=leader, fields=[heading, field("382", "aKlavier"), whole])


def test_marc_in_each_form(tmp_path):
    data = marc_record().as_marc()
    marc8 = data[:9] + b" " + data[10:].replace("ü".encode(), b"\xe8u")
    unmarked = data[:9] + b" " + data[10:]
    documents = [pymarc.record_to_xml(marc_record(), namespace=own) for own in (True, False)]
    for form in (data, marc8, unmarked, *documents):
        assert read(tmp_path, form) == [("Müller, Eva", "Stücke$mKl$nop. 3")]


def test_a_broken_record_is_named_and_the_rest_are_read(tmp_path):
    sound = marc_record().as_marc()
    (path := tmp_path / "a.mrc").write_bytes(sound + sound[:60] + b"\x1d" + sound)
    done = run("label", path, "-f", "tsv")
    assert (done.returncode, len(rows(done))) == (2, 2)
    assert f"a.mrc, record 2 at byte {len(sound)}: it has 61 bytes" in done.stderr
    assert run("label", path, "--skip-invalid").returncode == 0
    with pytest.raises(rakm_ld.InputError, match="1 record cannot be read"):
        rakm_ld.label(path)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (PICA["plain"] + "\n022A Unsinn\n", ':8, record 2: "022A Unsinn" does not begin'),
        (PICA["normalized"] + PICA["normalized"][:40], "record 2 at byte 158: it breaks off"),
        (PICA["json lines"] + "[[\n", ":3, record 3: it is no JSON"),
        (PICA["xml"].replace("</collection>", "<record><a>"), ":2, record 2: the XML breaks off"),
        (PICA["plain"] + "\n022A $a" + "x" * 2_000_000, "longer than 1,048,576 bytes"),
    ],
    ids=["plain", "normalized", "json", "xml", "long"],
)
def test_broken_pica(data, message, tmp_path, caplog):
    assert read(tmp_path, data, skip_invalid=True) == EXPECTED
    assert message in caplog.text


def test_xml_entities_are_never_resolved(tmp_path):
    (secret := tmp_path / "secret").write_text("Geheim")
    declared = f'<!DOCTYPE c [<!ENTITY e SYSTEM "{secret.as_uri()}">]>\n<collection'
    with pytest.raises(rakm_ld.InputError, match="entities are refused"):
        read(tmp_path, PICA["xml"].replace("<collection", declared).replace("Muster", "&e;"))


def test_fields_that_are_not_carried_over_are_counted(tmp_path, caplog):
    read(tmp_path, PICA["normalized"] * 2)
    assert "Not carried over: 047A/03 (2)." in caplog.text


def test_works_that_are_not_music_are_refused_as_that(tmp_path):
    with pytest.raises(rakm_ld.InputError, match=r"works that are not music \(1\)"):
        read(tmp_path, PICA["plain"].replace("wim", "wit"))


GND = """
@prefix gndo: <https://d-nb.info/standards/elementset/gnd#> . @prefix gnd: <https://d-nb.info/gnd/> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
gnd:3001 gndo:preferredNameForTheWork "Duos, Querflöte (2), op. 7" ; gndo:firstComposer gnd:1001 ;
    gndo:formOfWorkAndExpression gnd:4138632-2 ; gndo:keyOfTheWork "D-Dur" ;
    gndo:mediumOfPerformance gnd:4176713-5 , [ rdf:value gnd:4176713-5 ; gndo:numberOfPerformersOfTheSameMedium "2" ] ;
    gndo:mediumOfPerformanceAsLiteral "Querflöte" ; a gndo:MusicalWork .
gnd:1001 a gndo:DifferentiatedPerson ; gndo:preferredNameForThePerson "Muster, Max" ; gndo:dateOfBirth "1786-09-11" .
"""


@pytest.mark.parametrize("scheme", ["https", "http"])
@pytest.mark.parametrize("syntax", ["turtle", "nt", "xml", "json-ld"])
def test_gnd_rdf(scheme, syntax, tmp_path):
    graph = rdflib.Graph().parse(data=GND.replace("https://d-nb", f"{scheme}://d-nb"))
    expected = [("Muster, Max", "Duos, Querflöte (2), op. 7 (D-Dur)")]
    assert read(tmp_path, graph.serialize(format=syntax), "rda") == expected
    assert [(item.composer, item.title) for item in rakm_ld.label(graph, "rda")] == expected


def test_lobid(tmp_path):
    work = {
        "@context": "https://lobid.org/gnd/context.jsonld",
        "id": "https://d-nb.info/gnd/3002",
        "type": ["Work", "MusicalWork"],
        "preferredName": "Gartenbilder. Ouvertüre",
        "opusNumericDesignationOfMusicalWork": ["op. 9"],
        "firstComposer": [{"id": "https://d-nb.info/gnd/1001", "label": "Muster, Max"}],
        "broaderTermPartitive": [{"id": "https://d-nb.info/gnd/3003", "label": "Gartenbilder"}],
    }
    person = {
        "id": "https://d-nb.info/gnd/1001",
        "type": ["Person"],
        "preferredName": "Muster, Max",
    }
    expected = [("Muster, Max", "Gartenbilder <Ouvertüre>"), ("Muster, Max", "Gartenbilder")]
    for data in (work, [work, person], {"member": [work]}):
        assert read(tmp_path, json.dumps(data, indent=2), "rak") == expected
    assert read(tmp_path, f"{json.dumps(person)}\n{json.dumps(work)}\n", "rak") == expected
    assert rakm_ld.label(tmp_path / "records")[1].resource == "https://d-nb.info/gnd/3003"


def test_what_is_not_music_is_counted_and_takes_no_memory(tmp_path, caplog):
    person = 'gnd:9{0} a gndo:DifferentiatedPerson ; gndo:preferredNameForThePerson "N, {0}" .\n'
    peaks = []
    for count in (2_000, 2_000, 20_000):
        (path := tmp_path / "dump.ttl").write_text(GND + "".join(map(person.format, range(count))))
        tracemalloc.start()
        rakm_ld.label(path)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[2] < 1.5 * peaks[1]
    assert "no musical works (20,001)" in caplog.text
