"""The main and added entries that RAK-Musik prints with its rules, from facts."""

import re

import pytest

import rakm_ld
from tests.helpers import scoring, turtle_file

PIANO = scoring("klavier")
QUARTET = scoring("violine 2", "viola", "violoncello")
POP = "rakm:editionRepertoire repertoire:interpretengebunden"


def agent(name):
    """`{Name, Vorname}` in the facts is a person, and `{Name}` without a comma a body."""
    return f"<urn:agent:{re.sub(r'[^A-Za-z]', '', name)}>"


def described(facts, profile="rak"):
    names = set(re.findall(r"\{(.*?)\}", facts))
    people = "".join(
        f'{agent(n)} a rakm:{"Person" if "," in n else "CorporateBody"} ; rakm:name "{n}" .\n'
        for n in names
    )
    body = re.sub(r"\{(.*?)\}", lambda found: agent(found[1]), facts)
    [record] = rakm_ld.describe(turtle_file(f":e a rakm:Manifestation ; {body} .", people), profile)
    return record


def titled(title, *facts):
    return " ; ".join([f'rakm:titleProper "{title}"', *facts])


def work(composer, *facts):
    return f"[ {' ; '.join([f'rakm:composer {{{composer}}}', *facts])} ]"


def named(composer, title, *facts):
    return work(composer, f'rakm:title "{title}"', *facts)


def formal(composer, form, number, *facts):
    kind = "opusNumber" if number[0].isdigit() else "catalogueNumber"
    return work(composer, f"rakm:form form:{form}", f'rakm:{kind} "{number}"', *facts)


def ordered(predicate, *values):
    return f"rakm:{predicate} " + " , ".join(
        f"[ rakm:order {at} ; {v} ]" for at, v in enumerate(values, 1)
    )


def contents(*pairs):
    return ordered("content", *(f'rakm:text "{title}" ; rakm:work {own}' for title, own in pairs))


def people(predicate, *names):
    return ordered(predicate, *(f"rakm:agent {{{name}}}" for name in names))


def embodies(own, kind=None, arranger=None):
    by = f" ; rakm:arranger {{{arranger}}}" if arranger else ""
    return (
        f"rakm:embodies [ a rakm:{kind} ; rakm:realises {own}{by} ]"
        if kind
        else f"rakm:embodies {own}"
    )


def collection(composer, *facts):
    return work(composer, "a rakm:Collection", *facts)


