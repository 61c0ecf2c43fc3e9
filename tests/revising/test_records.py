import csv
import gzip
import io
from xml.etree.ElementTree import canonicalize

import pytest

import rakm_ld
from rakm_ld import InputError
from rakm_ld.revising import Decision, Job, revision_of
from rakm_ld.titles.profiles import RDA


def work(heading, number, more=""):
    start = f"005 Tu1\n008 wim\n{more}"
    return f"{start}130 {heading}\n500 Muster, Anna$4kom1\n797 {number}\n903 $eDE-14\n"


SURE, DOUBTFUL = work("Sonaten$mKl$nop. 2", "011"), work("Sonaten$nop. 3", "012")
NOVEL = "005 Tu1\n008 wit\n130 Der @Zauberberg\n500 Mann, Thomas$4aut1\n667 zwei  Blanks \n"
MARC = (
    '<collection xmlns="http://www.loc.gov/MARC21/slim"><record><leader>{}</leader>{}</record>'
    "</collection>"
)


def saved(tmp_path, *records, name="works.pica3"):
    (path := tmp_path / name).write_bytes("\n".join(records).encode())
    return path


def marc(leader, *fields):
    def field(line):
        pairs = "".join(f'<subfield code="{s[0]}">{s[1:]}</subfield>' for s in line[6:].split("$"))
        return f'<datafield tag="{line[:3]}" ind1="{line[3]}" ind2="{line[4]}">{pairs}</datafield>'

    return MARC.format(leader, "".join(map(field, fields)))


def decide(path, key, **cells):
    rows = list(csv.DictReader(io.StringIO(path.read_text("utf-8"))))
    for row in rows:
        row |= {"number": row["number"].lstrip("0")} | (cells if row["record"] == key else {})
    writer = csv.DictWriter(text := io.StringIO(), rows[0], delimiter=";")
    writer.writeheader()
    writer.writerows(reversed(rows))
    path.write_text(text.getvalue(), "utf-8-sig")


def test_only_a_sure_heading_changes(tmp_path):
    revision = rakm_ld.revise(saved(tmp_path, NOVEL, SURE, DOUBTFUL), "rda")
    new = (
        "005 Tu1\n008 wim\n040 $erda\n130 Sonaten$mKlavier$nop. 2\n"
        "430 Sonaten$mKl$nop. 2$vR:Ansetzung nach RAK-Musik\n"
        "500 Muster, Anna$4kom1\n797 011\n903 $eDE-14\n"
    )
    assert revision.data.decode() == "\n".join((NOVEL, new, DOUBTFUL))
    assert (
        rakm_ld.revise(tmp_path / "works.pica3", "rda", changed_only=True).data.decode().strip()
        == new.strip()
    )
    assert [(row.key, row.is_changed) for row in revision.rows] == [("2", True), ("3", False)]


def test_a_record_coded_as_rda_is_not_taken_back(tmp_path):
    path = saved(tmp_path, work("Sonaten$mKlavier$nop. 2", "1", "040 $erda\n"))
    revision = rakm_ld.revise(path)
    assert (revision.data, revision.rows[0].notes[0].code) == (
        path.read_bytes(),
        "revise.is-newer",
    )


def test_a_broken_record_goes_back_as_it_came(tmp_path):
    broken = "005 Tu1\n008 wim\n130 Eins\n130 Zwei\n"
    path = saved(tmp_path, broken, "005 Tu1\nkein Feld\n", SURE)
    with pytest.raises(InputError, match="cannot be read"):
        rakm_ld.revise(path, "rda")
    data = rakm_ld.revise(path, "rda", skip_invalid=True).data.decode()
    assert data.startswith(f"{broken}\n005 Tu1\nkein Feld\n\n")
    assert "$mKlavier" in data


@pytest.mark.parametrize(
    "typed",
    [
        {"uniform_title": "Sonaten$mViola$nop. 3"},
        {"uniform_title": "Sonaten, Viola, op. 3"},
        {"new_heading": "Sonaten$mViola$nop. 3"},
    ],
)
def test_decisions_come_back_from_a_sorted_sheet(tmp_path, typed):
    path, sheet, output = saved(tmp_path, SURE, DOUBTFUL), tmp_path / "review.csv", tmp_path / "new"
    rakm_ld.revise(path, "rda", report=sheet)
    decide(sheet, "2", **typed, accepted="x")
    with pytest.raises(InputError, match="holds decisions"):
        rakm_ld.revise(path, "rda", report=sheet)
    saved(tmp_path, NOVEL, DOUBTFUL, SURE)
    first = rakm_ld.revise(path, "rda", output=output, report=sheet, decisions=sheet)
    assert "130 Sonaten$mViola$nop. 3\n430 Sonaten$nop. 3$v" in output.read_text("utf-8")
    second = rakm_ld.revise(output, "rda", decisions=sheet)
    assert second.data == output.read_bytes()
    assert first.summary.to_check == second.summary.to_check == 0


