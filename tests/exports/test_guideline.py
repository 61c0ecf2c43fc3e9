"""The example records of the GND guideline, from facts and back to them."""

import re

import pytest

import rakm_ld
from tests.helpers import scoring, turtle_file

STOCKHAUSEN = ':o rakm:composer :c ; rakm:title "Amour" . '
CLAVIER = ':o rakm:composer :c ; rakm:title "Das wohltemperierte Klavier"@de . '
TRIOS = f':o a rakm:Cycle ; rakm:composer :c ; rakm:form form:trio ; rakm:catalogueNumber "B 401-403" ; {scoring("violine", "viola", "violoncello")} . '


def alternative(medium, count, remark):
    return (
        f"rakm:scoring [ rakm:medium medium:{medium} ; rakm:count {count} ; "
        f'rakm:role rakm:Alternative ; rdfs:comment "Alternativ für {remark}" ]'
    )


def own_form(name):
    return f'rakm:furtherForm [ skos:prefLabel "{name}" ]'


# The composer, what stands before the work, its facts, and its fields. "|" parts two fields.
EXAMPLES = [
    ("Mozart, Wolfgang Amadeus", "", f'rakm:title "Eine kleine Nachtmusik"@de ; rakm:form form:serenade ; {scoring("streichorchester")}',
     "130 Eine @kleine Nachtmusik|380 !...!Serenade|382 !...!Streichorchester"),
    ("", "", 'rakm:title "Danny boy" ; rakm:qualifier "Lied" ; rakm:form form:volkslied ; dct:spatial "Irland"',
     "130 Danny boy$gLied|550 !...!Volkslied$4obin|551 !...!Irland$4geoa"),
    ("Kukuck, Felicitas", "", 'rakm:title "Die Seligpreisungen"@de ; rakm:form form:motette ; rakm:sharesTitle true',
     "130 Die @Seligpreisungen, Motette|380 !...!Motette"),
    ("Schmidt, Franz", "", f"rakm:form form:praeludium-und-fuge ; rakm:key key:a-dur ; {scoring('orgel')}",
     "130 Präludien und Fugen$mOrg$rA-Dur|380 !...!Präludium|380 !...!Fuge|382 !...!Orgel|382 $s1|384 A-Dur"),
    ("", ':b a rakm:CorporateBody ; rakm:name "Beatles" . ', '''rakm:composer :b ; rakm:title "Sgt. Pepper's Lonely Hearts Club Band"''',
     "130 Sgt. Pepper's Lonely Hearts Club Band|510 !...!Beatles$4kom1"),
    ("Herzogenberg, Heinrich$cvon", "", f'rakm:form form:notturno ; rakm:opusNumber "22" ; {scoring("singstimme 4", "klavier")}',
     "130 Notturni$mSingst. 1 2 3 4$mKl$nop. 22|382 !...!Singstimme$n4|382 !...!Klavier|382 $s5"),
    ("Telemann, Georg Philipp", "", f'rakm:form form:konzert ; rakm:catalogueNumber "TWV 52:A2" ; {own_form("Violinkonzert")} ; {scoring("violine 2", "orchester")}',
     "130 Konzerte$mVl 1 2$mOrch$nTWV 52 A 2|380 !...!Konzert|382 !...!Violine$n2|382 !...!Orchester|550 !...!Violinkonzert$4obin"),
    ("Zilkens, Udo", "", f'rakm:form form:fantasie ; rakm:opusNumber "31" ; {scoring("klavier 1 4")}',
     "130 Fantasien$mKl 4hdg.$nop. 31|382 !...!Klavier|382 $s1"),
    ("Smetana, Bedřich", "", f"rakm:form form:sonatensatz ; rakm:key key:e-moll ; {scoring('klavier 2 8')}",
     "130 Sonatensätze$mKl 1 2 8hdg.$re-Moll|382 !...!Klavier$n2|382 $s2"),
    ("Schmidt, Franz", "", f"rakm:form form:konzert ; rakm:key key:es-dur ; {own_form('Klavierkonzert')} ; {scoring('klavier-linke-hand', 'orchester')}",
     "130 Konzerte$mKl linke Hand$mOrch$rEs-Dur|380 !...!Konzert|382 !...!Klavier|382 !...!Orchester|550 !...!Klavierkonzert$4obin"),
    ("Pachelbel, Johann", ':p rakm:cataloguesWorksOf :c ; rakm:siglum "P" . ', f'''rakm:form form:magnificat ; rakm:catalogueNumber "P 252" , "PWV 1510" ; rakm:key key:f-dur ; rakm:voiceCount 5 ;
        skos:editorialNote "VPe" ; dct:source "PachelbelWV" ; skos:definition "P 252 ist maßgeblich" ; {scoring("chor", "violine 2", "basso-continuo")}''',
     "130 Magnificat$nP 252|380 !...!Magnificat|382 !...!Chor$v5-stimmig|382 !...!Violine$n2|382 !...!Generalbass|383 $cP 252|383 $cPWV 1510"
     "|384 F-Dur|667 VPe|670 PachelbelWV|677 P 252 ist maßgeblich"),
    ("Brandt, Vasilij G.", "", f'rakm:title "Ländliche Bilder"@de ; {scoring("trompete 4")} ; {alternative("horn", 4, "Trompete 1-4")} ; {alternative("posaune", 4, "Trompete 1-4")}',
     "130 Ländliche Bilder|382 !...!Trompete$n4|382 $pHorn$n4$vAlternativ für Trompete 1-4|382 $pPosaune$n4$vAlternativ für Trompete 1-4|382 $s4"),
    ("Brahms, Johannes", "", f'rakm:form form:sonate ; rakm:opusNumber "120" ; {own_form("Klarinettensonate")} ; {scoring("klarinette", "klavier")} ; {alternative("viola", 1, "Klarinette")}',
     "130 Sonaten$mKlar$mKl$nop. 120|380 !...!Sonate|382 !...!Klarinette|382 !...!Klavier|382 $pViola$vAlternativ für Klarinette|382 $s2|550 !...!Klarinettensonate$4obin"),
    ("Hamm, Bruno", "", "rakm:form form:messe ; rakm:completionYear 2010", "130 Messen$f2010|548 $c2010$4dats"),
    ("Badings, Henk", "", 'rakm:form form:sinfonie ; rakm:serialNumber "10"', "130 Sinfonien$nNr. 10|383 Nr. 10"),
    ("Bach, Johann Sebastian", CLAVIER, 'rakm:partOf :o ; rakm:serialNumber "Teil 1"',
     "130 Das @wohltemperierte Klavier$nTeil 1|383 Teil 1|530 !...!Bach, Johann Sebastian$aDas @wohltemperierte Klavier$4obpa"),
    ("Widor, Charles-Marie", "", 'rakm:title "Ave Maria" ; rakm:opusNumber "24" ; rakm:sharesTitle true', "130 Ave Maria$nop. 24|383 $bop. 24"),
    ("Telemann, Georg Philipp", "", 'rakm:form form:kantate ; rakm:catalogueNumber "TWV 1:1263"', "130 Kantaten$nTWV 1,1263|383 $cTWV 1,1263"),
    ("Kleinknecht, Jakob Friedrich", "", f"rakm:form form:sonate ; rakm:furtherForm form:triosonate ; rakm:key key:b-dur ; {scoring('floete 2', 'basso-continuo')}",
     "130 Sonaten$mFl 1 2$mBc$rB-Dur|380 !...!Sonate|384 B-Dur|550 !...!Triosonate$4obin"),
    ("Martini, Giovanni Battista", "", "rakm:form form:magnificat ; rakm:key key:c-dorisch", "130 Magnificat$rc-Dorisch|384 c-Dorisch"),
    ("Scarlatti, Alessandro", "", "rakm:form form:messe ; rakm:key key:ton-4", "130 Messen$r4. Ton|384 4. Ton"),
    ("Stockhausen, Karlheinz", STOCKHAUSEN, f"rakm:versionOf :o ; {scoring('floete')}",
     "008 wif|130 Amour$sFassung Fl|530 !...!Stockhausen, Karlheinz$aAmour$4werk|550 !...!Fassung$4obin"),
    ("Mozart, Wolfgang Amadeus", "", f'rakm:form form:menuett ; rakm:catalogueNumber "K. 1d" ; skos:changeNote "R:Umsetzung GND aus RAK-M 2003" ; {scoring("klavier")}',
     "130 Menuette$mKl$nKV 1d$vR:Umsetzung GND aus RAK-M 2003"),
    ("Pleyel, Ignaz", TRIOS, 'rakm:partOf :o ; rakm:form form:trio ; rakm:catalogueNumber "B 402" ; skos:changeNote "R:Umsetzung GND aus RAK-M vor 2003"',
     "130 Trios, Vl Va Vc B 401 - 403$pTrio B 402$vR:Umsetzung GND aus RAK-M vor 2003"),
    ("Čajkovskij, Pëtr I.", "", 'rakm:title "Lebedinoe ozero"@ru-Latn ; rakm:germanTitle "Schwanensee"@de',
     "130 Lebedinoe ozero|430 Schwanensee$vR:ÖB-Alternative"),
]  # fmt: skip
# What the guideline has in an older form, or links to a broader term.
TODAY = {
    "Trios, Vl Va Vc B 401 - 403$pTrio B 402": "Trios$mVl$mVa$mVc$nB 401 - 403$pTrio$nB 402",
    "Generalbass": "Basso continuo",
    "!...!": "",
}
each = pytest.mark.parametrize(
    ("composer", "before", "facts", "fields"), EXAMPLES, ids=[e[3][4:34] for e in EXAMPLES]
)


