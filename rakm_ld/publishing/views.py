"""What the page of a resource shows."""

from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

from markupsafe import Markup

from rakm_ld.corpus import Corpus
from rakm_ld.facts.agents import gnd_number
from rakm_ld.facts.model import Agent, Expression, Manifestation, Resource, Work
from rakm_ld.facts.summary import fact_lines
from rakm_ld.publishing import phrases
from rakm_ld.publishing.publication import Publication
from rakm_ld.rdf.namespaces import GND, SKOS
from rakm_ld.rdf.terms import Term, is_blank, value_of
from rakm_ld.titles.profiles import PROFILES
from rakm_ld.vocabulary import files
from rakm_ld.vocabulary.classes import class_names

_NEIGHBOURS = 4  # on either side of a part
_BRANCHES = 100  # below one resource; the lists have them all


class Branch(NamedTuple):
    """A node in the picture of a work's family. Without a term it stands for those left out."""

    term: Term | None
    text: str
    kind: str = ""
    branches: "tuple[Branch, ...]" = ()


def resource_view(publication: Publication, resource: Resource) -> dict[str, Any]:
    corpus = publication.corpus
    return {
        "item": publication.labels[resource.term],
        "composer": publication.composer(resource),
        "facts": facts_of(resource),
        **explanation(corpus, resource),
        "titles": [(name, corpus.under(own).written(resource)) for name, own in PROFILES.items()],
        "family": family(publication, resource),
        "sources": publication.sources(resource),
        "gnd": list(_gnd_links(publication, resource)),
        "record": publication.descriptions[resource.term]
        if isinstance(resource, Manifestation)
        else None,
    }


def facts_of(resource: Resource) -> dict[str, list[str]]:
    facts: dict[str, list[str]] = {}
    for name, value in fact_lines(resource):
        facts.setdefault(name, []).extend(value.split("; ") if name == "scoring" else [value])
    del facts["type"]
    return facts


def explanation(corpus: Corpus, resource: Resource) -> dict[str, list[phrases.Remark]]:
    return {
        "notes": phrases.remarks(partial(corpus.notes, resource)),
        "omitted": phrases.remarks(partial(corpus.omitted, resource)),
    }


def family(publication: Publication, resource: Resource) -> Branch | None:
    """The resource with what depends on it, below its wholes and beside its neighbours."""
    branch, current = _branch(publication, resource, 2), resource
    while len(sources := publication.sources(current)) == 1:
        siblings = publication.dependents[sources[0]]
        at = siblings.index(current)
        start, end = max(at - _NEIGHBOURS, 0), at + _NEIGHBOURS + 1
        shown = [
            branch if own is current else _branch(publication, own, 0)
            for own in siblings[start:end]
        ]
        current = sources[0]
        branches = (*_gap(start), *shown, *_gap(len(siblings) - end))
        branch = _branch(publication, current, 0)._replace(branches=branches)
    return branch if branch.branches else None


def schema_org(publication: Publication, term: Term) -> Markup:
    """JSON-LD for a script element."""
    resource = publication.corpus.by_term.get(term)
    said: dict[str, Any] = {
        "@context": {"@vocab": "https://schema.org/"},
        **_reference(publication, term),
    }
    said |= _in_schema_org(publication, resource) if resource else {}
    said["sameAs"] = (number := gnd_number(publication.graph, term)) and {
        "@id": GND.address + number
    }
    if not resource and term in publication.oeuvres:
        agent = publication.agents[term]
        said |= {"birthDate": str(agent.born or ""), "deathDate": str(agent.died or "")}
    return phrases.in_script({key: value for key, value in said.items() if value})


def statements(publication: Publication, term: Term) -> list[tuple[Term, Term]]:
    """For a subject that is neither music nor a composer."""
    return sorted(
        (p, o) for s, p, o in publication.description(term) if s == term and not is_blank(o)
    )


def _branch(publication: Publication, resource: Resource, depth: int) -> Branch:
    own = publication.dependents.get(resource, ()) if depth else ()
    inner = (
        _branch(publication, other, depth - 1 if len(own) < 20 else 0) for other in own[:_BRANCHES]
    )
    branches = (*inner, *_gap(len(own) - _BRANCHES))
    return Branch(
        resource.term, publication.name(resource.term), class_names(resource.classes), branches
    )


def _gap(count: int) -> list[Branch]:
    return [Branch(None, f"{count}")] if count > 0 else []


def agent_links(publication: Publication, agent: Agent) -> list[tuple[str, str]]:
    known = [agent.term, *([agent.listed.gnd] if agent.listed and agent.listed.gnd else [])]
    numbers = filter(None, (gnd_number(publication.graph, term) for term in known))
    return [(agent.name, GND.address + number) for number in numbers][:1]


def _gnd_links(publication: Publication, resource: Resource) -> Iterator[tuple[str, str]]:
    if number := gnd_number(publication.graph, resource.term):
        yield publication.name(resource.term), GND.address + number
    yield from agent_links(publication, resource.composer) if resource.composer else ()
    form = resource.form if isinstance(resource, Work) else None
    for concept in dict.fromkeys(filter(None, (form, *(p.medium for p in resource.scoring)))):
        if match := files.everything().one(concept.term, SKOS.closeMatch):
            yield concept.name, value_of(match)


def _reference(publication: Publication, term: Term) -> dict[str, str]:
    item = publication.labels.get(term)
    if edition := publication.editions.get(term):
        is_recording = edition.material and edition.material.ids_name == "Ton"
        kind = (
            "MusicAlbum"
            if is_recording
            else "SheetMusic"
            if edition.material and edition.material.ids_name
            else "CreativeWork"
        )
    elif item:
        kind = "MusicComposition"
    elif term in publication.oeuvres:
        kind = "MusicGroup" if publication.agents[term].is_body else "Person"
    else:
        kind = "Thing"
    return {"@type": kind, "name": publication.name(term)} | (
        {"@id": value_of(term)} if term[0] == "<" else {}
    )


def _in_schema_org(publication: Publication, resource: Resource) -> dict[str, Any]:
    sources = [_reference(publication, source.term) for source in publication.sources(resource)]
    if isinstance(resource, Manifestation):
        return {"exampleOfWork": sources}
    is_part = isinstance(resource, Work) and not resource.original
    form = resource.form if isinstance(resource, Work) else None
    return {
        "composer": resource.composer and _reference(publication, resource.composer.term),
        "alternateName": [
            value_of(v) for v in publication.graph.objects(resource.term, SKOS.altLabel)
        ],
        "musicCompositionForm": form and form.name,
        "musicalKey": resource.key and resource.key.name,
        "dateCreated": str(resource.completed or ""),
        "isPartOf" if is_part and not isinstance(resource, Expression) else "isBasedOn": sources,
    }
