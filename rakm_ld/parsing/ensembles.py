"""The medium that a form and an epoch let a title page leave unsaid (M 508,4)."""

from rakm_ld.parsing.formal import FormalName
from rakm_ld.parsing.outline import Setting, Step
from rakm_ld.rdf.namespaces import FORM, MEDIUM, RAKM
from rakm_ld.support.messages import Message
from rakm_ld.support.text import fold
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.concepts import Form, Medium, Performer
from rakm_ld.vocabulary.schemes import MEDIA, standard_scoring

_SELF_SUFFICIENT = (RAKM.Keyboard, RAKM.Plucked, RAKM.Orchestra, RAKM.Choir)
_USUAL_LEADS = (*_SELF_SUFFICIENT, RAKM.Bowed)
_LAST_BAROQUE_BIRTH = 1720
_LAST_BIRTH_FOR_BASS_SONATAS = 1760  # they kept their continuo longer


def complete_scoring(step: Step, name: FormalName, setting: Setting, *, is_with: bool) -> None:
    """Give a formal work all its performers. "mit Klavier" names one of them, "für Klavier" all."""
    form = name.form.see or name.form
    stated = list(step.scoring.performers)
    performers = _named(step, stated, name, is_with=is_with)
    performers = [part for own in performers for part in _as_titles_have_it(step, own, form)]
    is_unsung = performers and not any(own.medium.is_vocal for own in performers)
    if form.implies == RAKM.Voices and is_unsung and (is_with or step.scoring.voices):
        performers, usual = [], None  # "Messe mit Orgel" names only the accompaniment
    elif form.implies == RAKM.SoloSong:
        usual = MEDIA[MEDIUM.singstimme] if is_unsung and is_with else None
    elif (usual := MEDIA.get(form.accompaniment)) and usual.family == RAKM.Orchestra:
        usual = _orchestra(step, performers, form)
    elif usual:
        usual = None if stated else _keyboard(step, performers, setting)
    if usual:
        performers.append(Performer(usual))
        step.notes.append(Message("reading.usual-accompaniment", medium=usual.name, form=form.name))
    step.scoring = step.scoring._replace(performers=tuple(performers))
    is_vague = form.players and any(own.medium.is_group for own in performers)
    step.lacks_medium = bool(is_vague) or not (performers or form.implies)


def mark_soloists(step: Step) -> None:
    """Only soloists stand before their place in score order. Chamber music has none (M 508,4)."""
    performers = list(step.scoring.performers)
    if len(performers) < 2 or _is_chamber_music(step):
        return
    for at in _out_of_order(performers, step.scoring.is_abbreviated):
        performers[at] = performers[at]._replace(role=RAKM.Solo)
        step.scoring = step.scoring._replace(performers=tuple(performers))
        step.notes.append(Message("reading.soloist", medium=performers[at].medium.name))


def _is_chamber_music(step: Step) -> bool:
    """RDA, which writes media out, also sets a piano before the ensemble that accompanies it."""
    form, performers = step.form, step.scoring.performers
    if any(own.medium.family == RAKM.Orchestra or own.medium.parts for own in performers):
        return False
    if form and (form.players or form.accompaniment):
        return form.accompaniment != MEDIUM.orchester
    is_led = performers[0].medium.family == RAKM.Keyboard and len(performers) > 2
    return step.scoring.is_abbreviated or not is_led


def _out_of_order(performers: list[Performer], is_abbreviated: bool) -> list[int]:
    before_strings = MEDIA[MEDIUM.violine].order - 1  # where RDA has the percussion
    moved = None if is_abbreviated else RAKM.Percussion
    ranked = [
        (at, before_strings if own.medium.family == moved else own.medium.order)
        for at, own in enumerate(performers)
        if own.medium.term and not own.medium.is_vocal and own.medium.family != RAKM.Orchestra
    ]
    drops = [n for n in range(1, len(ranked)) if ranked[n][1] < ranked[n - 1][1]]
    return [at for at, _ in ranked[: drops[0]]] if len(drops) == 1 else []


