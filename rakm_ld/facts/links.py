"""Links between resources: checked for gaps and loops, then followed for what is inherited."""

from collections.abc import Iterable, Iterator, Mapping
from urllib.parse import unquote

from rakm_ld.facts.model import Expression, Manifestation, Resource, Work
from rakm_ld.facts.names import fact_of
from rakm_ld.facts.statements import Node
from rakm_ld.rdf.namespaces import RAKM, short
from rakm_ld.rdf.terms import Term, local_name
from rakm_ld.rdf.triples import Triples
from rakm_ld.support.messages import Message

DEEPEST = 30  # links from a resource to its topmost work; real data has five at most
_UNLINKED = {"Part": "link.part-without-whole", "Version": "link.version-without-original"}


def link(graph: Triples, resources: Mapping[Term, Resource]) -> list[Resource]:
    """Set all links, and return the resources so that each follows those it depends on."""

    def targets(resource: Resource, predicate: Term, rule: str) -> Iterator[Resource]:
        for term in graph.objects(resource.term, predicate):
            target = resources.get(term)
            allowed = Work if isinstance(resource, Work) else (Work, Expression)
            if isinstance(target, allowed):
                yield target
            else:
                missing = Message(
                    "link.no-such-work",
                    id=unquote(local_name(term)),
                    field=fact_of(predicate),
                    property=short(predicate),
                    term=short(term),
                )
                resource.note(missing.citing(rule))

    def parent(work: Work, predicate: Term, kind: str, rule: str) -> Work | None:
        terms = graph.objects(work.term, predicate)
        if len(terms) == 1 and isinstance(only := resources.get(terms[0]), Work):
            return only
        found = [target for target in targets(work, predicate, rule) if isinstance(target, Work)]
        if kind in work.classes and not terms:
            work.note(Message(_UNLINKED[kind]))
        if len(found) > 1:
            work.note(Message("link.several", field=fact_of(predicate)).citing(rule))
        return next(iter(found), None)

    wholes, originals = graph.column(RAKM.partOf), graph.column(RAKM.versionOf)
    for term, resource in resources.items():
        if isinstance(resource, Work):
            if term in wholes or "Part" in resource.classes:
                resource.whole = parent(resource, RAKM.partOf, "Part", "M 512")
            if term in originals or "Version" in resource.classes:
                resource.original = parent(resource, RAKM.versionOf, "Version", "M 511")
        elif isinstance(resource, Expression):
            resource.realises = tuple(targets(resource, RAKM.realises, "M 510"))
            resource.includes = tuple(targets(resource, RAKM.includes, "M 512,3"))
        elif isinstance(resource, Manifestation):
            embodied = tuple(targets(resource, RAKM.embodies, "M 504,1"))
            resource.contents = _contained(Node(graph, term), resources, embodied)
    roots = [resource for resource in resources.values() if not sources_of(resource)]
    dependents = _in_dependency_order(roots, resources.values())
    for resource in dependents:
        _inherit(resource)
    return roots + dependents


def _contained(
    edition: Node, resources: Mapping[Term, Resource], embodied: tuple[Resource, ...]
) -> tuple[Resource, ...]:
    """What gives an edition its title. Without a collective title that is its first work."""
    named = (resources.get(node.link(RAKM.work) or node.term) for node in edition.all(RAKM.content))
    works = tuple(work for work in named if isinstance(work, Work | Expression))
    return works[:1] if works and not edition.link(RAKM.titleProper) else embodied or works


def sources_of(resource: Resource) -> tuple[Resource, ...]:
    if isinstance(resource, Work):
        original, whole = resource.original, resource.whole
        return tuple(filter(None, (original, whole))) if original or whole else ()
    return resource.contents if isinstance(resource, Expression | Manifestation) else ()


def _in_dependency_order(roots: list[Resource], resources: Iterable[Resource]) -> list[Resource]:
    """The others, level by level. What is left hangs on a loop or too deep, and is cut loose."""
    placed = set(roots)
    ordered: list[Resource] = []
    waiting = [resource for resource in resources if resource not in placed]
    for _ in range(DEEPEST):
        ready = [resource for resource in waiting if placed.issuperset(sources_of(resource))]
        placed.update(ready)
        ordered += ready
        waiting = [resource for resource in waiting if resource not in placed]
        if not ready or not waiting:
            break
    for resource in waiting:
        resource.note(Message("link.loop", deepest=DEEPEST))
        if isinstance(resource, Work):
            resource.whole = resource.original = None
        elif isinstance(resource, Expression):
            resource.realises = resource.includes = ()
        elif isinstance(resource, Manifestation):
            resource.contents = ()
    return ordered + waiting


def _inherit(resource: Resource) -> None:
    if not isinstance(resource, Work):
        composers = {source.composer for source in sources_of(resource)}
        resource.composer = composers.pop() if len(composers) == 1 else None
    elif parent := resource.parent:
        resource.composer = resource.composer or parent.composer
        resource.repertoires = resource.repertoires or parent.repertoires
        family = parent.versions if resource.original else parent.parts
        if family:
            family.append(resource)
        elif resource.original:
            parent.versions = [resource]
        else:
            parent.parts = [resource]
