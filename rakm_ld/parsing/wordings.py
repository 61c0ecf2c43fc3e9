"""A work from the pieces of a title page: formal or individual, and what its other words are."""

from rakm_ld.parsing.ensembles import complete_scoring
from rakm_ld.parsing.formal import FormalName, formal_name
from rakm_ld.parsing.forms import in_german, is_plural
from rakm_ld.parsing.genres import form_of_genre, genre_words, is_genre, is_medium, split_medium
from rakm_ld.parsing.individual import doubts_about, name_individually, psalm
from rakm_ld.parsing.outline import Setting, Step
from rakm_ld.parsing.runs import clauses, is_a, is_only, leading, plain, text_of, trimmed
from rakm_ld.parsing.scoring import read_scoring
from rakm_ld.parsing.spans import BRACKET, PITCH, QUOTE, WORD, Run, Span
from rakm_ld.parsing.title_pages import TitlePage, language_of, take_apart
from rakm_ld.rdf.namespaces import FORM, RAKM
from rakm_ld.support.messages import Message
from rakm_ld.support.text import clean, fold
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.concepts import Form
from rakm_ld.vocabulary.numbering import SERIAL, Number, Series
from rakm_ld.vocabulary.work_groups import work_group

_LAST_YEAR_OF_PLAIN_ATTRIBUTES = 1900  # M 505,4
_AGE_AT_FIRST_WORKS = 30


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
    elif formal := _formal_name(page, setting):
        _formal(page, formal, setting)
        _doubt_key(step, run)
    else:
        _individual(page, setting)
    _other_words(page, setting)
    return step


def is_named_by_text(form: Form | None) -> bool:
    """Whether words beside it begin its text. Masses all have one text, so there they do not."""
    form = form and (form.see or form)
    if not form or form.term == FORM.messe:
        return False
    is_sung = form.implies in (RAKM.Voices, RAKM.SoloSong) and form.plural != form.name
    return is_sung or fold(form.name) in words.folded("texted")


def is_praised_form(name: Run) -> bool:
    """Whether it is a form with attributes, which a medium after it shows to be formal."""
    formal = formal_name(plain(name))
    return bool(formal and formal.attributes)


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
    step, is_kept = (
        page.step,
        any(fold(w) in words.folded("kept-attribute") for w in formal.attributes),
    )
    is_bare = not (page.media or step.is_identified)
    if setting.hint != "wording" and is_bare and (is_kept or setting.hint == "title"):
        return True
    born, died = setting.life
    if step.year or (died and died <= _LAST_YEAR_OF_PLAIN_ATTRIBUTES):
        return (step.year or 0) > _LAST_YEAR_OF_PLAIN_ATTRIBUTES
    if born and born >= _LAST_YEAR_OF_PLAIN_ATTRIBUTES - 10:
        return True
    is_late = bool(born and born + _AGE_AT_FIRST_WORKS >= _LAST_YEAR_OF_PLAIN_ATTRIBUTES)
    step.notes.append(
        Message("reading.written-after-1900" if is_late else "reading.written-by-1900")
    )
    return is_late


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
    if name.leads and step.scoring.leftovers and not step.scoring.performers:
        step.scoring = read_scoring(f"{name.leads[0].medium.name} {step.medium}")  # "for 4 hands"
    is_with = bool(leading(page.joint[:1], "with"))
    complete_scoring(step, name._replace(form=step.form), setting, is_with=is_with)


def _psalm(page: TitlePage, title: str, rest: Run) -> None:
    page.step.name = title
    page.step.place(page.name[: len(page.name) - len(rest)], "title")
    page.rest = [*filter(None, [trimmed(rest)]), *page.rest]
    _take_media(page, is_needed=False)


def _individual(page: TitlePage, setting: Setting) -> None:
    step = page.step
    name = name_individually(step, page.name)
    _take_media(page, is_needed=False)
    if page.media and page.joint and is_only(name, "generic"):  # M 505,2
        medium, _, _ = split_medium(page.media[0])
        statement = [*page.joint, *(medium or page.media[0])]
        step.name = f"{step.name} {text_of(statement)}"
        step.place(statement, "title")
        if not is_medium(page.media[0]):
            step.notes.append(Message("reading.odd-title", words=plain(statement)))
        return
    step.notes += doubts_about(step, name, setting)
    last = clauses(name)[1:][-1:]
    if last and page.joint and page.is_joined and last[0][-1].text.islower():
        step.notes.append(Message("reading.odd-title", words=plain(last[0])))  # "X, idyll for…"
    serial = any(n.series is Series.SERIAL and not n.is_section for n in step.numbers)
    is_member = step.is_plural and any(_is_subdivided(number) for number in step.numbers)
    step.shares_title = serial or is_member
    if step.shares_title:
        step.notes.append(Message("reading.numbered-name", title=clean(step.name)))


