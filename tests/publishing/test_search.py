"""Everyday searches, typed into the page of a published site."""

from pathlib import Path

import rakm_ld
from tests.helpers import EX

PIANO_SONATAS = "appassionata b-moll mondschein pathetique turca zwei | kreutzer"
# All that must be found. What stands before a bar comes before what follows it.
SEARCHES = {
    "Klaviersonate": PIANO_SONATAS,
    "Klaviersonaten": PIANO_SONATAS,
    "Sonate für Klavier": PIANO_SONATAS,
    "piano sonata": PIANO_SONATAS,
    "sonate pour piano": PIANO_SONATAS,
    "Klaviersonnate": PIANO_SONATAS,
    "Klaviersona": PIANO_SONATAS,
    "Violinsonate": "kreutzer",
    "Sonate für Geige und Klavier": "kreutzer",
    "Flötensonate": "solo",
    "Streichquartett": "kaiser",
    "string quartets": "kaiser",
    "Streichquintett": "quintett",
    "Klaviertrio": "trio",
    "Hensel piano trio": "trio",
    "Klavierquintett": "forelle",
    "Klarinettenquintett": "klarinette",
    "Violinkonzert": "violin",
    "Geigenkonzert": "violin",
    "cello concerto": "cello",
    "Cellosuiten": "suite",
    "Orgelwerke": "passacaglia",
    "Geige": "forelle kaiser klarinette kreutzer quintett trio violin",
    "Bratsche": "forelle kaiser klarinette quintett",
    "vierhändig": "fantasie",
    "Klavier zu vier Händen": "fantasie",
    "4hdg.": "fantasie",
    "piano four hands": "fantasie",
    "zwei Klaviere": "zwei",
    "Sonata for 2 pianos": "zwei",
    "C minor": "fuenfte passacaglia pathetique",
    "c-Moll": "fuenfte passacaglia pathetique",
    "C# minor": "mondschein",
    "E-flat major": "emperor eroica",
    "Eb major": "emperor eroica",
    "B minor": "cello",
    "b-moll": "b-moll",
    "Sinfonie in Es": "eroica",
    "Schubert Moll": "fantasie",
    "Sinfonie": "eroica fuenfte | fantastique",
    "Symphonie": "eroica fuenfte fantastique",
    "symphonies": "eroica fuenfte | fantastique",
    "Beethoven 5. Sinfonie": "fuenfte",
    "Beethovens fünfte Sinfonie": "fuenfte",
    "Symphony No. 3": "eroica",
    "Beethoven 5th symphony": "fuenfte",
    "Klavierkonzert Nr. 5": "emperor",
    "J. S. Bach": "passacaglia suite",
    "JS Bach": "passacaglia suite",
    "C.P.E. Bach": "solo",
    "Bach": "passacaglia solo suite",
    "Opern von Mozart": "floete",
    "Haendel": "messias",
    "Dvorak": "cello",
    "Bethoven Eroika": "eroica",
    "Shcubert Lieder": "winterreise",
    "1828": "fantasie quintett",
    "Mozart 1783": "turca",
    "K. 331": "turca",
    "kv331": "turca",
    "Hob. III:77": "kaiser",
    "BWV 1007": "suite",
    "D 667": "forelle",
    "Opus 57": "appassionata",
    "op. 27 Nr. 2": "mondschein",
    "op. 27": "mondschein",
    "Zauberfloete": "floete",
    "die Winterreise": "winterreise",
    "pathetique": "pathetique",
    "forelle": "forelle",
    "Oboe": "",
    "constructor": "",
}
_TYPING = """(typed) => {
  const field = document.querySelector("#q");
  field.value = typed;
  field.dispatchEvent(new Event("input", { bubbles: true }));
  return [...document.querySelectorAll("#results a")].map((a) => a.pathname.split("/").at(-2));
}"""


def test_everyday_searches(page, tmp_path):
    rakm_ld.publish(Path(__file__).with_name("search-works.csv"), tmp_path, EX)
    page.goto((tmp_path / "-/search/index.html").as_uri())
    page.wait_for_selector("#results a")
    wrong = {}
    for typed, expected in SEARCHES.items():
        found = page.evaluate(_TYPING, typed)
        first, _, later = (part.split() for part in expected.partition("|"))
        if (set(found[: len(first)]), set(found[len(first) :])) != (set(first), set(later)):
            wrong[typed] = found
    assert not wrong
