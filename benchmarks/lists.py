"""A seeded list of old headings, and an authority that holds most of its works.

python -m benchmarks.lists 100000 FOLDER
"""

import csv
import random
import sys
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

from benchmarks.dumps import ENDINGS, WORDS, composers

FORMS = {
    ("Sonate", "Sonaten"): ["Kl", "Vl Kl", "Vc Kl", "Fl Kl"],
    ("Konzert", "Konzerte"): ["Kl Orch", "Vl Orch"],
    ("Quartett", "Quartette"): ["Vl 1 2 Va Vc", "Vl Va Vc Kl"],
    ("Trio", "Trios"): ["Vl Vc Kl"],
    ("Fuge", "Fugen"): ["Org"],
}
KEYS = ["C-Dur", "D-Dur", "Es-Dur", "F-Dur", "A-Dur", "c-Moll", "d-Moll", "e-Moll", "g-Moll"]


class Work(NamedTuple):
    composer: str
    title: str
    form: tuple[str, str]
    scoring: str
    number: str
    key: str


def works(count: int, rng: random.Random) -> Iterator[Work]:
    """A few prolific composers and many small ones. A fifth of the works have a title."""
    people = [*composers(count // 40 + 1, rng)]
    weights = [*accumulate(1 / (rank + 10) for rank in range(len(people)))]
    written = dict.fromkeys((person[1] for person in people), 0)
    for _, name, _, _, siglum in rng.choices(people, cum_weights=weights, k=count):
        written[name] += 1
        form = rng.choice([*FORMS])
        title = rng.choice(WORDS.split()) + rng.choice(ENDINGS.split())
        yield Work(
            name,
            title if rng.random() < 0.2 else "",
            form,
            rng.choice(FORMS[form]),
            f"{siglum or 'op.'} {written[name]}",
            rng.choice(KEYS),
        )


def heading(work: Work, rng: random.Random) -> str:
    """Mostly in the form used before 2003; some as a title page has it, some without a number."""
    if work.title:
        return rng.choice((work.title, f"{work.title}, {work.number}"))
    singular, plural = work.form
    return rng.choices(
        (
            f"{plural}, {work.scoring} {work.number}",
            f"{singular} {work.key} {work.number}",
            f"{plural}, {work.scoring} {work.key}",
        ),
        (8, 1, 1),
    )[0]


def write(folder: Path, count: int) -> tuple[Path, Path]:
    """The list and the authority, each of `count` rows. A tenth of the list is not in that."""
    rng = random.Random(1)
    every = list(works(count + count // 10, rng))
    listed, authority = folder / f"list-{count}.csv", folder / f"authority-{count}.csv"
    with listed.open("w", encoding="utf-8", newline="") as file:
        rows = csv.writer(file, delimiter=";")
        rows.writerow(("Signatur", "Komponist", "Ansetzung"))
        for at, work in enumerate(rng.choices(every, k=count)):
            rows.writerow((f"Mus {at}", work.composer, heading(work, rng)))
    with authority.open("w", encoding="utf-8", newline="") as file:
        rows = csv.writer(file)
        rows.writerow(("id", "composer", "title", "form", "scoring", "opus", "catalogue", "key"))
        for at, (composer, title, form, scoring, number, key) in enumerate(every[:count]):
            cited = (number, "") if number.startswith("op.") else ("", number)
            iri = f"https://example.org/work/{at}"
            rows.writerow((iri, composer, title, form[0], scoring, *cited, key))
    return listed, authority


if __name__ == "__main__":
    write(Path(sys.argv[2]), int(sys.argv[1]))
