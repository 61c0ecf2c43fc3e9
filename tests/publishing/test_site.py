import gzip
import json
import re
from html.parser import HTMLParser
from urllib.parse import unquote, urljoin, urlsplit
from xml.etree import ElementTree

import pytest
import rdflib
from rdflib.compare import isomorphic

import rakm_ld
from tests.helpers import EX, EXAMPLES, contents, run, turtle_file

HOSTILE = r"""
<https://example.org/../../escape> a rakm:Work ; rakm:composer :late ;
    rakm:title "</script><script>alert(1)</script> & <b>"@de ;
    rakm:nickname "\u0001a\u0002b\u0003 \u0004 {{ 7 * 7 }}" .
<https://example.org/a/%2E%2E/%2E%2E/%2E%2E/encoded> a rakm:Work ; rakm:title "Kodiert"@de .
<https://example.org/a%2Fb> a rakm:Work ; rakm:title "Strich"@de .
<https://example.org/index.html> a rakm:Work ; rakm:title "Index"@de .
<https://example.org/-/static> a rakm:Work ; rakm:title "Statisch"@de .
<https://example.org/sitemap.xml> a rakm:Work ; rakm:title "Karte"@de .
<https://example.org/sitemap-1.xml> a rakm:Work ; rakm:title "Kärtchen"@de .
<https://example.org/> a rakm:Work ; rakm:title "Wurzel"@de .
<https://example.org/w#one> a rakm:Work ; rakm:title "Eins"@de .
<https://example.org/w#two> a rakm:Work ; rakm:title "Zwei"@de .
<https://example.org/größe%20x> a rakm:Work ; rakm:title "Größe"@de .
<javascript:alert(1)> a rakm:Work ; rakm:title "Skript"@de .
:note rdfs:seeAlso <javascript:alert(2)> .
[] a rakm:Work ; rakm:title "Namenlos"@de ; rakm:composer [ rakm:name "Ohne, Kennung" ] .
"""


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(html := path.read_text("utf-8"))
        self.links = [a[n] for _, a in self.tags for n in ("href", "src", "action") if n in a]
        self.ids = {own["id"] for _, own in self.tags if "id" in own}
        found = re.search(r'<script type="application/ld\+json">(.*?)</script>', html, re.DOTALL)
        self.schema = found and json.loads(found[1])

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += data


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plain") / "site"
    done = run("publish", EXAMPLES, "-o", folder, "--base", EX)
    assert done.returncode == 0, done.stderr
    return folder


@pytest.fixture(scope="module")
def hostile(tmp_path_factory):
    folder = tmp_path_factory.mktemp("hostile") / "deep" / "down" / "site"
    many = "".join(
        f':op{n} a rakm:Work ; rakm:composer :late ; rakm:form form:suite ; rakm:opusNumber "{n}" .'
        for n in range(1, 131)
    )
    rakm_ld.publish(turtle_file(HOSTILE + many), folder, EX)
    return folder


@pytest.mark.parametrize("which", ["site", "hostile"])
def test_a_crawl_finds_no_dead_link_and_every_work(which, request):
    folder = request.getfixturevalue(which)
    seen, waiting, pages = set(), [EX], {}
    for address in waiting:
        path = folder / unquote(urlsplit(address).path)[1:]
        path = path / "index.html" if address.partition("#")[0].endswith("/") else path
        assert path.is_file(), address
        if path.suffix == ".html":
            page = pages[path] = pages.get(path) or Page(path)
            assert unquote(urlsplit(address).fragment) in {"", *page.ids}, address
            links = {urljoin(address, link) for link in page.links} - seen
            assert all(link.startswith((EX, "https://d-nb.info/gnd/")) for link in links), address
            seen |= links
            waiting += [link for link in links if link.startswith(EX)]
    missed = [path for path in folder.rglob("index.html") if path not in pages]
    assert not [path for path in missed if "MusicComposition" in path.read_text("utf-8")]


@pytest.mark.parametrize(("name", "kind"), [("index.ttl", "turtle"), ("index.jsonld", "json-ld")])
def test_the_pieces_add_up_to_the_labelled_graph(site, name, kind):
    labelled = run("label", EXAMPLES, "--base", EX, "--format", "ntriples").stdout
    pieces = rdflib.Graph()
    for path in site.rglob(name):
        pieces += rdflib.Graph().parse(path, format=kind)
    assert isomorphic(pieces, rdflib.Graph().parse(data=labelled, format="nt"))


