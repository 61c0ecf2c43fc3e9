"""What people type, as RDF terms."""

import re
from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import pyoxigraph as ox

from rakm_ld.corpus import Corpus
from rakm_ld.facts.model import Work
from rakm_ld.parsing.citations import citation_key
from rakm_ld.parsing.keys import key_advice, read_key
from rakm_ld.parsing.scoring import read_scoring
from rakm_ld.rdf.namespaces import PREFIXES, SKOS
from rakm_ld.rdf.terms import Term, integer, is_blank, literal, local_name, value_of
from rakm_ld.sparql.library import Query
from rakm_ld.sparql.syntax import Table
from rakm_ld.support.errors import InputError, suggestion
from rakm_ld.support.text import clean, fold, loose
from rakm_ld.vocabulary.composers import composers_named
from rakm_ld.vocabulary.numbering import LONGEST
from rakm_ld.vocabulary.schemes import FORMS, MEDIA, Scheme

_KINDS_BY_NAME = {"composer": "agent", "medium": "medium", "form": "form", "key": "key"}
_SHOWN = 10  # candidates
_LONGEST = 1_000  # characters


@dataclass(frozen=True)
class Parameters:
    corpus: Corpus

    def tables(self, query: Query, given: Mapping[str, str]) -> list[Table]:
        """In a query without a header, the name tells the kind: ?medium takes "Violine"."""
        declared = {parameter.name: parameter for parameter in query.parameters}
        for parameter in declared.values():
            if not (parameter.is_optional or clean(given.get(parameter.name, ""))):
                raise InputError(
                    f"{query.name} needs the parameter {parameter.name}. {parameter.help}"
                )
        found: list[Table] = []
        for name, text in given.items():
            if (query.is_ours and name not in declared) or not re.fullmatch(r"\w+", name):
                known = f"It has {', '.join(declared)}." if declared else "It has none."
                raise InputError(f'{query.name} has no parameter "{name}". {known}')
            if len(text) > _LONGEST:
                raise InputError(f"The parameter {name} has more than {_LONGEST:,} characters.")
            kind = declared[name].kind if name in declared else _KINDS_BY_NAME.get(name, "term")
            if kind == "ensemble":
                found.append((("player", "players"), _ensemble(clean(text))))
            else:
                found.append(((name,), [(self._term(kind, text),)]))
        return found

    def _term(self, kind: str, text: str) -> Term:
        readers: dict[str, Callable[[str], Term]] = {
            "agent": self._agent,
            "work": self._work,
            "medium": lambda name: self._concept(MEDIA, "medium", name),
            "form": lambda name: self._concept(FORMS, "form", name),
            "key": _key,
            "number": _number,
            "words": lambda words: literal(loose(words)),
        }
        if kind == "text":
            return literal(text)
        if kind not in ("number", "words") and (address := self._iri(text)):
            return address
        if kind in readers:
            return readers[kind](clean(text))
        return integer(int(text)) if re.fullmatch(r"-?[0-9]{1,18}", text) else literal(text)

    def _iri(self, text: str) -> Term | None:
        prefix, colon, name = text.partition(":")
        namespace = (PREFIXES | self.corpus.graph.prefixes).get(prefix) if colon else None
        address = namespace + name if namespace else text.removeprefix("<").removesuffix(">")
        try:
            return str(ox.NamedNode(address)) if re.match("https?://|urn:", address) else None
        except ValueError:
            return None

    def _agent(self, name: str) -> Term:
        """By all the words of the name, else as a composer of Anlage M 9."""
        agents = {r.composer.term: r.composer for r in self.corpus.resources if r.composer}
        words, listed = set(loose(name).split()), composers_named(name)
        exact = [a for a in agents.values() if words == set(loose(a.name).split())]
        partial = [
            a for a in agents.values() if words <= set(loose(a.name).split()) or a.listed in listed
        ]
        names = {agent.term: agent.name for agent in exact or partial}
        return _the_one("composer", name, names, [agent.name for agent in agents.values()])

    def _work(self, text: str) -> Term:
        wanted, names = fold(text), {}
        for work in self.corpus.resources:
            if isinstance(work, Work):
                item = self.corpus.label(work)
                known = (
                    item.display,
                    item.title,
                    *(n.value for n in (*work.nicknames, work.german_title) if n),
                )
                if local_name(work.term) == text or wanted in map(fold, known):
                    names[work.term] = f"{item.composer}: {item.display}"
        return _the_one("work", text, names, [])

    def _concept(self, scheme: Scheme[Any], what: str, name: str) -> Term:
        performers = read_scoring(name).performers if scheme is MEDIA else ()
        found = scheme.find(name) or (performers[0].medium if len(performers) == 1 else None)
        if found and found.term:
            return str(found.term)
        for term, labels in self.corpus.graph.column(SKOS.prefLabel).items():
            if fold(name) in (fold(value_of(label)) for label in labels):
                return term
        near = suggestion(name, (known for known, _, _ in scheme.names()))
        raise InputError(f'The {what} "{name}" is not known.{near}')


def _the_one(what: str, text: str, names: Mapping[Term, str], all_names: list[str]) -> Term:
    if not names:
        raise InputError(f'The source has no {what} "{text}".{suggestion(text, all_names)}')
    if len(names) > 1:
        listed = sorted(
            f"\n  {name}  {'' if is_blank(term) else value_of(term)}"
            for term, name in names.items()
        )
        raise InputError(f'"{text}" may mean several. Give one of these:{"".join(listed[:_SHOWN])}')
    return next(iter(names))


def _key(text: str) -> Term:
    if not (key := read_key(text)):
        raise InputError(str(key_advice(text)))
    return key.term


def _number(text: str) -> Term:
    if len(text) > LONGEST or not (key := citation_key(text)):
        raise InputError(f'"{text[:LONGEST]}" is no number. Give one such as "KV 331" or "op. 57".')
    return literal(key)


def _ensemble(text: str) -> list[tuple[Term, ...]]:
    scoring = read_scoring(text)
    if scoring.unknown or not scoring.performers:
        unknown = next(iter(scoring.unknown), text)
        near = suggestion(unknown, (known for known, _, _ in MEDIA.names()))
        raise InputError(f'The medium "{unknown}" is not known.{near}')
    players: Counter[Term] = Counter()
    for performer in scoring.performers:
        for part in performer.medium.parts or (performer,):
            players[part.medium.term] += part.number
    return [(medium, integer(count)) for medium, count in players.items()]
