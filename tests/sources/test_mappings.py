import json
import re

import pytest
import rdflib

import rakm_ld
from rakm_ld import Input
from rakm_ld.sources.models.library import mappings_for
from rakm_ld.support.messages import recognised
from tests.helpers import CONFORMANCE, EX, turtle_file
from tests.sources.models import (
    DOREMUS,
    DOREMUS_HEAD,
    HOUSE,
    HOUSE_MAPPING,
    casting,
    expression,
    opus,
)

OP = opus("Op. 7")


def note(text):
    return f'mus:U13_has_casting [ ecrm:P3_has_note "{text}" ] ; {OP}'


def read(facts, head=DOREMUS_HEAD):
    [item] = rakm_ld.label(turtle_file(head + expression("w", facts), ""))
    return item


def titles(source):
    return {item.resource.removeprefix(EX): item.title for item in rakm_ld.label(source)}


def test_doremus_works_keep_their_iris_and_are_told_apart():
    found = rakm_ld.label(turtle_file(DOREMUS, ""))
    assert [(i.resource.removeprefix(EX), i.composer, i.title, i.status) for i in found] == [
        ("sonata", "Lefébure, Anne", "Sonaten, Vl Kl, op. 12,2", "sure"),
        ("night", "Lefébure, Anne", "La nuit, op. 3", "sure"),
        ("other-night", "Lefébure, Anne", "La nuit, op. 4", "sure"),
        ("duo", "de la Tour, Paul", "Duos, Va 1 2, 1925", "sure"),
    ]


@pytest.mark.parametrize(
    ("genre", "facts", "expected"),
    [
        ("qua", casting('"cordes"'), "Quartette, Vl 1 2 Va Vc"),
        ("tri", casting('"cordes"'), "Trios, Vl Va Vc"),
        ("qua", casting("wfl", '"cordes"'), "Quartette, Fl Vl Va Vc"),
        (
            "sex",
            casting('"violons (2)"', '"altos (2)"', '"violoncelles (2)"'),
            "Sextette, Vl 1 2 Va 1 2 Vc 1 2",
        ),
        ("sn", casting('"alto"', "kpf"), "Sonaten, Va Kl"),
        ("sn", casting('"pianos (2)"'), "Sonaten, Kl 1 2"),
        ("ft", casting('"piano 4 mains"'), "Fantasien, Kl 4hdg."),
        ("ft", casting('"piano (4 mains)"'), "Fantasien, Kl 4hdg."),
        ("co", casting("bho", '"orchestre à cordes"'), "Konzerte, Hr Streichorch"),
        ("sn", casting('"flûte à bec"', "mco"), "Sonaten, Blfl Bc"),
        ("prd", casting("kor"), "Präludien, Org"),
        ("st", casting("kpf"), "Etüden, Kl"),
        ("ms", casting('"voix (4)"', '"choeur (4 voix)"', "oun"), "Messen"),
        ("sy", note("2 hautbois, 2 cors, cordes"), "Sinfonien"),
        (
            "co",
            note("Piano solo, les bois par 2, 4 cors, 2 trompettes, cordes"),
            "Konzerte, Kl Orch",
        ),
        (
            "rmc",
            'ecrm:P102_has_title "3 romances" ; ' + casting('"hautbois ou violon"', "kpf"),
            "Romanzen, Ob Kl",
        ),
    ],
)
def test_codes_and_french_words_give_the_title(genre, facts, expected):
    item = read(f"mus:U12_has_genre genre:{genre} ; {facts} ; {OP}")
    assert (item.title.removesuffix(", op. 7"), item.status) == (expected, "sure")


@pytest.mark.parametrize(
    ("facts", "title", "code"),
    [
        ('ecrm:P102_has_title "Le lac", "Der See"', "Der See", "model.several-titles"),
        (
            'ecrm:P102_has_title "L\'horloge" ; mus:U12_has_genre genre:sy ; mus:U10_has_order_number "3"',
            "Sinfonien, Nr. 3",
            "model.nickname",
        ),
        (f'ecrm:P102_has_title "Diane" ; {opus("Op. 8,  no° 3")}', "Diane", "model.within-an-opus"),
        (
            "mus:U12_has_genre genre:sy ; mus:U11_has_key their-key:gb",
            "Sinfonien, G-Dur",
            "model.g-major-in-the-title",
        ),
        (
            f"mus:U12_has_genre genre:sn ; {casting('kpf')} ; {casting('kor')} ; {OP}",
            None,
            "model.several-scorings",
        ),
        (f"mus:U12_has_genre genre:sn ; {casting('mms')} ; {OP}", None, None),
    ],
)
def test_what_doremus_leaves_open_is_to_be_checked(facts, title, code):
    item = read(facts)
    assert (item.status, item.title) == ("check", title or item.title)
    assert code is None or code in {own.code for own in item.notes}


def test_an_unread_scoring_does_not_touch_an_individual_title():
    item = read(
        'ecrm:P102_has_title "Alcyone" ; mus:U12_has_genre genre:op ; '
        + note("Rôles : Ceyx, Pélée")
    )
    assert (item.title, item.status, item.notes[0].code) == ("Alcyone", "sure", "model.not-needed")