BACH, MOZART, BRAHMS = "Bach, Johann Sebastian", "Mozart, Wolfgang Amadeus", "Brahms, Johannes"
BEETHOVEN, RAVEL, BERG, DVORAK = (
    "Beethoven, Ludwig van",
    "Ravel, Maurice",
    "Berg, Alban",
    "Dvořák, Antonín",
)
LAMENTO = f"[ rakm:position 2 ; rakm:partOf {formal(DVORAK, 'sonatine', 'B 183', scoring('violine', 'klavier'))} ]"
CASES = {
    "M 614,1": (titled("Bastien und Bastienne", embodies(named(MOZART, "Bastien und Bastienne")),
        ordered("contributor", *(f"rakm:agent {{{n}}} ; rakm:function function:textverfasser" for n in ("Weiskern, Friedrich Wilhelm", "Schachtner, Andreas")))),
        [f"{MOZART}: Bastien und Bastienne", "Weiskern, Friedrich Wilhelm"]),
    "M 614,1 from the work": (titled("Die Zwillingsbrüder", embodies(named("Schubert, Franz", "Die Zwillingsbrüder", "rakm:lyricist {Hofmann, Georg Ernst von}"))),
        ["Schubert, Franz: Die Zwillingsbrüder", "Hofmann, Georg Ernst von"]),
    "M 614,3": (titled("Dreigroschenoper", "rakm:isMainlyText true", embodies(named("Weill, Kurt", "Dreigroschenoper", "rakm:lyricist {Brecht, Bertolt}"))),
        ["Brecht, Bertolt: Dreigroschenoper", "Weill, Kurt"]),
    "M 617,1": (titled("Der Messias", embodies(named("Händel, Georg Friedrich", "Messiah"), "Arrangement", MOZART)),
        ["Händel, Georg Friedrich: Der Messias", "Händel, Georg Friedrich: [Messiah / Arr.]", MOZART]),
    "M 617,1 orchestrated": (titled("Bilder einer Ausstellung", embodies(named("Musorgskij, Modest P.", "Kartinki s vystavki"), "Arrangement", RAVEL)),
        ["Musorgskij, Modest P.: Bilder einer Ausstellung", "Musorgskij, Modest P.: [Kartinki s vystavki / Arr.]", RAVEL]),
    "M 617,1 elaborated": (titled("Gottes Macht und Vorsehung", embodies(f'[ rakm:title "Gottes Macht und Vorsehung" ; rakm:partOf {formal(BEETHOVEN, "lied", "48")} ]', "Elaboration", "Haas, Joseph")),
        [f"{BEETHOVEN}: Gottes Macht und Vorsehung", f"{BEETHOVEN}: [Lieder, op. 48 <Gottes Macht und Vorsehung>]", "Haas, Joseph"]),
    "M 704 own hand": (titled("Petroushka", embodies(f"[ rakm:versionOf {named('Stravinsky, Igor', 'Pétrouchka')} ; {scoring('klavier 1 4')} ]")),
        ["Stravinsky, Igor: Petroushka", "Stravinsky, Igor: [Pétrouchka. Fassung Kl 4hdg.]"]),
    "M 617,1 own reduction": (titled("Dance variations", embodies(named("Creston, Paul", "Dance variations"), "Reduction", "Creston, Paul")),
        ["Creston, Paul: Dance variations"]),
    "M 617,2": (titled("Suite g-Moll für Orchester", embodies(work("Reger, Max", "rakm:form form:suite ; rakm:key key:g-moll", scoring("orchester"), f"rakm:sourceComposer {{{BACH}}}"))),
        ["Reger, Max: Suite g-Moll für Orchester", "Reger, Max: [Suiten, Orch, g-Moll]", BACH]),
    "M 617,2 by its source": (titled("Ouvertüre zu Tannhäuser", embodies(named("Liszt, Franz", "Ouvertüre zu Tannhäuser", f"rakm:basedOn {named('Wagner, Richard', 'Tannhäuser')}"))),
        ["Liszt, Franz: Ouvertüre zu Tannhäuser", "Wagner, Richard"]),
    "M 620a,1": (titled("Kadenzen zu den Klavierkonzerten", embodies(work("Schumann, Clara", "rakm:repertoire repertoire:kadenz", f"rakm:sourceComposer {{{BEETHOVEN}}}"))),
        ["Schumann, Clara: Kadenzen zu den Klavierkonzerten", BEETHOVEN]),
    "M 620a,2": (titled("Concerto D minor", f"rakm:namedComposer {{{MOZART}}}", f"rakm:contributor [ rakm:agent {{{BEETHOVEN}}} ; rakm:function function:kadenzverfasser ]"),
        [f"{MOZART}: Concerto D minor", BEETHOVEN]),
    "M 620b": (titled("Music to Goethe's tragedy Egmont", embodies(named(BEETHOVEN, "Musik zu Egmont")), 'rakm:literarySource [ rakm:agent {Goethe, Johann Wolfgang von} ; rakm:text "Egmont" ]'),
        [f"{BEETHOVEN}: Music to Goethe's tragedy Egmont", f"{BEETHOVEN}: [Musik zu Egmont]", "Goethe, Johann Wolfgang von: Egmont"]),
    "M 621,2 a form": (titled("Das Kantatenwerk", embodies(collection(BACH, "rakm:form form:kantate"))), [f"{BACH}: Das Kantatenwerk", f"{BACH}: [Kantaten]"]),
    "M 621,2 a selection": (titled("Horowitz plays Beethoven", contents(*((f"Sonata {n}", formal(BEETHOVEN, "sonate", n, PIANO)) for n in ("13", "53", "57", "101")))),
        [f"{BEETHOVEN}: Horowitz plays Beethoven", f"{BEETHOVEN}: [Sonaten, Kl / Ausw.]"]),
    "M 621,2 all": (titled("Complete works", embodies(collection("Schubert, Franz"))), ["Schubert, Franz: Complete works", "Schubert, Franz: [Werke]"]),
    "M 621,2 a medium": (titled("Das Orchesterwerk", embodies(collection(RAVEL, scoring("orchester")))), [f"{RAVEL}: Das Orchesterwerk", f"{RAVEL}: [Werke, Orch]"]),
    "M 621,2 mixed": (titled("Bruno Walter dirigiert Brahms", contents(("Konzert a-Moll", formal(BRAHMS, "konzert", "102", scoring("violine", "violoncello", "orchester"))),
        ("Altrhapsodie", formal(BRAHMS, "rhapsodie", "53", scoring("alt", "maennerchor", "orchester"))), ("Schicksalslied", named(BRAHMS, "Schicksalslied")))),
        [f"{BRAHMS}: {t}" for t in ("Bruno Walter dirigiert Brahms", "[Werke / Ausw.]", "Konzert a-Moll", "[Konzerte, Vl Vc Orch, op. 102]", "Altrhapsodie", "[Rhapsodien, Alt Männerchor Orch, op. 53]", "Schicksalslied")]),
    "M 621,2 for teaching": (titled("Leichte Stücke", embodies(collection(BACH, "rakm:repertoire repertoire:unterrichtswerk"))), [f"{BACH}: Leichte Stücke"]),
    "M 621,3": (contents(("Christ lag in Todesbanden", formal(BACH, "kantate", "BWV 4")), ("Himmelskönig, sei willkommen", formal(BACH, "kantate", "BWV 182"))),
        [f"{BACH}: {t}" for t in ("Christ lag in Todesbanden", "[Kantaten, BWV 4]", "Himmelskönig, sei willkommen", "[Kantaten, BWV 182]")]),
    "M 621,3 by year": (contents(("Violinkonzert", work(BERG, "rakm:form form:konzert ; rakm:completionYear 1935", scoring("violine", "orchester"))), ("3 Orchesterstücke op. 6", formal(BERG, "stueck", "6", scoring("orchester")))),
        [f"{BERG}: {t}" for t in ("Violinkonzert", "[Konzerte, Vl Orch, 1935]", "3 Orchesterstücke op. 6", "[Stücke, Orch, op. 6]")]),
    "M 621,3 individual": (contents(*((t, named(MOZART, t)) for t in ("Vesperae solennes de confessore", "Exsultate, jubilate", "Benedictus sit Deus"))),
        [f"{MOZART}: {t}" for t in ("Vesperae solennes de confessore", "Exsultate, jubilate", "Benedictus sit Deus")]),
    "M 621,3 collections": (contents(("Piano concertos nos. 1 & 2", collection("Chopin, Frédéric", "rakm:form form:konzert", scoring("klavier", "orchester"))),
        ("Piano sonatas nos. 2 & 3", f"[ a rakm:Selection ; rakm:realises {collection('Chopin, Frédéric', 'rakm:form form:sonate', PIANO)} ]")),
        [f"Chopin, Frédéric: {t}" for t in ("Piano concertos nos. 1 & 2", "[Konzerte, Kl Orch]", "Piano sonatas nos. 2 & 3", "[Sonaten, Kl / Ausw.]")]),
    "M 623": (contents(("Scaramouche", named("Milhaud, Darius", "Scaramouche")), ("2e concerto", formal("Milhaud, Darius", "konzert", "394", scoring("klavier 2 Solo", "schlagzeug"))),
        ("Sonate pour deux pianos", work("Poulenc, Francis", "rakm:form form:sonate ; rakm:completionYear 1953", scoring("klavier 2")))),
        ["Milhaud, Darius: Scaramouche", "Milhaud, Darius: 2e concerto", "Milhaud, Darius: [Konzerte, Kl 1 2 Schz, op. 394]", "Poulenc, Francis: Sonate pour deux pianos", "Poulenc, Francis: [Sonaten, Kl 1 2, 1953]"]),
    "M 623 up to three": (contents(("Escales", named("Ibert, Jacques", "Escales")), *((t, named(RAVEL, t)) for t in ("Rapsodie espagnole", "Alborada", "Pavane pour une infante", "Le tombeau"))),
        ["Ibert, Jacques: Escales", f"{RAVEL}: Rapsodie espagnole", f"{RAVEL}: Alborada", f"{RAVEL}: Pavane pour une infante"]),
    "M 624,2,a": (titled("Streichquartette", people("namedComposer", "Debussy, Claude", RAVEL),
        contents(("Quartett in g-Moll op. 10", formal("Debussy, Claude", "quartett", "L 85", QUARTET)), ("Quartett in F-Dur (1903)", work(RAVEL, "rakm:form form:quartett ; rakm:key key:f-dur", QUARTET)))),
        ["Streichquartette", "Debussy, Claude", RAVEL, "Debussy, Claude: Quartett in g-Moll op. 10", "Debussy, Claude: [Quartette, Vl 1 2 Va Vc, L 85]", f"{RAVEL}: Quartett in F-Dur (1903)", f"{RAVEL}: [Quartette, Vl 1 2 Va Vc, F-Dur]"]),
    "M 624,2,b": (titled("La guirlande de Campra", people("namedComposer", "Honegger, Arthur", "Lesur, Daniel", "Tailleferre, Germaine", "Poulenc, Francis")),
        ["La guirlande de Campra", "Honegger, Arthur"]),
    "M 603; M 647": (titled("Lieder", f"rakm:namedComposer {{{BRAHMS}}}", people("performer", "A, A", "B, B", "Chor", "C, C", "D, D"),
        ordered("contributor", "rakm:agent {E, E} ; rakm:function function:bearbeiter", "rakm:agent {F, F} ; rakm:function function:herausgeber")),
        [f"{BRAHMS}: Lieder", "F, F", "A, A", "B, B", "C, C", "Chor"]),
    "M 697,1": (titled("Pure instinct", POP, "rakm:performer {Scorpions}"), ["Scorpions: Pure instinct", "Pure instinct"]),
    "M 697,1 a group of a name": (titled("Tom Petty and the Heartbreakers", POP, people("performer", "Petty, Tom", "Tom Petty and the Heartbreakers")),
        ["Tom Petty and the Heartbreakers: Tom Petty and the Heartbreakers", "Petty, Tom"]),
    "M 697,1 two": (titled("George Michael and Queen", POP, people("performer", "Michael, George", "Queen")),
        ["Michael, George: George Michael and Queen", "George Michael and Queen", "Queen"]),
    "M 697,1 four": (titled("Fusion", POP, people("performer", "Lockwood, Didier", "Top, J.", "Vander, C.", "Wideman, B.")), ["Fusion", "Lockwood, Didier"]),
    "M 697,1 covers": (titled("The Hollies sing Bob Dylan", POP, "rakm:performer {The Hollies} ; rakm:originalPerformer {Dylan, Bob}"),
        ["The Hollies: The Hollies sing Bob Dylan", "The Hollies sing Bob Dylan", "Dylan, Bob"]),
    "M 697,2": (titled("Gone with the wind", embodies(named("Steiner, Max", "Gone with the wind", "rakm:repertoire repertoire:filmmusik"))), ["Gone with the wind", "Steiner, Max"]),
    "M 697,2 a collection": (titled("Bernard Herrmann film scores", embodies(collection("Herrmann, Bernard", "rakm:repertoire repertoire:filmmusik"))), ["Herrmann, Bernard: Bernard Herrmann film scores"]),
    "M 703": (titled("Abendlieder", f"rakm:namedComposer {{{BRAHMS}}} ; rakm:composerIsUnclear true"), [f"{BRAHMS}: Abendlieder", "Abendlieder"]),
    "M 704": (titled("Figaros Hochzeit", embodies(named(MOZART, "Le nozze di Figaro"))), [f"{MOZART}: Figaros Hochzeit", f"{MOZART}: [Le nozze di Figaro]"]),
    "M 704 a movement": (titled("Indianisches Lamento", embodies(LAMENTO, "Arrangement")), [f"{DVORAK}: Indianisches Lamento", f"{DVORAK}: [Sonatinen, Vl Kl, B 183 <2. Satz> / Arr.]"]),
    "M 705; M 706": (titled("Cantiones", ordered("parallelTitle", 'rakm:text "Songs"@en', 'rakm:text "Chants"@fr', 'rakm:text "Lieder"@de'), 'rakm:variantTitle "Liederbuch"'),
        ["Cantiones", "Liederbuch", "Songs", "Lieder"]),
    "M 706a": (titled("Sonate cis-Moll", 'rakm:variantTitle "Mondscheinsonate" , "Klavierwerk"', embodies(formal(BEETHOVEN, "sonate", "27,2", PIANO, 'rakm:nickname "Mondscheinsonate"'))),
        [f"{BEETHOVEN}: {t}" for t in ("Sonate cis-Moll", "[Sonaten, Kl, op. 27,2]", "Mondscheinsonate")]),
    "M 716": (titled("Das Rheingold", embodies(f'[ rakm:title "Das Rheingold" ; rakm:form form:oper ; rakm:partOf {named("Wagner, Richard", "Der Ring des Nibelungen", "a rakm:Cycle")} ]')),
        ["Wagner, Richard: Das Rheingold", "Wagner, Richard: [Der Ring des Nibelungen <Das Rheingold>]"]),
}  # fmt: skip


