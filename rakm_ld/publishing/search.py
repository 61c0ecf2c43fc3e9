"""The index in which the browser searches. static/search.js folds a query as `loose` does."""

import json
import re
from collections import Counter

from rakm_ld.facts.model import Resource, Work
from rakm_ld.parsing.citations import citation_keys
from rakm_ld.publishing import addresses
from rakm_ld.publishing.publication import Publication
from rakm_ld.rdf.namespaces import RAKM, SKOS
from rakm_ld.rdf.terms import value_of
from rakm_ld.support.text import fold, loose

FACETS = ("form", "medium", "key")

_WORD = re.compile(r"\d+|[^\W\d]+")


def index(publication: Publication) -> str:
    """Rows of address, title, composer, other names, words, and the values of each facet."""
    rows = []
    for resource in publication.in_order:
        term, item = resource.term, publication.labels[resource.term]
        names = [value_of(name) for name in publication.graph.objects(term, SKOS.altLabel)]
        values = _facets(resource)
        composer = agent.name if (agent := publication.composer(resource)) else ""
        said = [publication.name(term), item.display, composer, *names]
        said += [publication.graph.text(term, p) for p in (RAKM.title, RAKM.incipit)]
        said += [value for own in values for value in own]
        numbers = resource.numbers if isinstance(resource, Work) else ()
        words = " ".join(dict.fromkeys(_WORD.findall(loose(" ".join(said)))))
        cited = [loose(key) for number in numbers for key in sorted(citation_keys(number))]
        address = addresses.href(publication.folders[term])
        searched = " | ".join([words, *cited])
        rows.append([address, said[0], composer, " · ".join(names), searched, values])
    return json.dumps(rows, ensure_ascii=False, separators=(",", ":"))


def facets(publication: Publication) -> dict[str, list[tuple[str, int]]]:
    """The values of each filter, with how many resources have them."""
    counts: list[Counter[str]] = [Counter() for _ in FACETS]
    for resource in publication.resources:
        for count, values in zip(counts, _facets(resource), strict=True):
            count.update(values)
    return {
        facet: sorted(count.items(), key=lambda entry: (fold(entry[0]), entry[0]))
        for facet, count in zip(FACETS, counts, strict=True)
    }


def _facets(resource: Resource) -> list[list[str]]:
    """A specific instrument is found under the general term too."""
    form = resource.form if isinstance(resource, Work) else None
    media = (name for p in resource.scoring for name in (p.medium.name, p.medium.general.name))
    return [
        [form.name] if form else [],
        sorted(set(media)),
        [resource.key.name] if resource.key else [],
    ]
