"""A library's own shapes. They run on the reference engine, and on the graph as it is."""

from collections.abc import Iterator, Sequence

from rakm_ld.rdf.namespaces import RAKM, RDF, RDFS, SH, short
from rakm_ld.rdf.terms import Term, is_blank, is_literal, local_name, value_of
from rakm_ld.rdf.triples import Triples
from rakm_ld.support.errors import InputError, nearest
from rakm_ld.support.log import log
from rakm_ld.support.messages import Message, say, topic
from rakm_ld.validation.engines import Result, pyshacl_results
from rakm_ld.vocabulary import files

_TARGETS = (SH.targetClass, SH.targetSubjectsOf, SH.targetObjectsOf, SH.targetNode)
_LISTED = 10  # members of a list that a message names


class HouseRules:
    """They are run on each batch; at the end it is known which targets met nothing."""

    def __init__(self, shapes: Triples) -> None:
        if not any(predicate in SH for predicate in shapes.predicates()):
            raise InputError(say("validate.no-shapes"))
        self._shapes = shapes
        self._unmet = {
            (shape, kind, target)
            for kind in _TARGETS
            for shape, targets in shapes.column(kind).items()
            for target in targets
        }

    def run(self, graphs: Sequence[Triples], language: str) -> list[Result]:
        from pyshacl.errors import ReportableRuntimeError

        from rakm_ld.rdf.rdflib_bridge import to_rdflib

        self._unmet = {own for own in self._unmet if not _meets(*own[1:], graphs)}
        data = to_rdflib(triple for graph in graphs for triple in graph)
        try:
            results = [*pyshacl_results(data, to_rdflib(self._shapes), language)]
        except InputError:
            raise
        except Exception as error:  # it passes on whatever rdflib's SPARQL parser raises
            problem = error.message if isinstance(error, ReportableRuntimeError) else error
            raise InputError(say("validate.shapes-broken", problem=problem)) from None
        holders = self._shapes.column(SH.property).items()
        owners = {shape: owner for owner, own in holders for shape in own if is_blank(shape)}
        return [
            result._replace(
                shape=owners.get(result.shape, result.shape), message=self._said(result)
            )
            for result in results
            if result.focus not in files.nodes()  # the user cannot mend our vocabularies
        ]

    def warn_of_unmet_targets(self) -> None:
        for shape, kind, target in sorted(self._unmet):
            terms = (term for term in files.known_terms() if term in RAKM)
            is_class = kind == SH.targetClass
            ours = {local_name(t): t for t in terms if local_name(t)[0].isupper() == is_class}
            near = ours.get(nearest(local_name(target), ours) or "", target)
            hint = Message("usage.did-you-mean", choice=short(near)) if near != target else ""
            rule = "house-rule" if is_blank(shape) else local_name(shape)
            log.warning(say("validate.target-unmet", rule=rule, target=short(target), near=hint))

    def _said(self, result: Result) -> str:
        """The shape's own message, else a sentence made from its constraint."""
        if self._shapes.objects(result.shape, SH.message) or (result.query and result.message):
            return result.message
        name = local_name(result.component).removesuffix("ConstraintComponent")
        parameter = name[:1].lower() + name[1:]
        limits = self._shapes.objects(result.shape, SH[parameter])
        return say(
            f"constraint.{parameter if parameter in topic('constraint') else 'other'}",
            path=short(result.path) if result.path else Message("constraint.the-resource"),
            limit=[_shown(member) for limit in limits for member in self._members(limit)],
            constraint=f"sh:{parameter}",
        )

    def _members(self, term: Term) -> Iterator[Term]:
        """The term, or what it lists."""
        if not self._shapes.one(term, RDF.first):
            yield term
        for _ in range(_LISTED):
            if first := self._shapes.one(term, RDF.first):
                yield first
                term = self._shapes.one(term, RDF.rest) or RDF.nil


def _shown(term: Term) -> str:
    return value_of(term) if is_literal(term) else short(term)


def _meets(kind: Term, target: Term, graphs: Sequence[Triples]) -> bool:
    if kind == SH.targetNode:
        return any(target in (subject, value) for graph in graphs for subject, _, value in graph)
    if kind != SH.targetClass:
        return any(graph.column(target) for graph in graphs)
    classes = [target]
    for name in classes:
        below = (own for graph in graphs for own in graph.subjects(RDFS.subClassOf, name))
        classes += [own for own in below if own not in classes]
    return any(graph.subjects(RDF.type, name) for graph in graphs for name in classes)
