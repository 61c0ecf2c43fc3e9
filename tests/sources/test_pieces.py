"""Wherever a file is cut into pieces, it says what it says as a whole."""

import gzip
import os
import random

import pyoxigraph as ox
import pytest

import rakm_ld
from benchmarks import gnd_dumps
from rakm_ld.rdf import pieces
from rakm_ld.rdf.triples import Triples
from rakm_ld.rdf.writing import ntriples
from rakm_ld.sources import load
from tests.helpers import run

PLAIN = "".join(f"ex:s{n} ex:p [ ex:q {n} ] ;\n  ex:r _:shared .\n" for n in range(12))
TRAPS = {
    "none": "",
    "a long literal": 'ex:a ex:p """One.\nex:b ex:p ex:c .\n# Three.\n""" .\n',
    "a comment": "ex:a ex:p ex:b ; # and so on.\n# and on.\n  ex:q ex:c .\n",
    "a named graph": "ex:g {\nex:a ex:p 1 .\nex:b ex:p 2 .\nex:c ex:p 3 .\n}\n",
    "a prefix anew": "@prefix ex: <https://example.org/2/> .\n",
    "a base": "<a> ex:p <b> .\n@base <https://example.org/3/> .\n<a> ex:p <b> .\n<c> ex:p <d> .\n",
    "a triple term": "ex:a ex:p <<( ex:b ex:q ex:c )>> .\n",
}
START = "@prefix ex: <https://example.org/1/> .\n"


@pytest.fixture(params=[1, 40, 300])
def small_pieces(request, monkeypatch):
    monkeypatch.setattr(pieces, "SIZE", request.param)


@pytest.mark.parametrize("trap", TRAPS)
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_turtle(trap, line_end, small_pieces, tmp_path):
    text = START + PLAIN + TRAPS[trap] + PLAIN.replace("ex:s", "ex:t") + "<e> ex:p 1 ."
    (path := tmp_path / "data.ttl").write_bytes(text.replace("\n", line_end).encode())
    parser = ox.parse(path=path, format=ox.RdfFormat.TRIG, base_iri=path.as_uri())
    (whole := Triples()).load(parser)
    dataset = load(path)
    assert [*ntriples(dataset.graph)] == [*ntriples(whole)]
    assert dataset.graph.prefixes == parser.prefixes
    assert bool(dataset.whole_files) == (trap != "a named graph")


@pytest.mark.parametrize("trap", TRAPS)
def test_a_fault_in_turtle_keeps_its_line(trap, small_pieces, tmp_path):
    sound = START + PLAIN + TRAPS[trap] + PLAIN
    (path := tmp_path / "data.ttl").write_text(f"{sound}ex:a ex:p other:b .\n{PLAIN}")
    with pytest.raises(rakm_ld.InputError, match=f"data.ttl:{len(sound.splitlines()) + 1}: "):
        load(path)


def test_a_bad_line_costs_no_other(small_pieces, tmp_path, caplog):
    lines = [f'<urn:s:{n}> <urn:p> "{n}" .\n' for n in range(40)]
    lines[25] = "<urn:s:25> <urn:p> .\n"
    (path := tmp_path / "data.nt").write_text("".join(lines))
    assert len(load(path, skip_invalid=True).graph) == 39
    assert "data.nt:26: " in caplog.text


@pytest.mark.parametrize("order", ["as it is", "shuffled"])
def test_a_gnd_dump(order, small_pieces, tmp_path, monkeypatch):
    path = gnd_dumps.write(tmp_path, 6)
    if order == "shuffled":
        lines = ox.serialize(ox.parse(path=path), format=ox.RdfFormat.N_QUADS).splitlines(True)
        random.Random(1).shuffle(lines)
        (path := tmp_path / "gnd.nt").write_bytes(b"".join(lines))
    in_pieces = rakm_ld.label(path)
    monkeypatch.undo()
    assert in_pieces == rakm_ld.label(path)
    assert [(item.composer, item.status) for item in in_pieces] == [
        ("Beispiel 0, Johanna", "sure")
    ] * 6


def test_the_output_is_the_same_on_any_number_of_cores(tmp_path):
    dump = gnd_dumps.write(tmp_path, 2_000).read_bytes()
    (path := tmp_path / "gnd.ttl.gz").write_bytes(gzip.compress(dump, 1))
    command = ("label", path, "--format", "ntriples")
    one, several = (run(*command, env={**os.environ, "RAKM_LD_CORES": cores}) for cores in "14")
    assert "2,000 sure" in one.stderr
    assert (one.stdout, one.stderr) == (several.stdout, several.stderr)
