"""Validation from source to report."""

from collections.abc import Collection

from rakm_ld.corpus import corpora_of
from rakm_ld.sources import DEFAULT_BASE, Sources, load
from rakm_ld.sources.inputs import listed
from rakm_ld.support.errors import one_of, speaking
from rakm_ld.support.process import bulk_work
from rakm_ld.titles.profiles import profile_named
from rakm_ld.validation.checking import Report, check
from rakm_ld.validation.engines import ENGINES
from rakm_ld.validation.house_rules import HouseRules
from rakm_ld.validation.rules import choose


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
    with speaking(language):
        one_of("engine", engine, ENGINES)
        rules = choose(profile_named(profile).name, only, skip)
        house_rules = HouseRules(load(shapes).graph) if listed(shapes) else None
        corpora = corpora_of(source, profile, base, skip_invalid)
        return check(corpora, rules, language, engine, house_rules)
