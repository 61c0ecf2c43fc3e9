"""Every file of the site, each made when it is asked for."""

import gzip
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, cached_property, partial
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from markupsafe import Markup

from rakm_ld.editions.areas import joined
from rakm_ld.facts.model import Manifestation, Work
from rakm_ld.publishing import addresses, dataset, phrases, search, terms, views
from rakm_ld.publishing.addresses import OWN
from rakm_ld.publishing.publication import Publication
from rakm_ld.rdf import writing
from rakm_ld.rdf.terms import Term, value_of
from rakm_ld.support.data_files import CONTEXT, ONTOLOGY, SHAPES, VOCABULARIES
from rakm_ld.support.templating import environment
from rakm_ld.support.text import printable

PER_PAGE = 100
RDF_FILES = {"index.ttl": writing.turtle, "index.jsonld": writing.jsonld}

_STATIC = Path(__file__).parent.parent / "templates" / "static"
_ROOT = "\x04"  # stands for the way from a page up to the site's root


class Page(NamedTuple):
    """Its HTML is rendered with both languages, and without knowing where the root is."""

    folder: str
    stem: str
    render: Callable[[], str]


_Maker: TypeAlias = Callable[[], bytes]


class Site:
    def __init__(
        self, publication: Publication, title: str | None, language: str, is_live: bool = False
    ) -> None:
        self.publication, self.title = publication, title
        self.language, self.is_live = language, is_live
        self._templates = environment().overlay(finalize=_harmless)
        self._templates.globals = {**environment().globals, **self._helpers()}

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

    def file_name(self, stem: str, language: str) -> str:
        return f"{stem}.html" if language == self.language else f"{stem}.{language}.html"

    def finished(self, html: str, language: str, depth: int) -> bytes:
        """A rendered page in one language, for an address that lies so many folders deep."""
        return phrases.in_language(html, language).replace(_ROOT, "../" * depth or "./").encode()

    def page(
        self, folder: str, stem: str, template: str, view: Callable[[], Mapping[str, Any]]
    ) -> Page:
        def render() -> str:
            own = self._templates.get_template(f"site/{template}.html")
            return own.render(folder=folder, stem=stem, **view())

        return Page(folder, stem, render)

    def pages_of(self, term: Term) -> list[Page]:
        publication, folder = self.publication, self.publication.folders[term]

        def view(more: Callable[[], Mapping[str, Any]]) -> Mapping[str, Any]:
            return {"term": term, "schema": views.schema_org(publication, term), **more()}

        if resource := publication.corpus.by_term.get(term):
            own = partial(views.resource_view, publication, resource)
            return [self.page(folder, "index", "resource", partial(view, own))]
        if term in publication.oeuvres:
            links = {"gnd": views.agent_links(publication, publication.agents[term])}
            return self._paged(
                folder, "composer", publication.oeuvres[term], partial(view, links.copy)
            )
        return [
            self.page(
                folder,
                "index",
                "other",
                partial(view, lambda: {"said": views.statements(publication, term)}),
            )
        ]

    @cached_property
    def own_pages(self) -> list[Page]:
        publication = self.publication
        works = [r for r in publication.in_order if not isinstance(r, Manifestation)]
        editions = [r for r in publication.in_order if isinstance(r, Manifestation)]
        listings: dict[str, tuple[Any, Callable[[], list[terms.Entry]]]] = {
            "ontology": (phrases.both("Ontologie", "Ontology"), terms.of_ontology),
            "rules": (phrases.both("Regeln", "Rules"), terms.of_rules),
            **{
                name: (title, partial(terms.of_vocabulary, name))
                for name, title in terms.vocabularies().items()
            },
        }

        def listing(name: str) -> Mapping[str, Any]:
            own = [p for p in self.own_files if p.startswith(f"{OWN}{name}/")]
            return {"heading": listings[name][0], "entries": listings[name][1](), "downloads": own}

        return [
            self.page("", "index", "home", self._home),
            self.page(
                f"{OWN}search/", "index", "search", lambda: {"facets": search.facets(publication)}
            ),
            self.page(f"{OWN}data/", "index", "data", lambda: {"listings": listings}),
            *self._paged(f"{OWN}composers/", "composers", list(publication.oeuvres), dict),
            *self._paged(
                f"{OWN}works/", "works", works, lambda: {"heading": phrases.both("Werke", "Works")}
            ),
            *self._paged(
                f"{OWN}editions/",
                "works",
                editions,
                lambda: {"heading": phrases.both("Ausgaben", "Editions")},
            ),
            *(
                self.page(f"{OWN}{name}/", "index", "terms", partial(listing, name))
                for name in listings
            ),
        ]

    @cached_property
    def own_files(self) -> dict[str, _Maker]:
        publication = self.publication
        copies = {f"{OWN}static/{path.name}": path for path in sorted(_STATIC.iterdir())}
        copies |= {f"{OWN}ontology/{path.name}": path for path in (ONTOLOGY, CONTEXT)}
        copies |= {
            f"{OWN}{path.stem}/{path.name}": path for path in sorted(VOCABULARIES.glob("*.ttl"))
        }
        copies |= {f"{OWN}rules/{path.name}": path for path in sorted(SHAPES.glob("*.ttl"))}
        texts: dict[str, Callable[[], str]] = {
            ".nojekyll": str,
            "void.ttl": lambda: dataset.void(publication, self.title, self.is_live),
            f"{OWN}search/index.json": partial(search.index, publication),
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

    def _in_both_languages(self, page: Page) -> Iterator[tuple[str, bytes]]:
        html = page.render()
        for language in phrases.LANGUAGES:
            path = page.folder + self.file_name(page.stem, language)
            yield path, self.finished(html, language, page.folder.count("/"))

    def _paged(
        self,
        folder: str,
        template: str,
        items: Sequence[Any],
        view: Callable[[], Mapping[str, Any]],
    ) -> list[Page]:
        count = max(-(-len(items) // PER_PAGE), 1)

        def one(number: int) -> Mapping[str, Any]:
            near = {1, count, *(number + step for step in (-100, -10, -2, -1, 0, 1, 2, 10, 100))}
            return {
                **view(),
                "items": items[(number - 1) * PER_PAGE : number * PER_PAGE],
                "total": len(items),
                "pages": [(n, _stem(n)) for n in sorted(near) if 1 <= n <= count],
            }

        return [self.page(folder, _stem(n), template, partial(one, n)) for n in range(1, count + 1)]

    def _home(self) -> Mapping[str, Any]:
        oeuvres = self.publication.oeuvres
        largest = set(sorted(oeuvres, key=lambda term: -len(oeuvres[term]))[:12])
        works = sum(isinstance(resource, Work) for resource in self.publication.resources)
        return {"composers": [term for term in oeuvres if term in largest], "works": works}

    def _helpers(self) -> dict[str, Any]:
        publication = self.publication

        @cache
        def file_of(stem: str) -> Markup:
            names = {own: self.file_name(stem, own) for own in phrases.LANGUAGES}
            return phrases.both(
                *(names[own].replace("index.html", "") for own in phrases.LANGUAGES)
            )

        def link(folder: str, stem: str = "index") -> Markup:
            return Markup(_ROOT + addresses.href(folder)) + file_of(stem)

        @cache
        def url(term: Term) -> Markup | None:
            return link(publication.folders[term]) if term in publication.folders else None

        def switch(folder: str, stem: str) -> Markup:
            """To the same page in the other language."""
            names = (self.file_name(stem, own) for own in reversed(phrases.LANGUAGES))
            return Markup(_ROOT + addresses.href(folder)) + phrases.both(*names)

        @cache
        def navigation(site_title: str) -> Markup:
            return Markup(
                self._templates.get_template("site/navigation.html").render(site_title=site_title)
            )

        return {
            "navigation": navigation,
            "site": self,
            "publication": publication,
            "t": phrases.both,
            "phrases": phrases,
            "link": link,
            "url": url,
            "switch": switch,
            "file": lambda path: Markup(_ROOT + addresses.href(path)),
            "name": cache(publication.name),
            "value_of": value_of,
            "joined": joined,
        }


def _stem(number: int) -> str:
    return "index" if number == 1 else f"page-{number}"


def _encoded(text: Callable[[], str]) -> bytes:
    return text().encode()


def _harmless(value: object) -> object:
    """Data never bring the control characters that mark languages and the root."""
    is_plain = isinstance(value, str) and not isinstance(value, Markup) and not value.isprintable()
    return printable(str(value)) if is_plain else value
