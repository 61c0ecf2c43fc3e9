"""From a title page to a draft. Whatever is not on the page is listed as an assumption."""

from rakm_ld.parsing.draft import Draft, Name
from rakm_ld.parsing.heading_facts import check_length
from rakm_ld.parsing.scoring import read_scoring
from rakm_ld.parsing.wording_names import (
    FormalName,
    formal_name,
    is_generic,
    leading_form,
    psalm,
    without_counts,
)
from rakm_ld.parsing.wordings import Wording, read_wording
from rakm_ld.rdf.namespaces import FORM, MEDIUM, RAKM
from rakm_ld.rdf.terms import TRUE, integer
from rakm_ld.support.text import clean, fold
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.concepts import Form, Performer
from rakm_ld.vocabulary.numbering import SERIAL, Number, Series
from rakm_ld.vocabulary.schemes import FORMS, MEDIA, standard_scoring

_LAST_YEAR_OF_PLAIN_ATTRIBUTES = 1900  # M 505,4
_SELF_SUFFICIENT = (RAKM.Keyboard, RAKM.Plucked, RAKM.Orchestra, RAKM.Choir)


def wording_draft(text: str, composer: Name | None) -> Draft:
    check_length(text)
    wording = read_wording(
        _without_composer(clean(text), composer), composer.catalogues if composer else ()
    )
    work = Draft({"Work"}, composer=composer)
    for assumption in wording.assumptions:
        work.assume(assumption)
    _add_scoring(work, wording)
    for number in wording.numbers:
        work.cite(number)
    if wording.key:
        work.add(RAKM.key, wording.key.term)
    if wording.year:
        work.add(RAKM.completionYear, integer(wording.year))
    _name(work, wording)
    draft = _arranged(_part(work, wording), wording)
    draft.say(RAKM.wording, text)
    return draft


def _without_composer(text: str, composer: Name | None) -> str:
    """ "Beethoven: Symphony No. 5"."""
    before, colon, after = text.partition(": ")
    surname = fold(composer.name.partition(",")[0]) if composer else ""
    return after if colon and surname and fold(before).endswith(surname.split()[-1]) else text


def _add_scoring(draft: Draft, wording: Wording) -> None:
    """After "pour", an "alto" is a viola."""
    is_french = wording.joint.lower() in (*words.spellings("for", "fr"), "avec")
    draft.score(read_scoring(wording.medium, "fr" if is_french else ""), wording.medium)


def _name(work: Draft, wording: Wording) -> None:
    name, others = wording.name, [*wording.quoted, *wording.asides]
    if not name and others:
        name = others.pop(0)
    formal = formal_name(name)
    if formal and formal.attributes and not _is_early(work, wording):
        formal = None
    lead = None if formal else leading_form(name)
    if lead and _is_theme(*lead):
        formal = formal_name(name.removesuffix(lead[1]))
        theme = " ".join([lead[1], *others[:1]]) if " " not in lead[1] else lead[1]
        others = [f"{name.removesuffix(lead[1])}{theme}", *others[" " not in lead[1] :]]
        work.assume("the theme does not make the title individual (M 505,4)")
    elif lead and _is_text(*lead):
        formal, others = formal_name(name.removesuffix(lead[1])), [lead[1], *others]
    if found := psalm(name):
        work.name(RAKM.title, found[0])
        others = [*filter(None, found[1:]), *others]
    elif formal and formal.form.is_in_annex:
        _formal(work, formal, wording)
    else:
        _individual(work, name, wording)
    is_sung = bool(found) or (formal is not None and _is_sung(formal.form))
    if others and is_sung:
        work.name(RAKM.incipit, others[0])
        work.assume(f'"{others.pop(0)}" are the first words of the text (M 505,5)')
    for text in others:
        if text in wording.asides:
            work.say(RAKM.unplacedText, text)
        else:
            work.name(RAKM.nickname, text)


def _is_theme(form: Form, rest: str) -> bool:
    return form.term == FORM.variation and fold(rest.split()[0]) in words.folded("on")


def _is_text(form: Form, rest: str) -> bool:
    """ "Motette Jubilate Deo"."""
    return _is_sung(form) and rest.split()[0].istitle()


def _is_sung(form: Form) -> bool:
    """Whether words beside it begin its text. Masses all have one text, so there they do not."""
    form = form.see or form
    return form.implies == RAKM.Voices and form.term not in (FORM.messe, FORM.requiem)


def _is_early(work: Draft, wording: Wording) -> bool:
    """Whether attributes such as "groß" are mere praise, as they are up to 1900 (M 505,4)."""
    composer = work.composer or Name()
    life = composer.listed or composer
    if year := wording.year or (life.died if life.died and life.died <= 1900 else None):
        return year <= _LAST_YEAR_OF_PLAIN_ATTRIBUTES
    is_early = not life.born or life.born + 30 < _LAST_YEAR_OF_PLAIN_ATTRIBUTES
    work.assume(f"it was written {'by' if is_early else 'after'} 1900 (M 505,4)")
    return is_early


def _individual(work: Draft, name: str, wording: Wording) -> None:
    title = without_counts(name)
    if title != name:
        work.assume("the count only gives the extent, and is no part of the title (M 503a,1)")
    if title.isupper() and len(title) > 4:
        title = title.capitalize()
        work.assume("only the first letter of the title is a capital")
    if is_generic(title) and wording.medium:
        title = f"{title} {wording.joint} {wording.medium}"
    work.name(RAKM.title, title)


