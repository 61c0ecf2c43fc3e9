"""Form terms in titles and in lists."""

import re

from rakm_ld.parsing.draft import unlisted_form
from rakm_ld.vocabulary.concepts import Form
from rakm_ld.vocabulary.schemes import FORMS, joined_form


def annex_form(text: str) -> Form | None:
    """The form, if the text is nothing but a term of Anlage M 10 (M 507,1)."""
    form = FORMS.find(text) if text[-1:].isalpha() else None
    return form if form and form.is_in_annex else None


def read_forms(text: str) -> list[Form]:
    """The forms of a list such as "Fuge; Präludium"."""
    names = [text] if FORMS.find(text) else filter(None, map(str.strip, re.split("[;,|]", text)))
    return naming_form_first([FORMS.find(name) or unlisted_form(name) for name in names])


def naming_form_first(forms: list[Form]) -> list[Form]:
    """A pair that has a term of its own leads (M 508,3), else the first that the annexes list."""
    if len(forms) > 1 and (joined := joined_form(forms)):
        return [joined]
    return sorted(dict.fromkeys(forms), key=lambda form: not form.term)
