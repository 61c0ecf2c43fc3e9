"""Coverage-guided fuzzing of tables, outside CI. It needs `pip install atheris`.

python -m tests.sheets.fuzz csv|xlsx|ods|xls -max_total_time=60

Whatever can be read must also come back with its cells, and the same a second time.
"""

import io
import logging
import sys
import tempfile
import zipfile
from contextlib import suppress
from pathlib import Path

PARTS = {"xlsx": "xl/worksheets/sheet1.xml", "ods": "content.xml"}
LIST = (
    'Nr.;Komponist;Titel;Opus;Nr.\r\n1;Reger, Max;"Suite; ""neu""";131;1\n2;";dto.;131;2\nSumme;2\n'
)


def stored(kind):
    return (
        LIST.encode()
        if kind == "csv"
        else Path(__file__).with_name(f"holdings.{kind}").read_bytes()
    )


def with_part(original, name, data):
    """A zip's checksums would stop nearly every mutation, so the XML within is mutated."""
    with zipfile.ZipFile(result := io.BytesIO(), "w") as archive:
        for own in original.namelist():
            archive.writestr(own, data if own == name else original.read(own))
    return result.getvalue()


def revised(data):
    from rakm_ld.sheets import Changes, handed_back
    from rakm_ld.sources import Input, tables

    book, changes = tables.open_book(data, "list", given := Input([])), {}
    found = tables.tables_in(book, given)
    tables.load_tables(found, "urn:fuzz:")
    for table in found:
        columns = tables.added_columns(table).values()
        cells = {(row.number, own.index): 'a; "b"' for row in table.rows for own in columns}
        cells |= {(table.header, own.index): own.header for own in columns}
        changes[table.sheet.name] = Changes(cells, table.header, {own.index: 9 for own in columns})
    return handed_back(book, changes), [[row.cells for row in table.rows] for table in found]


def main(kind, *flags):
    import atheris

    logging.disable()
    with atheris.instrument_imports(include=["rakm_ld.sheets", "rakm_ld.sources.tables"]):
        from rakm_ld import InputError

        revised(seed := stored(kind))
    original = zipfile.ZipFile(io.BytesIO(seed)) if kind in PARTS else None

    def one(data):
        first = None
        with suppress(InputError):
            first = revised(with_part(original, PARTS[kind], data) if original else data)
        assert not first or revised(first[0]) == first

    corpus = Path(tempfile.mkdtemp())
    (corpus / "seed").write_bytes(original.read(PARTS[kind]) if original else seed)
    atheris.Setup([kind, str(corpus), "-timeout=10", *flags], one)
    atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
