"""Explicit columns and fields correct what a text says, and settle what its reader assumed."""

from dataclasses import replace

from rakm_ld.parsing.draft import NUMBERS, Draft
from rakm_ld.parsing.forms import in_german
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import Term, value_of
from rakm_ld.support.messages import Message, entry, recognised
from rakm_ld.vocabulary.classes import WORK_CLASSES
from rakm_ld.vocabulary.concepts import Form
from rakm_ld.vocabulary.numbering import Number, Series

_ADDITIVE = (RAKM.assumption, RAKM.doubt, RAKM.unplacedText, RAKM.nickname, RAKM.recordedTitle)
_OF_A_WORK = (RAKM.key, RAKM.completionYear, RAKM.title, RAKM.incipit, RAKM.position)
_SETTLING = {RAKM.key: "key", RAKM.incipit: "incipit"}
_WORKS = frozenset(WORK_CLASSES)


def correct(own: Draft, read: Draft) -> None:
    """Make `own` the resource that was read, and give each of its facts to the level it is of."""
    if read.link and (own.facts or own.scoring or own.forms):
        _hand_up(own, read.chain())
    if own.forms and read.forms and _overrules(own.forms, read):
        _rename(read, read.forms[0].name, own.forms[0].name)
        read.forms = []
    complete(own, read)


def complete(own: Draft, read: Draft) -> None:
    """Take from what was read whatever `own` does not say. Its wholes stay as they were read."""
    given = {predicate for predicate, _ in own.facts}.difference(_ADDITIVE)
    facts = read.facts
    if given or own.scoring or own.agents:
        _merge_numbers(own, read, given)
        settled, said = _settled(own, given), {*given, *NUMBERS}
        facts = [fact for fact in facts if fact[0] not in said and _subject(*fact) not in settled]
    own.facts += [fact for fact in facts if fact not in own.facts] if own.facts else facts
    own.forms = [*read.forms[:1], *(form for form in own.forms if form not in read.forms[:1])]
    own.scoring, own.agents = own.scoring or read.scoring, own.agents or read.agents
    is_single = "Work" in own.classes or not given.isdisjoint((*NUMBERS, RAKM.key))
    own.classes |= read.classes - {"Collection"} if is_single else read.classes
    own.link = read.link if read.link and read.link[0] not in given else own.link
    own.identity, own.seed = read.identity or own.identity, read.seed or own.seed


def _hand_up(own: Draft, chain: list[Draft]) -> None:
    works = [draft for draft in chain if draft.classes <= _WORKS]
    given = {draft: Draft(composer=own.composer) for draft in works if draft is not chain[0]}
    for fact, holder in [(fact, _holder(fact, works, own)) for fact in own.facts]:
        if holder in given:
            own.facts.remove(fact)
            given[holder].facts.append(fact)
    is_rescored = not chain[0].classes.isdisjoint(("Arrangement", "Reduction", "Version"))
    needing = works[0] if works[-1].values(RAKM.title) else works[-1]
    scored = next((work for work in works if work.scoring), needing)
    if scored in given and not is_rescored:
        given[scored].scoring, own.scoring = own.scoring, []
    formed = next((work for work in works if _has_one_of(work, own.forms)), None)
    formed = formed or next((work for work in works if work.forms), works[-1])
    if formed in given:
        given[formed].forms, own.forms = own.forms, []
    for whole, correction in given.items():
        _apply(correction, whole, chain)


def _holder(fact: tuple[Term, Term], works: list[Draft], own: Draft) -> Draft | None:
    """The innermost level that has such a fact. A part may have its own share of a number."""
    predicate, _ = fact
    if predicate in _OF_A_WORK:
        stating = (work for work in works if work.values(predicate))
        is_needed = predicate == RAKM.key and not _is_identified(works[-1], own)
        return next(stating, works[-1] if is_needed else works[0])
    for number in _numbers_in(fact, own):
        for work in works:
            if rival := next((n for n in work.numbers() if n.siglum == number.siglum), None):
                return works[0] if number.subdivides(rival) or number.lies_in(rival) else work
        is_named = bool(works[-1].values(RAKM.title))
        is_share = is_named and (number.series is Series.SERIAL or "," in number.value)
        return works[0] if is_share and number.series is not Series.CATALOGUE else works[-1]
    return None


def _is_identified(work: Draft, own: Draft) -> bool:
    return bool(work.values(RAKM.title) or work.numbers() or own.numbers())


def _numbers_in(fact: tuple[Term, Term], own: Draft) -> list[Number]:
    return Draft(composer=own.composer, facts=[fact]).numbers()