def test_the_later_converter_is_read_too():
    source = (
        DOREMUS_HEAD
        + """
    :w a efrbroo:F22_Self-Contained_Expression ; mus:U12_has_genre genre:sn ; efrbroo:R5_has_component :p ;
        mus:U13_has_casting [ mus:U23_has_casting_detail [ mus:U2_foresees_use_of_medium_of_performance mop:wfl ; mus:U30_foresees_quantity_of_mop 2 ] ] ;
        mus:U17_has_opus_statement [ mus:U69_has_WoO_number "4" ] ; mus:U68_has_variant_title "La chasse" .
    :p a efrbroo:F22_Self-Contained_Expression ; mus:U70_has_original_title "Le coucou" ; rdfs:label "The cuckoo" .
    [] efrbroo:R17_created :w ; ecrm:P9_consists_of [ mus:U31_had_function <http://data.doremus.org/vocabulary/function/composer> ; ecrm:P14_carried_out_by :anne ] ;
        ecrm:P4_has_time-span [ <http://www.w3.org/2006/time#hasEnd> [ <http://www.w3.org/2006/time#inXSDDate> "1890"^^xsd:gYear ] ] .
    """
    )
    whole, part = titles(turtle_file(source, "")).values()
    assert whole.startswith("Sonaten, Fl 1 2, ")
    assert part == f"{whole} <Le coucou>"


def test_a_bibframe_hub_is_read_and_a_novel_is_counted(caplog):
    source = """@prefix bf: <http://id.loc.gov/ontologies/bibframe/> .
    :hub a bf:Hub ; bf:title [ a bf:Title ; bf:mainTitle "Quartets," ] , [ a bf:VariantTitle ; bf:mainTitle "Harp" ] ;
        bf:contribution [ a bf:PrimaryContribution ; bf:agent [ rdfs:label "Beethoven, Ludwig van, 1770-1827" ] ] ;
        bf:musicMedium [ rdfs:label "violins (2), viola, cello," ] ; bf:musicSerialNumber "no. 10," ;
        bf:musicOpusNumber "op. 74," ; bf:musicKey "E♭ major" .
    :novel a bf:Work ; bf:title [ bf:mainTitle "Emma" ] ."""
    [item] = rakm_ld.label(turtle_file(source, ""))
    assert (item.composer, item.title, item.status) == (
        "Beethoven, Ludwig van",
        "Quartette, Vl 1 2 Va Vc, op. 74",
        "sure",
    )
    assert "does not take for music (1)" in caplog.text


def test_schema_org_is_read_without_fetching_its_context(tmp_path):
    document = {
        "@context": "https://schema.org",
        "@type": "MusicComposition",
        "name": "Cello Sonata No. 2 in F major, Op. 99",
        "composer": {"@type": "Person", "name": "Johannes Brahms"},
        "includedComposition": {"@type": "MusicComposition", "@id": EX + "p", "position": 2},
    }
    (path := tmp_path / "page.json").write_text(json.dumps(document))
    assert sorted(titles(path).values()) == [
        "Sonaten, Vc Kl, op. 99",
        "Sonaten, Vc Kl, op. 99 <2. Satz>",
    ]


@pytest.mark.parametrize("view", ["gnd", "bibframe", "schema-org"])
def test_what_a_view_wrote_is_read_back_to_the_same_titles(view):
    source = CONFORMANCE / "rak-musik.ttl"
    written = {(i.resource, i.composer, i.title) for i in rakm_ld.label(source)}
    again = {
        (i.resource, i.composer, i.title) for i in rakm_ld.label(rakm_ld.query(view, source).graph)
    }
    assert len(again) > 150
    assert again <= written


def test_an_own_mapping_hands_over_text_and_the_labels_stand_on_the_own_resources(tmp_path):
    (mapping := tmp_path / "house.rq").write_text(HOUSE_MAPPING, "utf-8-sig")
    graph = rakm_ld.labelled_graph(Input(turtle_file(HOUSE, ""), mapping=mapping))
    piece = rdflib.URIRef(EX + "piece")
    assert str(graph.value(piece, rdflib.SKOS.prefLabel)) == "Trios, Vl Vc Kl, op. 17"
    assert str(graph.value(piece, rdflib.URIRef(EX + "by"))) == "Clara Schumann"
    assert len(rakm_ld.labelled_graph(Input(graph, mapping=mapping))) == len(graph)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("SELECT * { ?s ?p ?o }", "bad.rq: a mapping is a CONSTRUCT"),
        ("CONSTRUCT { ?s } WHERE { }", "bad.rq: the mapping cannot be run"),
        ("DROP ALL", "bad.rq: This is an update"),
        ("CONSTRUCT { ?s ?p ?o } { SERVICE <urn:x> { ?s ?p ?o } }", "nothing is fetched"),
        ("CONSTRUCT { } " + "{" * 500 + "}" * 500, "nested more than"),
        ("CONSTRUCT { ?s a rakm:Work } { ?s a <urn:none> }", "No works"),
    ],
    ids=lambda text: text[:20],
)
def test_a_bad_mapping_says_what_is_wrong(tmp_path, text, message):
    (mapping := tmp_path / "bad.rq").write_text(text)
    with pytest.raises(rakm_ld.InputError, match=message):
        rakm_ld.label(Input(turtle_file(HOUSE, ""), mapping=mapping))


def test_what_the_shipped_mappings_say_is_in_the_catalogue():
    texts = "".join(mapping.text for mapping in mappings_for(None))
    joined = re.sub(r'", [^"]*?(?:"–"\))?, "\. ', "X. ", texts)
    sentences = set(re.findall(r'"([A-Z]\w* [a-z][^"]{20,})"', joined))
    assert len(sentences) == 5
    assert [text for text in sentences if not recognised(text)] == []
