from tests.helpers import EXAMPLES, run


def test_it_ends_with_its_numbers_and_the_next_step(tmp_path):
    (source := tmp_path / "list.csv").write_text("composer;heading\nMuster, Anna;Sonaten op. 3\n")
    done = run("revise", source, "-o", tmp_path / "neu.xlsx", "--lang", "de")
    *_, numbers, step = done.stderr.splitlines()
    assert (done.returncode, done.stdout) == (0, "")
    assert numbers == "1 Zeile: 1 geändert, 1 zu prüfen, 0 Dubletten, 0 mit Treffer."
    assert "„prüfen“" in step


def test_it_needs_somewhere_to_write():
    done = run("revise", EXAMPLES / "musikalien.csv")
    assert (done.returncode, "-o FILE" in done.stderr) == (2, True)
