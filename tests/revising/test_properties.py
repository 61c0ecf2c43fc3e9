"""What goes in comes back, and a second run changes nothing."""

import csv
import io
import tempfile
from pathlib import Path

from hypothesis import given, settings
from hypothesis import strategies as st

import rakm_ld
from rakm_ld.revising import Decision, Job, revision_of
from rakm_ld.sources import DEFAULT_BASE
from rakm_ld.titles.profiles import RAK

seeded = settings(max_examples=40, derandomize=True, deadline=None, database=None)

composers = st.sampled_from(["Muster, Anna", "Anna Muster", "Bach, Johann Sebastian", "Mozart"])
numbers = st.sampled_from(["", "op. 3", "op. 3,1", "Nr. 2", "BWV 12", "d-Moll"])
names = st.sampled_from(
    [
        ("Sonaten", "Kl"),
        ("Sonaten", ""),
        ("Trios", "Vl Vc Kl"),
        ("Die Träume", ""),
        ("Werke", "Org"),
    ]
)
parts = st.sampled_from(["", "", "2. Satz", "Finale"])
works = st.tuples(composers, names, numbers, parts)
remarks = st.text(st.sampled_from(list("aä 0=;,\"'\t\n-<&")), max_size=12)


def heading_of(work):
    _, (name, medium), number, part = work
    return " ".join(f"{name}{medium and ', '}{medium} {number} {part and f'<{part}>'}".split())


def twice(data, name, profile):
    with tempfile.TemporaryDirectory() as folder:
        first, second = Path(folder, name), Path(folder, f"again-{name}")
        first.write_bytes(data)
        rakm_ld.revise(first, profile, output=second)
        assert rakm_ld.revise(second, profile).data == second.read_bytes()
        return second.read_bytes()


@seeded
@given(
    st.lists(st.tuples(works, remarks), min_size=1, max_size=8),
    st.sampled_from(";,\t"),
    st.sampled_from(["utf-8", "utf-8-sig", "cp1252", "utf-16"]),
    st.sampled_from(["rak", "rda"]),
)
def test_own_cells_survive(rows, delimiter, encoding, profile):
    lines = [["Signatur", "Komponist", "Ansetzung", "status"]]
    lines += [[f"{at:04}", w[0], heading_of(w), remark] for at, (w, remark) in enumerate(rows)]
    csv.writer(text := io.StringIO(), delimiter=delimiter).writerows(lines)
    data = twice(text.getvalue().encode(encoding), "list.csv", profile)
    got = csv.reader(io.StringIO(data.decode(encoding), newline=""), delimiter=delimiter)
    assert [line[:4] for line in got] == lines


@seeded
@given(
    st.lists(st.tuples(works, remarks), min_size=1, max_size=6),
    st.sampled_from(["\n", "\r\n"]),
    st.sampled_from(["rak", "rda"]),
)
def test_own_fields_survive(records, end, profile):
    lines = []
    for (composer, (name, medium), number, part), remark in records:
        coded = zip("mrp" if "Moll" in number else "mnp", (medium, number, part), strict=True)
        heading = name + "".join(f"${code}{text}" for code, text in coded if text)
        own = remark.replace("\n", " ")
        lines += [
            "005 Tu1",
            f"903 $e{own}.",
            "008 wim",
            f"130 {heading}",
            f"500 {composer}$4kom1",
            "",
        ]
    got = twice(end.join(lines).encode(), "works.pica3", profile).decode().split(end)
    assert [line for line in got if line[:3] not in ("040", "130", "430")] == [
        line for line in lines if line[:3] != "130"
    ]
    for old in (line[4:] for line in lines if line[:3] == "130"):
        assert f"130 {old}" in got or any(line.startswith(f"430 {old}$v") for line in got)


@seeded
@given(st.lists(works, min_size=2, max_size=8), works)
def test_a_correction_gives_what_the_corrected_file_gives(rows, new):
    def saved(path, rows):
        lines = "".join(f"{work[0]};{heading_of(work)}\n" for work in rows)
        path.write_text(f"composer;heading\n{lines}", "utf-8")
        return path

    with tempfile.TemporaryDirectory() as folder:
        job = Job(RAK, DEFAULT_BASE, expects_corrections=True)
        revision = revision_of(saved(Path(folder, "old.csv"), rows), job)
        revision.decide({"2": Decision(cells={"composer": new[0], "heading": heading_of(new)})})
        corrected = saved(Path(folder, "new.csv"), [new, *rows[1:]])
        assert revision.output() == rakm_ld.revise(corrected).data
