import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rakm_ld.parsing.scoring import read_scoring
from rakm_ld.rdf.terms import local_name


def spelt(text, language=""):
    return "; ".join(
        " ".join(
            str(word)
            for word in (
                medium.name,
                number > 1 and number,
                hands and f"{hands}h",
                role and local_name(role),
            )
            if word
        )
        for medium, number, hands, role in read_scoring(text, language).performers
    )


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Violine (2); Viola", "Violine 2; Viola"),
        ("Vl 1 2 Va", "Violine 2; Viola"),
        ("Vl 2 Va", "Violine 2; Viola"),
        ("2 Vl 2 Va", "Violine 2; Viola 2"),
        ("Vl 1, Vl 2, Va", "Violine; Violine; Viola"),
        ("Violine I, Violine II", "Violine; Violine"),
        ("2 violins, viola", "Violine 2; Viola"),
        ("zwei Oboen und zwei Fagotte", "Oboe 2; Fagott 2"),
        ("Kl 1 2 8hdg.", "Klavier 2 8h"),
        ("Klavier zu vier Händen", "Klavier 4h"),
        ("Orgel vierhändig", "Orgel 4h"),
        ("Klavier; Vierhändige Klaviermusik", "Klavier vierhändig"),
        ("Klarinette in B", "Klarinette"),
        ("Violine oder Querflöte und Bc", "Violine; Querflöte Alternative; Basso continuo"),
        ("Orgel (Harmonium)", "Orgel; Harmonium Alternative"),
        ("Chor, Orgel ad lib.", "Chor; Orgel AdLibitum"),
        ("Gitarre solo; Streichquartett", "Gitarre Solo; Streichquartett"),
        ("Soli, Chor und Orchester", "Singstimme; Chor; Orchester"),
        ("Alt- und Tenorblockflöte", "Altblockflöte; Tenorblockflöte"),
        ("Sopran und Altblockflöte", "Sopran; Altblockflöte"),
        ("Viola pomposa; Nyckelharpa Kl", "Viola pomposa; Nyckelharpa; Klavier"),
        ("Ten Baß", "Tenor; Bass"),
        ("Violine 1,2 Viola 1,2 Violoncello", "Violine 2; Viola 2; Violoncello"),
        ("1. Violine, 2. Violine, Viola", "Violine; Violine; Viola"),
        ("Klarinette B, Klavier", "Klarinette; Klavier"),
        ("Horn 1,2,3,4", "Horn 4"),
        ("Violino I/II, Viola", "Violine 2; Viola"),
        ("Viol., Vla, Vcl, Klav", "Violine; Viola; Violoncello; Klavier"),
        ("viol and lute", "Viola da gamba; Laute"),
        ("Gesang mit Klavierbegleitung", "Singstimme; Klavier"),
        ("Oboe, 2.2.2.2 - 4.2.3.1 - Pk - Hf - Str", "Oboe; Orchester"),
        ("3(Picc),2,2,2 / 4,3,3,1 / timp, perc, strings (12.10.8.6.4)", "Orchester"),
        ("Orchester (2222-4231, Pk, Str)", "Orchester"),
        ("0.2.0.1 - 2.0.0.0 - Str - Violine solo", "Violine Solo; Orchester"),
        ("SSA a cappella", "Frauenchor"),
        ("TTBB, Klavier", "Männerchor; Klavier"),
        ("SSATB chorus", "Gemischter Chor"),
        ("Chor (SSAA)", "Frauenchor"),
        ("Männerchor TB", "Männerchor"),
        ("SATB/SATB", "Gemischter Chor; Gemischter Chor"),
        ("Soli (SAB), SATB, Orgel", "Sopran; Alt; Bass; Gemischter Chor; Orgel"),
        ("ST soli, Orch", "Sopran; Tenor; Orchester"),
        ("S, A, T, B, Bc", "Sopran; Alt; Tenor; Bass; Basso continuo"),
        ("Blockflöten (SAT)", "Blockflöte 3"),
        ("SATB saxophones", "Saxophon 4"),
        ("clarinette en si bémol et piano", "Klarinette; Klavier"),
        ("B-Klarinette, Horn (F), Eb alto saxophone", "Klarinette; Horn; Altsaxophon"),
        ("B-flat trumpet, clarinet in B♭", "Trompete; Klarinette"),
        ("E-Gitarre", "E-Gitarre"),
        ("Akk linke Hand", "Akkordeon linke Hand"),
        ("piano (left hand), orchestra", "Klavier linke Hand; Orchester"),
        ("Orgel, rechte Hand", "Orgel rechte Hand"),
        ("Singstimme (hoch), Klavier", "Hohe Stimme; Klavier"),
        ("Violine, Piccolo", "Violine; Pikkoloflöte"),
        ("hautbois, alto, harpe", "Oboe; Viola; Harfe"),
        ("alto et piano", "Viola; Klavier"),
        ("violin, alto, cello", "Violine; Viola; Violoncello"),
        ("soprano, alto et ténor", "Sopran; Alt; Tenor"),
        ("viole et basse continue", "Viola da gamba; Basso continuo"),
        ("2 violini e 2 viole", "Violine 2; Viola 2"),
    ],
)
def test_scorings(text, expected):
    assert spelt(text) == expected


def test_the_language_decides_between_false_friends():
    assert (spelt("alto", "en"), spelt("alto", "fr")) == ("Alt", "Viola")


def test_a_bare_number_of_voices():
    assert read_scoring("3stg.")[:2] == read_scoring("a tre voci")[:2] == ((), 3)


@pytest.mark.parametrize(
    ("text", "players"), [("Horn (2); Horn (3)", 5), ("Violine (1), Violine (2), Violine (3)", 3)]
)
def test_a_medium_named_twice(text, players):
    assert sum(performer.number for performer in read_scoring(text).performers) == players


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("violins, continuo", "scoring.uncounted"),
        ("2 violini e basso", "scoring.ambiguous"),
        ("soprano, alto et piano", "scoring.ambiguous"),
        ("2.2.2.2 - 4.2.3.1 - Pk", "scoring.orchestra-without-strings"),
        ("2.2.2.2 - 2.2.0.0 - Str; Klavier", "scoring.perhaps-a-soloist"),
    ],
)
def test_a_guess_is_said(text, code):
    assert [doubt.code for doubt in read_scoring(text).doubts] == [code]


@pytest.mark.parametrize("text", ["S", "B 178", "Kl, A"])
def test_a_siglum_or_a_key_is_no_voice(text):
    assert read_scoring(text).unknown


def test_what_belongs_to_no_medium_is_named():
    assert read_scoring("Klavier (2) 7").leftovers == ("7",)
    assert read_scoring("Violine und Klavier in D").leftovers == ("in D",)


PIECES = "S A SATB ( ) , / - 1 2 2.2.2.2 solo oder in Es alto basso violins Kl linke Hand Chor x"


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(st.sampled_from(PIECES.split()), max_size=8).map(" ".join))
def test_an_unknown_word_is_never_lost(text):
    scoring = read_scoring(f"Xyzzy, {text}")
    assert "Xyzzy" in " ".join(scoring.unknown)
    assert all(performer.number > 0 for performer in scoring.performers)
