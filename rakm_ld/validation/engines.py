"""The SHACL engines. Both take the same shapes and give the same results."""

import re
import threading
from collections.abc import Container, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from importlib.util import find_spec
from typing import TYPE_CHECKING, NamedTuple

import pyoxigraph as ox

from rakm_ld.rdf.namespaces import PREFIXES, RDF, RDFS, SH
from rakm_ld.rdf.terms import Term, Triple, iri, is_blank, language_of, local_name, value_of
from rakm_ld.rdf.triples import Triples
from rakm_ld.support.errors import InputError
from rakm_ld.support.log import log
from rakm_ld.support.messages import (
    say,
)
from rakm_ld.support.process import garbage_collection
from rakm_ld.validation.rules import Rule, shapes_graph

if TYPE_CHECKING:
    import rdflib

BLANK = "urn:rakm-ld:blank:"

_PREFIXED = re.compile(r"\b([a-z]+):([A-Za-z]\w*)")
_VARIABLE = re.compile(r"\{[?$](\w+)\}")
_pyshacl_runs = threading.Lock()  # it switches rdflib's settings while it runs


class Result(NamedTuple):
    focus: Term
    shape: Term
    severity: str
    message: str
    value: Term | None
    component: Term
    path: Term | None  # where it is a single property
    query: str = ""  # of a SPARQL constraint


def run_native(graphs: Iterable[Triples], rules: Sequence[Rule], language: str) -> list[Result]:
    """SHACL Core on the Rust engine, while pyoxigraph runs each SPARQL constraint once.

    Both work without Python's lock, so one graph is loaded while the next is being made.
    """
    core = [rule for rule in rules if not rule.query]
    sparql = [rule for rule in rules if rule.query]
    mentioned = {term for _, _, term in shapes_graph(core, language)} | {RDF.type, RDFS.subClassOf}
    queried = {
        iri(PREFIXES[prefix] + name)
        for rule in sparql
        for prefix, name in _PREFIXED.findall(rule.query)
        if prefix in PREFIXES
    } | {RDF.type}
    store, for_core, loads = ox.Store(), [], []
    with ThreadPoolExecutor(1) as loader, ThreadPoolExecutor(1) as checker:
        for graph in graphs:
            for predicate in filter((mentioned | queried).__contains__, graph.predicates()):
                text = _skolemised(graph, predicate)
                if predicate in mentioned:
                    for_core.append(text)
                if predicate in queried:
                    loads.append(loader.submit(store.load, text, ox.RdfFormat.N_TRIPLES))
        in_core = checker.submit(_core, "".join(for_core), core, language)
        for_core.clear()
        for load in loads:
            load.result()
        results = [*_sparql(store, sparql, language)]
        return [*map(_with_blank_nodes, (*results, *in_core.result()))]


def run_pyshacl(graphs: Iterable[Triples], rules: Sequence[Rule], language: str) -> list[Result]:
    from rakm_ld.rdf.rdflib_bridge import to_rdflib

    data = Triples()
    for graph in graphs:
        for predicate in graph.predicates():
            data.load(ox.parse(_skolemised(graph, predicate), ox.RdfFormat.N_TRIPLES))
    results = pyshacl_results(to_rdflib(data), to_rdflib(shapes_graph(rules, language)), language)
    return [*map(_with_blank_nodes, results)]


ENGINES = {"native": run_native, "pyshacl": run_pyshacl}


def usable(engine: str) -> str:
    """The Rust engine has no wheel for some machines, and is not installed on them."""
    if engine == "native" and find_spec("shacl") is None:
        log.warning(say("validate.slower-engine"))
        return "pyshacl"
    return engine


def _skolemised(graph: Triples, predicate: Term) -> str:
    """N-Triples with IRIs for blank nodes, whose labels the engines would not give back."""
    return "".join(
        [
            f"{f'<{BLANK}{s[2:]}>' if s[0] == '_' else s} {predicate} "
            f"{f'<{BLANK}{o[2:]}>' if o[0] == '_' else o} .\n"
            for s, values in graph.column(predicate).items()
            for o in values
            if not o.startswith("<<")  # the engines know no triple terms
        ]
    )


