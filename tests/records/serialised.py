"""Made-up records in every serialisation, written without the code under test."""

import json
import re
from xml.sax.saxutils import escape

import pymarc


def fields(*lines):
    """`"100 1_$aName"`, `"001 4711"` or `"022A $aTitel"` as tag, indicators and subfields."""
    for line in lines:
        tag, text = line.split(" ", 1)
        before, *coded = text.split("$")
        subfields = [(own[0], own[1:].replace("¤", "$")) for own in coded] or [("", before)]
        yield tag, before.replace("_", " ") if coded else "", subfields


def _coded(subfields, mark, dollar="$"):
    return "".join(mark * bool(code) + code + text.replace("$", dollar) for code, text in subfields)


def iso2709(record, leader="00000nz  a2200000nc 4500"):
    return _pymarc(record, leader).as_marc()


def _pymarc(record, leader="00000nz  a2200000nc 4500"):
    own = [
        pymarc.Field(tag, list(indicators), [pymarc.Subfield(*pair) for pair in subfields])
        if indicators
        else pymarc.Field(tag, data=subfields[0][1])
        for tag, indicators, subfields in record
    ]
    return pymarc.Record(leader=leader, fields=own, force_utf8=True)


def marcxml(record, prefix=""):
    text = pymarc.record_to_xml(_pymarc(record)).decode().replace("><", ">\n  <")
    return re.sub("</?", lambda bracket: bracket[0] + prefix, text)


def _mnemonic(record):
    lines = (
        f"={tag}  {indicators.replace(' ', chr(92))}{_coded(own, '$', '{dollar}')}\n"
        for tag, indicators, own in record
    )
    return "=LDR  00000nz\\\\a2200000nc\\4500\n" + "".join(lines) + "\n"


def _aleph(record, number):
    lines = [f"{tag}{indicators:2} L {_coded(own, '$$')}" for tag, indicators, own in record]
    return "".join(f"{number:09} {line}\n" for line in ["LDR   L ^^^^^nz^^a22^^^^^nc^4500", *lines])


def _lines(record, mark, dollar="$", before="", after="\n"):
    return "".join(f"{before}{tag} {_coded(own, mark, dollar)}{after}" for tag, _, own in record)


def _pica_xml(record, field, tag, subfield, code):
    return "".join(
        f'<{field} {tag}="{name}">'
        + "".join(f'<{subfield} {code}="{c}">{escape(v)}</{subfield}>' for c, v in own)
        + f"</{field}>"
        for name, _, own in record
    )


def _pica_json(record):
    return [[tag, None, *(part for pair in own for part in pair)] for tag, _, own in record]


def _each(write, opening="", closing=""):
    return lambda records: opening + "".join(map(write, records)) + closing


SLIM = "http://www.loc.gov/MARC21/slim"
MARC = {
    "iso2709": _each(lambda record: iso2709(record).decode()),
    "marcxml": _each(
        marcxml, f'<?xml version="1.0"?>\n<collection xmlns="{SLIM}">', "</collection>"
    ),
    "oai": _each(
        lambda own: f"<record><header/><metadata>{marcxml(own, 'm:')}</metadata></record>\n",
        f'<OAI-PMH xmlns="urn:oai" xmlns:m="{SLIM}"><!-- <m:record> --><ListRecords>',
        "</ListRecords></OAI-PMH>",
    ),
    "mnemonic": _each(_mnemonic),
    "aleph": lambda records: "".join(_aleph(own, at) for at, own in enumerate(records, 1)),
    "json": lambda records: json.dumps([_pymarc(own).as_dict() for own in records], indent=1),
    "json lines": _each(lambda record: _pymarc(record).as_json() + "\n"),
}
PICA = {
    "normalized": _each(lambda record: _lines(record, "\x1f", after="\x1e") + "\n"),
    "dump": _each(lambda record: "123   \x1e" + _lines(record, "\x1f", after="\x1e") + "\n"),
    "binary": _each(lambda record: _lines(record, "\x1f", after="\x1e") + "\x1d"),
    "import": _each(lambda own: "\x1d\n##Title 1\n" + _lines(own, "\x1f", before="\x1e"), "# x\n"),
    "plain": _each(lambda record: _lines(record, "$", "$$") + "\n"),
    "unparted": _each(lambda record: _lines(record, "$", "$$")),
    "winibw": _each(lambda own: "SET: S2 [1] TTL: 1\n\nEingabe: 0018\n" + _lines(own, "ƒ") + "\n"),
    "xml": _each(
        lambda own: f"<record>{_pica_xml(own, 'datafield', 'tag', 'subfield', 'code')}</record>",
        "<collection>",
        "</collection>",
    ),
    "ppxml": _each(
        lambda own: (
            f"<record><global>{_pica_xml(own, 'tag', 'id', 'subf', 'id')}</global></record>"
        ),
        "<collection>",
        "</collection>",
    ),
    "json": lambda records: json.dumps([*map(_pica_json, records)], indent=1),
    "json lines": _each(lambda record: json.dumps(_pica_json(record)) + "\n"),
}
