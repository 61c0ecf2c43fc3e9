"""RISM's standardised title, which names scoring, key and numbers whether it needs them or not."""

import re
from collections.abc import Iterator

from rakm_ld.parsing.draft import Draft, Name
from rakm_ld.parsing.keys import read_key
from rakm_ld.parsing.reader import read_subfields, read_title
from rakm_ld.parsing.scoring import read_scoring
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import Term, value_of
from rakm_ld.records.record import Record
from rakm_ld.sources.records.title_fields import Subfields
from rakm_ld.support.messages import Message
from rakm_ld.support.text import clean, fold
from rakm_ld.vocabulary.codes import coded
from rakm_ld.vocabulary.concepts import Form, Medium
from rakm_ld.vocabulary.numbering import Series, read_number
from rakm_ld.vocabulary.schemes import FORMS, MEDIA
from rakm_ld.vocabulary.words import article_length, spellings

_AGENCIES = ("RISM", "DE-633")
_PART = re.compile(
    r"(?:iSol: )?(?P<code>.+?)(?: (?:solo|conc|princ|rip))?(?: in [A-G](?:\|[bx])?)?"
    r"(?: (?P<hands>\d) ?hands)?(?: \((?:(?P<count>\d{1,2}|X)|(?P<other>[^()]+))\))?"
    r"(?P<optional> ad lib)?"
)
_COUNTED = re.compile(r"\d{1,3} (?=\D)")
_WORD = re.compile(r"[^\W\d_]+")


def is_rism(record: Record, title: Subfields) -> bool:
    """By its agency, or by a key or a scoring that only RISM writes so."""
    if record.first("003").peek("") in _AGENCIES or record.first("040").peek("a") in _AGENCIES:
        return True
    if any(code == "r" and "|" in text for code, text in title):
        return True
    codes = [part["code"] for code, text in title if code == "m" for part in _parts(text)]
    is_own = any(code.islower() and not MEDIA.find(code) for code in codes)
    return is_own and all(map(_medium, codes))


def read_work(title: Subfields, record: Record, composer: Name | None) -> Draft:
    """The scoring is that of the source in hand; the key and the numbers are the work's."""
    name, scorings = title[0][1], [text for code, text in title if code == "m"]
    remarks = [own for code, text in title if code in "ko" for own in text.split(". ")]
    count = _COUNTED.match(name)
    bare = name[count.end() :] if count else name
    form = _form(bare.rstrip("?"), record, composer)
    is_formal = form is not None
    is_arranged = any(fold(remark).startswith("arr") for remark in remarks)
    scoring = _in_words(scorings[0]) if scorings and not is_arranged else ""
    spelt, is_spelt = (form.plural, True) if form else _as_on_the_source(name.rstrip("?"), record)
    given = [("a", spelt), ("m", scoring if is_formal else "")]
    given += [(code, text) for code, text in title[1:] if code not in "mnrko"]
    given += [("k", remark) for remark in remarks]
    named = read_subfields([pair for pair in given if pair[1]], composer)
    work = named.link[1] if named.link and named.link[0] == RAKM.realises else named
    if scoring and not is_formal and not remarks:
        work.scoring = list(read_scoring(scoring).performers)
    _identify(work, title, record, is_formal)
    if is_formal:
        work.classes = {"Collection" if count and not work.numbers() else "Work"}
    if named is not work:
        named.identity = " ".join([work.identity, *sorted(named.classes)])
    genres = " ".join(fold(field.peek("a")) for field in record.take("650")).split()
    is_genre = bare.endswith("s") and fold(bare).rpartition(" ")[2] in genres
    is_member = any("," in n.value and n.series is not Series.FOREIGN for n in work.numbers())
    for code, applies in (
        ("questioned", name.endswith("?")),
        ("genre", not is_formal and (bool(count) or is_genre)),
        ("capital", not is_spelt),
        ("arranged", is_formal and is_arranged),
        ("uncounted", is_formal and any(p["count"] == "X" for p in _parts(", ".join(scorings)))),
        ("collection", "Collection" in work.classes),
        ("member", not is_formal and is_member),
        ("excerpts", "Selection" in named.classes),
    ):
        if applies:
            named.doubt(Message(f"rism.{code}", title=clean(name)))
    return named


