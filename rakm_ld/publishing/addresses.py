"""Where each resource lies in the site. An IRI is data, and never trusted as a file name."""

import re
from collections.abc import Iterable
from hashlib import blake2b
from urllib.parse import quote, unquote, urlsplit

from rakm_ld.rdf.terms import Term, value_of
from rakm_ld.sources.triplestore.endpoint import checked_iri
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say
from rakm_ld.support.text import slug

OWN = "-/"  # the folder of the site's own pages, which leaves every plain name to the user

_RESERVED = re.compile(r"-|sparql|reconcile|workbench|void\.ttl|sitemap(?:-\d+)?\.xml")
_UNSAFE = re.compile(
    r'(?i)|\..*|.*[ .]|.*[/\\:*?"<>|].*'
    r"|(?:index|page-\d+)\..*"
    r"|(?:con|prn|aux|nul|com\d|lpt\d)(?:\..*)?"  # devices on Windows
)
_LONGEST_NAME, _LONGEST_PATH = 200, 600  # bytes


def site_url(base: str) -> str:
    address = urlsplit(checked_iri(base)[1:-1])
    if address.scheme not in ("http", "https") or not address.netloc or "?" in base or "#" in base:
        raise InputError(say("publish.bad-base", base=base))
    return base if base.endswith("/") else base + "/"


def folders(terms: Iterable[Term], base: str) -> dict[Term, str]:
    """A folder for each: that of its IRI if it is under the base, else one from a digest of it."""
    found: dict[Term, str] = {}
    taken: set[str] = set()
    for term in sorted(terms, key=lambda term: ("#" in term, term)):
        own = _own_folder(value_of(term), base)
        found[term] = own if own and own not in taken else local_folder(term)
        taken.add(found[term])
    return found


def local_folder(term: Term) -> str:
    hint = (
        slug(value_of(term).rstrip("/").rpartition("/")[2][-40:]).encode("ascii", "ignore").decode()
    )
    digest = blake2b(term.encode(), digest_size=6).hexdigest()
    return f"{OWN}id/{hint}{'-' * bool(hint)}{digest}/"


def href(path: str) -> str:
    return quote(path, safe="/,~+@")


def _own_folder(address: str, base: str) -> str | None:
    if not address.startswith(base) or "?" in address:
        return None
    names = [
        unquote(name)
        for name in address[len(base) :].partition("#")[0].removesuffix("/").split("/")
    ]
    if re.fullmatch(rf"{OWN}id/[a-z0-9-]+", "/".join(names)):
        return "/".join(names) + "/"
    is_safe = all(
        name.isprintable()
        and "\ufffd" not in name
        and not _UNSAFE.fullmatch(name)
        and len(name.encode()) <= _LONGEST_NAME
        for name in names
    )
    folder = "/".join(names) + "/"
    return (
        folder
        if is_safe and not _RESERVED.fullmatch(names[0]) and len(folder.encode()) <= _LONGEST_PATH
        else None
    )
