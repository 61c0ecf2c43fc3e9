"""Validation from source to report."""

from collections.abc import Collection

from rakm_ld.corpus import corpora_of
from rakm_ld.rdf.namespaces import SH
from rakm_ld.rdf.triples import Triples
from rakm_ld.sources import DEFAULT_BASE, Sources, load
from rakm_ld.sources.inputs import listed
from rakm_ld.support.errors import InputError
from rakm_ld.support.process import bulk_work
from rakm_ld.titles.profiles import profile_named
from rakm_ld.validation.checking import Report, check
from rakm_ld.validation.engines import ENGINES
from rakm_ld.validation.rules import LANGUAGES, choose


@bulk_work()
def validate(
    source: Sources,
    profile: str = "rak",
    *,
    language: str = "en",
    engine: str = "native",
    shapes: Sources = (),
    only: Collection[str] = (),
    skip: Collection[str] = (),
    base: str = DEFAULT_BASE,
    skip_invalid: bool = False,
) -> Report:
    """Check a source against the rules of a profile.

    `shapes` adds house rules in SHACL. `only` and `skip` choose among our rules by name, topic
    or paragraph. Raises `InputError` if a source cannot be read or holds no music.
    """
    for what, given, known in (("engine", engine, ENGINES), ("language", language, LANGUAGES)):
        if given not in known:
            raise InputError(f'There is no {what} "{given}". Use {" or ".join(known)}.')
    rules, house_rules = choose(profile_named(profile).name, only, skip), _house_rules(shapes)
    corpora = corpora_of(source, profile, base, skip_invalid)
    return check(corpora, rules, language, engine, house_rules)


def _house_rules(shapes: Sources) -> Triples | None:
    if not listed(shapes):
        return None
    graph = load(shapes).graph
    if not any(predicate in SH for predicate in graph.predicates()):
        raise InputError("The house rules hold no SHACL shape. Give a file of shapes.")
    return graph