def test_dumps_void_and_sitemap_agree(site):
    dump = rdflib.Graph().parse(site / "-/data/dump.ttl")
    lines = gzip.decompress((site / "-/data/dump.nt.gz").read_bytes())
    assert isomorphic(dump, rdflib.Graph().parse(data=lines, format="nt"))
    void = rdflib.Graph().parse(site / "void.ttl")
    assert [int(count) for count in void.objects(None, rdflib.VOID.triples)] == [len(dump)]
    listed = {node[0].text for node in ElementTree.parse(site / "sitemap.xml").getroot()}
    assert listed == {EX} | {f"{EX}{p.parent.relative_to(site)}/" for p in site.rglob("index.ttl")}


def test_a_works_page(site):
    page = Page(site / "mondschein/index.html")
    for text in ("Sonaten$mKl$nop. 27,2", "M 508,7", "cis-Moll", "<1. Satz> / Arr.", "Besetzung"):
        assert text in page.text
    assert "https://d-nb.info/gnd/118508288" in page.links
    alternates = {own["type"] for _, own in page.tags if own.get("rel") == "alternate"}
    assert alternates == {"text/turtle", "application/ld+json"}
    assert page.schema["@id"] == f"{EX}mondschein"
    assert page.schema["composer"]["name"] == "Beethoven, Ludwig van"
    assert "How the title is derived" in Page(site / "mondschein/index.en.html").text


def test_an_edition_without_a_work_is_listed_with_its_composer(tmp_path):
    source = turtle_file(
        ':e a rakm:Manifestation ; rakm:titleProper "X" ; rakm:namedComposer :late .'
    )
    rakm_ld.publish(source, tmp_path, EX)
    for path in ("e/index.html", "-/editions/index.html", "-/search/index.json"):
        assert "Späte, C." in (tmp_path / path).read_text("utf-8")


def test_lists_are_paged_in_filing_order(hostile):
    pages = [Page(hostile / "late" / name).text for name in ("index.html", "page-2.html")]
    assert re.findall(r"op\. (\d+)", "".join(pages)) == [str(n) for n in range(1, 131)]


def test_a_long_list_has_a_bar_of_letters(hostile):
    first, second = (Page(hostile / "-/works" / name) for name in ("index.html", "page-2.html"))
    assert {"../../-/works/#E", "../../-/works/page-2.html#Z"} <= set(first.links)
    assert ("E" in first.ids, "Z" in second.ids, "Q" in first.ids) == (True, True, False)


def test_no_iri_leaves_the_folder_or_takes_anothers_place(hostile):
    assert len(contents(hostile.parents[2])) == len(contents(hostile))
    names = [Page(path.with_suffix(".html")).schema["name"] for path in hostile.rglob("index.ttl")]
    expected = "Kodiert Strich Index Statisch Karte Kärtchen Wurzel Eins Zwei Größe Namenlos"
    assert all(names.count(name) == 1 for name in expected.split())
    assert (hostile / "größe x/index.html").is_file()


def test_titles_stay_text(hostile):
    (path,) = hostile.glob("-/id/escape-*/index.html")
    page = Page(path)
    assert "</script><script>alert(1)</script> & <b>" in page.text
    assert "{{ 7 * 7 }}" in page.text
    assert page.schema["name"] == "</script><script>alert(1)</script> & <b>"
    assert sum(tag == "script" and "src" not in own for tag, own in page.tags) == 1
    assert not [p for p in hostile.rglob("*.html") if re.search("[\x01-\x04]", p.read_text())]


def test_the_same_input_gives_the_same_bytes(site, tmp_path):
    run("publish", EXAMPLES, "-o", tmp_path, "--base", EX)
    assert contents(tmp_path) == contents(site)


@pytest.mark.parametrize("base", ["example.org", "ftp://example.org/", "https://example.org/?a"])
def test_the_base_must_be_a_sites_address(tmp_path, base):
    done = run("publish", EXAMPLES, "-o", tmp_path / "site", "--base", base)
    assert done.returncode == 2
    assert base in done.stderr
    assert not (tmp_path / "site").exists()
