"""A library's own file handed back: corrected, with duplicates found and works linked."""

from rakm_ld.revising.authority import Authority
from rakm_ld.revising.opening import revision_of
from rakm_ld.revising.revision import Job, Revision, Summary
from rakm_ld.revising.rows import ACCEPTED, Decision, RevisedRow

__all__ = [
    "ACCEPTED",
    "Authority",
    "Decision",
    "Job",
    "RevisedRow",
    "Revision",
    "Summary",
    "revision_of",
]
