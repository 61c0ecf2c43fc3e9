"""The uniform titles of a title record, found and written anew."""

import pytest

from rakm_ld.corpus import corpus_of
from rakm_ld.editions.headings import headings_of, rewritten
from rakm_ld.records.record import Field, Record
from rakm_ld.sources import DEFAULT_BASE
from tests.editions.records import MUSTER, marc_file, marcxml, pica_file


def field(line):
    head, *subfields = line.split("$")
    tag, *indicators = head.split()
    pairs = tuple((text[0], text[1:]) for text in subfields)
    return Field(tag, pairs, indicators[0].replace("_", " ") if indicators else "  ")


def revised(path, record, profile):
    corpus = corpus_of(path, profile, DEFAULT_BASE, False)
    return [
        rewritten(record, own.position, corpus.title(corpus.by_term[own.term]), corpus.profile)
        for own in headings_of(record, next(iter(corpus.editions)), corpus.graph)
    ]


@pytest.mark.parametrize(
    ("old", "profile", "new"),
    [
        ("240 10 $aSonaten$mKl$nop. 3$0(X)1", "rda", "240 10 $aSonaten$mKlavier$nop. 3$0(X)1"),
        ("240 10 $aSonaten,$mKl,$nop. 3", "rda", "240 10 $aSonaten,$mKlavier,$nop. 3"),
        ("240 10 $aSonaten, Kl op. 3", "rak", "240 10 $aSonaten, Kl, op. 3"),
        ("240 14 $aDie Quelle$kAusw.", "rda", "240 14 $aDie Quelle$kAuswahl"),
        ("240 10 $a<<Die>> Quelle$oArr.", "rda", "240 10 $a<<Die>> Quelle$oarrangiert"),
        ("240 __ $aUndine$hNoten$oArr.", "ids", "240 __ $aUndine$hNoten$oBearb."),
        ("240 10 $aUndine$kAusw.$lEnglisch", "rda", "240 10 $aUndine$kAuswahl$lEnglisch"),
        ("240 10 $aSonatas$mvl, pf$rB|b", "gnd", "240 10 $aSonaten$mVl$mKl$rB-Dur"),
        ("240 __ $aUndine$hNoten;$oArr.", "ids", "240 __ $aUndine$hNoten;$oBearb."),
        ("240 14 $aDie Quelle", "rda", "240 14 $aDie Quelle"),
        ("700 12 $aN., N.$tTrios$mOrg$nop. 1$4cmp", "rda", "700 12 $aN., N.$tTrios$mOrgel$nop. 1$4cmp"),
    ],
)  # fmt: skip
def test_marc_keeps_its_marks_indicators_and_links(tmp_path, old, profile, new):
    lines = (MUSTER, old, "245 10 $aTitel")
    record = Record([*map(field, lines)], "00000ncm a2200000   4500")
    assert revised(marc_file(tmp_path, marcxml(*lines)), record, profile) == [field(new)]


@pytest.mark.parametrize(
    ("profile", "new"),
    [
        ("swb", ["022A $aSonaten, Kl, op. 3", "022A/01 $aDie @Quelle / Arr."]),
        ("rda", ["022A $aSonaten$mKlavier$nop. 3", "022A/01 $aDie @Quelle$oarrangiert"]),
    ],
)
def test_each_field_of_pica_names_its_own_work(tmp_path, profile, new):
    lines = (
        "021A $aTitel",
        "022A $aSonaten, Kl op. 3",
        "022A/01 $aDie @Quelle / Arr.",
        "028A $dAnna$aMuster",
    )
    record = Record([*map(field, lines)])
    assert revised(pica_file(tmp_path, *lines), record, profile) == [*map(field, new)]
