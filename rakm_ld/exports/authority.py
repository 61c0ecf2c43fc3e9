"""A work as the authority record of the GND guideline, in PICA+."""

from collections.abc import Iterable, Iterator

from rakm_ld.facts.agents import Agents, gnd_number
from rakm_ld.facts.model import Agent, Text, Work
from rakm_ld.rdf.namespaces import RAKM, RDFS, SKOS
from rakm_ld.rdf.terms import Term, is_blank, value_of
from rakm_ld.rdf.triples import Triples
from rakm_ld.records.authorities import date_subfields, gnd_id
from rakm_ld.records.record import Record
from rakm_ld.sources import DEFAULT_BASE
from rakm_ld.sources.records import remarks
from rakm_ld.sources.records.scorings import is_one_player
from rakm_ld.sources.years import as_given
from rakm_ld.support.text import clean, fold
from rakm_ld.titles import notation
from rakm_ld.titles.elements import Kind, Title
from rakm_ld.titles.generator import Generator
from rakm_ld.titles.medium import statement
from rakm_ld.titles.naming import is_remote
from rakm_ld.titles.profiles import RAK_OEB
from rakm_ld.vocabulary.concepts import Form, Medium
from rakm_ld.vocabulary.personal_names import NameParts, name_words, parts_of
from rakm_ld.vocabulary.schemes import FORMS, MEDIA
from rakm_ld.vocabulary.words import VERSION

Subfields = list[tuple[str, object]]

# What a record holds of a work; anything else is counted as not carried over.
CARRIED = frozenset(
    {
        *(RAKM.composer, RAKM.title, RAKM.incipit, RAKM.germanTitle, RAKM.nickname, RAKM.form),
        *(RAKM.furtherForm, RAKM.key, RAKM.scoring, RAKM.catalogueNumber, RAKM.opusNumber),
        *(RAKM.serialNumber, RAKM.completionYear, RAKM.firstPublicationYear, RAKM.voiceCount),
        *(RAKM.sharesTitle, RAKM.repertoire, RAKM.qualifier, RAKM.basedOn, RAKM.partOf),
        *(RAKM.position, RAKM.division, RAKM.versionOf, RAKM.versionName),
        *(RAKM.category, RAKM.ppn, SKOS.altLabel, SKOS.changeNote),
        *remarks.AGENT_CODES,
        *remarks.TEXT_FIELDS.values(),
    }
)


def name_subfields(agent: Agent) -> Subfields:
    """Surname, forename, particle, numeral and epithet; a body's name whole."""
    if agent.name == value_of(agent.term):
        return []
    if agent.is_body:
        return [("a", agent.name)]
    parts = parts_of(agent.name)
    if str(parts) != agent.name:  # it is in no form of ours, so nothing is moved
        parts = NameParts(*agent.name.split(", ", 1))
    marks: Subfields = [("n", parts.numeral), ("l", parts.epithet)]
    if not parts.forenames:
        is_surname = " " not in agent.name
        return [("a" if is_surname else "P", parts.surname), *marks]
    words = parts.forenames.split()
    endings = (at for at in range(1, len(words)) if words[at].islower())
    particles = name_words("particle")
    end = next((at for at in endings if fold(" ".join(words[at:])) in particles), len(words))
    forenames, particle = " ".join(words[:end]), " ".join(words[end:])
    return [("a", parts.surname), ("d", forenames), ("c", particle), *marks]


