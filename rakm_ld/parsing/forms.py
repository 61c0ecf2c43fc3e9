"""Form terms in titles and in lists."""

import re
from functools import cache, lru_cache

from rakm_ld.parsing.draft import unlisted_form
from rakm_ld.rdf.namespaces import RAKM, SKOS
from rakm_ld.rdf.terms import Term, value_of
from rakm_ld.support.text import fold
from rakm_ld.vocabulary.concepts import Form
from rakm_ld.vocabulary.schemes import FORMS, joined_form

_SHORTEST_RESEMBLING = 6  # letters


@lru_cache(maxsize=1 << 14)
def form_named(text: str) -> Form | None:
    """The form, if the text is nothing but one of its names."""
    return FORMS.find(text) if text[-1:].isalpha() and text[0].isalpha() else None


def annex_form(text: str) -> Form | None:
    """The form, if the text is nothing but a term of Anlage M 10 (M 507,1)."""
    form = form_named(text)
    return form if form and form.is_in_annex else None


def singular_form(text: str) -> Form | None:
    """The form whose German term this is. "Sinfonia" or "Aria" is a name, not a term."""
    form = form_named(text)
    return form if form and form.name == text else None


def plural_form(text: str) -> Form | None:
    """The form with which a formal title begins: any of the annex, or another in the plural."""
    form = form_named(text)
    return form if form and (form.is_in_annex or form.plural == text != form.name) else None


def is_plural(term: str) -> bool:
    return fold(term) in _plurals()


def resembles_form(word: str) -> bool:
    """Whether one letter more, less or changed makes a form of a folded word."""
    return len(word) >= _SHORTEST_RESEMBLING and not _near_forms().isdisjoint(_shortened(word))


def in_german(form: Form) -> Form:
    """ "Präludium" for "Prelude", though the annex has both."""
    return FORMS.get(form.german_term) or form


@lru_cache(maxsize=1 << 14)
def compounds(word: str) -> tuple[tuple[str, Form], ...]:
    """Each way to read a word as something and a form: "Klaviersonate"."""
    cuts = range(3, min(len(word), 40) - 3)
    found = ((word[:cut], FORMS.find(word[cut:], "de")) for cut in cuts)
    return tuple((lead, form) for lead, form in found if form)


def read_forms(text: str) -> list[Form]:
    """The forms of a list such as "Fuge; Präludium"."""
    names = [text] if FORMS.find(text) else filter(None, map(str.strip, re.split("[;,|]", text)))
    return naming_form_first([FORMS.find(name) or unlisted_form(name) for name in names])


def naming_form_first(forms: list[Form]) -> list[Form]:
    """A pair that has a term of its own leads (M 508,3), else the first that the annexes list."""
    if len(forms) > 1 and (joined := joined_form(forms)):
        return [joined]
    return sorted(dict.fromkeys(forms), key=lambda form: not form.term)


@cache
def _plurals() -> frozenset[str]:
    """ "Walzer" is both, and counts as a plural; "Sonate" is one only in Italian, and does not."""

    def names(predicate: Term) -> set[str]:
        labels = FORMS.graph.column(predicate).values()
        return {fold(value_of(label)) for own in labels for label in own}

    alike = {fold(f.plural) for f in FORMS if f.plural.endswith("er") and f.plural == f.name}
    plurals = names(RAKM.plural) | names(SKOS.hiddenLabel)
    return frozenset(plurals - names(SKOS.prefLabel) - names(SKOS.altLabel) | alike)


def _shortened(word: str) -> set[str]:
    return {word[:at] + word[at + 1 :] for at in range(min(len(word), 40) + 1)}


@cache
def _near_forms() -> frozenset[str]:
    names = {fold(name) for name, _, _ in FORMS.names()}
    return frozenset(near for name in names if " " not in name for near in _shortened(name))
