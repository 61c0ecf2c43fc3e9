"""A GND work record as a draft: its fields give the facts, and its heading whatever they lack."""

from functools import partial

from rakm_ld.parsing.corrections import complete
from rakm_ld.parsing.draft import Draft, unlisted_form
from rakm_ld.parsing.forms import naming_form_first
from rakm_ld.parsing.keys import read_key
from rakm_ld.parsing.names import Name
from rakm_ld.parsing.reader import read_subfields, read_title
from rakm_ld.parsing.years import read_year
from rakm_ld.rdf.namespaces import GND, OWL, RAKM, SKOS
from rakm_ld.records import pica3
from rakm_ld.records.authorities import TITLE_CODES, gnd_id
from rakm_ld.records.record import Field, Record, RecordError, remembered
from rakm_ld.sources.builder import Builder
from rakm_ld.sources.records import agreement, foreign, links, remarks
from rakm_ld.sources.records.register import Register
from rakm_ld.sources.records.scorings import performers_in, read_media
from rakm_ld.sources.records.work_links import as_version, read_links
from rakm_ld.sources.records.work_texts import read_notes, read_variants
from rakm_ld.sources.years import add_year
from rakm_ld.support.messages import Message, Origin, say
from rakm_ld.support.text import clean, tidy
from rakm_ld.vocabulary.concepts import Form
from rakm_ld.vocabulary.numbering import Number, read_number
from rakm_ld.vocabulary.schemes import FORMS
from rakm_ld.vocabulary.words import VERSION

_ROLES = {**{code: role for role, code in remarks.AGENT_CODES.items()}, "dich": RAKM.lyricist}
_YEARS = {"dats": RAKM.completionYear, "datj": RAKM.firstPublicationYear}
_PLACES = {
    "022A": ("heading", "title", "wording", "qualifier", "version_name", "category"),
    "004B": ("type",),
    "022@": ("german_title", "nickname", "incipit"),
    "022R": ("part_of", "version_of"),
    "028R": ("composer", "born", "died"),
    "032W": ("form",),
    "032X": ("scoring", "voices"),
    "032Y": ("opus", "catalogue", "number"),
    "032Z": ("key",),
    "050C": ("language", "position", "division", "repertoire", "shares_title"),
    "060R": ("year", "published"),
}
_PLUS = {fact: tag for tag, facts in _PLACES.items() for fact in facts}
_NUMBERED = {fact: pica3.number_of(tag, Record()) for fact, tag in _PLUS.items()}
_ORIGINS = {
    "": Origin("record", _PLUS),
    "marc": Origin("record", _NUMBERED | dict.fromkeys(_PLACES["022A"], "1XX")),
}
_BY_NUMBER = Origin("record", _NUMBERED)


def origin(record: Record) -> Origin:
    """With the tags that the record's source has."""
    return _ORIGINS.get(record.syntax, _BY_NUMBER)


