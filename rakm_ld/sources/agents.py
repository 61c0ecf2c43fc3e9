"""One resource for each person or body that the drafts of a source name."""

from collections import defaultdict
from dataclasses import replace
from hashlib import blake2b

from rakm_ld.parsing.draft import Draft
from rakm_ld.parsing.names import Name
from rakm_ld.rdf.namespaces import OURS, RAKM, RDF
from rakm_ld.rdf.terms import TRUE, Term, integer, iri, literal, value_of
from rakm_ld.rdf.triples import Triples
from rakm_ld.support.messages import Message
from rakm_ld.support.text import fold, slug
from rakm_ld.vocabulary.composers import composers_named
from rakm_ld.vocabulary.personal_names import readings_of, spoken
from rakm_ld.vocabulary.persons import by_annex_spelling

_Namesakes = dict[str, list[tuple[int | None, Term]]]  # each with the year of birth


class AgentRegister:
    def __init__(self, graph: Triples, base: str) -> None:
        self._graph, self._base = graph, base
        self._by_spelling: _Namesakes = defaultdict(list)
        self._by_person: _Namesakes = defaultdict(list)
        self._minted: dict[Name, Term] = {}
        self._terms: dict[Name, Term] = {}
        self._written: set[Name] = set()
        self._bearers: dict[tuple[str, ...], list[Name]] = defaultdict(list)  # by surname

    def minted(self, name: Name) -> Term:
        """The IRI that this spelling has where the source has no other. Works' IRIs rest on it."""
        if name not in self._minted:
            text = name.typed or name.name
            listed = {person.name for person in by_annex_spelling(text, name.born, name.died)}
            is_listed = len(listed) == 1 and not name.is_body
            local = slug(listed.pop() if is_listed else text) or digest(text)
            is_undated = name.born and str(name.born) not in text
            if not is_listed and is_undated and by_annex_spelling(text, None, None):
                local += f"-{name.born}"
            namesakes = self._by_spelling[local]
            new = iri(f"{self._base}agent/{local}" + (f"-{name.born}" if namesakes else ""))
            self._minted[name] = _among(namesakes, name, new, is_listed)
        return self._minted[name]

    def term(self, name: Name) -> Term:
        """One resource for a person in any word order or known spelling, unless years differ."""
        if name not in self._terms:
            person = name.known.term if name.known else spoken(name.name) or name.name
            new = self.minted(name)
            if name.listed:
                new = iri(f"{self._base}agent/{slug(name.listed.name)}")
            self._terms[name] = _among(self._by_person[person], name, new, bool(name.known))
            for reading in readings_of(name.name) if not name.is_body else ():
                if reading.given:
                    self._bearers[reading.family].append(name)
        return self._terms[name]

    def described(self, name: Name) -> Term:
        """Its term, with the agent in the graph."""
        term = self.term(name)
        if name not in self._written:
            self._written.add(name)
            heading = name.listed.name if name.listed and "," not in name.name else name.name
            self._describe(term, name, heading)
        return term

    def settle(self, draft: Draft) -> None:
        """Drop an "Anonymus" (M 515,h), and let a catalogue number tell whom a surname means."""
        name = draft.composer
        if not name or not (name.is_anonymous or name.is_surname):
            return
        chain = draft.chain()
        sigla = {fold(n.siglum) for own in chain for n in own.numbers() if n.siglum}
        confirmed = [
            composer
            for composer in composers_named(name.name)
            if any(fold(s) in sigla for c in composer.catalogues for s in (*c.sigla, *c.variants))
        ]
        for own in (own for own in chain if own.composer == name):
            if name.is_anonymous:
                own.composer = None
                if not own.link and "Manifestation" not in own.classes:
                    own.add(RAKM.repertoire, OURS["repertoire/anonym"])
            elif len(confirmed) == 1:
                own.composer = replace(name, name=confirmed[0].name, typed=name.name)

    def composer_of(self, draft: Draft, name: Name) -> Term:
        """Once all drafts are known. A surname alone stays open where something contradicts it."""
        if not (name.is_surname and name.known and (doubt := self._contradiction(draft, name))):
            return self.described(name)
        draft.doubt(doubt)
        term = iri(f"{self._base}agent/{slug(name.name)}")
        self._describe(term, name, name.name)
        self._graph.replace(term, RAKM.undifferentiated, [TRUE])
        return term

    def _contradiction(self, draft: Draft, name: Name) -> Message | None:
        known = name.known
        for other in self._bearers.get(readings_of(name.name)[0].family, ()):
            if other.known is not known:
                return Message("name.surname-shared", name=name.name, other=other.name)
        years = (value_of(v) for own in draft.chain() for v in own.values(RAKM.completionYear))
        for year in (int(year) for year in years if year.isdecimal()):
            if known and not (known.born or year) <= year <= (known.died or year):
                return Message("name.surname-out-of-time", name=name.name, year=str(year))
        return None

    def _describe(self, term: Term, name: Name, heading: str) -> None:
        for predicate, value in (
            (RDF.type, RAKM.CorporateBody if name.is_body else RAKM.Person),
            (RAKM.name, heading and literal(heading)),
            (RAKM.birthYear, name.born and integer(name.born)),
            (RAKM.deathYear, name.died and integer(name.died)),
            (RAKM.ppn, name.ppn and literal(name.ppn)),
        ):
            if value and not self._graph.objects(term, predicate):
                self._graph.add(term, predicate, value)


def digest(text: str) -> str:
    return blake2b(text.encode(), digest_size=4).hexdigest()


def _among(namesakes: list[tuple[int | None, Term]], name: Name, new: Term, is_known: bool) -> Term:
    """The term of the first namesake whose year of birth fits, else the new one."""
    fitting = (
        term
        for born, term in namesakes
        if is_known or not (born and name.born) or born == name.born
    )
    term = name.term or next(fitting, new)
    namesakes.append((name.born, term))
    return term
