"""Forms by which different sources name one and the same piece."""

from functools import cache

from rakm_ld.rdf.namespaces import OURS, SKOS
from rakm_ld.rdf.terms import Term
from rakm_ld.support.text import loose
from rakm_ld.vocabulary import files
from rakm_ld.vocabulary.concepts import Form
from rakm_ld.vocabulary.schemes import FORMS

_ANY = OURS["kindred/stueck"]


def are_kindred(one: Form, other: Form) -> bool:
    """Of several forms in one term the first counts: a fugue alone may be a part."""
    one, other = _leading(one), _leading(other)
    groups = _groups()
    if loose(one.name) == loose(other.name):
        return True
    shared = groups.get(one.term, set()) & groups.get(other.term, set())
    return bool(shared) or any(_ANY in groups.get(form.term, ()) for form in (one, other))


def _leading(form: Form) -> Form:
    first = FORMS.find(form.name.replace(",", " ").split()[0]) if " und " in form.name else None
    return (first.see or first) if first else form


@cache
def _groups() -> dict[Term, set[Term]]:
    groups: dict[Term, set[Term]] = {}
    for group, members in files.scheme("kindred").column(SKOS.member).items():
        for member in members:
            groups.setdefault(member, set()).add(group)
    return groups