def _formal(work: Draft, name: FormalName, wording: Wording) -> None:
    form = name.form
    listed = work.composer.listed if work.composer else None
    if listed and listed.language == "de" and (german := FORMS.get(form.german_term)):
        form = german
    work.forms = [form]
    form = form.see or form
    if name.serial:
        work.cite(Number(Series.SERIAL, SERIAL, str(name.serial)))
    if name.count:
        work.classes = {"Cycle"}
    if name.attributes:
        work.assume(f'"{" ".join(name.attributes)}" does not make the title individual (M 505,4)')
    is_stated = bool(work.scoring)
    is_group = len(work.scoring) == 1 and work.scoring[0].medium.is_group  # "quatuor à cordes"
    is_with = len(work.scoring) == 1 and _is_accompaniment(wording)  # "trio avec piano"
    if not is_stated or (form.players and (is_group or is_with)):
        work.scoring = _scoring_of_the_name(work, work.scoring or name.leads, form)
    elif name.leads and all(p.medium.family == RAKM.Orchestra for p in work.scoring):
        work.scoring = [*name.leads, *work.scoring]  # "Violinkonzert mit Orchester"
    work.scoring = [
        part for performer in work.scoring for part in _as_titles_have_it(work, performer)
    ]
    _accompany(work, form, is_stated, wording)
    is_vague = form.players and any(p.medium.is_group for p in work.scoring)
    if is_vague or not (work.scoring or form.implies or work.values(RAKM.voiceCount)):
        work.add(RAKM.incomplete, TRUE)


def _scoring_of_the_name(work: Draft, leads: list[Performer], form: Form) -> list[Performer]:
    """ "Streichquartett" and "piano trio" stand for their usual instruments."""
    if len(leads) != 1 or not form.players:
        return leads
    lead = leads[0].medium
    is_piano = lead.family == RAKM.Keyboard and lead.general.term != MEDIUM.orgel
    if standard := standard_scoring(MEDIUM.klavier if is_piano else lead.general.term, form.term):
        return [Performer(standard)]
    if not lead.is_group and (lead.family != RAKM.Keyboard or form.players == 2):
        work.assume(f"all {form.players} players play the {lead.name}")
        return [Performer(lead, form.players)]
    return leads


def _as_titles_have_it(work: Draft, performer: Performer) -> list[Performer]:
    medium = performer.medium
    if medium.parts:
        names = ", ".join(
            f"{p.medium.name}{f' ({p.number})' * (p.number > 1)}" for p in medium.parts
        )
        work.assume(f"the {medium.name} is the usual one: {names}")
        return [part._replace(role=performer.role) for part in medium.parts]
    usual = {MEDIUM.tasteninstrument: MEDIUM.klavier, MEDIUM.streicher: MEDIUM.streichorchester}
    if medium.term in usual:
        work.assume(f'"{medium.name}" means {MEDIA[usual[medium.term]].name}')
        return [performer._replace(medium=MEDIA[usual[medium.term]])]
    return [performer]


def _accompany(work: Draft, form: Form, is_stated: bool, wording: Wording) -> None:
    """A concerto has its orchestra, a violin sonata its keyboard, and a song its voice."""
    families = {performer.medium.family for performer in work.scoring}
    is_alone = any(performer.role == RAKM.Solo for performer in work.scoring)
    usual = MEDIA.get(form.accompaniment)
    if form.implies in (RAKM.SoloSong, RAKM.Voices):
        is_song = form.implies == RAKM.SoloSong
        is_unsung = families and not any(p.medium.is_vocal for p in work.scoring)
        usual = (
            MEDIA[MEDIUM.singstimme]
            if is_song and is_unsung and _is_accompaniment(wording)
            else None
        )
    elif usual and usual.family == RAKM.Orchestra:
        is_full = sum(p.number for p in work.scoring) > 4 or RAKM.Continuo in families
        is_alone = is_alone and len(work.scoring) == 1
        usual = None if RAKM.Orchestra in families or is_full or is_alone else usual
    elif is_stated or is_alone or not families.isdisjoint(_SELF_SUFFICIENT):
        usual = None
    if usual and work.scoring:
        work.scoring.append(Performer(usual))
        work.assume(f"{usual.name} takes part, as is usual in a work of the form {form.name}")


def _is_accompaniment(wording: Wording) -> bool:
    """ "mit Klavier" names one of the media, "für Klavier" all."""
    return fold(wording.joint).partition(" ")[0] in words.folded("with")


def _part(work: Draft, wording: Wording) -> Draft:
    if not wording.part:
        return work
    _identify(work)
    part = Draft({"Part"}, composer=work.composer, link=(RAKM.partOf, work))
    form = FORMS.find(wording.part)
    if form:
        part.forms = [FORMS.get(form.german_term) or form]
    elif wording.position and words.is_tempo(wording.part.replace(" - ", " ")):
        part.name(RAKM.nickname, wording.part)
    else:
        part.name(RAKM.title, wording.part)
    if wording.position:
        part.add(RAKM.position, integer(wording.position))
    return part


def _arranged(draft: Draft, wording: Wording) -> Draft:
    if wording.arrangement is None:
        return draft
    _identify(draft)
    arrangement = Draft({"Arrangement"}, composer=draft.composer, link=(RAKM.realises, draft))
    scoring = read_scoring(wording.arrangement)
    if scoring.performers and not scoring.unknown:
        arrangement.scoring = list(scoring.performers)
    else:
        arrangement.say(RAKM.unplacedText, wording.arrangement)
    return arrangement


def _identify(draft: Draft) -> None:
    """Let the tracks of one work share it."""
    whole = draft.link[1].identity if draft.link else ""
    facts = (value for predicate, value in draft.facts if predicate != RAKM.assumption)
    draft.identity = " ".join([whole, *(form.name for form in draft.forms), *map(_short, facts)])


def _short(value: str) -> str:
    return fold(value.partition("^^")[0].rpartition("/")[2])
