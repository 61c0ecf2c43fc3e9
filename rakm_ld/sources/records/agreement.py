"""Whether the fields of a GND record agree with its heading (GND guideline, 3XX and 5XX).

The fields may say more than the heading. What contradicts it becomes a doubt that names both
sides, and stays unread, so that a record made from this one has both again.
"""

from rakm_ld.parsing.draft import Draft
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.records.record import Field, Record
from rakm_ld.sources.records.foreign import is_gnd
from rakm_ld.sources.records.remarks import NUMBER_CODES
from rakm_ld.sources.records.scorings import count_of, is_one_player, lacking, with_heading
from rakm_ld.support.messages import Message
from rakm_ld.support.text import fold, unmark
from rakm_ld.vocabulary.concepts import Form, Key, Performer
from rakm_ld.vocabulary.numbering import Number, Series
from rakm_ld.vocabulary.schemes import KEYS, MEDIA
from rakm_ld.vocabulary.words import article_length

_CHAMBER_PARTS = 6  # M 508,4: a heading names no more


def forms_differ(draft: Draft, record: Record, heading: Draft, forms: list[Form]) -> bool:
    """Among the terms of Anlage M 10 in 380 is that of a formal title."""
    if not (heading.forms and record.has("032W")) or heading.link or heading.values(RAKM.title):
        return False
    named, listed = heading.forms[0], [form for form in forms if form.is_in_annex]
    if not listed or named in forms or any(_are_akin(form, named) for form in forms):
        return False
    if fold(record.first("022A").peek("a").partition(",")[0]) != fold(named.plural):
        return False  # it may be meant as an individual title
    given = ", ".join(form.name for form in listed)
    draft.doubt(Message("gnd.form-differs", heading=named.name, field=given))
    _forget(record, "032W", "041R")
    return True


def join_media(draft: Draft, record: Record, heading: Draft) -> None:
    """Make one scoring of that in 382, which the draft has, and that in the heading."""
    given, named = draft.scoring, heading.scoring
    if given == named:
        return
    if not named:
        if heading.forms and not (heading.link or heading.values(RAKM.title)):
            _beside_the_implied(draft, heading.forms[0])
        return
    given = [part for own in given for part in (own.role is None and own.medium.parts) or [own]]
    if given and _media_differ(given, named):
        draft.doubt(Message("gnd.medium-differs", heading=_listed(named), field=_listed(given)))
    elif not _lists_members(given, named):
        draft.scoring = with_heading(given, named)
        if not lacking(draft.scoring, given):
            return
    draft.scoring = [*named, *(performer for performer in given if not performer.is_essential)]
    _forget(record, "032X")


