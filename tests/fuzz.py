"""Coverage-guided fuzzing of our own parsers, outside CI. It needs `pip install atheris`.

python -m tests.fuzz headings|wordings|numbers|rows|records -max_total_time=120
"""

import logging
import sys
import tempfile
import unicodedata
from contextlib import suppress
from pathlib import Path

import rakm_ld
from tests.helpers import CONFORMANCE, EXAMPLES, table, turtle_file

SCRATCH = tempfile.TemporaryDirectory()
COMPOSERS = (None, "Bach, Johann Sebastian", "Haydn, Joseph", "Telemann, Georg Philipp")


def read_text(kind, data):
    reading = rakm_ld.parse(data.decode(errors="ignore"), COMPOSERS[len(data) % 4], kind=kind)
    assert "Cc" not in map(unicodedata.category, "".join(reading.titles.values()))


def read_file(data):
    (path := Path(SCRATCH.name, "input")).write_bytes(data)
    for to in ("pica3", "marc", "csv"):
        rakm_ld.convert(path, to, skip_invalid=True)
    rakm_ld.describe(path, skip_invalid=True)


def read_number(data):
    from rakm_ld.titles.profiles import PROFILES
    from rakm_ld.vocabulary.composers import composers_named
    from rakm_ld.vocabulary.numbering import Series, read_number

    known = composers_named(COMPOSERS[len(data) % 4] or "Mozart")[0].catalogues
    for series in (Series.CATALOGUE, Series.OPUS, Series.SERIAL):
        if number := read_number(data.decode(errors="ignore"), series, known):
            assert all(profile.spell_number(number) for profile in PROFILES.values())


def headings():
    sources = sorted(set(CONFORMANCE.glob("*.ttl")) - {CONFORMANCE / "faults.ttl"})
    return [
        item.title.encode()
        for profile in ("rak", "gnd", "ids", "rda")
        for source in sources
        for item in rakm_ld.label(source, profile)
    ]


def records():
    kinds = [("pica3", "gnd"), ("pica", "gnd"), ("pica3", "swb"), ("pica", "swb"), ("marc", "ids")]
    texts = [rakm_ld.convert(EXAMPLES, to, profile) for to, profile in kinds]
    texts.append(rakm_ld.convert(turtle_file(":w rakm:form form:trio ."), "marcxml"))
    return [record for text in texts for record in text.split(b"\n\n")]


def rows():
    header, *lines = rakm_ld.convert(EXAMPLES, "csv").splitlines()
    return [header + b"\n" + line for line in lines]


TARGETS = {
    "headings": (lambda data: read_text("heading", data), headings),
    "wordings": (
        lambda data: read_text("wording", data),
        lambda: [row["wording"].encode() for row in table(CONFORMANCE / "title-pages.tsv")],
    ),
    "numbers": (read_number, lambda: [b"Hob. XVI:52", b"27 no. 2", b"TWV 41:C4", b"livre II"]),
    "rows": (read_file, rows),
    "records": (read_file, records),
}


def main(name, *flags):
    import atheris

    logging.disable()
    target, seeds = TARGETS[name]
    (corpus := Path(SCRATCH.name, "corpus")).mkdir()
    with atheris.instrument_imports(include=["rakm_ld"]):
        for at, seed in enumerate(seeds()):
            (corpus / str(at)).write_bytes(seed)
        with suppress(rakm_ld.InputError):
            target(seed)  # imports the rest

    def one(data):
        with suppress(rakm_ld.InputError):
            target(data)

    atheris.Setup([name, str(corpus), "-timeout=5", *flags], one)
    atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
