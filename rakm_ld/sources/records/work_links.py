"""Field 530 of a GND work record: its whole, its original, and what it is based on."""

import re

from rakm_ld.parsing.draft import Draft
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import Term, literal, value_of
from rakm_ld.records.authorities import TITLE_CODES
from rakm_ld.records.record import Field, Record
from rakm_ld.sources.records import links
from rakm_ld.sources.records.register import Register
from rakm_ld.support.text import clean

_LINKS = {"obpa": (RAKM.partOf, "Part"), "werk": (RAKM.versionOf, "Version")}


def as_version(record: Record, heading: Draft) -> Draft:
    """RDA gives a version the heading of its work, so that only 530 tells it to be one."""
    originals = [field for field in record.peek("022R") if field("4") == "werk"]
    if not originals or "Version" in heading.classes:
        return heading
    title = record.first("022A").peek_all("a" + TITLE_CODES)
    if all(field.all("t" + TITLE_CODES)[-len(title) :] != title for field in originals):
        return heading
    version = Draft({"Version"}, composer=heading.composer, link=(RAKM.versionOf, heading))
    version.facts = [fact for fact in heading.facts if fact[0] == RAKM.recordedTitle]
    return version


def read_links(draft: Draft, record: Record, heading: Draft, register: Register) -> None:
    for field in record.take("022R"):
        code = field("4")
        if code in _LINKS:
            is_read = _link(draft, field, register)
        else:
            is_music = code == "vorl" and "wit" not in field.peek_all("V")
            source = links.work(field, draft.composer, register) if is_music else None
            draft.related += [(RAKM.basedOn, source)] if source else []
            is_read = source is not None
        if not is_read:
            field.forget()
    if draft.link:
        _keep_to_the_heading(draft, heading)


def _link(draft: Draft, field: Field, register: Register) -> bool:
    """False if a record that we write would not have the link again."""
    predicate, kind = _LINKS[field("4")]
    target = links.work(field, draft.composer, register)
    term, ppn = links.gnd_term(field), links.ppn_of(field)
    implied = draft.link[1] if draft.link and draft.link[0] == predicate else None
    if implied and (target.identity == implied.identity if target else term or ppn):
        links.identify(implied, term, ppn)
        return True
    if target and (implied or not draft.link):
        draft.link = (predicate, target)
        draft.classes = draft.classes - {"Work"} | {kind}
        return True
    if target:
        draft.related.append((predicate, target))
    elif term:
        draft.add(predicate, term)
    return False


def _keep_to_the_heading(draft: Draft, heading: Draft) -> None:
    """Where the whole is known from this heading alone, nothing else can say what is special."""
    is_counted = bool(heading.values(RAKM.position)) and not heading.numbers()
    shown = _designation(heading.values(RAKM.recordedTitle))

    def when_alone() -> None:
        if is_counted:
            for form in draft.forms:
                draft.add(RAKM.furtherForm, form.term or literal(form.name))
            draft.forms = []
        elif "Version" in heading.classes and shown and not draft.values(RAKM.versionName):
            is_more = len(draft.scoring) > len(heading.scoring) or draft.forms != heading.forms
            if is_more or (
                draft.values(RAKM.completionYear)
                and not heading.values(RAKM.completionYear)
                and not heading.scoring
            ):
                draft.say(RAKM.versionName, shown)

    draft.when_alone = when_alone


def _designation(recorded: list[Term]) -> str:
    found = (
        re.search(r"(?:\$s|\. (?=Fassung))([^$<]*)$", value_of(recorded[0])) if recorded else None
    )
    return clean(found[1]) if found else ""
