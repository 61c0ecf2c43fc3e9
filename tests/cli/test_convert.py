from tests.helpers import EXAMPLES, rows, run


def test_a_table_goes_to_pica3_and_back(tmp_path):
    done = run("convert", EXAMPLES / "works.csv", "--to", "pica3", "-o", tmp_path / "works.txt")
    assert done.returncode == 0
    before, after = (
        sorted((row["composer"], row["title"]) for row in rows(run("label", own, "-f", "tsv")))
        for own in (EXAMPLES / "works.csv", tmp_path / "works.txt")
    )
    assert after == before


def test_standard_input_is_recognised_by_its_content():
    done = run(
        "convert", "-", "--to", "csv", input="130 Sonaten$mKl$nop. 1\n500 Berg, Alban$4kom1\n"
    )
    [row] = rows(done, ",")
    assert (row["composer"], row["form"], row["opus"]) == ("Berg, Alban", "Sonate", "op. 1")


def test_a_failure_leaves_no_file(tmp_path):
    done = run("convert", EXAMPLES / "works.ttl", "-t", "pica", "-p", "swb", "-o", tmp_path / "out")
    assert (done.returncode, list(tmp_path.iterdir())) == (2, [])
    assert "but no edition" in done.stderr
