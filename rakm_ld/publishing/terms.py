"""The ontology, the vocabularies and the rules as entries of a page, from their Turtle."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from markupsafe import Markup

from rakm_ld.publishing.phrases import both, labelled, said
from rakm_ld.rdf.namespaces import OURS, RAKM, RDF, RDFS, SKOS, short
from rakm_ld.rdf.terms import Term, language_of, local_name, value_of
from rakm_ld.rdf.triples import Triples
from rakm_ld.support.data_files import VOCABULARIES
from rakm_ld.validation.rules import all_rules
from rakm_ld.vocabulary import files

_SHOWN = (RDFS.subClassOf, RDFS.domain, RDFS.range, SKOS.broader, RAKM.see, RAKM.plural)
_SHOWN_TOO = (
    RAKM.abbreviation,
    RAKM.siglum,
    RAKM.cataloguesWorksOf,
    SKOS.closeMatch,
    SKOS.exactMatch,
)


class Entry(NamedTuple):
    anchor: str
    code: str
    name: Markup | str
    definition: Markup | str
    details: list[str]
    paragraph: str


def listings() -> dict[str, tuple[Markup, Callable[[], list[Entry]]]]:
    """By the name of its folder, the heading and the entries of each page."""
    found: dict[str, tuple[Markup, Callable[[], list[Entry]]]] = {
        "ontology": (said("page.ontology"), of_ontology),
        "rules": (said("page.rules"), of_rules),
    }
    for name in sorted(path.stem for path in VOCABULARIES.glob("*.ttl")):
        schemes = files.scheme(name).subjects(RDF.type, SKOS.ConceptScheme)
        heading = labelled(schemes[0]) if schemes else said("page.catalogues")
        found[name] = heading, partial(of_vocabulary, name)
    return found


def of_ontology() -> list[Entry]:
    graph = files.everything()
    return [_entry(graph, term) for term in graph.column(RDF.type) if term in RAKM]


def of_vocabulary(name: str) -> list[Entry]:
    graph = files.scheme(name)
    typed = graph.column(RDF.type).items()
    return [
        _entry(graph, term)
        for term, types in typed
        if term in OURS and term not in RAKM and SKOS.ConceptScheme not in types
    ]


def of_rules() -> list[Entry]:
    return [
        Entry(
            rule.name,
            rule.name,
            said(f"page.{rule.severity}"),
            both(
                *(
                    rule.messages[language].replace("{?value}", "…").replace("{?nearest}", "…")
                    for language in ("de", "en")
                )
            ),
            sorted(rule.profiles),
            rule.paragraph,
        )
        for rule in all_rules()
    ]


def _entry(graph: Triples, term: Term) -> Entry:
    details = [
        f"{local_name(predicate)}: {', '.join(values)}"
        for predicate in (*_SHOWN, *_SHOWN_TOO)
        if (values := [_shown(v) for v in graph.objects(term, predicate) if v[0] != "_"])
    ]
    others = [
        value_of(v) for v in graph.objects(term, SKOS.prefLabel) if language_of(v) in ("fr", "it")
    ]
    return Entry(
        term[len(OURS.address) + 1 : -1].replace("ontology#", "").replace("/", "-"),
        short(term).strip("<>").removeprefix(OURS.address),
        labelled(term, (RDFS.label, SKOS.prefLabel, RAKM.name, RAKM.siglum)),
        labelled(term, (SKOS.definition,)),
        [*dict.fromkeys(others), *details],
        graph.text(term, RAKM.paragraph),
    )


def _shown(term: Term) -> str:
    return value_of(term) if term[0] == '"' else short(term).strip("<>").removeprefix(OURS.address)
