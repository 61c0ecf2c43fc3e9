"""Small title records, typed in one line a field."""

import io
from xml.sax.saxutils import escape

import pymarc

import rakm_ld

MUSTER = "100 1_ $aMuster, Anna"


def marcxml(*lines, kind="cm"):
    """One record. A line is "001 text" or "245 10 $aTitle", with "_" for a blank indicator."""
    fields = []
    for line in lines:
        tag, rest = line.split(" ", 1)
        if tag < "010":
            fields.append(f'<controlfield tag="{tag}">{escape(rest)}</controlfield>')
            continue
        first, second = rest[:2].replace("_", " ")
        subfields = "".join(
            f'<subfield code="{text[0]}">{escape(text[1:])}</subfield>'
            for text in rest.split("$")[1:]
        )
        fields.append(
            f'<datafield tag="{tag}" ind1="{first}" ind2="{second}">{subfields}</datafield>'
        )
    return f"<record><leader>00000n{kind} a2200000   4500</leader>{''.join(fields)}</record>"


def marc_file(folder, *records):
    path = folder / "titles.xml"
    text = f'<collection xmlns="http://www.loc.gov/MARC21/slim">{"".join(records)}</collection>'
    path.write_text(text, "utf-8")
    return path


def pica_file(folder, *lines):
    path = folder / "titles.pp"
    path.write_text("\n".join(("002@ $0Maum", *lines, "")), "utf-8")
    return path


def editions(source, profile="rak"):
    return [own for own in rakm_ld.label(source, profile) if "Manifestation" in own.type]


def _line(field):
    if field.is_control_field():
        return f"{field.tag} {field.data.replace(' ', '_')}"
    subfields = "".join(f"${code}{text}" for code, text in field.subfields)
    return f"{field.tag} {''.join(field.indicators).replace(' ', '_')} {subfields}"


def in_ids(source):
    """The lines of each record that is written, with its leader first."""
    records = pymarc.parse_xml_to_array(io.BytesIO(rakm_ld.convert(source, "marcxml", "ids")))
    return [
        [
            str(own.leader),
            *map(_line, own.fields),
        ]
        for own in records
    ]


def in_swb(source):
    return rakm_ld.convert(source, "pica3", "swb").decode().splitlines()
