"""Facts survive each format."""

from itertools import product

import pymarc
import pytest
from hypothesis import assume, given, settings

import rakm_ld
from rakm_ld.corpus import corpus_of
from rakm_ld.facts.summary import fact_lines
from rakm_ld.sources import DEFAULT_BASE
from rakm_ld.vocabulary.schemes import FORMS, MEDIA
from tests.helpers import CONFORMANCE, turtle_file
from tests.strategies import families, seeded, write_table

RECORDS = ["pica3", "pica", "marcxml", "marc"]


def said(source, kinds=("Work", "Cycle", "Part", "Version", "Collection")):
    """Each work's facts and titles. A heading cannot tell whether a shared title needed it."""
    resources = corpus_of(source, "gnd", DEFAULT_BASE, False).resources
    profiles = [rakm_ld.label(source, profile) for profile in ("gnd", "rak-oeb", "ids", "rda")]
    return sorted(
        (
            [item.title for item in items],
            items[0].composer,
            sorted(
                (name, "; ".join(sorted(value.split("; "))))
                for name, value in fact_lines(resource)
                if name != "shares_title"
            ),
        )
        for resource, *items in zip(resources, *profiles, strict=True)
        if items[0].title and not set(kinds).isdisjoint(items[0].type.split())
    )


def again(source, to, folder, profile=None):
    (path := folder / "converted").write_bytes(rakm_ld.convert(source, to, profile))
    return path


@pytest.mark.parametrize("to", [*RECORDS, "csv", "turtle", "ntriples", "jsonld"])
@settings(seeded, max_examples=60)
@given(rows=families())
def test_generated_works(to, rows, tmp_path):
    source = write_table(rows, tmp_path / "works.csv")
    # A record cannot tell which of two forms was the row's, and which the catalogue's.
    assume(all(n.code != "title.other-form" for own in rakm_ld.label(source) for n in own.notes))
    assert said(again(source, to, tmp_path)) == said(source)


@pytest.mark.parametrize(
    ("book", "to"),
    # A table has no place for the catalogue that the GND's examples declare.
    [*product(["rak-musik", "gnd", "ids"], RECORDS), ("rak-musik", "csv"), ("ids", "csv")],
)
def test_the_rule_books_works_keep_their_titles(book, to, tmp_path):
    source = CONFORMANCE / f"{book}.ttl"
    before, after = (
        {item.resource: item.title for item in rakm_ld.label(own, "gnd")}
        for own in (source, again(source, to, tmp_path))
    )
    assert len(after) > 25
    assert after == {resource: before.get(resource) for resource in after}


def test_marc_has_the_composer_in_the_heading_and_the_dnb_s_marks(tmp_path):
    source = turtle_file(
        '<https://d-nb.info/gnd/300000001> rakm:composer gnd:118540238 ; rakm:title "Die 5 $"@de .',
        'gnd:118540238 rakm:name "Goethe, Johann Wolfgang von" ; rakm:birthYear 1749 .',
    )
    [record] = pymarc.MARCReader(rakm_ld.convert(source, "marc"))
    assert (
        str(record["100"])
        == "=100  1\\$aGoethe, Johann Wolfgang \x98von\x9c$d1749-$t\x98Die\x9c 5 $"
    )
    assert record["500"].get_subfields("0", "4") == ["(DE-588)118540238", "kom1"]
    assert (record["024"]["a"], record.leader[6], record.get("001")) == ("300000001", "z", None)
    assert "022A $aDie @5 $$\n" in rakm_ld.convert(source, "pica").decode()


def test_rda_keeps_the_older_heading_as_a_variant(tmp_path):
    (path := tmp_path / "a.tsv").write_text("composer\theading\nA, B\tDuos, Fl 1 2 op. 102\n")
    lines = rakm_ld.convert(path, "pica3", "rda").decode().splitlines()
    assert {"040 rda", "130 Duos$mQuerflöte (2)$nop. 102", "430 Duos$mFl 1 2$nop. 102"} < {
        line.replace("$e", "") for line in lines
    }


def test_what_a_format_has_no_place_for_is_counted(caplog):
    source = turtle_file(
        ':w rakm:composer :late ; rakm:title "X" ; :shelf 1 . :e rakm:realises :w .'
    )
    rakm_ld.convert(source, "pica")
    assert (
        "<https://example.org/shelf> (1), expressions, editions or untitled works (1)"
        in caplog.text
    )


def test_a_profile_without_records_says_which_have():
    with pytest.raises(rakm_ld.InputError, match="Use gnd or rda for works, or ids for editions"):
        rakm_ld.convert("-", "marc", "swb")


@pytest.mark.parametrize("to", ["pica3", "marc"])
def test_every_form_and_medium_survives(to, tmp_path):
    facts = [{"form": form.name} for form in FORMS if form.is_in_annex and not form.is_tempo]
    scorings = [own.name for own in MEDIA if own.general.abbreviation and not own.parts]
    scorings.append("Spinett; Klavier linke Hand; E-Klavier")
    facts += [{"form": "Sonate", "scoring": scoring} for scoring in scorings]
    rows = [
        {"composer": f"Um {born}, A.", "born": born, "died": born + 60, "opus": opus, **own}
        for born in (1680, 1910)
        for opus, own in enumerate(facts, 1)
    ]
    source = write_table(rows, tmp_path / "works.csv")
    assert said(again(source, to, tmp_path)) == said(source)