class Authorities:
    """The records of one graph. With `for_marc`, terms carry their GND ids and names all years."""

    def __init__(
        self, graph: Triples, generator: Generator, older: Generator, for_marc: bool
    ) -> None:
        self._graph, self._for_marc = graph, for_marc
        self._generator, self._older = generator, older
        self._agents, self._forms = Agents(graph), FORMS.extended(graph)
        self._works: dict[Term, Work] = {work.term: work for work in generator.works}

    def record(self, work: Work) -> Record:
        record, graph, title = Record(), self._graph, self._generator.title(work)
        number, address = gnd_number(graph, work.term), value_of(work.term)
        is_own = not (number or is_blank(work.term) or address.startswith(DEFAULT_BASE))
        record.add("002@", ("0", "Tu"))
        record.add("003@", ("0", self._text(work.term, RAKM.ppn)))
        record.add("004B", ("a", "wif" if work.original else "wim"))
        record.add("006Y", *([("S", "uri"), ("0", address)] if is_own else []))
        record.add("007K", ("a", number and "gnd"), ("0", number))
        record.add("010E", ("e", self._generator is not self._older and "rda"))
        changes = [("v", text) for text in self._texts(work.term, SKOS.changeNote)]
        record.add("022A", *notation.gnd_subfields(title), *changes)
        self._add_variants(record, work, title)
        self._add_forms(record, work, title)
        self._add_media(record, work, title)
        for own in work.numbers:
            code = remarks.NUMBER_CODES[own.series]
            record.add("032Y", (code, self._generator.profile.spell_number(own)))
        record.add("032Z", ("a", work.key and self._generator.profile.spell_key(work.key)))
        self._add_relations(record, work)
        for year, code in ((work.completed, "dats"), (work.published, "datj")):
            if year:
                record.add("060R", *date_subfields(as_given(graph, work.term, year)), ("4", code))
        for tag, predicate in remarks.TEXT_FIELDS.items():
            for text in self._texts(work.term, predicate):
                record.add(
                    tag, ("b" if tag == "050G" else "a", text), ("4", tag == "065R" and "geoa")
                )
        for note in _notes(work, title):
            record.add("050C", ("a", note))
        return record

    def _texts(self, term: Term, predicate: Term) -> list[str]:
        return [clean(value_of(value)) for value in self._graph.objects(term, predicate)]

    def _text(self, term: Term, predicate: Term) -> str:
        return next(iter(self._texts(term, predicate)), "")

    def _add_variants(self, record: Record, work: Work, title: Title) -> None:
        named = work.title or work.incipit
        variants = [
            (kind, text)
            for kind, text in ((RAKM.title, work.title), (RAKM.incipit, work.incipit))
            if text and not (text is named and _shows(title, text))
        ]
        variants += [(RAKM.germanTitle, text) for text in [work.german_title] if text]
        variants += [(RAKM.nickname, text) for text in work.nicknames]
        for kind, text in variants:
            is_used = kind == RAKM.germanTitle and named and is_remote(named, RAK_OEB)
            remark = remarks.PUBLIC_LIBRARY_TITLE if is_used else remarks.VARIANT_REMARKS[kind]
            record.add("022@", ("a", notation.marked_text(text, "", "@")), ("v", remark))
        others = self._texts(work.term, SKOS.altLabel)
        others = [text for text in others if text != self._generator.profile.display(title)]
        if (older := self._older.title(work)) and notation.gnd(older) != notation.gnd(title):
            record.add("022@", *notation.gnd_subfields(older))
            others = [text for text in others if text != notation.rak(older)]
        for other in dict.fromkeys(others):
            if all(other != text.value for _, text in variants):
                record.add("022@", ("a", other))

    def _add_forms(self, record: Record, work: Work, title: Title) -> None:
        """Terms of Anlage M 10 stand in 380, any other in 550."""
        further = map(self._forms.get, self._graph.objects(work.term, RAKM.furtherForm))
        named = None  # a title that is a form term gives the heading its form
        if work.title and title[0].kind is Kind.FORM and not (work.whole or work.original):
            named = FORMS.find(title[0].text)
        for form in dict.fromkeys(filter(None, (named, work.form, *further))):
            joined = sorted((FORMS[t] for t in form.joins), key=lambda f: form.name.find(f.name))
            for own in joined or [form]:
                if own.is_in_annex and (form in (named, work.form) or not own.see):
                    record.add("032W", *self._term(own))
                else:
                    record.add("041R", *self._term(own), ("4", "obin"))
        record.add("041R", *([("a", VERSION), ("4", "obin")] if work.original else []))

    def _term(self, concept: Form | Medium) -> Subfields:
        """The id only where the GND's term means no more and no less than ours."""
        scheme = FORMS if isinstance(concept, Form) else MEDIA
        match = scheme.graph.one(concept.term, SKOS.closeMatch) if self._for_marc else None
        if not match or scheme.by_gnd(match) is not concept:
            return [("a", concept.name)]
        name = scheme.graph.text(concept.term, RAKM.gndName) or concept.name
        return [("7", f"gnd/{gnd_id([value_of(match)])}"), ("a", name)]

    def _add_media(self, record: Record, work: Work, title: Title) -> None:
        graph, voices = self._graph, work.voices and f"{work.voices}-stimmig"
        comments = {
            graph.one(node, RAKM.medium): self._text(node, RDFS.comment)
            for node in graph.objects(work.term, RAKM.scoring)
        }
        shown = " ".join(element.text for element in title)
        order = statement(work.scoring, work.epoch, self._generator.profile.media).performers
        places = {p.medium.general: at for at, p in enumerate(order)}
        singers = [p.medium for p in work.scoring if p.medium.is_vocal]
        counted = next((own for own in singers if own.family == RAKM.Choir), None)
        for medium, number, hands, role in sorted(
            work.scoring,
            key=lambda p: (not p.is_essential, places.get(p.medium.general, len(places))),
        ):
            is_alone = sum(p.medium.family == medium.family for p in work.scoring) == 1
            is_shown = is_alone and (f"{hands}hdg" in shown or f"{hands}-händig" in shown)
            has_voices = medium is counted if counted else medium.is_vocal
            is_left = remarks.LEFT_HAND in medium.name
            plain = MEDIA.find(medium.name.removesuffix(f" {remarks.LEFT_HAND}")) or medium
            record.add(
                "032X",
                *([("p", plain.name)] if role == RAKM.Alternative else self._term(plain)),
                (
                    "v",
                    is_left and not (is_alone and remarks.LEFT_HAND in shown) and remarks.LEFT_HAND,
                ),
                ("n", number > 1 and number),
                ("v", hands and not is_shown and f"{hands}-händig"),
                ("v", remarks.ROLE_REMARKS.get(role or "")),
                ("v", has_voices and voices),
                ("v", comments.get(medium.term)),
            )
            voices = None if has_voices else voices
        record.add("032X", ("v", voices))
        essential = [performer for performer in work.scoring if performer.is_essential]
        if all(is_one_player(performer.medium) for performer in essential):
            record.add("032X", ("s", sum(performer.number for performer in essential)))

    def _add_relations(self, record: Record, work: Work) -> None:
        graph = self._graph
        agents = [("kom1", work.composer)] if work.composer else []
        for predicate, code in remarks.AGENT_CODES.items():
            agents += [(code, self._agents[term]) for term in graph.objects(work.term, predicate)]
        sources = [
            self._works[t] for t in graph.objects(work.term, RAKM.basedOn) if t in self._works
        ]
        known = {agent.term for _, agent in agents}
        agents += [
            ("rela", s.composer) for s in sources if s.composer and s.composer.term not in known
        ]
        for code, agent in agents:
            link = self._link(agent.term, name_subfields(agent), code)
            record.add("029R" if agent.is_body else "028R", *link, *self._life(agent))
        related = [("obpa", work.whole), ("werk", work.original), *(("vorl", s) for s in sources)]
        for code, other in related:
            if other and (title := self._generator.title(other)):
                (_, first), *rest = notation.gnd_subfields(title)
                name = name_subfields(other.composer) if other.composer else []
                name += self._life(other.composer) if other.composer and self._for_marc else []
                record.add("022R", *self._link(other.term, [*name, ("t", first), *rest], code))

    def _link(self, term: Term, text: Iterable[tuple[str, object]], code: str) -> Subfields:
        number = gnd_number(self._graph, term)
        ppn = self._text(term, RAKM.ppn)
        return [("9", ppn), *text, ("4", code), ("7", number and f"gnd/{number}")]

    def _life(self, agent: Agent) -> Subfields:
        """PICA has years only in the linked record. They decide terms, so a remark keeps them."""
        years = (agent.born, agent.died)
        if self._for_marc:
            return [*zip("EG", years, strict=True)]
        if not any(years) or (agent.listed and years == (agent.listed.born, agent.listed.died)):
            return []
        return [("v", f"{agent.born or ''}-{agent.died or ''}")]