def entries(record):
    return [entry.text for entry in (record.main_entry, *record.added_entries)]


@pytest.mark.parametrize("rule", CASES)
def test_entries(rule):
    facts, expected = CASES[rule]
    record = described(facts)
    assert entries(record) == expected
    paragraph = re.match(r"M \d+[ab]?", rule)[0]
    assert (
        any(
            entry.rule.startswith(paragraph) for entry in (record.main_entry, *record.added_entries)
        )
        or len(expected) == 1
    )


@pytest.mark.parametrize("profile", ["swb", "rak-oeb"])
def test_by_the_alternative_to_m_701_the_uniform_title_leads(profile):
    record = described(CASES["M 704"][0], profile)
    assert entries(record) == [f"{MOZART}: [Le nozze di Figaro]", f"{MOZART}: Figaros Hochzeit"]


def test_by_the_alternative_to_m_705_only_a_german_parallel_title_is_entered():
    assert entries(described(CASES["M 705; M 706"][0], "rak-oeb")) == [
        "Cantiones",
        "Liederbuch",
        "Lieder",
    ]


def test_by_the_alternative_to_m_502_the_german_reading_files():
    facts = titled(
        "Christmas with, Weihnachten mit P. D.",
        'rakm:filingTitle "Christmas with P. D." ; rakm:germanFilingTitle "Weihnachten mit P. D."',
    )
    assert [entries(described(facts, p)) for p in ("rak", "rak-oeb")] == [
        ["Christmas with P. D."],
        ["Weihnachten mit P. D."],
    ]