class WorkReader:
    """Where a field contradicts the heading, the heading gives the fact and the field is unread."""

    def __init__(self, register: Register, builder: Builder) -> None:
        self.register, self.builder = register, builder
        self._agent = remembered(partial(links.agent, register=register))
        self._form = remembered(partial(_form, register=register))
        self._performers = remembered(partial(performers_in, register=register))

    def read(self, record: Record) -> Draft:
        draft = Draft()
        self._agents(draft, record)
        heading = as_version(record, self._heading(draft, record))
        self._identifiers(draft, record)
        self._forms(draft, record, heading)
        read_media(draft, record.take("032X"), self._performers)
        self._numbers(draft, record, heading)
        self._key(draft, record, heading)
        self._years(draft, record)
        read_variants(draft, record)
        read_notes(draft, record, heading)
        agreement.check_total(draft, record)
        agreement.join_media(draft, record, heading)
        agreement.check_coding(draft, record, heading)
        heading.facts = [fact for fact in heading.facts if fact[0] != RAKM.assumption]
        complete(draft, heading)
        read_links(draft, record, heading, self.register)
        _drop_codes(record)
        return draft

    def _heading(self, draft: Draft, record: Record) -> Draft:
        """RDF has the heading as one text, and so do records that were never split."""
        field = record.first("022A")
        title = field.pairs("at" + TITLE_CODES)
        if not title:
            raise RecordError(say("record.empty-heading"))
        for remark in field.all("v"):
            draft.say(SKOS.changeNote, tidy(remark))
        for code, text in field.unread():
            if code not in "TUL":
                draft.say(RAKM.unplacedText, clean(text))
        coded = pica3.joined(title)
        if len(title) == 1 and foreign.is_gnd(record):
            return read_title(coded, draft.composer, "heading")
        heading = read_subfields(title, draft.composer)
        heading.say(RAKM.recordedTitle, coded)
        return heading

    def _identifiers(self, draft: Draft, record: Record) -> None:
        for field in record.take("007K", "003U"):
            said = "/".join(field.peek_all("a0"))
            if (number := gnd_id([said])) and draft.term in (None, GND[number]):
                draft.term = GND[number]
                field.drop("a0")
        for field in record.take("003U", "006Y") if not draft.term else ():
            address = field.peek("a" if field.tag == "003U" else "0")
            if ":" in address and (field.tag == "003U" or field.peek("S") == "uri"):
                number = gnd_id([address])
                draft.term = GND[number] if number else self.builder.term_for(address)
                field.drop("a" if field.tag == "003U" else "S0")
                break
        for field in record.take("006Y"):
            if field.peek("S") == "sameAs":
                field.drop("S")
                draft.add(OWL.sameAs, self.builder.term_for(field("0")))
        draft.say(RAKM.ppn, record.first("003@")("0"))

    def _agents(self, draft: Draft, record: Record) -> None:
        """Without a kom1, the first further composer is the first."""
        named: list[tuple[str, Name]] = []
        for field in record.take("028R", "029R"):
            code = field("4") or "kom1"
            if (code == "kom1" or code in _ROLES) and (name := self._agent(field)):
                named.append((code, name))
            else:
                field.forget()
        first = list(dict.fromkeys(name for code, name in named if code == "kom1"))
        if len(first) > 1:
            draft.doubt(Message("gnd.two-first-composers", one=first[0].name, other=first[1].name))
        firsts = (name for wanted in ("kom1", "koma") for code, name in named if code == wanted)
        draft.composer = next(firsts, None)
        draft.agents = [
            (_ROLES.get(code, RAKM.furtherComposer), name)
            for code, name in named
            if name != draft.composer or code[:3] != "kom"
        ]

    def _forms(self, draft: Draft, record: Record, heading: Draft) -> None:
        forms: list[Form] = []
        for field in (*record.take("032W"), *record.take("041R")):
            form = self._form(field) if field.tag == "032W" or field("4") == "obin" else None
            if form is None:
                field.forget()
            elif form.name != VERSION:
                forms.append(form)
        if agreement.forms_differ(draft, record, heading, forms):
            return
        named = heading.forms[0] if heading.forms else None
        if named:  # the heading has the binding term, and the record may have the one it replaces
            own = [f for f in forms if named in (f.see, (f.see or f).early) and f is not named]
            heading.forms = [own[0] if own and named not in forms else named]
            forms = [form for form in forms if form.term not in named.joins and form != named]
        whole = heading.link[1] if heading.link else None
        is_counted = bool(heading.values(RAKM.position)) or "Version" in heading.classes
        if whole and is_counted:
            forms = [form for form in forms if form not in whole.forms]
        draft.forms = naming_form_first(forms) if not named else forms

    def _numbers(self, draft: Draft, record: Record, heading: Draft) -> None:
        """A number that a part's or version's heading would show, but does not, is its whole's."""
        if not record.has("032Y"):
            return
        catalogues = draft.composer.catalogues if draft.composer else ()
        whole, naming = None, (RAKM.title, RAKM.position, RAKM.versionName)
        if heading.link and not (any(map(heading.values, naming)) or heading.numbers()):
            whole = heading.link[1]
        numbers: list[Number] = []
        for field in record.take("032Y"):
            for code, text in field.pairs("abc"):
                if number := read_number(clean(text), remarks.NUMBER_SERIES[code], catalogues):
                    agreement.check_subfield(draft, code, number)
                    numbers.append(number)
                else:
                    draft.say(RAKM.unplacedText, clean(text))
        for number in agreement.fitting_numbers(draft, record, heading, numbers):
            if whole and not ("," in number.value and "Part" in heading.classes):
                whole.cite(number)
            else:
                draft.cite(number)

    def _key(self, draft: Draft, record: Record, heading: Draft) -> None:
        for field in record.take("032Z"):
            if not (text := clean(field("a"))):
                continue
            if not (key := read_key(text)):
                draft.say(RAKM.unplacedText, text)
            elif not agreement.keys_differ(draft, field, heading, key):
                draft.add(RAKM.key, key.term)

    def _years(self, draft: Draft, record: Record) -> None:
        """The graph has one year of each kind, so the beginning of a span stays unread."""
        for field in record.take("060R"):
            predicate = _YEARS.get(field("4") or "dats")
            code = next((code for code in "cbad" if field.peek(code)), "c")
            text = clean(field(code))
            if predicate and (year := read_year(text)) and not draft.values(predicate):
                is_bare = code == "d" and text[0].isdigit()
                add_year(draft, predicate, year, f"ca. {text}" if is_bare else text)
            else:
                field.forget()


def _form(field: Field, register: Register) -> Form | None:
    term = links.gnd_term(field)
    name = links.term_name(field, "a", register)
    linked = FORMS.by_gnd(term) if term else None
    if linked and name == FORMS.value(linked, RAKM.gndName):  # which may be a reference here
        return linked
    found = FORMS.find(links.without_addition(name)) or linked
    return found or (unlisted_form(name) if name else None)


def _drop_codes(record: Record) -> None:
    """The kind of record and its rules follow from the work and the profile."""
    record.drop("002@")
    for field in record.take("004B", "010E"):
        for at, (_, value) in enumerate(field.subfields):
            if value in ("wim", "wif", "rda"):
                field.mark(at)
