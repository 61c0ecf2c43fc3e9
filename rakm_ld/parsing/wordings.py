"""A work from the pieces of a title page: formal or individual, and what its other words are."""

from rakm_ld.parsing.ensembles import complete_scoring
from rakm_ld.parsing.formal import FormalName, formal_name
from rakm_ld.parsing.forms import in_german, is_plural
from rakm_ld.parsing.genres import is_medium, split_medium
from rakm_ld.parsing.individual import doubts_about, is_plain_set, name_individually, psalm
from rakm_ld.parsing.outline import TURN_OF_THE_CENTURY, Setting, Step
from rakm_ld.parsing.runs import clauses, is_a, is_only, leading, plain, text_of, trimmed
from rakm_ld.parsing.scoring import read_scoring
from rakm_ld.parsing.side_words import is_grouped, is_named_by_text, place_side_words
from rakm_ld.parsing.spans import PITCH, QUOTE, Run
from rakm_ld.parsing.title_pages import TitlePage, language_of, take_apart
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.support.messages import Message
from rakm_ld.support.text import clean, fold
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.numbering import SERIAL, Number, Series

_AGE_OF_A_CHILD = 10


def read_work(run: Run, setting: Setting) -> Step:
    page = take_apart(run)
    step = page.step
    if not page.name:
        return step
    if found := psalm(page.name):
        _psalm(page, *found)
    elif is_only(page.name, "all-works") and not step.numbers:
        step.is_all_works = True
        step.place(page.name, "form")
        _take_media(page, is_needed=True)
    elif _takes_its_quotation(page, run, setting):
        quote = page.quoted.pop(0)
        page.name = [*page.name, quote]
        step.notes.append(Message("reading.first-words-or-nickname", words=str(quote.value)))
        _individual(page, setting)
    elif formal := _formal_name(page, setting):
        _formal(page, formal, setting)
        _doubt_key(step, run)
    else:
        _individual(page, setting)
    place_side_words(page, setting)
    return step


def is_praised_form(name: Run) -> bool:
    """Whether it is a form with attributes, which a medium after it shows to be formal."""
    formal = formal_name(plain(name))
    return bool(formal and formal.attributes)


def _takes_its_quotation(page: TitlePage, run: Run, setting: Setting) -> bool:
    """Since 1900, composers name their works so: Symphonie „Mathis der Maler“ (M 505,4)."""
    quote = run[len(page.name)] if len(page.name) < len(run) else None
    if not page.quoted or page.quoted[0] is not quote or quote.kind != QUOTE:
        return False
    formal = formal_name(plain(page.name))
    is_unsung = formal is not None and not is_named_by_text(formal.form)
    is_numbered = any(number.series is Series.SERIAL for number in page.step.numbers)
    return is_unsung and setting.is_modern and not is_numbered


def _formal_name(page: TitlePage, setting: Setting) -> FormalName | None:
    """The form that the name is, or with which it begins: "Motette Jubilate Deo" (M 505,5)."""
    name = page.name
    formal = formal_name(plain(name).removesuffix("."))
    if formal and formal.form.is_in_annex:
        return None if _attributes_individualise(formal, page, setting) else formal
    is_worded = setting.hint == "wording" or page.media
    lead = formal_name(name[0].text) if len(name) > 2 and is_worded else None
    is_german = lead and lead.term == lead.form.name and lead.form.implies == RAKM.Voices
    if lead and is_german and is_named_by_text(lead.form) and name[1].text.istitle():
        page.name, page.rest = name[:1], [name[1:], *page.rest]
        return lead
    return None


def _attributes_individualise(formal: FormalName, page: TitlePage, setting: Setting) -> bool:
    """Up to 1900, "groß" and its like are mere praise (M 505,4). Headings keep "brillante"."""
    if not formal.attributes:
        return False
    step = page.step
    is_kept = any(fold(word) in words.folded("kept-attribute") for word in formal.attributes)
    is_bare = not (page.media or step.is_identified)
    if is_bare and (setting.hint == "title" or (is_kept and setting.hint != "wording")):
        return True
    born, died = setting.life
    if step.year or (died and died <= TURN_OF_THE_CENTURY):
        return (step.year or 0) > TURN_OF_THE_CENTURY
    if born and born + _AGE_OF_A_CHILD >= TURN_OF_THE_CENTURY:
        return True
    code = "reading.written-after-1900" if setting.is_modern else "reading.written-by-1900"
    step.notes.append(Message(code))
    return setting.is_modern


