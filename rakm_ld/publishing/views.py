"""What the page of a resource shows."""

import json
from collections.abc import Iterator
from typing import Any, NamedTuple

from markupsafe import Markup

from rakm_ld.facts.resources import class_names
from rakm_ld.facts.summary import fact_lines
from rakm_ld.model import Agent, Expression, Manifestation, Resource, Work
from rakm_ld.publishing.catalogue import Catalogue
from rakm_ld.rdf.namespaces import GND, SKOS
from rakm_ld.rdf.terms import Term, is_blank, value_of
from rakm_ld.records.authority import gnd_number
from rakm_ld.titles.profiles import PROFILES
from rakm_ld.vocabulary import files

_NEIGHBOURS = 4  # on either side of a part
_BRANCHES = 100  # below one resource; the lists have them all


class Branch(NamedTuple):
    """A node in the picture of a work's family. Without a term it stands for those left out."""

    term: Term | None
    text: str
    kind: str = ""
    branches: "tuple[Branch, ...]" = ()


def resource_view(catalogue: Catalogue, resource: Resource) -> dict[str, Any]:
    item, generators = catalogue.labels[resource.term], map(catalogue.generator, PROFILES)
    facts: dict[str, list[str]] = {}
    for name, value in fact_lines(resource):
        facts.setdefault(name, []).extend(value.split("; ") if name == "scoring" else [value])
    del facts["type"]
    return {
        "item": item,
        "composer": catalogue.composer(resource),
        "facts": facts,
        "titles": [(g.profile.name, g.profile.write(g.title(resource))) for g in generators],
        "family": family(catalogue, resource),
        "sources": catalogue.sources(resource),
        "gnd": list(_gnd_links(catalogue, resource)),
        "record": catalogue.descriptions[resource.term]
        if isinstance(resource, Manifestation)
        else None,
    }


def family(catalogue: Catalogue, resource: Resource) -> Branch | None:
    """The resource with what depends on it, below its wholes and beside its neighbours."""
    branch, current = _branch(catalogue, resource, 2), resource
    while len(sources := catalogue.sources(current)) == 1:
        siblings = catalogue.dependents[sources[0]]
        at = siblings.index(current)
        start, end = max(at - _NEIGHBOURS, 0), at + _NEIGHBOURS + 1
        shown = [
            branch if own is current else _branch(catalogue, own, 0) for own in siblings[start:end]
        ]
        current = sources[0]
        branches = (*_gap(start), *shown, *_gap(len(siblings) - end))
        branch = _branch(catalogue, current, 0)._replace(branches=branches)
    return branch if branch.branches else None


def schema_org(catalogue: Catalogue, term: Term) -> Markup:
    """JSON-LD for a script element, in which no title can end that element."""
    item = catalogue.labels.get(term)
    said: dict[str, Any] = {
        "@context": {"@vocab": "https://schema.org/"},
        **_reference(catalogue, term),
    }
    said |= _in_schema_org(catalogue, item._facts) if item else {}
    said["sameAs"] = (number := gnd_number(catalogue.graph, term)) and {"@id": GND.address + number}
    if not item and term in catalogue.oeuvres:
        agent = catalogue.agents[term]
        said |= {"birthDate": str(agent.born or ""), "deathDate": str(agent.died or "")}
    text = json.dumps({key: value for key, value in said.items() if value}, ensure_ascii=False)
    return Markup(text.replace("<", "\\u003c").replace(">", "\\u003e").replace("&", "\\u0026"))


def statements(catalogue: Catalogue, term: Term) -> list[tuple[Term, Term]]:
    """For a subject that is neither music nor a composer."""
    return sorted(
        (p, o) for s, p, o in catalogue.description(term) if s == term and not is_blank(o)
    )


def _branch(catalogue: Catalogue, resource: Resource, depth: int) -> Branch:
    own = catalogue.dependents.get(resource, ()) if depth else ()
    inner = (
        _branch(catalogue, other, depth - 1 if len(own) < 20 else 0) for other in own[:_BRANCHES]
    )
    branches = (*inner, *_gap(len(own) - _BRANCHES))
    return Branch(
        resource.term, catalogue.name(resource.term), class_names(resource.classes), branches
    )


def _gap(count: int) -> list[Branch]:
    return [Branch(None, f"{count}")] if count > 0 else []


def agent_links(catalogue: Catalogue, agent: Agent) -> list[tuple[str, str]]:
    known = [agent.term, *([agent.listed.gnd] if agent.listed and agent.listed.gnd else [])]
    numbers = filter(None, (gnd_number(catalogue.graph, term) for term in known))
    return [(agent.name, GND.address + number) for number in numbers][:1]


def _gnd_links(catalogue: Catalogue, resource: Resource) -> Iterator[tuple[str, str]]:
    if number := gnd_number(catalogue.graph, resource.term):
        yield catalogue.name(resource.term), GND.address + number
    yield from agent_links(catalogue, resource.composer) if resource.composer else ()
    form = resource.form if isinstance(resource, Work) else None
    for concept in dict.fromkeys(filter(None, (form, *(p.medium for p in resource.scoring)))):
        if match := files.everything().one(concept.term, SKOS.closeMatch):
            yield concept.name, value_of(match)


def _reference(catalogue: Catalogue, term: Term) -> dict[str, str]:
    item = catalogue.labels.get(term)
    if edition := catalogue.editions.get(term):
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
    elif term in catalogue.oeuvres:
        kind = "MusicGroup" if catalogue.agents[term].is_body else "Person"
    else:
        kind = "Thing"
    return {"@type": kind, "name": catalogue.name(term)} | (
        {"@id": value_of(term)} if term[0] == "<" else {}
    )


def _in_schema_org(catalogue: Catalogue, resource: Resource) -> dict[str, Any]:
    sources = [_reference(catalogue, source.term) for source in catalogue.sources(resource)]
    if isinstance(resource, Manifestation):
        return {"exampleOfWork": sources}
    is_part = isinstance(resource, Work) and not resource.original
    form = resource.form if isinstance(resource, Work) else None
    return {
        "composer": resource.composer and _reference(catalogue, resource.composer.term),
        "alternateName": [
            value_of(v) for v in catalogue.graph.objects(resource.term, SKOS.altLabel)
        ],
        "musicCompositionForm": form and form.name,
        "musicalKey": resource.key and resource.key.name,
        "dateCreated": str(resource.completed or ""),
        "isPartOf" if is_part and not isinstance(resource, Expression) else "isBasedOn": sources,
    }
