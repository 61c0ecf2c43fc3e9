"""Whether two descriptions are one person, or one work. It compares facts, not strings."""

from rakm_ld.identity.duplicates import duplicates_in
from rakm_ld.identity.index import Candidate, Found, WorkIndex
from rakm_ld.identity.persons import PersonIndex, compare_persons
from rakm_ld.identity.search import TextSearch
from rakm_ld.identity.verdicts import Answer, Verdict

__all__ = [
    "Answer",
    "Candidate",
    "Found",
    "PersonIndex",
    "TextSearch",
    "Verdict",
    "WorkIndex",
    "compare_persons",
    "duplicates_in",
]