def _shows(title: Title, text: Text) -> bool:
    return any(element.text == text.value for element in title)


def _notes(work: Work, title: Title) -> Iterator[str]:
    """The facts that neither a field nor the heading gives back."""
    named, last = work.title or work.incipit, title[-1].text
    is_counted = last.startswith(f"{work.position}. ") or last == f"Nr. {work.position}"
    is_unidentified = title[0].kind is Kind.FORM and title[-1].kind in (Kind.FORM, Kind.MEDIUM)
    unseen = "Cycle" if work.is_cycle else "Work" * is_unidentified
    yield from (
        note for note, name in remarks.CLASSES.items() if name == unseen and not work.is_collection
    )
    if named and named is work.incipit and _shows(title, named):
        yield remarks.INCIPIT
    if named and named.language not in ("", "de", "und"):
        yield f"{remarks.LANGUAGE}: {named.language}"
    is_hidden = named is not None and not _shows(title, named)
    if work.shares_title and (is_hidden or title[-1].kind in (Kind.TITLE, Kind.PART)):
        yield remarks.SHARED_TITLE
    if work.position and not is_counted:
        yield f"{remarks.POSITION}: {work.position}"
    if work.division and not is_counted:
        yield f"{remarks.DIVISION}: {work.division}"
    if work.version_name and work.version_name != last:
        yield f"{remarks.VERSION_NAME}: {work.version_name}"
    yield from (f"{remarks.REPERTOIRE}: {repertoire.name}" for repertoire in work.repertoires)
