"""The public interface, one name a line. To pin what you added:

python -m tests.compatibility.interface > tests/compatibility/interface.txt
"""

import dataclasses
import inspect
import json

import click

import rakm_ld
from rakm_ld.cli import main
from rakm_ld.sources.columns import COLUMNS
from rakm_ld.sparql.library import library
from rakm_ld.validation.rules import all_rules
from rakm_ld.vocabulary.files import known_terms
from tests.helpers import EXAMPLES, run


def python_names():
    for name in rakm_ld.__all__:
        yield f"python {name}"
        thing = getattr(rakm_ld, name)
        if inspect.isfunction(thing) or name in ("Endpoint", "Input"):
            for at, own in enumerate(inspect.signature(thing).parameters.values()):
                place = "*" if own.kind is own.KEYWORD_ONLY else at
                yield f"python {name}({place}: {own.name})"
                if own.default is not own.empty:
                    yield f"python {name}({place}: {own.name}={own.default!r})"
        if inspect.isclass(thing):
            fields = dataclasses.fields(thing) if dataclasses.is_dataclass(thing) else ()
            ours = (own for own in thing.__mro__ if own.__module__.startswith("rakm_ld"))
            members = {
                *(member for own in ours for member in vars(own)),
                *(field.name for field in fields),
            }
            yield from (f"python {name}.{own}" for own in members if not own.startswith("_"))


def options():
    for name, command in main.commands.items():
        for parameter in command.params:
            choices = parameter.type.choices if isinstance(parameter.type, click.Choice) else ()
            yield from (f"command {name} {flag}" for flag in parameter.opts)
            yield from (f"command {name} {parameter.opts[-1]} {choice}" for choice in choices)


def columns():
    for column, others in COLUMNS.items():
        yield from (f"table {name}" for name in (column, *others))
    for name, *rest in (
        ("label", "--explain", "--format=csv"),
        ("validate", "--format=csv"),
        ("convert", "--to=csv"),
    ):
        header = run(name, EXAMPLES, *rest).stdout.splitlines()[0].lstrip("\ufeff").split(",")
        yield from (f"column {name} {at} {column}" for at, column in enumerate(header))
    for name, given in (("label", EXAMPLES), ("describe", EXAMPLES), ("parse", "Sonate op. 1")):
        first = json.loads(run(name, given, "--format=jsonl").stdout.splitlines()[0])
        yield from (f"key {name} {key}" for key in first)


def names():
    yield from python_names()
    yield from options()
    yield from columns()
    for name, query in library().items():
        yield f"query {name}"
        yield from (f"query {name} {parameter.name}" for parameter in query.parameters)
    yield from (f"iri {term}" for term in (*known_terms(), *(rule.term for rule in all_rules())))


if __name__ == "__main__":
    print(*sorted(set(names())), sep="\n")