def _apply(correction: Draft, whole: Draft, chain: list[Draft]) -> None:
    """A corrected whole is another than the one that the text alone names."""
    identity, before = whole.identity, _marks(whole)
    is_told_apart = bool(whole.values(RAKM.title) or whole.numbers())
    correct(correction, replace(whole, link=None))
    whole.facts, whole.forms, whole.scoring = correction.facts, correction.forms, correction.scoring
    whole.siglum, after = correction.siglum, _marks(whole)
    if before <= after and (is_told_apart or before == after):
        return
    whole.seed, whole.identity = "", correction.identity
    if whole.identity == identity:
        whole.identity += " ".join(["", *sorted(after - before)])
    for draft in chain[: chain.index(whole)]:
        said = [value_of(value) for predicate, value in draft.facts if predicate in _OF_A_WORK]
        own = " ".join([whole.identity, *(form.name for form in draft.forms), *said])
        draft.seed = draft.seed or draft.identity or own
        draft.identity = draft.identity.replace(identity, whole.identity, 1)


def _marks(work: Draft) -> set[str]:
    """What tells it from other works."""
    values = (value for own, value in work.facts if own in _OF_A_WORK or own in NUMBERS)
    media = (performer.medium.general.name for performer in work.scoring)
    facts = (value_of(value).rpartition("/")[2] for value in values)
    return {*facts, *media, *(form.name for form in work.forms[:1])}


def _has_one_of(read: Draft, forms: list[Form]) -> bool:
    named = {in_german(form.see or form) for form in read.forms[:1]}
    return any(
        in_german(form.see or form) in named or any(form.term in own.joins for own in named)
        for form in forms
    )


def _overrules(forms: list[Form], read: Draft) -> bool:
    """A broad term such as "Kammermusik" beside a formal title does not correct it."""
    if _has_one_of(read, forms):
        return False
    return forms[0].is_in_annex or bool(read.values(RAKM.title))


def _settled(own: Draft, given: set[Term]) -> set[str]:
    settled = {name for predicate, name in _SETTLING.items() if predicate in given}
    if own.scoring:
        settled.add("scoring")
    if own.agents:
        settled.add("arranger")
    return settled


def _subject(predicate: Term, value: Term) -> str:
    """The fact whose explicit value makes a remark needless."""
    if predicate == RAKM.incomplete:
        return "scoring"
    note = recognised(value_of(value)) if predicate in (RAKM.assumption, RAKM.doubt) else None
    own = entry(note.code) if note else {}
    return str(own.get("about") or own.get("settled_by") or "")


def _merge_numbers(own: Draft, read: Draft, given: set[Term]) -> None:
    """A number replaces that of its series, unless it only names the set that the other is from."""
    shown, explicit = read.numbers(), own.numbers()
    for number in shown:
        rivals = [n for n in explicit if _contradicts(n, number)]
        if coarser := [n for n in rivals if number.subdivides(n)]:
            own.facts = [
                fact for fact in own.facts if set(coarser).isdisjoint(_numbers_in(fact, own))
            ]
        if rivals and not coarser:
            own.doubt(Message("reading.corrected", old=str(number), new=str(rivals[0])))
            _rename(read, str(number), str(rivals[0]))
        else:
            own.cite(number)
    if read.values(RAKM.recordedTitle):
        _trust(own, shown, given)


def _contradicts(explicit: Number, shown: Number) -> bool:
    """Köchel's editions give one work two numbers."""
    is_renumbered = explicit.catalogue is not None and explicit.catalogue.renumbered
    if is_renumbered and explicit.value.isdecimal() != shown.value.isdecimal():
        return False
    return explicit.siglum == shown.siglum and explicit.value != shown.value


def _rename(read: Draft, old: str, new: str) -> None:
    """It is now the work that other rows name so, but keeps its IRI."""
    if read.identity:
        read.seed = read.seed or read.identity
        read.identity = read.identity.replace(old, new, 1)


def _trust(own: Draft, shown: list[Number], given: set[Term]) -> None:
    """A heading that prefers a number to the key or year shows its catalogue to be binding."""
    has_rivals = bool(given & {RAKM.key, RAKM.completionYear}) or len(own.numbers()) > 1
    is_unlisted = own.composer is not None and not own.composer.catalogues
    if (
        has_rivals
        and is_unlisted
        and shown
        and shown[0].series is Series.FOREIGN
        and shown[0].siglum
    ):
        own.siglum = shown[0].siglum
        own.assume(Message("reading.catalogue-trusted", siglum=own.siglum))