def test_an_accepted_heading_keeps_its_language_once(tmp_path):
    path, sheet = saved(tmp_path, work("Undine$lItalienisch", "1")), tmp_path / "review.csv"
    rakm_ld.revise(path, "rda", report=sheet)
    decide(sheet, "1", accepted="x")
    assert rakm_ld.revise(path, "rda", decisions=sheet).data == path.read_bytes()


def test_a_decision_on_a_changed_record_is_refused(tmp_path, caplog):
    path, sheet = saved(tmp_path, SURE, DOUBTFUL), tmp_path / "review.csv"
    rakm_ld.revise(path, "rda", report=sheet)
    decide(sheet, "2", uniform_title="Eigen", accepted="x")
    saved(tmp_path, SURE, DOUBTFUL + "667 neu\n")
    revision = rakm_ld.revise(path, "rda", decisions=sheet)
    assert [(row.status, row.is_changed) for row in revision.rows] == [
        ("sure", True),
        ("check", False),
    ]
    assert "record 2 has changed" in caplog.text
    with pytest.raises(InputError, match="refused decisions"):
        rakm_ld.revise(path, "rda", decisions=sheet, report=sheet)


def test_a_decision_as_data(tmp_path):
    revision = revision_of(saved(tmp_path, SURE, DOUBTFUL), Job(RDA, "urn:x:"))
    (row,) = revision.decide({"2": Decision(True, "Die @Eigene")})
    assert (row.status, row.is_changed) == ("accepted", True)
    assert b"130 Die @Eigene\n" in revision.output()


def test_a_title_record_gets_no_variant(tmp_path):
    fields = ["1001  aMuster, Anna", "24010 aSonaten$mKl$nop. 2$0(DE-588)1-1", "24510 aSonate"]
    path = saved(tmp_path, marc("00000ncm a2200000 c 4500", *fields), name="titles.xml")
    new = path.read_bytes().replace(b">Kl<", b">Klavier<")
    assert canonicalize(rakm_ld.revise(path, "rda").data) == canonicalize(new)


def test_a_title_record_loses_nothing_unasked(tmp_path):
    fields = ["1001  aMuster, Anna", "24010 aUndine$oKlA", "24510 aUndine"]
    path = saved(tmp_path, marc("00000ncm a2200000 c 4500", *fields), name="titles.xml")
    revision = rakm_ld.revise(path, "rda")
    assert (revision.data, revision.rows[0].notes[0].code) == (
        path.read_bytes(),
        "revise.drops",
    )


def test_the_rule_code_takes_the_place_of_the_old_one(tmp_path):
    leader, kind = "00000nz  a2200000nc 4500", "075   bwim$2gndspec"
    old = ["040   aDE-14$bger$erakwb$d1234", kind, "1001  aMuster, Anna$tSonaten$mKl$nop. 2"]
    new = [
        *("040   aDE-14$bger$erda$d1234", kind, "1001  aMuster, Anna$tSonaten$mKlavier$nop. 2"),
        "4001  aMuster, Anna$tSonaten$mKl$nop. 2$9v:R:Ansetzung nach RAK-Musik",
    ]
    path = saved(tmp_path, marc(leader, *old), name="works.xml")
    assert canonicalize(rakm_ld.revise(path, "rda").data) == canonicalize(marc(leader, *new))


def test_a_match_is_written_only_on_request(tmp_path):
    text = 'id,composer,form,scoring,opus\nhttps://example.org/2,"Muster, Anna",Sonate,Klavier,2\n'
    path, house = saved(tmp_path, SURE), saved(tmp_path, text, name="house.csv")
    plain = rakm_ld.revise(path, against=house)
    assert (plain.rows[0].match, plain.data) == ("https://example.org/2", path.read_bytes())
    for _ in range(2):
        rakm_ld.revise(path, against=house, link=True, output=path)
        assert path.read_text("utf-8").count("https://example.org/2") == 1


def test_in_place_only_where_all_comes_back(tmp_path):
    (path := tmp_path / "works.pica3.gz").write_bytes(gzip.compress(f"{SURE}\n{NOVEL}".encode()))
    with pytest.raises(InputError, match="source"):
        rakm_ld.revise(path, "rda", output=path, changed_only=True)
    rakm_ld.revise(path, "rda", output=path)
    assert gzip.decompress(path.read_bytes()).decode().endswith(f"$eDE-14\n\n{NOVEL}")
