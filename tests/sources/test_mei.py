import pytest

import rakm_ld

COMPOSER = '<contributor><persName role="composer">Carl Nielsen</persName></contributor>'


def mei(tmp_path, *works, name="work.xml", root="mei"):
    listed = "".join(f"<work>{work}</work>" for work in works)
    header = f"<meiHead><fileDesc><titleStmt><title/></titleStmt></fileDesc><workList>{listed}</workList></meiHead>"
    path = tmp_path / name
    path.write_text(
        f'<{root} xmlns="http://www.music-encoding.org/ns/mei">{header}</{root}>', "utf-8"
    )
    return path


def work(titles, media="", more="", inner=""):
    named = "".join(
        f'<title xml:lang="{tag}">{text}</title>'
        for tag, text in zip(("da", "en"), titles.split("|"), strict=False)
    )
    forces = f"<perfMedium><perfResList>{media}</perfResList></perfMedium>"
    expression = (
        f"<expressionList><expression><title/><key/>{forces}{inner}</expression></expressionList>"
    )
    return f'<identifier label="FS">901</identifier><identifier label="CNU">IV/1, Add. 5</identifier>{named}{COMPOSER}{expression}{more}'


def players(*entries):
    """Each is "label code count", with "solo" at the end for a soloist."""
    return "".join(
        f'<perfRes codedval="{code}" count="{count}" solo="{str(bool(solo)).lower()}">{label}</perfRes>'
        for label, code, count, *solo in map(str.split, entries)
    )


def body(code, members, head=""):
    return f'<perfResList codedval="{code}"><head>{head}</head>{members}</perfResList>'


def told(source):
    return [(item.title, item.status) for item in rakm_ld.label(source)]


STRINGS = players("vl.1 sa 1", "vl.2 sa 1", "va. sb 1", "vc. sc 1", "cb. sd 1")
ORCHESTRA = body("on", players("fl. wa 2", "ob. wb 2", "cor. ba 4") + STRINGS)
WINDS = players("fl. wa 1", "ob./cor.ingl. wb 1", "cl. wc 1", "cor. ba 1", "fg. wd 1")


@pytest.mark.parametrize(
    ("titles", "media", "expected"),
    [
        (
            "Kvintet for blæsere, opus 90|Quintet for Winds, Opus 90",
            body("on", WINDS),
            "Quintette, Fl Ob Klar Hr Fg, FS 901",
        ),
        (
            "Kvartet for to violiner, bratsch og cello|Quartet for Two Violins, Viola and Cello",
            body("oc", "", "string quartet"),
            "Quartette, Vl 1 2 Va Vc, FS 901",
        ),
        (
            "Koncert for obo og orkester|Concerto for Oboe and Orchestra",
            ORCHESTRA + players("ob. wb 1 solo"),
            "Konzerte, Ob Orch, FS 901",
        ),
        ("Symfoni nr. 9, opus 91|Symphony No. 9, Opus 91", ORCHESTRA, "Sinfonien, FS 901"),
        (
            "Serenade for strygeorkester|Serenade for String Orchestra",
            body("on", STRINGS),
            "Serenaden, Streichorch, FS 901",
        ),
        (
            "Sonate nr. 3 for violin og klaver, opus 92|Sonata No. 3 for Violin and Piano, Opus 92",
            players("vl. sa 1", "pf. ka 1"),
            "Sonaten, Vl Kl, FS 901",
        ),
        (
            "Syv klaverstykker, opus 93|Seven Piano Pieces, Opus 93",
            players("pf. ka 1"),
            "Stücke, Kl, FS 901",
        ),
        (
            "Fantasistykker for obo og klaver|Fantasy Pieces for Oboe and Piano",
            players("ob. wb 1", "pf. ka 1"),
            "Fantasiestücke, Ob Kl, FS 901",
        ),
        ("Chaconne, opus 94|Chaconne, Opus 94", players("pf. ka 1"), "Chaconnen, Kl, FS 901"),
        ("Duo for to violiner|Duo for Two Violins", players("vl. sa 2"), "Duos, Vl 1 2, FS 901"),
        ("Menuet|Minuet", players("fl.dolce wa 2"), "Menuette, Blfl 1 2, FS 901"),
        ("Aftenrøde, opus 95|Afterglow, Opus 95", ORCHESTRA, "Aftenrøde"),
        (
            "Tumultus for orgel, opus 96|Tumultus for Organ, Opus 96",
            players("org. kb 1"),
            "Tumultus",
        ),
        ("Skovtur for violin|Picnic for Violin", players("vl. sa 1"), "Skovtur"),
    ],
)
def test_a_work_header_gives_its_title(tmp_path, titles, media, expected):
    assert told(mei(tmp_path, work(titles, media))) == [(expected, "sure")]


@pytest.mark.parametrize(
    ("titles", "media", "more", "code"),
    [
        ("Sonate|Sonata", players("lirekasse ka 1"), "", "model.by-its-code"),
        ("Serenade", body("on", STRINGS), "", "model.string-orchestra"),
        ("Sonata for Flute", players("ob. wb 1"), "", "model.other-scoring"),
        ("Skovtur til tværpibe|Picnic for Piccolo", "", "", "model.not-understood"),
        ("Sats for tre tværpiber|Movement for Three Piccolos", "", "", "model.not-understood"),
        (
            "Vårvise",
            "",
            '<relationList><relation rel="isPartOf" target="gone.xml"/></relationList>',
            "model.whole-elsewhere",
        ),
    ],
)
def test_what_is_guessed_is_to_be_checked(tmp_path, titles, media, more, code):
    [item] = rakm_ld.label(mei(tmp_path, work(titles, media, more)))
    assert item.status == "check"
    assert code in {note.code for note in item.notes}


def test_acts_are_parts_and_a_whole_is_found_in_another_file(tmp_path):
    acts = (
        f"<expression><title>{da}</title><title>{en}</title></expression>"
        for da, en in (("Ouverture", "Overture"), ("Første Akt", "Act One"))
    )
    mei(
        tmp_path,
        work(
            "Trolden|The Troll", ORCHESTRA, inner=f"<componentList>{''.join(acts)}</componentList>"
        ),
        name="a.xml",
    )
    relation = '<relationList><relation rel="isPartOf" target="works/a.xml"/></relationList>'
    mei(tmp_path, f"<title>Vårvise</title>{COMPOSER}{relation}", name="b.xml", root="meiCorpus")
    assert [title for title, _ in told(tmp_path)] == [
        "Trolden",
        "Trolden <Ouvertüre>",
        "Trolden <1. Akt>",
        "Trolden <Vårvise>",
    ]


def test_the_facts_may_stand_directly_under_the_work(tmp_path):
    text = """<identifier>https://example.org/w</identifier><title>Trio<titlePart type="subordinate">Entwurf</titlePart></title>
        <composer><persName auth="GND" codedval="118514253">Johannes Brahms</persName></composer>
        <identifier type="opus">op. 8</identifier><key pname="b" mode="major"/>
        <perfMedium><perfResList><perfRes>Violino</perfRes><perfRes>Violoncello</perfRes><perfRes codedval="ka"/></perfResList></perfMedium>"""
    [item] = rakm_ld.label(mei(tmp_path, text), "rda")
    assert (item.resource, item.composer) == ("https://example.org/w", "Brahms, Johannes")
    assert item.title == "Trios, Violine, Violoncello, Klavier, op. 8 (H-Dur)"


def test_a_header_without_a_work_says_so(tmp_path):
    with pytest.raises(rakm_ld.InputError, match="names no work"):
        rakm_ld.label(mei(tmp_path))
