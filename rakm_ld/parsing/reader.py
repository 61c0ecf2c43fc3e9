"""The one reader of titles: headings, title pages, tracks, cells and record fields."""

import re
from collections.abc import Sequence
from typing import Literal

from rakm_ld.parsing.draft import Draft, Name
from rakm_ld.parsing.heading_facts import heading_draft, subfields_draft
from rakm_ld.parsing.notation import is_coded
from rakm_ld.parsing.wording_facts import wording_draft

Hint = Literal["heading", "wording", "title"]

_MARKS_OF_RULES = re.compile(r"<.*>| / A(?:usw|rr)\.|\. Fassung |; arrangiert|@")


def read_title(text: str, composer: Name | None = None, hint: Hint | None = None) -> Draft:
    """The resource that a text names. Raises `InputError` if the text is empty or too long."""
    if hint == "heading" or is_coded(text) or (hint != "wording" and _MARKS_OF_RULES.search(text)):
        return heading_draft(text, composer)
    return wording_draft(text, composer)


def read_subfields(subfields: Sequence[tuple[str, str]], composer: Name | None = None) -> Draft:
    """The resource that the subfields of a record's heading name."""
    return subfields_draft(subfields, composer)