def check_total(draft: Draft, record: Record) -> None:
    """382 $s counts the players of the original scoring. Those ad libitum may be among them."""
    if not (fields := [field for field in record.take("032X") if field.peek("s")]):
        return
    players = [performer for performer in draft.scoring if performer.role != RAKM.Alternative]
    if not (players and all(p.medium.term and is_one_player(p.medium) for p in players)):
        return
    fewest = sum(p.number for p in players if p.is_essential)
    most = sum(max(p.number, (p.hands or 0) // 2) for p in players)
    for field in fields:
        if (total := field.peek("s")) in map(str, range(fewest, min(most, fewest + 100) + 1)):
            field.drop("s")
        else:
            draft.doubt(Message("gnd.total-differs", given=total, total=str(fewest)))


def check_subfield(draft: Draft, code: str, number: Number) -> None:
    """383 has a serial number in $a, an opus in $b and a catalogue's number in $c."""
    right = NUMBER_CODES[number.series]
    is_certain = number.series is not Series.FOREIGN or number.siglum.isalpha()
    if code != right and is_certain and not (number.catalogue and code == "c"):
        draft.doubt(Message("gnd.number-subfield", number=str(number), given=code, right=right))


def fitting_numbers(
    draft: Draft, record: Record, heading: Draft, numbers: list[Number]
) -> list[Number]:
    """Those that 383 adds, unless it has some of the heading's kind and none is the heading's."""
    shown = heading.numbers()
    if shown == numbers:
        return []
    above = [number for level in heading.chain() for number in level.numbers()]
    for own in shown:
        rivals = [other for other in numbers if other.siglum == own.siglum]
        if rivals and not any(_overlap(one, other) for one in above for other in rivals):
            given = ", ".join(map(str, rivals))
            draft.doubt(Message("gnd.number-differs", heading=str(own), field=given))
            _forget(record, "032Y")
            return [other for other in numbers if other not in rivals]
    return numbers


def keys_differ(draft: Draft, field: Field, heading: Draft, key: Key) -> bool:
    named = heading.values(RAKM.key)
    if not named or key.term in named:
        return False
    draft.doubt(Message("gnd.key-differs", heading=KEYS[named[0]].name, field=key.name))
    field.forget()
    return True


def check_coding(draft: Draft, record: Record, heading: Draft) -> None:
    """The entity code, the link to a whole or an original, and the mark before the first word.

    Other authority files than the GND have none of them, and its RDF has no marks.
    """
    if not is_gnd(record):
        return
    codes = record.first("004B").peek_all("a")
    roles = {field.peek("4") for field in record.take("022R")}
    if "Version" in heading.classes:
        if "wim" in codes and "wif" not in codes and "obpa" not in roles:
            draft.doubt(Message("gnd.version-coded-as-work"))
        if roles.isdisjoint({"werk", "obpa"}):
            draft.doubt(Message("gnd.no-original"))
    elif "wif" in codes and "werk" not in roles and not record.first("022A").peek("s"):
        draft.doubt(Message("gnd.work-coded-as-version"))
    if "Part" in heading.classes and roles.isdisjoint({"werk", "obpa"}):
        draft.doubt(Message("gnd.no-whole"))
    if record.syntax != "rdf":
        _check_filing_mark(draft, record.first("022A").peek("a"))


def _check_filing_mark(draft: Draft, heading: str) -> None:
    """The word must be an article in any language, and in the title's own if that is known."""
    title, skip = unmark(heading)
    length = min(article_length(title, own) for own in ("", draft.language.removeprefix("und")))
    if not skip and 0 < length < len(title):
        draft.doubt(Message("gnd.no-filing-mark", right=f"{title[:length]}@{title[length:]}"))


def _media_differ(given: list[Performer], named: list[Performer]) -> bool:
    """Each side has what the other lacks, or the fields have more players for chamber music."""
    extra = lacking(named, given)
    if not all(p.medium.term for p in (*named, *extra)):
        return False  # a term that we do not know may mean anything
    essential = [performer for performer in given if performer.is_essential]
    if missing := {performer.medium.family for performer in lacking(given, named)}:
        spelt_out = {RAKM.Continuo, RAKM.Orchestra} if _is_too_large(essential) else {RAKM.Continuo}
        return bool(extra and missing - spelt_out)
    is_chamber = all(is_one_player(p.medium) or p.medium.family == RAKM.Continuo for p in named)
    has_more = any(count_of(p.medium, given) > count_of(p.medium, named) for p in essential)
    is_miscounted = any(1 < count_of(p.medium, given) < count_of(p.medium, named) for p in named)
    return is_miscounted or (is_chamber and has_more and not _is_too_large(essential))


def _lists_members(given: list[Performer], named: list[Performer]) -> bool:
    """Whether the fields spell out who plays in the orchestra or sings in the choir."""
    bodies = [p for p in named if p.medium.family in (RAKM.Orchestra, RAKM.Choir)]
    others = (p for p in given if p.is_essential and p.medium.family != RAKM.Continuo)
    return bool(bodies) and any(
        count_of(p.medium, given) > count_of(p.medium, named) for p in others
    )


def _is_too_large(essential: list[Performer]) -> bool:
    """For a heading to name its players."""
    return sum(performer.number for performer in essential) > _CHAMBER_PARTS


def _beside_the_implied(draft: Draft, form: Form) -> None:
    """A heading without a medium has the one that its form implies (M 508,5).

    Voices beside that join in single movements. Other instruments would change the heading.
    """
    if not (implied := MEDIA.get(form.implies)):
        return
    essential = [performer for performer in draft.scoring if performer.is_essential]
    others = [p for p in essential if p.medium.general is not implied]
    if len(others) < len(essential):
        others = [p for p in others if p.medium.family != RAKM.Continuo]
    if not others or (_is_too_large(essential) and all(is_one_player(p.medium) for p in essential)):
        return
    if len(others) < len(essential) and all(p.medium.is_vocal for p in others):
        draft.doubt(Message("authority.voices-in-some-movements"))
        draft.scoring = [
            p._replace(role=RAKM.SomeMovements) if p in others else p for p in draft.scoring
        ]
    else:
        draft.doubt(Message("gnd.medium-differs", heading=implied.name, field=_listed(essential)))


def _are_akin(form: Form, named: Form) -> bool:
    """One refers to the other, is joined in it, or is a compound of it."""

    def kin(own: Form) -> set[str]:
        binding = own.see or own
        near = (own.instrumental_term, own.vocal_term, own.continuo_term, own.german_term)
        return {
            own.term,
            binding.term,
            (binding.early or own).term,
            *own.joins,
            *filter(None, near),
        }

    one, other = fold(form.name), fold(named.name)
    return not kin(form).isdisjoint(kin(named) - {""}) or one in other or other in one


def _overlap(one: Number, other: Number) -> bool:
    """The same number, a member of it, or a range; the ends of ranges are not compared."""
    if one.siglum != other.siglum:
        return False
    if one.catalogue and one.catalogue.renumbered and one.value.isdigit() != other.value.isdigit():
        return True  # Köchel's editions give one work two numbers
    is_member = one.subdivides(other) or other.subdivides(one)
    return one.value == other.value or is_member or " - " in one.value + other.value


def _listed(scoring: list[Performer]) -> str:
    essential = (performer for performer in scoring if performer.is_essential)
    return ", ".join(p.medium.name + (f" ({p.number})" if p.number > 1 else "") for p in essential)


def _forget(record: Record, *tags: str) -> None:
    for field in record.take(*tags):
        field.forget()
