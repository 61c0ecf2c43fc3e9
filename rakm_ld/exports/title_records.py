"""Editions as title records, with an account of all that their source records had.

The rules leave things out that were read, such as a second place of publication. So the account
does not trust the reader: each subfield of the source is looked for in the written record.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial

from rakm_ld.corpus import Corpus
from rakm_ld.editions import ids
from rakm_ld.editions.descriptions import no_editions
from rakm_ld.editions.entries import Entries
from rakm_ld.editions.naming import Naming
from rakm_ld.editions.style import style_named
from rakm_ld.exports import swb
from rakm_ld.rdf.terms import value_of
from rakm_ld.records import losses, marc, pica, pica3
from rakm_ld.records.authorities import gnd_id
from rakm_ld.records.expansions import with_plain_link
from rakm_ld.records.marc import Stamp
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
_CODE_LENGTH = 4  # of "Tp1" or "wim", by which a link tells the kind of its target
_DIVIDED = frozenset(("245", "505", "046M", "037A"))  # their words may go to several fields
_MATERIAL = {"245": "h", "240": "h", "130": "h", "700": "h", "021A": "n"}  # it is put in new words


def title_records(corpus: Corpus, to: str, stamp: Stamp) -> Iterator[Record]:
    """`to` is one of the formats of records."""
    if not corpus.editions:
        raise no_editions(corpus.resources)
    log.warning(say("edition.written", count=len(corpus.editions)))
    return _records(corpus, to, stamp)


def _records(corpus: Corpus, to: str, stamp: Stamp) -> Iterator[Record]:
    editions, ledger = corpus.editions, corpus.dataset.records
    naming, style = Naming.from_generator(corpus.titles), style_named(corpus.profile.name)
    reworded: Counter[str] = Counter()
    for term, edition in editions.items():
        entries, sources = Entries(edition, naming, style), ledger.take(term)
        if to.startswith("marc"):
            fixed = sources[0].first("008").peek("") if sources else ""
            written = ids.record(entries, stamp.date(fixed))
        else:
            written = swb.record(entries, has_volumes=term in editions.volumes)
        is_writable = _writable_in(to, written)
        for source in sources:
            if source.leader is None:
                source = Record([*_with_plain_links(source)], syntax=source.syntax)
            written = _with_copies(written, source, is_writable)
            lost, changed = _account(source, written)
            ledger.lost.update(lost + losses.carry_over(source, written, _ONCE, is_writable))
            reworded.update(changed)
        if written.leader and stamp.isil:
            _sign(written, stamp.isil)
        written.location = value_of(term)
        yield written
    if reworded:
        fields = [f"{name} ({count:,})" for name, count in sorted(reworded.items())]
        log.warning(printable(say("edition.reworded", fields=fields)))
    statuses = (status_of(corpus.messages(edition.resource)) for edition in editions.values())
    if count := sum(status == CHECK for status in statuses):
        log.warning(say("edition.to-check", count=count))


def _writable_in(to: str, written: Record) -> Callable[[Field], bool]:
    if to == "pica3":
        return partial(pica3.is_writable, record=written)
    return pica.is_writable if to == "pica" else marc.is_writable


def _with_plain_links(source: Record) -> Iterator[Field]:
    """Linked names and works as we write them. What else a link showed is still accounted for."""
    for field in source.fields:
        plain = with_plain_link(field) if field.tag.startswith(_NAMES) else field
        if _tag(field) == "022A" and field.peek("9") and (start := field.position("t")):
            pairs = (field.subfields[0], ("a", field.peek("t")), *field.subfields[start + 1 :])
            plain = Field(field.tag, pairs, marks=field.marks >> start << 1 | field.marks & 1)
        yield plain
        kept = {text for _, text in plain.subfields}
        if shown := [p for p in field.subfields if p[1] not in kept and len(p[1]) > _CODE_LENGTH]:
            (rest := Field(field.tag, tuple(shown))).drop()
            yield rest


def _sign(written: Record, isil: str) -> None:
    """Whoever changes another library's record stands in 040 $d."""
    if not written.has("040"):
        written.add("040", ("a", isil), ("b", "ger"), ("c", isil))
    elif isil not in written.first("040").peek_all("ad"):
        written.first("040").subfields += (("d", isil),)


def _with_copies(written: Record, source: Record, is_writable: Callable[[Field], bool]) -> Record:
    if (written.leader is None) != (source.leader is None):
        return written
    copied = [f for f in source.fields if _tag(f) in _COPIED and is_writable(f) and _is_sound(f)]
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
    """Of what was read: the names of the subfields that are lost, and of reworded titles."""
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
            elif field.tag.startswith(_NAMES) and code in "4eBEG":
                field.marks &= ~(1 << at)  # roles and years join their name again
            else:
                lost.append(f"{tag} ${code}" if code else tag)
    return lost, reworded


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
