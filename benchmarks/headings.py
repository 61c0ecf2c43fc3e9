"""A seeded list of formal headings in the form used before 2003, no two of them alike."""

import csv
import random
from pathlib import Path

from benchmarks.lists import FORMS


def write(folder: Path, count: int) -> Path:
    rng, path = random.Random(1), folder / f"headings-{count}.csv"
    with path.open("w", encoding="utf-8", newline="") as file:
        rows = csv.writer(file)
        rows.writerow(("composer", "heading"))
        for opus in range(1, count + 1):
            composer = int(rng.random() ** 2 * max(count // 50, 1))
            form = rng.choice([*FORMS])
            heading = f"{form[1]}, {rng.choice(FORMS[form])} op. {opus}"
            rows.writerow((f"Muster {composer}, Erika", heading))
    return path