def lines_of(composer, fields):
    return [*fields.split("|"), *[f"500 !...!{composer}$4kom1"] * bool(composer)]


def missing(lines, written):
    expected = [re.sub("|".join(map(re.escape, TODAY)), lambda m: TODAY[m[0]], x) for x in lines]
    heading = next(line for line in expected if line.startswith("130"))
    [record] = [
        r.splitlines() for r in written.decode().split("\n\n") if f"{heading}\n" in r + "\n"
    ]
    return [line for line in expected if line not in record]


def from_facts(composer, before, facts):
    person = f':c a rakm:Person ; rakm:name "{composer.replace("$c", " ")}" . ' * bool(composer)
    return turtle_file(f"{before}:w {'rakm:composer :c ; ' * bool(composer)}{facts} .", person)


@each
def test_facts_give_the_record(composer, before, facts, fields):
    written = rakm_ld.convert(
        from_facts(composer, before, facts), "pica3", base="https://example.org/"
    )
    written = re.sub(rb"024 .*\n", b"", written)
    assert missing(lines_of(composer, fields), written) == []


@each
def test_the_record_gives_the_facts(composer, before, facts, fields, tmp_path):
    lines = lines_of(composer, fields)
    (path := tmp_path / "record.txt").write_text("\n".join(lines), "utf-8")
    assert missing(lines, rakm_ld.convert(path, "pica3")) == []
    for profile in ("rak", "rak-oeb", "gnd"):
        expected = rakm_ld.label(from_facts(composer, before, facts), profile)
        assert {i.title for i in rakm_ld.label(path, profile)} == {i.title for i in expected}
