"""Stored titles and recorded headings, held against the derived ones."""

from collections.abc import Iterator

from rakm_ld.corpus import Corpus
from rakm_ld.facts.links import sources_of
from rakm_ld.facts.model import Resource
from rakm_ld.parsing.notation import compared, is_coded
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import Term, Triple, literal, value_of
from rakm_ld.support.notes import SURE, status_of
from rakm_ld.titles import notation
from rakm_ld.titles.elements import Kind, Title
from rakm_ld.titles.profiles import GND, PROFILES, RDA

_IDENTIFYING = (Kind.NUMBER, Kind.KEY, Kind.YEAR)


def stored_titles(corpus: Corpus) -> Iterator[Triple]:
    """A stored title is checked under its own profile."""
    graph, resources = corpus.graph, corpus.resources
    stored, profiles = graph.column(RAKM.uniformTitle), graph.column(RAKM.titleProfile)
    for resource in resources if stored else ():
        for title in stored.get(resource.term, ()):
            name = value_of(min(profiles.get(resource.term, ('""',))))
            derived = corpus.under(PROFILES.get(name, corpus.profile)).display(resource)
            if value_of(title) != derived and compared(value_of(title)) != compared(derived):
                yield resource.term, RAKM.staleTitle, title
                if derived:
                    yield resource.term, RAKM.derivedTitle, literal(derived)


def recorded_headings(corpus: Corpus) -> Iterator[Triple]:
    """A heading in subfields is compared in subfields, and one in plain text as text."""
    for resource, headings in _recorded(corpus):
        wrong = [h for h in headings if corpus.title(resource) and not _agrees(h, corpus, resource)]
        for heading in wrong:
            is_older = _is_older(heading, corpus, resource)
            kind = RAKM.olderHeading if is_older else RAKM.differingHeading
            yield resource.term, kind, literal(heading)
        if wrong:
            write = corpus.written if is_coded(wrong[0]) else corpus.display
            yield resource.term, RAKM.derivedHeading, literal(write(resource))


def known_by_right_headings(corpus: Corpus) -> set[Term]:
    """What a heading describes that is right, today or by older rules, with the wholes it names."""
    right = [
        resource
        for resource, headings in _recorded(corpus)
        if status_of(corpus.messages(resource)) == SURE
        and all(_agrees(h, corpus, resource) or _is_older(h, corpus, resource) for h in headings)
    ]
    for resource in right:
        right += [
            s for s in sources_of(resource) if corpus.place(s.term) == corpus.place(resource.term)
        ]
    return {resource.term for resource in right}


def _recorded(corpus: Corpus) -> Iterator[tuple[Resource, list[str]]]:
    for term, headings in corpus.graph.column(RAKM.recordedTitle).items():
        if resource := corpus.by_term.get(term):
            yield resource, sorted(map(value_of, headings))


def _agrees(heading: str, corpus: Corpus, resource: Resource) -> bool:
    coded = notation.gnd(corpus.title(resource))
    return compared(heading) in map(
        compared, (corpus.written(resource), corpus.display(resource), coded)
    )


def _is_older(heading: str, corpus: Corpus, resource: Resource) -> bool:
    """RAK-Musik came before RDA, and its first edition before that of 2003."""
    is_rda = corpus.profile is RDA
    earlier = corpus.under(GND) if is_rda else corpus
    if is_rda and _agrees(heading, earlier, resource):
        return True
    return compared(heading) == compared(_before_2003(earlier.title(resource)))


def _before_2003(title: Title) -> str:
    """No comma stood before the identifying element of a formal title: "Sonaten, Kl op. 57"."""
    at = next((at for at, element in enumerate(title) if element.kind in _IDENTIFYING), 0)
    text, before = notation.rak(title), notation.rak(title[:at])
    if at and text.startswith(f"{before}, "):
        return before + text[len(before) + 1 :]
    return text
