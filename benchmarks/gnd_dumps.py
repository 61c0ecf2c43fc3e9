"""A seeded dump in the shape of the GND's, in which one entity in ten is a musical work."""

import random
from pathlib import Path

GND = "https://d-nb.info/gnd/"
STANDARDS = "https://d-nb.info/standards/"
PREFIXES = {
    "gndo": f"{STANDARDS}elementset/gnd#",
    "owl": "http://www.w3.org/2002/07/owl#",
    "xsd": "http://www.w3.org/2001/XMLSchema#",
    "dcterms": "http://purl.org/dc/terms/",
    "wdrs": "http://www.w3.org/2007/05/powder-s#",
}
KINDS = (
    ("Sonaten", {"Klavier": "Kl"}),
    ("Sonaten", {"Violoncello": "Vc", "Klavier": "Kl"}),
    ("Trios", {"Klarinette": "Klar", "Viola": "Va", "Klavier": "Kl"}),
    ("Konzerte", {"Oboe": "Ob", "Orchester": "Orch"}),
    ("Fantasien", {"Orgel": "Org"}),
)
KEYS = ("D-Dur", "As-Dur", "c-Moll", "fis-Moll")
PERSONS, WORKS = 100_000_000, 300_000_000  # where their numbers begin


def entity(number: int, kind: str, facts: dict[str, str]) -> str:
    """As the DNB lays it out: the class, the record about it, and then the rest."""
    term, record = f"<{GND}{number}>", f"<{GND}{number}/about>"
    said = {
        "gndo:gndIdentifier": f'"{number}"',
        "owl:sameAs": f"<http://viaf.org/viaf/{number}>",
        "gndo:oldAuthorityNumber": f'"(DE-588a){number}"',
        **{f"gndo:{name}": value for name, value in facts.items()},
    }
    statements = ";\n  ".join(f"{predicate} {value}" for predicate, value in said.items())
    return (
        f"\n{term} a gndo:{kind};\n  wdrs:describedby {record} .\n\n"
        f"{record} dcterms:license <http://creativecommons.org/publicdomain/zero/1.0/>;\n"
        '  dcterms:modified "2024-03-01T08:00:00.000"^^xsd:dateTime;\n'
        f"  gndo:descriptionLevel <{STANDARDS}vocab/gnd/description-level#1> .\n\n"
        f"{term} {statements} .\n"
    )


def person(number: int, rng: random.Random) -> str:
    surname, born = f"Beispiel {number}", rng.randint(1800, 1820)
    facts = {
        "dateOfBirth": f'"{born}"^^xsd:gYear',
        "dateOfDeath": f'"{born + 75}"^^xsd:gYear',
        "geographicAreaCode": f"<{STANDARDS}vocab/gnd/geographic-area-code#XA-AT>",
    }
    for kind, forename in (("preferred", "Johanna"), ("variant", "J.")):
        parts = f'gndo:forename "{forename}"; gndo:surname "{surname}"'
        facts[f"{kind}NameForThePerson"] = f'"{surname}, {forename}"'
        facts[f"{kind}NameEntityForThePerson"] = f"[ {parts} ]"
    return entity(PERSONS + number, "DifferentiatedPerson", facts)


def work(number: int, composers: int, rng: random.Random) -> str:
    (form, media), key, opus = rng.choice(KINDS), rng.choice(KEYS), f"op. {number + 1}"
    facts = {
        "preferredNameForTheWork": f'"{form}, {", ".join(media)}, {opus} ({key})"',
        "variantNameForTheWork": f'"{form}, {" ".join(media.values())}, {opus}"',
        "firstComposer": f"<{GND}{PERSONS + int(rng.random() ** 2 * composers)}>",
        "mediumOfPerformanceAsLiteral": ", ".join(f'"{medium}"' for medium in media),
        "opusNumericDesignationOfMusicalWork": f'"{opus}"',
        "keyOfTheWork": f'"{key}"',
        "dateOfProduction": f'"{rng.randint(1840, 1875)}"',
    }
    return entity(WORKS + number, "MusicalWork", facts)


def write(folder: Path, count: int) -> Path:
    """A dump with this many works, and nine persons for each."""
    rng, path = random.Random(1), folder / f"gnd-{count}.ttl"
    with path.open("w", encoding="utf-8") as dump:
        dump.writelines(f"@prefix {name}: <{address}> .\n" for name, address in PREFIXES.items())
        for number in range(count):
            dump.writelines(person(9 * number + at, rng) for at in range(9))
            dump.write(work(number, max(count // 50, 1), rng))
    return path
