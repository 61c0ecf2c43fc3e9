"""Generated works, as rows of a table."""

import csv

from hypothesis import HealthCheck, settings
from hypothesis import strategies as st

from rakm_ld.vocabulary.schemes import FORMS, KEYS, MEDIA

seeded = settings(
    derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)

COMPOSERS = [
    ("Bach, Johann Sebastian", 1685, 1750, ["BWV 1035", "BWV 525 - 530", "BWV Anh. 159"]),
    ("Haydn, Joseph", 1732, 1809, ["Hob. XVII:6", "Hob. Ia:7"]),
    ("Mozart, Wolfgang Amadeus", 1756, 1791, ["K. 285a", "KV 331"]),
    ("Telemann, Georg Philipp", 1681, 1767, ["TWV 41:C4", "TWV 7:1"]),
    ("Späte, Clara von", 1910, 1990, []),
]
TITLES = [
    "Die Räuber", "Komm, Herr, segne uns", "Psalm 130", "13. April 1946", "L'art de toucher",
    "Má vlast", "Five $ blues", "Symphonie fantastique", "Ah perfido!", "Лебединое озеро",
]  # fmt: skip

forms = st.sampled_from([form.name for form in FORMS if form.is_in_annex and not form.is_tempo])
media = st.sampled_from([m.name for m in MEDIA if m.general.abbreviation and not m.parts])
performers = st.builds("{}{}".format, media, st.sampled_from(["", "", " (2)", " (3)"]))
scorings = st.lists(performers, max_size=4).map("; ".join) | st.just("Klavier 4hdg.")


@st.composite
def families(draw):
    """A work, and perhaps a part, a version or an expression of it."""
    name, born, died, numbers = draw(st.sampled_from(COMPOSERS))
    years = st.integers(born + 10, died)
    work = draw(
        st.fixed_dictionaries(
            {"form": forms, "scoring": scorings},
            optional={
                "title": st.sampled_from(TITLES),
                "shares_title": st.just("yes"),
                "catalogue": st.sampled_from(numbers or [""]),
                "opus": st.sampled_from(["7", "27 no. 2", "81a", "posth. 114"]),
                "number": st.sampled_from(["3", "Heft 2", "livre II"]),
                "key": st.sampled_from([key.name for key in KEYS]),
                "year": years,
            },
        )
    )
    dependents = [
        {"part_of": "work", "position": draw(st.integers(1, 12))},
        {"part_of": "work", "position": 2, "division": "Akt"},
        {"part_of": "work", "title": draw(st.sampled_from(TITLES))},
        {"part_of": "work", "form": "Ouvertüre"},
        {"version_of": "work", "year": draw(years)},
        {"version_of": "work", "scoring": "Violine; Orchester"},
        {"version_of": "work", "version_name": "Wiener Fassung"},
        *({"realises": "work", "type": kind} for kind in ("Arrangement", "Selection", "Sketches")),
    ]
    rows = [{"id": "work", "composer": name, "born": born, "died": died, **work}]
    if dependent := draw(st.none() | st.sampled_from(dependents)):
        rows.append({"id": "dependent", **dependent})
    return rows


def write_table(rows, path):
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(c for row in rows for c in row)))
        writer.writeheader()
        writer.writerows(rows)
    return path
