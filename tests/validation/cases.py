"""For each rule, facts that trip it and facts that do not.

A case is a text with a gap, and the wrong and the right thing to put there. `:w` is the resource
on which the finding must be reported.
"""

from rakm_ld.rdf.terms import literal
from rakm_ld.support.messages import PLACEHOLDER, Message, entry
from rakm_ld.validation.rules import all_rules

WORK = ":w a rakm:Work ; rakm:composer :between ; "
TITLED = WORK + 'rakm:title "Abend"@de ; '
SONATA = WORK + 'rakm:form form:sonate ; rakm:opusNumber "1" ; '
OTHER = ':o a rakm:Work ; rakm:composer :between ; rakm:title "Morgen"@de . '
PART = OTHER + ":w a rakm:Part ; rakm:partOf :o ; "
VERSION = OTHER + ":w a rakm:Version ; rakm:versionOf :o ; "
COLLECTION = ":w a rakm:Collection ; rakm:composer :between ; "
BACH = ":w a rakm:Work ; rakm:composer :bach ; rakm:form form:messe ; "
ENTRY = SONATA + "rakm:scoring [ rakm:medium medium:klavier ; % ]"
OWN = ':own skos:prefLabel "Eigenes" . '
EDITION = ':w a rakm:Manifestation ; rakm:titleProper "T" ; '
RECORDING = EDITION + "rakm:materialType material:tontraeger ; "
SCORE = EDITION + "rakm:materialType material:musikdruck ; "
IMPRINT = 'rakm:imprint [ rakm:publisher "V" ] ; '

