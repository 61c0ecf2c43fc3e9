"""Which models a store holds, and the patterns by which their works hang together."""

import re
from collections.abc import Iterator, Sequence

from rakm_ld.parsing.names import Name
from rakm_ld.rdf.namespaces import BASE, OWL, RAKM, RDF, RDFS, SKOS
from rakm_ld.rdf.terms import Term, literal
from rakm_ld.sources.models.library import Model
from rakm_ld.sources.triplestore import paging
from rakm_ld.sources.triplestore.client import Client
from rakm_ld.sources.triplestore.paging import any_of
from rakm_ld.vocabulary.personal_names import readings_of

KIN = (RAKM.composer, RAKM.partOf, RAKM.versionOf)
DEPENDENTS = [
    *(
        f"?key {p} ?target"
        for p in (RAKM.realises, RAKM.includes, RAKM.embodies, RAKM.volumeOf, RAKM.content)
    ),
    f"?key {RAKM.content} ?content . ?content {RAKM.work} ?target",
]

_NOT_A_TERM = f'FILTER (!STRSTARTS(STR(?key), "{BASE}"))'
_OF_OURS = (
    f'{{ ?key ?p ?o FILTER (STRSTARTS(STR(?p), "{RAKM.address}")) }} UNION '
    f'{{ ?key a ?class FILTER (STRSTARTS(STR(?class), "{RAKM.address}")) }} {_NOT_A_TERM}'
)
_DECLARATIONS = (
    f"{{ ?key {RAKM.cataloguesWorksOf} ?o }} UNION "
    f'{{ ?key {RDFS.subClassOf} ?o FILTER (STRSTARTS(STR(?o), "{RAKM.address}")) }} {_NOT_A_TERM}'
)
_NAMING = (
    *(*KIN, RAKM.form, RAKM.title, RAKM.incipit),
    *(RAKM.realises, RAKM.includes, RAKM.embodies, RAKM.titleProper),
)
_OUR_MUSIC = [*(f"?key {p} ?o" for p in _NAMING), f"?key a {RAKM.Work}"]


class Layout:
    def __init__(self, client: Client, known: Sequence[Model]) -> None:
        """Some stores keep their default graph apart from the named ones."""
        self._client = client
        music = any_of([*_OUR_MUSIC, *map(_works_of, known)])
        if not client.graphs and not paging.exists(client, music):
            client.graphs = [
                key[1:-1]
                for key in paging.keys(client, f"GRAPH ?key {{ {music.replace('?key', '?s')} }}")
            ]
        self.models = [model for model in known if paging.exists(client, _works_of(model))]
        # Labels that were pushed onto another model's works are no music of ours.
        self.has_ours = not self.models or paging.exists(client, any_of(_OUR_MUSIC))
        self.forward = {term for model in self.models for term in model.forward} - {RDF.type}
        self.backward = [
            f"?key {p} ?target" for model in self.models for p in sorted(model.backward)
        ]
        self.family = [f"?key {p} ?target" for p in KIN if self.has_ours]
        self.family += [pattern for model in self.models for pattern in _ties(model)]
        self._composers = [f"?work {RAKM.composer} ?key"] if self.has_ours else []
        self._composers += [_renamed(p, composer="key") for m in self.models for p in _composers(m)]

    def composers(self) -> Iterator[Term]:
        return self._keys(self._composers)

    def subjects(self) -> Iterator[Term]:
        """All that must be read, apart from what it points to."""
        return self._keys([*([_OF_OURS] if self.has_ours else []), *map(_works_of, self.models)])

    def declarations(self) -> Iterator[Term]:
        return paging.keys(self._client, _DECLARATIONS)

    def candidates(self, person: Name) -> Iterator[Term]:
        """The composers who may be this person. Their descriptions decide it."""
        terms = [
            person.term,
            person.listed and person.listed.gnd,
            person.known and person.known.term,
        ]
        own = [t for term in terms if term for t in (term, term.replace("<https:", "<http:", 1))]
        same = [f"?key {predicate} ?target" for predicate in (OWL.sameAs, SKOS.exactMatch)]
        yield from own
        yield from paging.linked_to(self._client, own, same)
        names = [name for name in (person.name, person.known and person.known.name) if name]
        surnames = {
            words.family[-1] for name in names for words in readings_of(name) if words.family
        }
        if surnames and self._composers:
            pattern = literal("|".join(map(_any_spelling, sorted(surnames))))
            named = (
                f'?key ?has ?name FILTER (isLiteral(?name) && REGEX(STR(?name), {pattern}, "i"))'
            )
            composers = f"{{ SELECT DISTINCT ?key {{ {any_of(self._composers)} }} }}"
            yield from paging.keys(self._client, f"{composers} {named}")

    def has_nameless_works(self) -> bool:
        """Whether there are blank nodes that no resource with an IRI leads to."""
        ours = [*_OUR_MUSIC, f"?key {RAKM.cataloguesWorksOf} ?o"] if self.has_ours else []
        shared = [f"?work {RAKM.composer} ?key"] if self.has_ours else []
        patterns = [*ours, *shared, *self.backward, *map(_roots_of, self.models)]
        return paging.exists(self._client, any_of(f"{p} FILTER (isBlank(?key))" for p in patterns))

    def can_go_by_composer(self) -> bool:
        nameless = any_of(f"{p} FILTER (!isIRI(?key))" for p in self._composers)
        is_described = all(model.classes and model.composers for model in self.models)
        return is_described and not paging.exists(self._client, nameless)

    def _keys(self, patterns: Sequence[str]) -> Iterator[Term]:
        return paging.keys(self._client, any_of(patterns)) if patterns else iter(())


def _works_of(model: Model) -> str:
    """Of a mapping that names no class: whatever has one of its terms."""
    if model.classes:
        return any_of(f"?key a {kind}" for kind in model.classes)
    terms = sorted(model.forward - {RDF.type}) or [RAKM.title]
    return any_of(pattern for t in terms for pattern in (f"?key {t} ?o", f"?key a {t}"))


def _roots_of(model: Model) -> str:
    apart = "" if model.classes else "FILTER NOT EXISTS { ?holder ?holds ?key }"
    return f"{_works_of(model)} {apart}"


def _composers(model: Model) -> list[str]:
    return [f"?work a {kind} . {own}" for kind in model.classes for own in model.composers]


def _ties(model: Model) -> Iterator[str]:
    """From a composer or whole to its works, and back."""
    kinds = ", ".join(model.classes)
    wholes = [
        f"{own} . ?work a ?kind . ?whole a ?its FILTER (?kind IN ({kinds}) && ?its IN ({kinds}))"
        for own in model.wholes
    ]
    for pattern in (*_composers(model), *wholes):
        yield _renamed(pattern, work="key", composer="target", whole="target")
        yield _renamed(pattern, work="target", composer="key", whole="key")


def _renamed(pattern: str, **names: str) -> str:
    return re.sub(r"\?(\w+)", lambda found: f"?{names.get(found[1], found[1])}", pattern)


def _any_spelling(folded: str) -> str:
    """A regular expression for a word with any accents, composed or not, or umlauts spelt out."""
    letters = re.sub("(?<=s)s|[^a-z]", "", folded)
    return "".join(f"({letter}|[^ -~])[^ -~]*[es']?" for letter in letters) or "[^ -~]"
