"""Editions as title records, with an account of all that their source records had.

The rules leave things out that were read, such as a second place of publication. So the account
does not trust the reader: each subfield of the source is looked for in the written record.
"""

from collections import Counter
from collections.abc import Iterator

from rakm_ld.corpus import Corpus
from rakm_ld.editions import ids
from rakm_ld.editions.descriptions import no_editions
from rakm_ld.editions.entries import Entries
from rakm_ld.editions.naming import Naming
from rakm_ld.editions.style import style_named
from rakm_ld.exports import swb
from rakm_ld.rdf.terms import value_of
from rakm_ld.records import losses
from rakm_ld.records.authorities import gnd_id
from rakm_ld.records.record import Field, Record
from rakm_ld.sources.records import title_fields
from rakm_ld.support.log import log
from rakm_ld.support.messages import say
from rakm_ld.support.notes import CHECK, status_of
from rakm_ld.support.text import fold, printable
from rakm_ld.vocabulary.schemes import MATERIALS

# The rules do not govern these, so within one format they stay as the source has them.
_COPIED = {
    *(
        "001",
        "003",
        "007",
        "008",
        "040",
        "041",
        "246",
        "336",
        "337",
        "338",
        "382",
        "383",
        "384",
        "773",
    ),
    *("002@", "002C", "010@", "013G", "013H", "032X", "032Y", "032Z"),
    *("036C", "036D", "036E", "036F", "036G"),
}
_ONCE = {
    *("001", "003", "008", "100", "110", "130", "240", "245"),
    *("002@", "003@", "011@", "021A", "028A", "029A", "032@", "047C"),
}
_NAMES = ("100", "110", "700", "710", "028", "029")  # how their tags begin
_DIVIDED = frozenset(("245", "505", "046M", "037A"))  # their words may go to several fields
_MATERIAL = {"245": "h", "240": "h", "130": "h", "700": "h", "021A": "n"}  # it is put in new words


def title_records(corpus: Corpus, for_marc: bool) -> Iterator[Record]:
    if not corpus.editions:
        raise no_editions(corpus.resources)
    log.warning(say("edition.written", count=len(corpus.editions)))
    return _records(corpus, for_marc)


def _records(corpus: Corpus, for_marc: bool) -> Iterator[Record]:
    editions, ledger = corpus.editions, corpus.dataset.records
    naming, style = Naming.from_generator(corpus.titles), style_named(corpus.profile.name)
    reworded: Counter[str] = Counter()
    for term, edition in editions.items():
        entries = Entries(edition, naming, style)
        if for_marc:
            written = ids.record(entries)
        else:
            written = swb.record(entries, has_volumes=term in editions.volumes)
        for source in ledger.take(term):
            written = _with_copies(written, source)
            lost, changed = _account(source, written)
            ledger.lost.update(lost)
            reworded.update(changed)
        written.location = value_of(term)
        yield written
    if reworded:
        fields = [f"{name} ({count:,})" for name, count in sorted(reworded.items())]
        log.warning(printable(say("edition.reworded", fields=fields)))
    statuses = (status_of(corpus.messages(edition.resource)) for edition in editions.values())
    if count := sum(status == CHECK for status in statuses):
        log.warning(say("edition.to-check", count=count))


def _with_copies(written: Record, source: Record) -> Record:
    if (written.leader is None) != (source.leader is None):
        return written
    copied = [field for field in source.fields if _tag(field) in _COPIED and _is_sound(field)]
    tags = {_tag(field) for field in copied}
    fields = [field for field in written.fields if _tag(field) not in tags]
    for field in copied:
        field.drop()
        fields.append(field.copy())
    leader = written.leader
    if leader and source.leader and source.leader[7:8] in ("a", "c", "d"):
        leader = leader[:7] + source.leader[7] + leader[8:]
    return Record(fields, leader)


def _is_sound(field: Field) -> bool:
    return field.tag != "008" or (len(field.peek("")) == 40 and field.peek("")[:6].isdecimal())


def _account(source: Record, written: Record) -> tuple[list[str], list[str]]:
    """Carry over what can be. Returns the names of what is lost, and of reworded titles."""
    lost, reworded = [], []
    each = [_Words(text for _, text in field.subfields) for field in written.fields]
    anywhere = [_Words(text for field in written.fields for _, text in field.subfields)]
    uniform = {id(field) for field in title_fields.uniform_fields(source)}
    for field in source.fields:
        tag = losses.shown_tag(source, field.tag)
        for at in _missing(field, anywhere if field.tag in _DIVIDED else each):
            code = field.subfields[at][0]
            if id(field) in uniform and code in "at" + title_fields.TITLE_CODES:
                reworded.append(f"{tag} ${code}")
            elif field.tag.startswith(_NAMES) and code in "4eB":
                field.marks &= ~(1 << at)  # a role joins its name again
            else:
                lost.append(f"{tag} ${code}" if code else tag)
    return lost + losses.carry_over(source, written, _ONCE), reworded


class _Words:
    def __init__(self, texts: Iterator[str]) -> None:
        words = [word for text in texts for word in fold(text).split()]
        self._words, self._joined = set(words), "".join(words)

    def hold(self, text: str) -> bool:
        """Hyphens and blanks in a number make no difference."""
        words = fold(gnd_id([text]) or text).split()
        joined = "".join(words)
        return self._words.issuperset(words) or (len(joined) > 7 and joined in self._joined)


def _missing(field: Field, places: list[_Words]) -> list[int]:
    """The positions of the subfields that were read, and stand in none of the places."""
    return [
        at
        for at, (code, text) in enumerate(field.subfields)
        if field.marks >> at & 1
        and not (code == _MATERIAL.get(field.tag) and MATERIALS.find(text.strip("[].;: /")))
        and not any(place.hold(text) for place in places)
    ]


def _tag(field: Field) -> str:
    return field.tag.partition("/")[0]