CASES = {
    "edition-has-title": (":w a rakm:Manifestation ; " + IMPRINT + "%", "", 'rakm:titleProper "T"'),
    "edition-has-one-title": (EDITION + "%", 'rakm:titleProper "U"', ""),
    "description-names-material": (EDITION + "%", "", "rakm:carrier carrier:cd"),
    "carrier-is-known": (EDITION + "rakm:carrier %", '"CD"', "carrier:cd"),
    "carrier-fits-material": (RECORDING + "rakm:carrier %", "carrier:dvd-video", "carrier:cd"),
    "size-says-something": (
        EDITION + 'rakm:dimensions "10 cm" ; rakm:carrier %',
        "carrier:tonkassette",
        "carrier:cd",
    ),
    "edition-years-are-years": (EDITION + "rakm:copyrightYear %", '"c 1960"', 1960),
    "edition-has-year": (EDITION + IMPRINT + "%", "", "rakm:estimatedYear 1960"),
    "phonogram-year-is-of-a-recording": (
        SCORE + "% 1960",
        "rakm:phonogramYear",
        "rakm:copyrightYear",
    ),
    "edition-counts-are-numbers": (EDITION + "rakm:pageCount %", '"22 S."', 22),
    "standard-number-is-sound": (EDITION + 'rakm:ismn "%"', "M-001-08036-2", "M-001-08036-1"),
    "recording-has-number": (
        RECORDING + "rakm:carrier carrier:cd ; %",
        "",
        'rakm:publisherNumber "1"',
    ),
    "content-names-a-work": (EDITION + "rakm:content [ rakm:order 1 ; % ]", "", 'rakm:text "A"'),
    "contained-work-is-known": (OTHER + EDITION + "rakm:content [ rakm:work % ]", ":x", ":o"),
    "contribution-has-agent": (
        EDITION + "rakm:performer [ % ]",
        'rakm:text "N."',
        "rakm:agent :late",
    ),
    "function-is-known": (
        EDITION + "rakm:performer [ rakm:agent :late ; rakm:function % ]",
        '"Geige"',
        "medium:violine",
    ),
    "volume-has-whole-and-number": (
        ':o rakm:titleProper "U" . :w rakm:titleProper "T" ; rakm:volumeOf %',
        ":x",
        ":o",
    ),
    "contents-meet-the-minimum": (
        OTHER
        + ':p rakm:title "P" ; rakm:composer :late . '
        + EDITION
        + "rakm:embodies :o , :p ; %",
        "",
        'rakm:content [ rakm:text "A" ; rakm:work :o ] , [ rakm:text "B" ; rakm:work :p ]',
    ),
    "recording-has-performer": (RECORDING + "%", "", "rakm:performer :late"),
    "non-book-has-carrier": (RECORDING + "%", "", "rakm:carrier carrier:cd"),
    "content-code-is-known": (EDITION + 'rakm:contentCode "%"', "musi", "muto"),
    "electronic-resource-has-content-code": (
        EDITION + "rakm:materialType material:elektronische-ressource ; %",
        "",
        'rakm:contentCode "muno"',
    ),
    "language-is-a-code": (EDITION + 'rakm:language "%"', "dt.", "ger"),
    "score-has-no-size-or-illustrations": (SCORE + "%", 'rakm:dimensions "30 cm"', ""),
    "no-note-on-form-and-medium": (SCORE + '% "Für Flöte"', "rakm:formNote", "rakm:note"),
    "no-issn": (SCORE + "%", 'rakm:issn "0003-9292"', ""),
    "agent-has-name": (":w a rakm:Person ; %", "", 'rakm:name "N."'),
    "born-before-died": (':w rakm:name "N." ; rakm:birthYear 1800 ; rakm:deathYear %', 1780, 1880),
    "catalogue-has-siglum-and-composer": (
        ":w rakm:cataloguesWorksOf :late ; %",
        "",
        'rakm:siglum "X"',
    ),
    "catalogue-groups-no-stage-works": (":w rakm:groupsForm %", "form:oper", "form:messe"),
    "selection-has-one-composer": (
        OTHER
        + ':p rakm:partOf :o . :x rakm:title "X" ; rakm:composer % . :w rakm:includes :p , :x',
        ":late",
        ":between",
    ),
    "collection-is-no-single-work": (COLLECTION + "%", "a rakm:Cycle", ""),
    "collection-has-no-number": (COLLECTION + "%", 'rakm:opusNumber "1"', ""),
    "category-is-known": (COLLECTION + "rakm:category %", '"Kammermusik"', "category:kammermusik"),
    "category-stands-for-medium": (
        ":w rakm:category category:chormusik ; a %",
        "rakm:Work",
        "rakm:Collection",
    ),
    "form-is-concept": (OWN + WORK + "rakm:form %", "medium:horn", ":own"),
    "form-is-in-annex": (OWN + WORK + "rakm:form %", ":own", "gnd:4138632-2"),
    "one-naming-form": (WORK + "rakm:form form:fuge , %", "form:tokkata", "form:praeludium"),
    "form-fits-epoch": (WORK + "rakm:form form:kammersonate ; %", "", "rakm:completionYear 1901"),
    "players-fit-form": (
        WORK + "rakm:form form:trio ; rakm:scoring [ rakm:medium medium:horn ] , [ rakm:medium % ]",
        "medium:altsaxophon",
        "medium:altsaxophon ; rakm:count 2",
    ),
    "anonymous-work-has-qualifier": (
        ':w rakm:title "X" ; rakm:repertoire repertoire:anonym ; %',
        "",
        'rakm:qualifier "Lied"',
    ),
    "expression-has-no-record": (
        OTHER + ":w rakm:realises :o ; a %",
        "rakm:Arrangement",
        "rakm:Translation",
    ),
    "other-composers-need-a-first": (
        ':w rakm:title "X" ; rakm:furtherComposer :late ; %',
        "",
        "rakm:composer :early",
    ),
    "one-key": (SONATA + "rakm:key key:c-dur %", ", key:g-dur", ""),
    "key-is-concept": (SONATA + "rakm:key %", '"C-Dur"', "key:c-dur"),
    "year-is-number": (SONATA + 'rakm:completionYear "1800"%', "", "^^xsd:gYear"),
    "one-year": (SONATA + "rakm:completionYear 1800 %", ", 1801", ""),
    "year-is-within-life": (SONATA + 'rakm:completionYear "%"^^xsd:gYear', 1831, 1830),
    "published-after-completion": (
        SONATA + "rakm:completionYear 1800 ; rakm:firstPublicationYear %",
        1799,
        1800,
    ),
    "formal-title-is-identified": (WORK + "rakm:form form:messe ; %", "", "rakm:key key:c-dur"),
    "number-is-readable": (TITLED + 'rakm:opusNumber "%"', "extra", "posth. 3"),
    "number-is-in-its-place": (BACH + 'rakm:% "BWV 232"', "opusNumber", "catalogueNumber"),
    "catalogue-is-authoritative": (BACH + 'rakm:catalogueNumber "% 1"', "KV", "BWV"),
    "authoritative-number-is-given": (
        BACH + "rakm:key key:h-moll ; %",
        "",
        'rakm:catalogueNumber "BWV 232"',
    ),
    "number-is-used-once": (
        BACH + 'rakm:catalogueNumber "BWV 1" . :x rakm:composer :bach ; rakm:catalogueNumber "%"',
        "BWV1",
        "BWV 2",
    ),
    "edition-has-material": (
        OTHER + ":w rakm:embodies :o ; %",
        "",
        "rakm:materialType material:musikdruck",
    ),
    "versions-are-dated": (
        VERSION + "rakm:completionYear 1820 . :o % 1810",
        ":other",
        "rakm:completionYear",
    ),
    "uncommon-title-has-german-title": (WORK + 'rakm:title "Noc"@%', "cs", "es"),
    "entry-has-one-medium": (
        SONATA + "rakm:scoring [ % ]",
        "rakm:count 2",
        "rakm:medium medium:horn",
    ),
    "medium-is-concept": (OWN + SONATA + "rakm:scoring [ rakm:medium % ]", ":nameless", ":own"),
    "medium-is-in-annex": (
        OWN + SONATA + "rakm:scoring [ rakm:medium :own ] . :own % medium:horn",
        ":other",
        "skos:broader",
    ),
    "count-is-positive": (ENTRY, "rakm:count 1000000000", 'rakm:count "2"^^xsd:positiveInteger'),
    "hands-are-counted": (ENTRY, 'rakm:hands "vier"', "rakm:hands 4"),
    "hands-play-keyboards": (
        SONATA + "rakm:scoring [ rakm:medium % ; rakm:hands 4 ]",
        "medium:horn",
        "medium:spinett",
    ),
    "role-is-known": (ENTRY, 'rakm:role "solo"', "rakm:role rakm:Solo"),
    "only-voices-join-in-some-movements": (
        SONATA + "rakm:scoring [ rakm:medium % ; rakm:role rakm:SomeMovements ]",
        "medium:horn",
        "medium:knabenchor",
    ),
    "scoring-has-essential-part": (ENTRY, "rakm:role rakm:Alternative", "rakm:role rakm:Solo"),
    "medium-fits-epoch": (
        SONATA + "rakm:scoring [ rakm:medium % ]",
        "medium:ensemble",
        "medium:cembalo",
    ),
    "voice-count-is-positive": (SONATA + "rakm:voiceCount %", 0, 5),
    "formal-title-has-medium": (WORK + "rakm:form %", "form:sonate", "form:missa"),
    "names-are-text": (TITLED + 'rakm:nickname "%"', " ", "Der Kleine"),
    "one-title": (TITLED + "rakm:% 'Nacht'", "title", "incipit"),
    "title-has-no-count": (WORK + 'rakm:title "% Gedichte"', "Zwölf", "13."),
    "title-has-no-number-or-key": (WORK + 'rakm:title "Abend%"', " in Es-Dur", "dur"),
    "psalm-number-is-arabic": (WORK + 'rakm:title "Psaume %"', "CL", 150),
    "title-is-no-nickname": (TITLED + 'rakm:nickname "%"', "abend", "Nacht"),
    "title-is-no-form": (WORK + 'rakm:title "Sonaten%"', "", " und Partiten"),
    "attribute-individualises": (
        ':w rakm:title "Große Sonate"@de ; rakm:composer %',
        ":between",
        ":late",
    ),
    "shares-title-is-boolean": (TITLED + "rakm:sharesTitle %", '"ja"', "false"),
    "shared-title-can-be-told-apart": (
        TITLED + "rakm:sharesTitle true ; %",
        "",
        "rakm:key key:c-dur",
    ),
    "part-has-one-whole": (OTHER + ":w a rakm:Part ; %", "", "rakm:partOf :o"),
    "whole-is-work": (OTHER + ":w rakm:partOf %", ":nothing", ":o"),
    "links-do-not-loop": (OTHER + ":w rakm:partOf :x . :x rakm:versionOf %", ":w", ":o"),
    "part-has-name-or-position": (PART + "%", "", "rakm:position 1"),
    "position-is-positive": (PART + "rakm:position %", 0, 1),
    "position-needs-whole": (OTHER + TITLED + "rakm:position 1 ; %", "", "rakm:partOf :o"),
    "position-is-taken-once": (
        PART + "rakm:position 1 . :x rakm:partOf :o ; rakm:position %",
        1,
        2,
    ),
    "counted-part-has-position": (PART + "rakm:form %", "form:allegro", "form:menuett"),
    "listed-cycle-is-cycle": (
        ':w rakm:composer [ rakm:name "Vivaldi, Antonio" ] ; rakm:title "La cetra"@it ; %',
        "",
        "a rakm:Cycle",
    ),
    "german-title-needs-language": (
        WORK + 'rakm:germanTitle "Nacht" ; rakm:title "Noc"%',
        "",
        "@cs",
    ),
    "remote-title-has-german-title": (WORK + 'rakm:title "Nox"@%', "es", "la"),
    "term-is-known": (TITLED + '% "1"', "rakm:opus", ":opus"),
    "text-is-placed": (TITLED + "%", 'rakm:unplacedText "x"', ""),
    "assumption-is-checked": (TITLED + "%", 'rakm:assumption "x"', ""),
    "wording-is-complete": (TITLED + "rakm:incomplete %", "true", "false"),
    "imported-sub-number-has-no-space": (
        TITLED + 'rakm:recordedTitle "Abend, op. 17,%"',
        " 5",
        "5",
    ),
    "imported-category-is-named": (
        COLLECTION + 'rakm:category category:blasinstrumente ; rakm:recordedTitle "Werke%"',
        " / Ausw.",
        ", Blasinstr.",
    ),
    "titles-differ": (
        OTHER + ":o rakm:key key:d-dur . " + WORK + 'rakm:title "Morgen" ; rakm:key key:%-dur',
        "d",
        "c",
    ),
    "stored-title-is-current": (
        WORK + 'rakm:title "Noc"@cs ; rakm:germanTitle "Nacht" ; rakm:uniformTitle "Nacht" ; %',
        "",
        'rakm:titleProfile "ids"',
    ),
    "no-title-where-none-is-due": (
        TITLED + 'rakm:uniformTitle "Abend" ; %',
        "rakm:repertoire repertoire:kadenz",
        "",
    ),
    "profile-is-known": (TITLED + 'rakm:titleProfile "%"', "RAK-WB", "rak"),
    "sub-number-has-no-space": (TITLED + 'rakm:uniformTitle "Abend, op. 17, %"', 5, 1850),
    "recorded-title-agrees": (SONATA + 'rakm:recordedTitle "%$nop. 1"', "Sonate", "Sonaten"),
    "heading-follows-current-rules": (SONATA + 'rakm:recordedTitle "Sonaten%op. 1"', " ", "$n"),
    "catalogue-is-the-composers": (TITLED + 'rakm:catalogueNumber "% 82"', "BWV", "XYZ"),
    "work-is-described-once": (
        SONATA + "rakm:key key:c-dur . :x rakm:composer :between ; rakm:form form:sonate ; "
        'rakm:opusNumber "%"',
        1,
        2,
    ),
    "reading-is-certain": (TITLED + "%", 'rakm:doubt "Two readings fit."', ""),
    "version-has-one-original": (OTHER + ":w a rakm:Version ; %", "", "rakm:versionOf :o"),
    "original-is-work": (OTHER + ":w rakm:versionOf %", ":nothing", ":o"),
    "version-is-distinct": (
        VERSION + "rakm:key key:c-dur . :o rakm:key %",
        "key:c-dur",
        "key:d-dur",
    ),
    "version-is-by-own-hand": (VERSION + "rakm:composer %", ":late", ":between"),
    "expression-has-work": (OTHER + ":w a rakm:Arrangement ; %", "", "rakm:realises :o"),
    "contents-are-known": (OTHER + ":w rakm:embodies %", ":nothing", ":o"),
    "reduction-is-no-arrangement": (
        ":w a rakm:Reduction , %",
        "rakm:Arrangement",
        "rakm:Selection",
    ),
    "material-is-known": (":w rakm:materialType %", '"CD"', "material:tontraeger"),
    "work-has-name": (WORK + "%", "", 'rakm:incipit "O"'),
    "work-has-composer": (':w rakm:title "X" ; %', "", "rakm:repertoire repertoire:anonym"),
    "one-composer": (TITLED + "rakm:% :late", "composer", "furtherComposer"),
    "agent-is-described": (":w rakm:composer %", ":nobody", "gnd:118508288"),
    "composer-has-one-role": (TITLED + "rakm:doubtfulComposer %", ":between", ":late"),
    "anonymous-has-no-composer": (TITLED + "rakm:repertoire repertoire:%", "anonym", "kadenz"),
    "one-kind-of-thing": (":w a rakm:Arrangement , %", "rakm:Cycle", "rakm:Selection"),
    "work-facts-stand-on-works": (
        ":w a rakm:Arrangement ; %",
        'rakm:title "X"',
        "rakm:key key:c-dur",
    ),
    "repertoire-is-known": (TITLED + "rakm:repertoire %", "form:kadenz", "repertoire:kadenz"),
    "source-is-another-work": (TITLED + "rakm:basedOn %", '"Don Giovanni"', ":o"),
}
# The rules that report a reader's notes. test_findings.py trips them with records.
for rule in all_rules():
    for code in sorted(rule.note_codes)[:1] if rule.topic == "records" else ():
        names = (name for name, _ in PLACEHOLDER.findall(entry(code)["en"]))
        doubt = Message(code, **dict.fromkeys(names, "1")).text("en")
        CASES[rule.name] = (TITLED + "%", f"rakm:doubt {literal(doubt)}", "")


def facts(rule, wrong):
    text, bad, good = CASES[rule]
    return (
        ':any rakm:composer :late ; rakm:title "Etwas" . '
        + text.replace("%", str(bad if wrong else good))
        + " ."
    )
