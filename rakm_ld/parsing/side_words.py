"""The words beside a name: genres, first words, subtitles and nicknames (M 504,2; M 505)."""

from rakm_ld.parsing.forms import in_german
from rakm_ld.parsing.genres import form_of_genre, genre_words, is_genre
from rakm_ld.parsing.individual import psalm
from rakm_ld.parsing.outline import Setting, Step
from rakm_ld.parsing.runs import is_a, is_only, plain, text_of
from rakm_ld.parsing.spans import BRACKET, QUOTE, Run, Span
from rakm_ld.parsing.title_pages import TitlePage
from rakm_ld.rdf.namespaces import FORM, RAKM
from rakm_ld.support.messages import Message
from rakm_ld.support.text import clean, fold
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.concepts import Form
from rakm_ld.vocabulary.work_groups import work_group


def place_side_words(page: TitlePage, setting: Setting) -> None:
    """Words beside a sung form begin its text; beside any other name they are a nickname."""
    step = page.step
    for genre in page.genres:
        _drop_genre(genre, step)
    if is_named_by_text(step.form) or psalm(page.name):
        _first_words(page, setting)
    elif _is_sung_genre(page.name) and _first_words(page, setting):
        step.genre, step.name = form_of_genre(page.name), ""
        step.drop(page.name, "genre")
        step.notes = [note for note in step.notes if "title" not in note.arguments]
    if page.subtitle:
        step.drop(page.subtitle, "subtitle")
        is_expected = step.form or words.cardinal(page.subtitle[0].text)
        if words.is_tempo(plain(page.subtitle)) or not (is_expected and is_genre(page.subtitle)):
            step.notes.append(Message("reading.subtitle", words=plain(page.subtitle)))
    for span in page.quoted:
        step.nicknames += (_quoted_words(span),)
        step.place((span,), "nickname")
    if page.quoted and _may_complete_name(page, setting):
        step.notes.append(Message("reading.first-words-or-nickname", words=step.nicknames[0]))


def is_named_by_text(form: Form | None) -> bool:
    """Whether words beside it begin its text. Masses all have one text, so there they do not."""
    form = form and (form.see or form)
    if not form or form.term == FORM.messe:
        return False
    is_sung = form.implies in (RAKM.Voices, RAKM.SoloSong) and form.plural != form.name
    return is_sung or fold(form.name) in words.folded("texted")


def is_grouped(step: Step, setting: Setting) -> bool:
    """Whether its catalogue lists it under a form, so that its title stays formal (M 508,9)."""
    listed = setting.composer.listed if setting.composer and step.numbers else None
    return any(work_group(listed, number) for number in step.numbers)


def _drop_genre(genre: Run, step: Step) -> None:
    if not (step.form or step.genre) and (form := form_of_genre(genre)):
        step.genre = in_german(form)
    step.drop(genre, "genre")
    if step.name and any(is_a(span, "derived") for span in genre_words(genre)):
        title = f"{clean(step.name)}, {plain(genre)}"
        step.notes.append(Message("reading.from-another", title=title))


def _first_words(page: TitlePage, setting: Setting) -> bool:
    """M 505,5. A set has a name instead; and since 1900, so may a cantata."""
    step = page.step
    quotes = [span for span in page.quoted if span.kind == QUOTE]
    unquoted = [run for run in (page.subtitle, *page.rest) if run and run[0].text[0].isupper()]
    unquoted = [run for run in unquoted if not words.is_tempo(plain(run))]
    if step.is_cycle or not (quotes or unquoted):
        return False
    if unquoted:
        run, step.incipit = unquoted[0], text_of(unquoted[0])
        page.subtitle = () if run is page.subtitle else page.subtitle
    else:
        run, step.incipit = quotes[:1], _quoted_words(quotes[0])
        page.quoted.remove(quotes[0])
    if words.is_tempo(plain(page.subtitle)):
        step.drop(page.subtitle, "tempo")
        page.subtitle = ()
    step.place(run, "incipit")
    step.notes.append(Message("reading.first-words", words=step.incipit))
    if not (is_grouped(step, setting) or psalm(page.name)):
        step.lacks_medium = False
        if unquoted or setting.is_modern or (step.is_plural and not step.is_catalogued):
            step.notes.append(Message("reading.first-words-or-nickname", words=step.incipit))
    return True


def _is_sung_genre(name: Run) -> bool:
    """ "Geistliches Lied", "Sacred cantata", "Choralsatz"."""
    if is_only(name, "texted"):
        return True
    is_whole = len(genre_words(name)) == len(name) and is_genre(name)
    return is_whole and is_named_by_text(form_of_genre(name))


def _may_complete_name(page: TitlePage, setting: Setting) -> bool:
    """Whether the nickname may be what the work or the set is really called (M 505,4)."""
    step = page.step
    if step.form:
        return step.is_cycle or (not step.numbers and (setting.is_modern or step.is_plural))
    return page.quoted[0].kind == QUOTE and is_genre(page.name) and not step.incipit


def _quoted_words(span: Span) -> str:
    if span.kind == BRACKET and len(span.inner) == 1 and span.inner[0].kind == QUOTE:
        span = span.inner[0]
    return plain(span.inner) if span.kind == BRACKET else str(span.value)
