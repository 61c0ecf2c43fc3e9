"""The namespaces in use, and their prefixes."""

import re

from rakm_ld.rdf.terms import Term

BASE = "https://w3id.org/rakm-ld/"


class Namespace:
    """Terms by attribute or by index.

    >>> FORM["te-deum"]
    '<https://w3id.org/rakm-ld/form/te-deum>'
    """

    def __init__(self, address: str) -> None:
        self.address = address

    def __getitem__(self, name: str) -> Term:
        return f"<{self.address}{name}>"

    def __getattr__(self, name: str) -> Term:
        if name.startswith("_"):
            raise AttributeError(name)
        self.__dict__[name] = term = self[name]
        return term

    def __contains__(self, term: Term) -> bool:
        return term.startswith(self.address, 1) and term[0] == "<"


OURS = Namespace(BASE)
RAKM = Namespace(BASE + "ontology#")
FORM = Namespace(BASE + "form/")
MEDIUM = Namespace(BASE + "medium/")
KEY = Namespace(BASE + "key/")
CATEGORY = Namespace(BASE + "category/")
REPERTOIRE = Namespace(BASE + "repertoire/")
MATERIAL = Namespace(BASE + "material/")
CARRIER = Namespace(BASE + "carrier/")
FUNCTION = Namespace(BASE + "function/")
WORD = Namespace(BASE + "word/")
SHAPE = Namespace(BASE + "shapes#")
SH = Namespace("http://www.w3.org/ns/shacl#")
RDF = Namespace("http://www.w3.org/1999/02/22-rdf-syntax-ns#")
RDFS = Namespace("http://www.w3.org/2000/01/rdf-schema#")
OWL = Namespace("http://www.w3.org/2002/07/owl#")
SKOS = Namespace("http://www.w3.org/2004/02/skos/core#")
XSD = Namespace("http://www.w3.org/2001/XMLSchema#")
DCT = Namespace("http://purl.org/dc/terms/")
GND = Namespace("https://d-nb.info/gnd/")
GNDO = Namespace("https://d-nb.info/standards/elementset/gnd#")

PREFIXES = {
    "rakm": RAKM.address,
    "form": FORM.address,
    "medium": MEDIUM.address,
    "key": KEY.address,
    "category": CATEGORY.address,
    "repertoire": REPERTOIRE.address,
    "material": MATERIAL.address,
    "carrier": CARRIER.address,
    "function": FUNCTION.address,
    "rdf": RDF.address,
    "rdfs": RDFS.address,
    "owl": OWL.address,
    "skos": SKOS.address,
    "xsd": XSD.address,
    "dct": DCT.address,
    "gnd": GND.address,
    "sh": SH.address,
    "shape": SHAPE.address,
}

_SPLIT = re.compile(r"<(.*[/#:])([A-Za-z0-9_](?:[A-Za-z0-9_-]*)|)>")


def split(term: Term) -> tuple[str, str] | None:
    """The namespace and local name of an IRI, if the name is safe after a prefix."""
    parts = _SPLIT.fullmatch(term)
    return (parts[1], parts[2]) if parts else None


def current(term: Term) -> Term:
    """The GND's IRIs began with http: until 2019."""
    return "<https" + term[5:] if term.startswith("<http://d-nb.info/") else term


def short(term: Term) -> str:
    """A term as a message names it.

    >>> short(FORM.sonate), short("<https://example.org/1>")
    ('form:sonate', '<https://example.org/1>')
    """
    for prefix, address in PREFIXES.items():
        if term.startswith("<" + address):
            return f"{prefix}:{term[len(address) + 1 : -1]}"
    return term
