"""Drafts into the graph: IRIs are minted, and what several drafts name becomes one resource."""

import re
from collections import defaultdict
from urllib.parse import quote

from rakm_ld.parsing.draft import NUMBERS, Draft
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.repairs import is_iri
from rakm_ld.rdf.terms import Term, iri, value_of
from rakm_ld.sources.agents import AgentRegister, digest
from rakm_ld.sources.dataset import Dataset
from rakm_ld.sources.draft_writer import DraftWriter
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import Message, Origin, say
from rakm_ld.support.text import clean, fold, slug
from rakm_ld.vocabulary.concepts import Performer
from rakm_ld.vocabulary.numbering import Series

_ABSOLUTE = re.compile(r"(?i)[a-z][a-z0-9+.-]*://|(?:urn|info|tag|doi):")
_REMARKS = (RAKM.recordedTitle, RAKM.unplacedText, RAKM.doubt)
_WRITTEN = Draft({"Manifestation"})  # keeps the place of an edition that is in the graph already
_IDENTIFYING = (RAKM.key, RAKM.completionYear)


class Builder:
    """Minted IRIs depend on what is said, not on where it stands, so they survive editing."""

    def __init__(self, dataset: Dataset, base: str) -> None:
        if not is_iri(base):
            raise InputError(say("reading.bad-base", base=base))
        self._dataset, self._graph = dataset, dataset.graph
        self._base = base if base[-1] in "/#:" else base + "/"
        self._agents = AgentRegister(self._graph, self._base)
        self._drafts: dict[Term, Draft] = {}
        self._repeats: dict[Term, int] = defaultdict(lambda: 1)
        self._by_identity: dict[tuple[Term | None, str], Term] = {}
        self._by_feature: dict[tuple[Term | None, str], set[Term]] | None = None
        self._implied: set[Term] = set()  # known only from the headings of others
        self._writer = DraftWriter(self._graph, self._agents, self._base)

    def term_for(self, identifier: str, kind: str = "work") -> Term:
        """An IRI stays as it is; any other id goes under the base."""
        address = identifier.removeprefix("<").removesuffix(">")
        if _ABSOLUTE.match(address):
            escaped = quote(address, safe="%/:?#@!$&'()*+,;=~")
            if valid := next(filter(is_iri, (address, escaped)), None):
                return iri(valid)
        return iri(f"{self._base}{kind}/{quote(identifier, safe='')}")

    def add(self, draft: Draft, location: str = "", origin: Origin | None = None) -> Term:
        self._agents.settle(draft)
        term = draft.term or self._mint(draft)
        if term in self._drafts:
            if draft.term:
                first = self._dataset.locations.get(term) or value_of(term)
                draft.assume(Message("reading.id-repeated", first=first))
            self._repeats[term] += 1
            term = f"{term[:-1]}-{self._repeats[term]}>"
        draft.term = term
        self._drafts[term] = draft
        if location:
            self._dataset.locations[term] = location
        if origin:
            self._dataset.origins[term] = origin
        if draft.identity:
            self._by_identity.setdefault((self._composer(draft), draft.identity), term)
        return term

    def add_edition(self, draft: Draft, location: str, origin: Origin) -> Term:
        """Write it at once, for its draft is large. All described works must have been added."""
        term = self.add(draft, location, origin)
        mentions, draft.mentions = draft.mentions, []
        self._link(draft)
        self._graph.update(self._writer.facts(term, draft))
        self._drafts[term] = Draft(draft.classes, term, mentions=mentions) if mentions else _WRITTEN
        return term

    def finish(self) -> None:
        """Link each draft to what it names, and write them all."""
        drafts = self._drafts
        for draft in [own for term, own in drafts.items() if term not in self._implied]:
            if draft.link or draft.related or draft.mentions or draft.nodes:
                self._link(draft)
        for draft in drafts.values():
            for whole in filter(None, map(drafts.get, draft.values(RAKM.partOf))):
                _fit_into(whole, draft)
        for name in dict.fromkeys(draft.composer for draft in drafts.values()):
            if name:
                self._agents.term(name)  # a surname alone is judged against all names
        self._by_identity.clear()  # the graph grows into the room that the drafts leave
        for term in sorted(drafts, key=self._implied.__contains__):
            self._graph.update(self._writer.triples(term, drafts.pop(term)))

    def _composer(self, draft: Draft) -> Term | None:
        return self._agents.term(draft.composer) if draft.composer else None

    def _link(self, draft: Draft, holder: Term = "") -> None:
        holder = holder or draft.term or ""
        for predicate, named in filter(None, (draft.link, *draft.related)):
            term = self._resolve(named, draft, holder)
            draft.add(predicate, term)
            if draft.when_alone and term in self._implied and (predicate, named) == draft.link:
                draft.when_alone()
        for predicate, identity in draft.mentions:
            if (described := self._by_identity.get((None, identity))) and described != holder:
                draft.add(predicate, described)
        for _, node in draft.nodes:
            self._link(node, holder)

    def _resolve(self, named: Draft, source: Draft, holder: Term) -> Term:
        """The resource that a link names; it is added if no source describes it."""
        term = named.term if named.term in self._drafts else None
        term = term or self._identical(named)
        term = term or self._described_as(named)
        if term is None or term == source.term:
            named.term = None if named.term == source.term else named.term
            location, origins = self._dataset.locations.get(holder, ""), self._dataset.origins
            self._implied.add(term := self.add(named, location, origins.get(holder)))
            self._link(named)
        else:
            _merge(self._drafts[term], named, is_implied=term in self._implied)
        return term

    def _identical(self, named: Draft) -> Term | None:
        """Wholes of one name are several if columns beside it gave them different numbers."""
        composer = self._composer(named)
        term = self._by_identity.get((composer, named.identity))
        if term and _differ_in_number(self._drafts[term], named):
            named.seed, named.identity = "", " ".join([named.identity, *map(str, named.numbers())])
            return self._by_identity.get((composer, named.identity))
        return term

    def _described_as(self, named: Draft) -> Term | None:
        """The one work given by facts, not by a heading, that has all a heading says of it."""
        if self._by_feature is None:
            self._by_feature = defaultdict(set)
            for term, draft in self._drafts.items():
                if not draft.identity and draft.classes <= {"Work", "Cycle"}:
                    for feature in _features(draft):
                        self._by_feature[self._composer(draft), feature].add(term)
        features = [] if named.link or "Collection" in named.classes else _features(named)
        having = [self._by_feature.get((self._composer(named), f), set()) for f in features]
        found = set.intersection(*sorted(having, key=len)) if having else set()
        fitting = [term for term in found if _sound_alike(self._drafts[term], named)]
        return fitting[0] if len(fitting) == 1 else None

    def _mint(self, draft: Draft) -> Term:
        seed = draft.seed or draft.identity
        hint = seed or " ".join(feature.partition(" ")[2] for feature in _features(draft))
        name = draft.composer
        composer = value_of(self._agents.minted(name)).removeprefix(self._base) if name else ""
        ending = digest(f"{composer} {seed or _said(draft)}")
        surname = (name.typed or name.name).partition(",")[0] if name else ""
        words = slug(f"{surname} {hint}")[:60].strip("-")
        return iri(f"{self._base}{draft.kind}/{words}{'-' * bool(words)}{ending}")


