"""RISM's standardised title, which names scoring, key and numbers whether it needs them or not."""

import re
from collections.abc import Iterator
from functools import lru_cache

from rakm_ld.parsing.draft import Draft
from rakm_ld.parsing.keys import read_key
from rakm_ld.parsing.names import Name
from rakm_ld.parsing.reader import read_subfields
from rakm_ld.parsing.scoring import read_scoring
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.records.record import Record
from rakm_ld.sources.records.title_fields import Subfields
from rakm_ld.support.messages import Message
from rakm_ld.support.text import clean, fold
from rakm_ld.vocabulary.codes import coded
from rakm_ld.vocabulary.concepts import Form, Medium
from rakm_ld.vocabulary.numbering import Series, read_number
from rakm_ld.vocabulary.schemes import FORMS, MEDIA
from rakm_ld.vocabulary.words import article_length, folded, spellings

_AGENCIES = ("RISM", "DE-633")
_PART = re.compile(
    r"(?:iSol: )?(?P<code>.+?)(?: (?:solo|conc|princ|rip))?(?: in [A-G](?:\|[bx])?)?"
    r"(?: (?P<hands>\d) ?hands)?(?: \((?:(?P<count>\d{1,2}|X)|(?P<other>[^()]+))\))?"
    r"(?P<optional> ad lib)?"
)
_COUNTED = re.compile(r"^\d{1,3} (?=\D)")
_BY_OUR_RULES = re.compile(r"^\S+, |<| / ")
_WORD = re.compile(r"[^\W\d_]+")


def is_rism(record: Record, title: Subfields) -> bool:
    """By a key or a scoring that only RISM writes so; or by its agency, unless it was revised."""
    keys = [text for code, text in title if code == "r"]
    codes = [part["code"] for code, text in title if code == "m" for part in _parts(text)]
    if any("|" in key for key in keys):
        return True
    if record.first("003").peek("") in _AGENCIES or record.first("040").peek("a") in _AGENCIES:
        is_revised = _BY_OUR_RULES.search(title[0][1]) or any(map(read_key, keys))
        return not is_revised and all(code.islower() or _medium(code) for code in codes)
    is_own = any(code.islower() and not MEDIA.find(code) for code in codes)
    return is_own and all(map(_medium, codes))


def read_work(title: Subfields, record: Record, composer: Name | None) -> Draft:
    """The scoring is that of the source in hand; the key and the numbers are the work's."""
    name = title[0][1].rstrip("?")
    remarks = [("k", own) for code, text in title if code in "ko" for own in text.split(". ")]
    is_arranged = any(fold(remark).startswith("arr") for _, remark in remarks)
    scoring = "" if is_arranged else next((text for code, text in title if code == "m"), "")
    rest = [pair for pair in title[1:] if pair[0] not in "mnrko"] + remarks
    if form := _form(name, record):
        given = [("a", form.plural), ("m", _in_words(scoring))]
        doubts = ["arranged"] if is_arranged else ["uncounted"] if "(X)" in scoring else []
    else:
        spelt, is_spelt = _as_on_the_source(name, record)
        given, doubts = [("a", spelt)], [] if is_spelt else ["capital"]
    named = read_subfields([pair for pair in given + rest if pair[1]], composer)
    work = named.link[1] if named.link and named.link[0] == RAKM.realises else named
    _identify(work, title, record)
    if named is not work:
        named.identity = " ".join([work.identity, *sorted(named.classes)])
    if form:
        work.classes = {"Collection" if _COUNTED.match(name) and not work.numbers() else "Work"}
    elif scoring and not remarks:
        work.scoring = list(read_scoring(_in_words(scoring)).performers)
    for code in (*doubts, *_open_questions(named, work, title[0][1], record)):
        named.doubt(Message(f"rism.{code}", title=clean(title[0][1])))
    return named


def _open_questions(named: Draft, work: Draft, name: str, record: Record) -> Iterator[str]:
    if name.endswith("?"):
        yield "questioned"
    if "Collection" in work.classes:
        yield "collection"
    if "Selection" in named.classes:
        yield "excerpts"
    if not work.values(RAKM.title):
        media = [performer.medium for performer in work.scoring]
        if any(own.is_group for own in media) and not any(own.is_vocal for own in media):
            yield "summary"
        return
    if _COUNTED.match(name) or _is_genre(name, record):
        yield "genre"
    if any("," in n.value and n.series is not Series.FOREIGN for n in work.numbers()):
        yield "member"


def _is_genre(name: str, record: Record) -> bool:
    """A short English plural that ends in a form, a division, or a word of its subject headings."""
    *before, last = fold(name).split() or [""]
    if len(before) > 2 or not last.endswith("s"):
        return False
    subjects = fold(" ".join(field.peek("a") for field in record.take("650"))).split()
    return (
        last in subjects
        or last[:-1] in folded("division-movement")
        or bool(FORMS.find(last[:-1], "en"))
    )


def _form(name: str, record: Record) -> Form | None:
    """RISM names every genre in English. Only the source can show a term of another language."""
    form = _form_named(_COUNTED.sub("", name))
    if not form or form.name.casefold() in record.first("245").peek("a").casefold():
        return form
    return FORMS.get(form.german_term) or form


def _form_named(name: str) -> Form | None:
    """In "Keyboard pieces" the medium goes before the form."""
    *before, last = name.split() or [""]
    form = FORMS.find(name, "en")
    if not form and last.islower() and last.endswith("s") and MEDIA.find(" ".join(before)):
        form = FORMS.find(last, "en")
    return form if form and form.is_in_annex else None


def _identify(work: Draft, title: Subfields, record: Record) -> None:
    """Sources with one number or one title hold one work. Two masses in one key need not."""
    is_formal = not work.values(RAKM.title)
    for series, text in _numbers(title, record):
        catalogues = work.composer.catalogues if work.composer else ()
        if number := read_number(text.replace("/", ","), series, catalogues):
            work.cite(number)
        elif is_formal and series is Series.OPUS:
            work.say(RAKM.unplacedText, text)
    keys = [text for code, text in title if code == "r"]
    for text in keys:
        if key := coded(RAKM.RismKey, text, "rism"):
            work.add(RAKM.key, key)
        elif is_formal:
            work.say(RAKM.unplacedText, text)
    if len(title) == 1 and not is_formal:
        work.seed = work.seed or work.identity  # its IRI does not depend on field 383
    source = [*keys, record.first("001").peek("") or record.location] if is_formal else []
    work.identity = " ".join([work.identity, *(sorted(map(str, work.numbers())) or source)])


def _numbers(title: Subfields, record: Record) -> Iterator[tuple[Series, str]]:
    """What follows the slash in the number of an excerpt counts the excerpt, not the work."""
    cited = [text for code, text in title if code == "n"]
    cited = cited or [
        f"{field('a')} {field('n')}" for field in record.take("690") if field.peek("n")
    ]
    is_excerpt = any(code == "k" and "excerpt" in text.lower() for code, text in title)
    for text in cited:
        yield Series.CATALOGUE, text.partition("/")[0] if is_excerpt else text
    for text in record.values("383", "b"):
        yield Series.OPUS, text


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


@lru_cache(maxsize=1 << 12)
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
