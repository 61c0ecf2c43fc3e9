"""Works and expressions as a table that can be edited and read again."""

from collections.abc import Iterator, Sequence

from rakm_ld.corpus import Corpus
from rakm_ld.facts.model import Expression, Resource, Text, Work
from rakm_ld.facts.summary import fact_lines
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import is_blank, value_of
from rakm_ld.sheets import table_file
from rakm_ld.sources import DEFAULT_BASE
from rakm_ld.support.notes import CHECK, status_of
from rakm_ld.titles import notation
from rakm_ld.vocabulary.schemes import FORMS
from rakm_ld.vocabulary.words import article_length

COLUMNS = (
    *("id", "composer", "born", "died", "uniform_title", "type", "title", "language", "incipit"),
    *("german_title", "nickname", "form", "scoring", "voices", "catalogue", "opus", "number"),
    *("key", "year", "published", "part_of", "position", "division", "version_of"),
    *("version_name", "realises", "includes", "arranger", "shares_title", "repertoire"),
    *("category", "qualifier", "composer_id"),
)
CARRIED = frozenset(
    RAKM[name]
    for name in """composer title incipit germanTitle nickname form furtherForm key scoring
    catalogueNumber opusNumber serialNumber completionYear firstPublicationYear voiceCount
    sharesTitle repertoire qualifier partOf position division versionOf versionName category
    realises includes arranger""".split()  # noqa: SIM905
)


def works_file(corpus: Corpus, resources: Sequence[Resource], kind: str) -> Iterator[bytes]:
    graph, forms = corpus.graph, FORMS.extended(corpus.graph)
    named = {corpus.name(resource.term): resource for resource in resources}

    def is_doubtful(cells: Sequence[str]) -> bool:
        return status_of(corpus.messages(named[cells[0]])) == CHECK

    def ids(linked: Sequence[Resource | None]) -> str:
        return "; ".join(corpus.name(own.term) for own in linked if own)

    def row(resource: Resource) -> list[str]:
        cells: dict[str, str] = {}
        for name, value in fact_lines(resource):
            cells[name] = f"{cells[name]}; {value}" if name in cells else value
        cells["id"] = ids([resource])
        cells["uniform_title"] = corpus.written(resource)
        if composer := resource.composer:
            is_named = not (
                is_blank(composer.term) or composer.term.startswith((f"<{DEFAULT_BASE}", '"'))
            )
            cells["composer"] = composer.name
            cells["composer_id"] = value_of(composer.term) if is_named else ""
            cells |= {"born": str(composer.born or ""), "died": str(composer.died or "")}
        if isinstance(resource, Work):
            texts = {"title": resource.title, "incipit": resource.incipit}
            cells |= {name: _marked(text) for name, text in texts.items() if text}
            cells["language"] = next((text.language for text in texts.values() if text), "")
            further = map(forms.get, graph.objects(resource.term, RAKM.furtherForm))
            cells["form"] = "; ".join(form.name for form in (resource.form, *further) if form)
            cells |= {"part_of": ids([resource.whole]), "version_of": ids([resource.original])}
        elif isinstance(resource, Expression):
            cells |= {"realises": ids(resource.realises), "includes": ids(resource.includes)}
        return [cells.get(column, "") for column in COLUMNS]

    return table_file(COLUMNS, map(row, resources), kind, is_doubtful)


def _marked(text: Text) -> str:
    """An article is marked only where the language does not tell it."""
    skip = 0 if text.skip == article_length(text.value, text.language) else text.skip
    return notation.marked_text(text._replace(skip=skip), "<<", ">>")