def _said(draft: Draft) -> object:
    return (
        sorted(fact for fact in draft.facts if fact[0] != RAKM.doubt),
        [node.facts for _, node in draft.nodes],
        [form.name for form in draft.forms],
        [*map(_entry, draft.scoring)],
    )


def _merge(known: Draft, named: Draft, *, is_implied: bool) -> None:
    """Remarks on a second mention are kept, and its numbers if no source describes the work."""
    known.classes |= named.classes & {"Cycle"}
    kept = (*_REMARKS, *NUMBERS) if is_implied and not known.numbers() else _REMARKS
    for fact in named.facts:
        if fact[0] in kept:
            known.add(*fact)


def _differ_in_number(one: Draft, other: Draft) -> bool:
    if all(fact in one.facts for fact in other.facts if fact[0] in NUMBERS):
        return False
    values = [{n.value for n in own.numbers() if n.series <= Series.OPUS} for own in (one, other)]
    return all(values) and values[0].isdisjoint(values[1])


def _sound_alike(one: Draft, other: Draft) -> bool:
    """A missing scoring is not a different one."""
    media = [{performer.medium.general.name for performer in own.scoring} for own in (one, other)]
    return media[0] <= media[1] or media[1] <= media[0]


def _entry(performer: Performer) -> str:
    return f"{performer.medium.general.name} {performer.number} {performer.hands} {performer.role}"


def _features(draft: Draft) -> list[str]:
    """What a heading would say of a work, each in one spelling."""
    names = [value_of(name) for name in draft.values(RAKM.title) or draft.values(RAKM.incipit)]
    features = [f"name {fold(clean(name))}" for name in names]
    features += [f"form {form.name}" for form in draft.forms[:1] if not names]
    features += [f"number {number}" for number in draft.numbers()]
    for predicate, value in draft.facts:
        if predicate in _IDENTIFYING:
            features.append(f"detail {value_of(value).rpartition('/')[2]}")
    return features


def _fit_into(whole: Draft, part: Draft) -> None:
    """A part of the whole's own form, or an opera, shows that the whole is a cycle (M 513).

    A named section has the title of its whole, and none of its own (M 503a,2).
    """
    form = part.forms[0] if part.forms else None
    # On a recording, "Magnificat: I. Magnificat" is a movement that begins with those words.
    is_movement = part.values(RAKM.wording) and not (part.numbers() or part.values(RAKM.division))
    if form and (form.stands_alone or (whole.forms[:1] == [form] and not is_movement)):
        whole.classes.add("Cycle")
    names = [[clean(value_of(name)) for name in own.values(RAKM.title)] for own in (part, whole)]
    if names[0] == names[1] and any(number.is_section for number in part.numbers()):
        part.facts = [fact for fact in part.facts if fact[0] != RAKM.title]