def _named(
    step: Step, stated: list[Performer], name: FormalName, *, is_with: bool
) -> list[Performer]:
    """The performers that the name and the statement give together."""
    form, leads = name.form.see or name.form, list(name.leads)
    if not stated and name.form.term == FORM.triosonate and not leads:
        step.notes.append(Message("reading.varying-ensemble", ensemble=name.form.name))
        return [Performer(MEDIA[MEDIUM.violine], 2), Performer(MEDIA[MEDIUM["basso-continuo"]])]
    takes_any_lead = stated or form.players or form.accompaniment or form.implies
    if leads and not takes_any_lead and leads[0].medium.family not in _USUAL_LEADS:
        written = f"{leads[0].medium.name}, {name.term}"  # "Glocken-Walzer"
        step.notes.append(Message("reading.medium-or-name", name=written))
    if not form.players:
        is_continued = all(own.medium.family in (RAKM.Orchestra, RAKM.Continuo) for own in stated)
        is_new = not {own.medium.general for own in leads} & {own.medium.general for own in stated}
        return [*leads, *stated] if is_new and (is_continued or is_with) else stated or leads
    others = [own for own in stated if own.medium.term != MEDIUM.streicher]
    if len(others) == 1 < len(stated) and others[0].number == 1:  # "for piano and strings"
        return _standard(step, others[0].medium, form) or stated
    if not stated or (len(stated) == 1 and (stated[0].medium.is_group or is_with)):
        return _of_the_name(step, stated or leads, form)
    return stated


def _of_the_name(step: Step, leads: list[Performer], form: Form) -> list[Performer]:
    """ "Streichquartett" and "piano trio" stand for their usual instruments."""
    if len(leads) != 1 or not form.players:
        return leads
    lead = leads[0].medium
    if standard := _standard(step, lead, form):
        return standard
    if not lead.is_group and (lead.family != RAKM.Keyboard or form.players == 2):
        step.notes.append(Message("reading.all-alike", count=form.players, medium=lead.name))
        return [Performer(lead, form.players)]
    return leads


def _standard(step: Step, lead: Medium, form: Form) -> list[Performer]:
    is_piano = lead.family == RAKM.Keyboard and lead.general.term != MEDIUM.orgel
    standard = standard_scoring(MEDIUM.klavier if is_piano else lead.general.term, form.term)
    return [Performer(standard)] if standard else []


def _as_titles_have_it(step: Step, performer: Performer, form: Form) -> list[Performer]:
    medium = performer.medium
    if medium.parts:
        names = ", ".join(map(_with_count, medium.parts))
        step.notes.append(Message("reading.usual-ensemble", ensemble=medium.name, media=names))
        if fold(medium.name) in words.folded("varying-ensemble"):
            step.notes.append(Message("reading.varying-ensemble", ensemble=medium.name))
        return [part._replace(role=performer.role) for part in medium.parts]
    meant = {MEDIUM.tasteninstrument: MEDIUM.klavier}
    if not form.players:
        meant[MEDIUM.streicher] = MEDIUM.streichorchester
    if usual := MEDIA.get(meant.get(medium.term)):
        step.notes.append(Message("reading.usual-medium", written=medium.name, medium=usual.name))
        return [performer._replace(medium=usual)]
    return [performer]


def _with_count(performer: Performer) -> str:
    name = performer.medium.name
    return f"{name} ({performer.number})" if performer.number > 1 else name


def _orchestra(step: Step, performers: list[Performer], form: Form) -> Medium | None:
    """A concerto has its orchestra, unless the text already names a whole ensemble."""
    orchestra = MEDIA[MEDIUM.orchester]
    if not performers:
        return orchestra if form.term == FORM["concerto-grosso"] else None
    families = {own.medium.family for own in performers}
    is_alone = len(performers) == 1 and performers[0].role == RAKM.Solo
    is_full = sum(own.number for own in performers) > 4 or RAKM.Continuo in families
    if RAKM.Orchestra in families or is_full or is_alone:
        return None
    is_group = any(own.medium.is_group for own in performers)
    if is_group or len(performers) > 2 or performers[0].medium.term == MEDIUM.orgel:
        step.notes.append(Message("reading.unsure-accompaniment", medium=orchestra.name))
    return orchestra


def _keyboard(step: Step, performers: list[Performer], setting: Setting) -> Medium | None:
    """A violin sonata has its piano, or in the baroque its continuo."""
    is_alone = any(
        own.role == RAKM.Solo or own.medium.family in _SELF_SUFFICIENT for own in performers
    )
    if is_alone or len(performers) != 1:
        return None
    born, listed = setting.life[0], setting.composer and setting.composer.listed
    is_bass = performers[0].medium.general.term in (MEDIUM.violoncello, MEDIUM.fagott)
    if not born or born > (_LAST_BIRTH_FOR_BASS_SONATAS if is_bass else _LAST_BAROQUE_BIRTH):
        return MEDIA[MEDIUM.klavier]
    is_obbligato = listed and fold(listed.name) in words.folded("obbligato-keyboard")
    usual = MEDIA[MEDIUM.klavier if is_obbligato else MEDIUM["basso-continuo"]]
    step.notes.append(Message("reading.unsure-accompaniment", medium=usual.name))
    return usual
