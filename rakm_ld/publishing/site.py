"""Every file of the site, each made when it is asked for."""

import gzip
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, cached_property, partial
from typing import Any, TypeAlias

from markupsafe import Markup

from rakm_ld.editions.areas import joined
from rakm_ld.facts.model import Manifestation, Resource, Work
from rakm_ld.publishing import dataset, phrases, terms, views
from rakm_ld.publishing.addresses import OWN
from rakm_ld.publishing.layout import STATIC, Layout, Page, Section
from rakm_ld.publishing.lists import Paged, stem_of
from rakm_ld.publishing.publication import Publication
from rakm_ld.publishing.search import SearchIndex
from rakm_ld.rdf import writing
from rakm_ld.rdf.terms import Term, value_of
from rakm_ld.support.data_files import CONTEXT, ONTOLOGY, SHAPES, VOCABULARIES
from rakm_ld.support.text import fold

RDF_FILES = {"index.ttl": writing.turtle, "index.jsonld": writing.jsonld}

_Maker: TypeAlias = Callable[[], bytes]
_View: TypeAlias = Callable[[], Mapping[str, Any]]


class Site:
    """`tools` are the sections that only a server has."""

    def __init__(
        self,
        publication: Publication,
        title: str | None,
        language: str,
        tools: Sequence[Section] = (),
    ) -> None:
        self.publication, self.title, self.is_live = publication, title, bool(tools)
        names = ["search", "composers", "works", "editions", "data"]
        if not publication.editions:
            names.remove("editions")
        sections = [Section(name, f"{OWN}{name}/") for name in names]
        self.layout = Layout(title or phrases.said("page.site"), language, [*sections, *tools])
        self.layout.offer(
            site=self,
            publication=publication,
            url=cache(self._url),
            name=cache(publication.name),
            value_of=value_of,
            joined=joined,
        )

    def files(self) -> Iterator[tuple[str, bytes]]:
        for path, make in self.own_files.items():
            yield path, make()
        for page in self.own_pages:
            yield from self._in_both_languages(page)
        for term, folder in self.publication.folders.items():
            for page in self.pages_of(term):
                yield from self._in_both_languages(page)
            description = self.publication.description(term)
            for name, write in RDF_FILES.items():
                yield folder + name, "".join(write(description)).encode()

    @cached_property
    def search(self) -> SearchIndex:
        return SearchIndex(self.publication)

    def pages_of(self, term: Term) -> list[Page]:
        publication, folder = self.publication, self.publication.folders[term]

        def view(more: _View) -> Mapping[str, Any]:
            return {"term": term, "schema": views.schema_org(publication, term), **more()}

        if resource := publication.corpus.by_term.get(term):
            own = partial(views.resource_view, publication, resource)
            return [self.layout.page(folder, "index", "resource", partial(view, own))]
        if term in publication.oeuvres:
            links = {"gnd": views.agent_links(publication, publication.agents[term])}
            oeuvre = Paged(publication.oeuvres[term], publication.filed_under)
            return self._paged(folder, "composer", oeuvre, partial(view, links.copy))
        other = partial(view, lambda: {"said": views.statements(publication, term)})
        return [self.layout.page(folder, "index", "other", other)]

    @cached_property
    def own_pages(self) -> list[Page]:
        publication, page = self.publication, self.layout.page
        composers = Paged([*publication.oeuvres], lambda t: fold(publication.agents[t].name))
        works = [r for r in publication.in_order if not isinstance(r, Manifestation)]
        editions = [r for r in publication.in_order if isinstance(r, Manifestation)]
        listings = terms.listings()

        def listing(name: str) -> Mapping[str, Any]:
            own = [p for p in self.own_files if p.startswith(f"{OWN}{name}/")]
            heading, entries = listings[name]
            return {"heading": heading, "entries": entries(), "downloads": own}

        return [
            page("", "index", "home", self._home),
            page(f"{OWN}search/", "index", "search", lambda: {"facets": self.search.facets()}),
            page(f"{OWN}data/", "index", "data", lambda: {"listings": listings}),
            *self._paged(f"{OWN}composers/", "composers", composers, dict),
            *self._resources("works", works),
            *self._resources("editions", editions),
            *(page(f"{OWN}{name}/", "index", "terms", partial(listing, name)) for name in listings),
        ]

    @cached_property
    def own_files(self) -> dict[str, _Maker]:
        publication = self.publication
        copies = STATIC | {f"{OWN}ontology/{path.name}": path for path in (ONTOLOGY, CONTEXT)}
        copies |= {
            f"{OWN}{path.stem}/{path.name}": path for path in sorted(VOCABULARIES.glob("*.ttl"))
        }
        copies |= {f"{OWN}rules/{path.name}": path for path in sorted(SHAPES.glob("*.ttl"))}
        texts: dict[str, Callable[[], str]] = {
            ".nojekyll": str,
            "void.ttl": lambda: dataset.void(publication, self.title, self.is_live),
            f"{OWN}search/index.json": lambda: self.search.json,
            # A page that is opened from the disk may load scripts, but no data.
            f"{OWN}search/index.js": lambda: f"window.searchIndex = {self.search.json};",
            f"{OWN}data/dump.ttl": lambda: "".join(writing.turtle(publication.graph)),
            **{
                f"{OWN}data/{name}": partial(dataset.snippet, name, publication.base)
                for name in dataset.SNIPPETS
            },
            **dataset.sitemaps(publication),
        }
        made: dict[str, _Maker] = {path: partial(_encoded, text) for path, text in texts.items()}
        made[f"{OWN}data/dump.nt.gz"] = lambda: gzip.compress(
            "".join(writing.ntriples(publication.graph)).encode(), 6, mtime=0
        )
        made |= {path: source.read_bytes for path, source in copies.items()}
        return {path: cache(make) for path, make in made.items()} if self.is_live else made

    def _url(self, term: Term) -> Markup | None:
        folder = self.publication.folders.get(term)
        return None if folder is None else self.layout.link(folder)

    def _in_both_languages(self, page: Page) -> Iterator[tuple[str, bytes]]:
        html = page.render()
        for language in phrases.LANGUAGES:
            path = page.folder + self.layout.file_name(page.stem, language)
            yield path, self.layout.finished(html, language, page.folder.count("/"))

    def _resources(self, name: str, resources: Sequence[Resource]) -> list[Page]:
        paged = Paged(resources, self.publication.filed_under)
        heading = {"heading": phrases.said(f"page.{name}")}
        return self._paged(f"{OWN}{name}/", "works", paged, heading.copy)

    def _paged(self, folder: str, template: str, paged: Paged[Any], view: _View) -> list[Page]:
        def one(number: int) -> Mapping[str, Any]:
            return {**view(), **paged.view(number)}

        return [
            self.layout.page(folder, stem_of(number), template, partial(one, number))
            for number in paged.numbers
        ]

    def _home(self) -> Mapping[str, Any]:
        oeuvres = self.publication.oeuvres
        largest = set(sorted(oeuvres, key=lambda term: -len(oeuvres[term]))[:12])
        works = sum(isinstance(resource, Work) for resource in self.publication.resources)
        return {"composers": [term for term in oeuvres if term in largest], "works": works}


def _encoded(text: Callable[[], str]) -> bytes:
    return text().encode()