def _is_subdivided(number: Number) -> bool:
    return number.series is Series.OPUS and "," in number.value


def _take_media(page: TitlePage, *, is_needed: bool) -> None:
    """A medium that the title does without need not be understood (M 505,2; M 508,5)."""
    if not is_needed and not all(map(is_medium, page.media)):
        for run in (page.joint, *page.media):
            page.step.drop(run, "needless-medium")
        return
    for run in page.media:
        page.step.add_medium(run, language_of(page.joint))


def _doubt_key(step: Step, run: Run) -> None:
    """Where the key identifies the work, "in B" must be understood rightly."""
    for span in run if step.key and not step.numbers else ():
        if span.kind == PITCH and span.text[-2:].lower() == " b" and step.key:
            step.notes.append(Message("reading.b-or-h", written=span.text, key=step.key.name))


def _other_words(page: TitlePage, setting: Setting) -> None:
    """Genres are left out; words beside a sung form begin its text, and others are nicknames."""
    step = page.step
    for genre in page.genres:
        _genre(genre, page)
    if page.subtitle:
        page.rest.insert(0, page.subtitle)
    is_sung = is_named_by_text(step.form) or bool(psalm(page.name))
    if is_sung or _is_sung_genre(page.name):
        _first_words(page, setting, is_plain=is_sung)
    elif page.subtitle:
        step.drop(page.subtitle, "subtitle")
        step.notes.append(Message("reading.subtitle", words=plain(page.subtitle)))
    for span in page.quoted:
        step.nicknames += (_quoted_words(span),)
        step.place((span,), "nickname")
    if page.quoted and _may_complete_name(page, setting):
        step.notes.append(Message("reading.first-words-or-nickname", words=step.nicknames[0]))


def _genre(genre: Run, page: TitlePage) -> None:
    step, head = page.step, genre_words(genre)
    form = None if step.form or step.genre else form_of_genre(genre)
    if form:
        step.genre = in_german(form)
    step.drop(genre, "genre")
    if step.name and any(is_a(span, "derived") for span in head):
        step.notes.append(
            Message("reading.from-another", title=f"{clean(step.name)}, {plain(genre)}")
        )


def _first_words(page: TitlePage, setting: Setting, *, is_plain: bool) -> None:
    """M 505,5. In a work group the title stays formal, so nothing hangs on them (M 508,9)."""
    step = page.step
    quotes = [span for span in page.quoted if span.kind == QUOTE]
    if step.is_cycle:
        return  # a set has a name, not first words
    if page.rest and page.rest[0][0].text[0].isupper():
        run = page.rest.pop(0)
        step.incipit = text_of(run)
    elif quotes:
        run, step.incipit = quotes[:1], _quoted_words(quotes[0])
        page.quoted.remove(quotes[0])
    else:
        return
    step.place(run, "incipit")
    step.notes.append(Message("reading.first-words", words=step.incipit))
    if not is_plain:
        step.genre, step.name = form_of_genre(page.name), ""
        step.drop(page.name, "genre")
        step.notes = [note for note in step.notes if note.code != "reading.unlisted-form"]
    listed = setting.composer and setting.composer.listed
    is_grouped = any(work_group(listed, number) for number in step.numbers)
    if not (is_grouped or step.name):
        step.notes.append(Message("reading.first-words-or-nickname", words=step.incipit))


def _is_sung_genre(name: Run) -> bool:
    """ "Geistliches Lied", "Sacred cantata", "Choral"."""
    return (
        len(genre_words(name)) == len(name)
        and is_genre(name)
        and is_named_by_text(form_of_genre(name))
    )


def _may_complete_name(page: TitlePage, setting: Setting) -> bool:
    """Since 1900, composers name their works so: Symphonie „Mathis der Maler“ (M 505,4)."""
    is_modern = (setting.life[0] or 0) + _AGE_AT_FIRST_WORKS > _LAST_YEAR_OF_PLAIN_ATTRIBUTES
    step = page.step
    if step.form:
        return bool((is_modern or step.is_plural) and not step.numbers) or step.is_cycle
    return page.quoted[0].kind == QUOTE and page.name[-1].kind == WORD and is_genre(page.name)


def _quoted_words(span: Span) -> str:
    if span.kind == BRACKET and len(span.inner) == 1 and span.inner[0].kind == QUOTE:
        span = span.inner[0]
    return plain(span.inner) if span.kind == BRACKET else str(span.value)
