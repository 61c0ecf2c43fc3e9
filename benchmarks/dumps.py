"""Seeded dumps that look like a library's: a few prolific composers, many small ones, some faults.

python -m benchmarks.dumps 20000 dump.nt [library | composer | parts]
"""

import random
import sys
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path

from rakm_ld.rdf.namespaces import FORM, KEY, MEDIUM, RAKM, RDF
from rakm_ld.rdf.terms import Triple, integer, iri, literal
from rakm_ld.vocabulary.composers import listed_composers

KINDS = {
    "sonate": ["klavier", "violine klavier", "violoncello klavier", "floete basso-continuo"],
    "konzert": ["klavier orchester", "violine orchester", "cembalo:2 streichorchester"],
    "quartett": ["violine:2 viola violoncello", "violine viola violoncello klavier"],
    "trio": ["violine violoncello klavier", "klarinette viola klavier"],
    "sinfonie": ["orchester"],
    "lied": ["singstimme klavier", "maennerchor"],
    "messe": ["sopran alt tenor bass chor orchester"],
    "etuede": ["klavier", "gitarre"],
    "fuge": ["orgel"],
}
SYLLABLES = ["ba", "ke", "li", "mo", "nu", "ra", "se", "ti", "wo", "zu"]
KEYS = [
    f"{note}-{mode}"
    for note in ["c", "d", "es", "e", "f", "g", "a", "b", "h"]
    for mode in ("dur", "moll")
]
WORDS = "Abend Wald Nacht Morgen Meer Traum Herbst Frühling Mond Berg Sturm Heimat Rosen"
ENDINGS = "lied bilder klänge szenen stimmen grüße tänze märchen blätter gesang"


def work_iri(number: int) -> str:
    return iri(f"https://example.org/work/{number}")


def composers(count: int, rng: random.Random) -> Iterator[tuple[str, str, int, int, str]]:
    listed = sorted(set(listed_composers().values()), key=lambda composer: composer.name)
    for number in range(count):
        term = iri(f"https://example.org/person/{number}")
        if number < min(len(listed), count // 2):
            known = listed[number]
            yield term, known.name, known.born, known.died, known.catalogues[0].sigla[0]
        else:
            born = rng.randrange(1600, 1930)
            surname = "".join(SYLLABLES[int(digit)] for digit in str(number)).title()
            yield term, f"{surname}, Vorname", born, born + rng.randrange(35, 90), "op."


def triples(
    size: int, seed: int = 1, shape: str = "library", faults: float = 0.01
) -> Iterator[Triple]:
    """`size` works, parts, versions and arrangements: of many composers, of one, or of one work."""
    rng = random.Random(seed)
    people = [*composers(size // 40 + 1 if shape == "library" else 1, rng)]
    weights = [*accumulate(1 / (rank + 10) for rank in range(len(people)))]
    for term, name, born, died, _ in people:
        yield term, RDF.type, RAKM.Person
        yield term, RAKM.name, literal(name)
        yield term, RAKM.birthYear, integer(born)
        yield term, RAKM.deathYear, integer(died)
    numbers = dict.fromkeys((person[0] for person in people), 0)
    made = 0
    while made < size:
        work = work_iri(made := made + 1)
        composer, _, born, died, siglum = rng.choices(people, cum_weights=weights)[0]
        numbers[composer] += rng.random() > faults
        form = rng.choice([*KINDS])
        yield work, RDF.type, RAKM.Work
        yield work, RAKM.composer, composer
        yield work, RAKM.form, FORM[form if rng.random() > faults / 4 else form + "n"]
        yield from scoring(work, made, rng.choice(KINDS[form]))
        if rng.random() < 0.3:
            title = "".join(map(rng.choice, (["", "Die "], WORDS.split(), ENDINGS.split())))
            yield work, RAKM.title, literal(title, "de")
        if siglum in ("op.", ""):
            yield (
                work,
                RAKM.opusNumber,
                literal(f"{numbers[composer]}{rng.choice(['', '', ' Nr. 2'])}"),
            )
        else:
            yield work, RAKM.catalogueNumber, literal(f"{siglum} {numbers[composer]}")
        if rng.random() < 0.7:
            yield work, RAKM.key, KEY[rng.choice(KEYS)]
        if rng.random() < 0.8:
            late = 40 * (rng.random() < faults)
            yield work, RAKM.completionYear, integer(rng.randint(born + 15, died) + late)
        extra = rng.random()
        parts = size if shape == "parts" else 4 if extra < 0.06 else 0
        for position in range(1, min(parts, size - made) + 1):
            part = work_iri(made := made + 1)
            yield part, RDF.type, RAKM.Part
            yield part, RAKM.partOf, work
            yield part, RAKM.position, integer(position)
            yield part, RAKM.form, FORM[rng.choice(["allegro", "adagio", "menuett"])]
        if extra > 0.96 and made < size:
            other = work_iri(made := made + 1)
            kind, link = (
                (RAKM.Version, RAKM.versionOf)
                if extra > 0.98
                else (RAKM.Arrangement, RAKM.realises)
            )
            yield other, RDF.type, kind
            yield other, link, work
            yield from scoring(other, made, "harfe")


def scoring(work: str, number: int, media: str) -> Iterator[Triple]:
    for at, entry in enumerate(media.split()):
        medium, _, count = entry.partition(":")
        yield work, RAKM.scoring, (node := f"_:s{number}x{at}")
        yield node, RAKM.medium, MEDIUM[medium]
        if count:
            yield node, RAKM.count, integer(int(count))


def write(path: Path, size: int, shape: str = "library") -> Path:
    """N-Triples, shuffled as a triplestore gives them."""
    lines = [f"{s} {p} {o} .\n" for s, p, o in triples(size, shape=shape)]
    random.Random(0).shuffle(lines)
    path.write_text("".join(lines), "utf-8")
    return path


if __name__ == "__main__":
    write(Path(sys.argv[2]), int(sys.argv[1]), *sys.argv[3:])