def _with_blank_nodes(result: Result) -> Result:
    def restored(term: Term) -> Term:
        return f"_:{term[len(BLANK) + 1 : -1]}" if term.startswith(BLANK, 1) else term

    return result._replace(
        focus=restored(result.focus), value=result.value and restored(result.value)
    )


def _core(data: str, rules: Sequence[Rule], language: str) -> list[Result]:
    import shacl

    by_term = {rule.term: rule for rule in rules}
    lines = (_line(triple, by_term) for triple in shapes_graph(rules, language))
    shapes = shacl.Shapes.from_text("".join(lines), "turtle")
    return [
        Result(
            found.focus_node,
            rule.term,
            rule.severity,
            rule.messages[language],
            found.value,
            iri(value_of(found.component_iri)),
            found.path if found.path and re.fullmatch("<[^<>]*>", found.path) else None,
        )
        for found in (shapes.validate_text(data, "ntriples").results if rules else ())
        if (rule := by_term[found.source_shape or ""])
    ]


def _line(triple: Triple, rules: Container[Term]) -> str:
    """In a nested shape, sh:class becomes the path that it stands for.

    The engine would list the class's instances anew for every node, which takes quadratic time.
    """
    subject, predicate, value = triple
    if predicate == SH["class"] and subject not in rules:
        path = f"( {RDF.type} [ {SH.zeroOrMorePath} {RDFS.subClassOf} ] )"
        predicate, value = SH.property, f"[ {SH.path} {path} ; {SH.hasValue} {value} ]"
    return f"{subject} {predicate} {value} .\n"


def _sparql(store: ox.Store, rules: Sequence[Rule], language: str) -> Iterator[Result]:
    """Each query finds its own targets, so it runs once with $this left open."""
    for rule in rules:
        solutions = store.query(rule.query)
        assert isinstance(solutions, ox.QuerySolutions)
        names = [variable.value for variable in solutions.variables]
        for solution in solutions:
            bound = {
                name: str(term)
                for name, term in zip(names, solution, strict=True)
                if term is not None
            }
            message = _filled(rule.messages[language], bound)
            component = SH.SPARQLConstraintComponent
            value = bound.get("value", bound["this"])
            yield Result(
                bound["this"], rule.term, rule.severity, message, value, component, None, rule.query
            )


def _filled(template: str, bound: dict[str, Term]) -> str:
    return _VARIABLE.sub(lambda variable: value_of(bound[variable[1]]), template)


def pyshacl_results(
    data: "rdflib.Graph", shapes: "rdflib.Graph", language: str
) -> Iterator[Result]:
    import pyshacl
    import rdflib

    from rakm_ld.rdf.rdflib_bridge import from_rdflib

    # Each of its SPARQL queries leaves cycles behind.
    with _pyshacl_runs, garbage_collection(True):
        _, outcome, _ = pyshacl.validate(data, shacl_graph=shapes, advanced=True, inplace=True)
    if not isinstance(outcome, rdflib.Graph):
        raise InputError(say("validate.shapes-refused", problem=outcome.message))
    report = Triples(from_rdflib(outcome))
    for node in (node for nodes in report.column(SH.result).values() for node in nodes):
        focus, shape, severity, component = (
            report.objects(node, predicate)[0]
            for predicate in (
                SH.focusNode,
                SH.sourceShape,
                SH.resultSeverity,
                SH.sourceConstraintComponent,
            )
        )
        messages = report.objects(node, SH.resultMessage)
        message = min(messages, key=lambda m: not language_of(m).startswith(language), default='""')
        path = report.one(node, SH.resultPath)
        yield Result(
            focus,
            shape,
            local_name(severity).lower() if severity in (SH.Info, SH.Warning) else "violation",
            value_of(message),
            report.one(node, SH.value),
            component,
            None if not path or is_blank(path) else path,
            report.text(report.one(node, SH.sourceConstraint) or node, SH.select),
        )
