"""The code lists of other formats. A code is a notation of our concept, typed by its list."""

from functools import cache

from rakm_ld.rdf.namespaces import SKOS
from rakm_ld.rdf.terms import Term, literal
from rakm_ld.vocabulary import files


def coded(datatype: Term, code: str, vocabulary: str = "codes") -> Term | None:
    """The concept that has this code in the list, by the links of one vocabulary file.

    >>> from rakm_ld.rdf.namespaces import RAKM
    >>> coded(RAKM.MarcMedium, "ka"), coded(RAKM.IamlMedium, "ka")
    ('<https://w3id.org/rakm-ld/medium/klavier>', None)
    """
    return _concepts(vocabulary).get(f"{literal(code)}^^{datatype}")


@cache
def _concepts(vocabulary: str) -> dict[Term, Term]:
    notations = files.scheme(vocabulary).column(SKOS.notation)
    return {code: concept for concept, codes in notations.items() for code in codes}
