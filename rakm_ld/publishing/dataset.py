"""What tells machines about the site: VoID, sitemaps, and settings for web servers."""

from collections.abc import Callable
from functools import partial
from urllib.parse import urlsplit
from xml.sax.saxutils import escape

from rakm_ld.publishing.addresses import OWN, href
from rakm_ld.publishing.publication import Publication
from rakm_ld.rdf import writing
from rakm_ld.rdf.namespaces import DCT, RAKM, RDF, SKOS, Namespace
from rakm_ld.rdf.terms import integer, iri, literal
from rakm_ld.rdf.triples import Triples
from rakm_ld.support.messages import Message
from rakm_ld.support.templating import template

SNIPPETS = ("apache.conf", "nginx.conf")
VOID = Namespace("http://rdfs.org/ns/void#")

_PER_SITEMAP = 50_000
_SITEMAP = '<?xml version="1.0" encoding="UTF-8"?>\n<{0} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n{1}</{0}>\n'


def void(publication: Publication, title: str | None, is_live: bool) -> str:
    base = publication.base
    said = [
        (RDF.type, VOID.Dataset),
        (DCT.title, literal(title) if title else literal(Message("page.site").text("de"), "de")),
        (VOID.uriSpace, literal(base)),
        (VOID.triples, integer(len(publication.graph))),
        (VOID.entities, integer(len(publication.folders))),
        (VOID.exampleResource, publication.in_order[0].term),
        *((VOID.vocabulary, iri(own.address)) for own in (RAKM, SKOS)),
        *((VOID.dataDump, iri(f"{base}{OWN}data/{name}")) for name in ("dump.ttl", "dump.nt.gz")),
        *([(VOID.sparqlEndpoint, iri(f"{base}sparql"))] if is_live else []),
    ]
    graph = Triples((iri(f"{base}void.ttl#dataset"), predicate, value) for predicate, value in said)
    graph.prefixes = {"void": VOID.address}
    return "".join(writing.turtle(graph))


def sitemaps(publication: Publication) -> dict[str, Callable[[], str]]:
    """One file, or an index of several. Those may only list what lies beside or below them."""
    folders = ["", *sorted(publication.folders.values())]
    parts = [folders[at : at + _PER_SITEMAP] for at in range(0, len(folders), _PER_SITEMAP)]
    if len(parts) == 1:
        return {"sitemap.xml": partial(_listing, "urlset", "url", publication.base, folders)}
    made: dict[str, Callable[[], str]] = {
        f"sitemap-{at}.xml": partial(_listing, "urlset", "url", publication.base, part)
        for at, part in enumerate(parts, 1)
    }
    return made | {
        "sitemap.xml": partial(_listing, "sitemapindex", "sitemap", publication.base, [*made])
    }


def snippet(name: str, base: str) -> str:
    return template(f"site/{name}").render(path=href(urlsplit(base).path).replace("%25", "%"))


def _listing(outer: str, inner: str, base: str, paths: list[str]) -> str:
    lines = (f"<{inner}><loc>{escape(base + href(path))}</loc></{inner}>\n" for path in paths)
    return _SITEMAP.format(outer, "".join(lines))
