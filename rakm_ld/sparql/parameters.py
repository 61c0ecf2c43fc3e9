"""What people type, as RDF terms."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import pyoxigraph as ox

from rakm_ld.corpus import Corpus
from rakm_ld.identity import PersonIndex, TextSearch
from rakm_ld.parsing.citations import citation_key
from rakm_ld.parsing.keys import key_advice, read_key
from rakm_ld.parsing.scoring import read_scoring
from rakm_ld.rdf.namespaces import PREFIXES, SKOS
from rakm_ld.rdf.terms import Term, integer, is_blank, literal, local_name, value_of
from rakm_ld.sparql.library import Query
from rakm_ld.sparql.syntax import Table
from rakm_ld.support.errors import InputError, suggestion
from rakm_ld.support.messages import say
from rakm_ld.support.text import clean, fold, loose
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
                    say(
                        "parameter.missing",
                        query=query.name,
                        name=parameter.name,
                        help=parameter.help,
                    )
                )
        found: list[Table] = []
        for name, text in given.items():
            if (query.is_ours and name not in declared) or not re.fullmatch(r"\w+", name):
                code = "parameter.unknown" if declared else "parameter.none"
                raise InputError(say(code, query=query.name, name=name, known=[*declared]))
            if len(text) > _LONGEST:
                raise InputError(say("parameter.too-long", name=name, most=_LONGEST))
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
        composers = [r.composer for r in self.corpus.resources if r.composer]
        names = {agent.term: agent.name for agent in PersonIndex(composers).named(name)}
        return _the_one("composer", name, names, {agent.name for agent in composers})

    def _work(self, text: str) -> Term:
        """By its id, else by a title, a nickname or its facts."""
        found = [r for r in self.corpus.resources if local_name(r.term) == text]
        if not found:
            candidates = TextSearch(self.corpus).candidates(text)
            same = [own for own in candidates if own.verdict.is_same]
            chosen = [own for own in same if own.is_match] or same
            found = [own.resource for own in chosen]
        labels = map(self.corpus.label, found)
        names = {
            r.term: f"{own.composer}: {own.display}" for r, own in zip(found, labels, strict=True)
        }
        return _the_one("work", text, names, ())

    def _concept(self, scheme: Scheme[Any], what: str, name: str) -> Term:
        performers = read_scoring(name).performers if scheme is MEDIA else ()
        found = scheme.find(name) or (performers[0].medium if len(performers) == 1 else None)
        if found and found.term:
            return str(found.term)
        for term, labels in self.corpus.graph.column(SKOS.prefLabel).items():
            if fold(name) in (fold(value_of(label)) for label in labels):
                return term
        near = suggestion(name, (known for known, _, _ in scheme.names()))
        raise InputError(say(f"parameter.unknown-{what}", name=name, near=near))


def _the_one(what: str, text: str, names: Mapping[Term, str], all_names: Iterable[str]) -> Term:
    if not names:
        raise InputError(say(f"parameter.no-{what}", name=text, near=suggestion(text, all_names)))
    if len(names) > 1:
        listed = sorted(
            f"\n  {name}  {'' if is_blank(term) else value_of(term)}"
            for term, name in names.items()
        )
        raise InputError(say("parameter.several", name=text, listed="".join(listed[:_SHOWN])))
    return next(iter(names))


def _key(text: str) -> Term:
    if not (key := read_key(text)):
        raise InputError(str(key_advice(text)))
    return key.term


def _number(text: str) -> Term:
    if len(text) > LONGEST or not (key := citation_key(text)):
        raise InputError(say("parameter.no-number", text=text[:LONGEST]))
    return literal(key)


def _ensemble(text: str) -> list[tuple[Term, ...]]:
    scoring = read_scoring(text)
    if scoring.unknown or not scoring.performers:
        unknown = next(iter(scoring.unknown), text)
        near = suggestion(unknown, (known for known, _, _ in MEDIA.names()))
        raise InputError(say("parameter.unknown-medium", name=unknown, near=near))
    players: Counter[Term] = Counter()
    for performer in scoring.performers:
        for part in performer.medium.parts or (performer,):
            players[part.medium.term] += part.number
    return [(medium, integer(count)) for medium, count in players.items()]