def _formal(page: TitlePage, name: FormalName, setting: Setting) -> None:
    step, listed = page.step, setting.composer and setting.composer.listed
    is_german = listed and listed.language == "de" and setting.hint != "title"
    step.form = in_german(name.form) if is_german else name.form
    step.place(page.name, "form")
    step.is_cycle, step.is_plural = bool(name.extent), bool(name.extent) or is_plural(name.term)
    if name.extent:
        step.drop(page.name[:1], "count")
    if name.serial:
        step.numbers.append(Number(Series.SERIAL, SERIAL, str(name.serial)))
    if name.attributes:
        step.drop([span for span in page.name if span.text in name.attributes], "attribute")
        step.notes.append(Message("reading.attribute", words=" ".join(name.attributes)))
    is_needed = (name.form.see or name.form).implies != RAKM.Voices
    _take_media(page, is_needed=is_needed)
    if name.leads and page.media and is_a(page.media[0][-1], "hands") and not _is_clear(step):
        hands = plain([span for span in page.media[0] if not is_a(span, "article")])
        step.scoring = read_scoring(f"{name.leads[0].medium.name} {hands}")  # "for the left hand"
    if name.voices:
        step.scoring = step.scoring._replace(voices=name.voices)
    is_with = bool(leading(page.joint[:1], "with"))
    complete_scoring(step, name._replace(form=step.form), setting, is_with=is_with)


def _is_clear(step: Step) -> bool:
    return any(performer.medium.term for performer in step.scoring.performers)


def _psalm(page: TitlePage, title: str, rest: Run) -> None:
    page.step.name = title
    page.step.place(page.name[: len(page.name) - len(rest)], "title")
    page.rest = [*filter(None, [trimmed(rest)]), *page.rest]
    _take_media(page, is_needed=False)


def _individual(page: TitlePage, setting: Setting) -> None:
    step = page.step
    is_counted = any(n.series is Series.SERIAL and not n.is_section for n in step.numbers)
    name = name_individually(step, page.name)
    _take_media(page, is_needed=False)
    if page.media and page.joint and is_only(name, "generic"):
        _keep_medium_in_title(page)
        return
    if is_grouped(step, setting):
        return
    step.notes += doubts_about(step, name, setting)
    *first, last = clauses(name) or [name]
    if first and page.is_joined and last[-1].text.islower():  # "Tapiola, vision for orchestra"
        step.notes.append(Message("reading.odd-title", words=plain(last)))
    is_member = step.is_plural and any(number.is_subdivided for number in step.numbers)
    if step.shares_title or is_counted or is_member:
        step.shares_title = True
        step.notes.append(Message("reading.numbered-name", title=clean(step.name)))
    elif is_plain_set(name) and setting.hint != "title":
        step.shares_title = step.is_catalogued


def _keep_medium_in_title(page: TitlePage) -> None:
    """A word that is only used like a form needs its medium: "Musik für Bläser" (M 505,2)."""
    step, medium = page.step, page.media[0]
    statement = [*page.joint, *(split_medium(medium)[0] or medium)]
    step.name = f"{step.name} {text_of(statement)}"
    step.place(statement, "title")
    if not is_medium(medium):
        step.notes.append(Message("reading.odd-title", words=plain(statement)))


def _take_media(page: TitlePage, *, is_needed: bool) -> None:
    """A medium that the title does without need not be understood (M 505,2; M 508,5)."""
    if not is_needed and not all(map(is_medium, page.media)):
        for run in (page.joint, *page.media):
            page.step.drop(run, "needless-medium")
        return
    said = {frozenset(read_scoring(plain(run)).performers): run for run in reversed(page.media)}
    media = [run for run in page.media if run in said.values()]  # one said twice is left over
    page.step.add_medium(*media, language=language_of(page.joint))


def _doubt_key(step: Step, run: Run) -> None:
    """Where the key identifies the work, "in B" must be understood rightly."""
    for span in run if step.key and not step.numbers else ():
        if span.kind == PITCH and span.text[-2:].lower() == " b" and step.key:
            step.notes.append(Message("reading.b-or-h", written=span.text, key=step.key.name))