def _form(name: str, record: Record, composer: Name | None) -> Form | None:
    """RISM names every genre in English. Only the source can show a term of another language."""
    reading = read_title(name, composer, "title")
    if reading.values(RAKM.title) or reading.link or not reading.forms:
        return None
    form = reading.forms[0]
    is_on_the_source = form.name.casefold() in record.first("245").peek("a").casefold()
    return form if is_on_the_source else FORMS.get(form.german_term) or form


def _key(code: str) -> Term | None:
    key = read_key(code) if len(code) > 4 else None
    return key.term if key else coded(RAKM.RismKey, code, "rism")


def _identify(work: Draft, title: Subfields, record: Record, is_formal: bool) -> None:
    """Sources with one number hold one work. Two masses in one key need not be one."""
    catalogues = work.composer.catalogues if work.composer else ()
    cited = [(Series.CATALOGUE, text) for code, text in title if code == "n"]
    cited += [(Series.OPUS, text) for text in record.values("383", "b")]
    for series, text in cited:
        if number := read_number(text.replace("/", ","), series, catalogues):
            work.cite(number)
        elif is_formal and series is Series.OPUS:
            work.say(RAKM.unplacedText, text)
    for text in (text for code, text in title if code == "r"):
        if key := _key(text):
            work.add(RAKM.key, key)
        elif is_formal:
            work.say(RAKM.unplacedText, text)
    keys = [value_of(key).rpartition("/")[2] for key in work.values(RAKM.key)]
    source = [record.first("001").peek("") or record.location] if is_formal else []
    work.identity = " ".join([work.identity, *(sorted(map(str, work.numbers())) or keys + source)])


def _as_on_the_source(name: str, record: Record) -> tuple[str, bool]:
    """RISM capitalises the word after an article. Returns the title, and whether its case is sure.

    A German noun keeps its capital, and an adjective has a noun after it.
    """
    skip = article_length(name, "") or article_length(name, "de") or article_length(name, "it")
    words = _WORD.findall(name[skip:])
    if not (skip and words and words[0][0].isupper()):
        return name, True
    phrase = r"[\W_]{1,4}".join([*_WORD.findall(name[:skip]), f"({words[0]})", *words[1:2]])
    found = re.search(f"(?i){phrase}", record.first("245").peek("a"))
    if found and not found[1].isupper():
        return name[:skip] + name[skip:].replace(words[0], found[1], 1), True
    is_german = name[:skip].strip().lower() in spellings("article", "de")
    return name, is_german and not (words[1:] and words[1][0].isupper())


def _parts(scoring: str) -> Iterator[re.Match[str]]:
    return filter(None, (_PART.fullmatch(text.strip()) for text in scoring[:500].split(",")))


def _medium(code: str) -> Medium | None:
    return MEDIA.get(coded(RAKM.RismMedium, code, "rism"))


def _in_words(scoring: str) -> str:
    """In score order, for RISM's own order says nothing about soloists."""
    entries = []
    for part in _parts(scoring):
        medium, other = _medium(part["code"]), _medium(part["other"] or "")
        text = medium.name if medium else part["code"]
        if part["count"] and part["count"].isdecimal():
            text += f" ({part['count']})"
        if part["hands"]:
            text += f" {part['hands']}-händig"
        if part["other"]:
            text += f" oder {other.name if other else part['other']}"
        if part["optional"]:
            text += " ad libitum"
        entries.append((medium.order if medium else 0, text))
    return "; ".join(text for _, text in sorted(entries, key=lambda entry: entry[0]))
