"""Seeded authority records shaped like the GND's, in normalized PICA+ and in MARCXML."""

import random
from pathlib import Path

KINDS = [
    ("Sonaten", "Sonate", {"Kl": "Klavier"}),
    ("Sonaten", "Sonate", {"Vl": "Violine", "Kl": "Klavier"}),
    ("Trios", "Trio", {"Vl": "Violine", "Vc": "Violoncello", "Kl": "Klavier"}),
    ("Konzerte", "Konzert", {"Hr": "Horn", "Orch": "Orchester"}),
    ("Suiten", "Suite", {"Org": "Orgel"}),
]
KEYS = ["C-Dur", "Es-Dur", "g-Moll", "h-Moll"]


def write(folder: Path, count: int) -> None:
    """works.dat and works.xml, with the same works."""
    chance = random.Random(1)
    with (
        (folder / "works.dat").open("w", encoding="utf-8", newline="") as pica,
        (folder / "works.xml").open("w", encoding="utf-8") as marc,
    ):
        marc.write('<collection xmlns="http://www.loc.gov/MARC21/slim">\n')
        for at in range(count):
            composer = int(chance.random() ** 2 * max(count // 50, 1))
            work = (300_000_000 + at, at + 1, composer, chance.choice(KEYS), *chance.choice(KINDS))
            pica.write("".join(f"{own}\x1e" for own in _pica(*work)).replace("$", "\x1f") + "\n")
            fields = "".join(map(_element, _marc(*work)))
            marc.write(
                f"<record>\n  <leader>00000nz  a2200000nc 4500</leader>\n{fields}</record>\n"
            )
        marc.write("</collection>\n")


def _pica(
    ppn: int, opus: int, composer: int, key: str, plural: str, form: str, media: dict[str, str]
) -> list[str]:
    person = 100_000_000 + composer
    return [
        *("001A $01250:01-07-88", "001B $09999:02-12-17$t16:30:23.000", "001U $0utf8"),
        *("002@ $0Tu1", f"003@ $0{ppn}", f"003U $ahttp://d-nb.info/gnd/{ppn}", "004B $awim"),
        *(f"007K $agnd$0{ppn}", f"007N $adma$0{ppn}$vzg", "008A $am", "008B $am"),
        f"022@ $a{form} für {' und '.join(media.values())}$nop. {opus}",
        f"022A $a{plural}{''.join(f'$m{own}' for own in media)}$nop. {opus}",
        f"028R $9{person}$7Tp1$Vpiz$Agnd$0{person}$E1810$G1890$dErika$aMuster {composer}$4kom1",
        f"032W $a{form}",
        *(f"032X $a{name}" for name in media.values()),
        *(f"032Y $bop. {opus}", f"032Z $a{key}", "042A $a14.4p", "047A/03 $eDE-101c"),
        *("050E $aMGG", f"060R $c{1830 + opus % 60}$4dats"),
    ]


def _marc(
    ppn: int, opus: int, composer: int, key: str, plural: str, form: str, media: dict[str, str]
) -> list[str]:
    person, name = 100_000_000 + composer, f"$aMuster {composer}, Erika$d1810-1890"
    return [
        *(f"001{ppn}", "003DE-101", "00520171202163023.0"),
        "008880701n||azznnaabn           | ana    |c",
        f"0247 $a{ppn}$0http://d-nb.info/gnd/{ppn}$2gnd",
        *(f"035  $a(DE-101){ppn}", f"035  $a(DE-588){ppn}", "040  $aDE-101c$cDE-101c$bger"),
        *("042  $agnd1", "065  $a14.4p$2sswd", "075  $bu$2gndgen", "075  $bwim$2gndspec"),
        f"1001 {name}$t{plural}{''.join(f'$m{own}' for own in media)}$nop. {opus}",
        f"380  $a{form}$2gnd",
        *(f"382  $a{medium}$2gnd" for medium in media.values()),
        *(f"383  $bop. {opus}", f"3840 $a{key}"),
        f"4001 {name}$t{form} für {' und '.join(media.values())}$nop. {opus}",
        f"5001 $0(DE-101){person}$0(DE-588){person}$0https://d-nb.info/gnd/{person}{name}$4kom1"
        "$4https://d-nb.info/standards/elementset/gnd#firstComposer$wr$iKomponist1$eKomponist1",
        *(f"548  $a{1830 + opus % 60}$4dats$wr$iErstellungszeit", "670  $aMGG"),
    ]


def _element(line: str) -> str:
    if line < "010":
        return f'  <controlfield tag="{line[:3]}">{line[3:]}</controlfield>\n'
    subfields = "".join(
        f'    <subfield code="{own[0]}">{own[1:]}</subfield>\n' for own in line.split("$")[1:]
    )
    opening = f'<datafield tag="{line[:3]}" ind1="{line[3]}" ind2="{line[4]}">'
    return f"  {opening}\n{subfields}  </datafield>\n"
