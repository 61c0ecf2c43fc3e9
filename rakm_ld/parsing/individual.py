"""Individual titles (M 505): what is taken out of them, and what makes one doubtful."""

from collections.abc import Iterator
from functools import cache
from itertools import takewhile

from rakm_ld.parsing.formal import formal_name
from rakm_ld.parsing.forms import annex_form, compounds, form_named, is_plural, resembles_form
from rakm_ld.parsing.genres import is_medium
from rakm_ld.parsing.outline import Setting, Step
from rakm_ld.parsing.runs import DASHES, clauses, ends_sentence, is_a, is_full_word, plain, text_of
from rakm_ld.parsing.spans import MARK, QUOTE, WORD, Run, Span
from rakm_ld.rdf.namespaces import FORM
from rakm_ld.support.messages import Message
from rakm_ld.support.text import fold, roman
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.concepts import Form
from rakm_ld.vocabulary.numbering import SERIAL, Number, Series

LINKS = ("on", "from", "to", "after", "of")  # words after which a title goes on

_REACH_OF_A_COUNT = 4  # words
_LAST_BIRTH_OF_NICKNAMED = 1850  # later composers give such names themselves
_LARGEST_SET = 60  # pieces
_LONGEST_NICKNAME = 4  # words
_PLURAL_ENDINGS = ("s", "x", "en", "e", "i", "er")


def name_individually(step: Step, name: Run) -> Run:
    """Make the name the title, without counts (M 503a,1) and ordinal. Returns what is kept."""
    step.place(name, "title")
    kept = _without_counts(step, _without_ordinal(step, name))
    if len(kept) > 1 and kept[-1].key == "." and is_full_word(kept[-2]):
        kept = kept[:-1]
    title = text_of(kept)
    if kept[0] is not name[0]:
        title = title[0].upper() + title[1:]
    if title.isupper() and sum(map(str.isalpha, title)) > 4 and "." not in title:
        title = title.capitalize()
        step.notes.append(Message("reading.capitals"))
    step.name = title
    step.is_plural = names_a_set(kept)
    return kept


def names_a_set(name: Run) -> bool:
    """ "Lieder und Gesänge" does; "Variationen über …" is one piece."""
    return any(map(_counts_pieces, name)) and not any(is_a(span, "on") for span in name)


def psalm(name: Run) -> tuple[str, Run] | None:
    """ "Der 23. Psalm" as "Psalm 23" (M 505,5), and the words that follow."""
    at = next((n for n, span in enumerate(name[:4]) if is_a(span, "psalm")), None)
    if at is None:
        return None
    before = name[1:at] if at and is_a(name[0], "article") else name[:at]
    if before:
        number, rest = words.ordinal(text_of(before).lstrip("@")), name[at + 1 :]
    else:
        count = name[at + 1].text if at + 1 < len(name) else ""
        number, rest = words.cardinal(count) or roman(count), name[at + 2 :]
    return (f"{name[at].text.capitalize()} {number}", rest) if number else None


def doubts_about(step: Step, name: Run, setting: Setting) -> Iterator[Message]:
    """What remains of a text is a title only if it looks like one."""
    title = plain(name)
    formal = formal_name(title)
    is_worded = not step.is_established and setting.hint != "title"
    if psalm(name):
        return
    if formal and not formal.attributes:
        if formal.form.is_in_annex:
            yield Message("reading.bare-form", title=title)
        elif is_worded:
            yield Message("reading.unlisted-form", title=title)
    elif is_a(name[0], "article") and annex_form(plain(name[1:])):
        yield Message("reading.bare-form", title=title)
    elif len(name) == 1 and is_worded and _may_be_form(name[0]):
        yield Message("reading.unlisted-form", title=title)
    elif odd := _oddity(name):
        yield Message("reading.odd-title", words=plain(odd))
    elif _ends_in_numeral(name) and (step.numbers or not setting.is_modern):  # but "Sequenza X"
        yield Message("reading.odd-title", words=name[-1].text)
    elif _may_be_nickname(name, setting):
        yield Message("reading.nickname", title=title)
    elif _may_be_excerpt(name) or (step.is_established and _may_be_part(step.genre)):
        yield Message("reading.from-another", title=title)
    elif _may_count(name):
        yield Message("reading.count-kept", word=name[0].text)
    elif is_worded and _may_be_translated(name, setting):
        yield Message("reading.translation", title=title)


def _without_ordinal(step: Step, name: Run) -> Run:
    """ "10. Londoner Sinfonie" is counted, as is "15.Wilt thou"; "13. April 1946" is not."""
    length = 2 if len(name) > 1 and name[1].key == "." else 1
    serial = words.ordinal(text_of(name[:length])) if name[0].text[0].isdecimal() else None
    rest = name[length:]
    if not serial or not rest or rest[0].kind != WORD:
        return name
    is_place_in_a_book = not rest[0].gap and rest[0].text[0].isupper()
    if not (is_place_in_a_book or any(map(_form_in, rest[:_REACH_OF_A_COUNT]))):
        return name
    step.numbers.append(Number(Series.SERIAL, SERIAL, str(serial)))
    step.place(name[:length], "number")
    step.shares_title = not is_place_in_a_book
    return rest


def _without_counts(step: Step, name: Run) -> Run:
    counts = [span for at, span in enumerate(name) if _is_extent(name, at)]
    if counts:
        step.drop(counts, "count")
        step.notes.append(Message("reading.count-is-extent"))
    elif _likely_counts(name):
        counts = [name[0]]
        step.drop(counts, "count")
        step.notes.append(Message("reading.count-dropped", word=name[0].text))
    return [span for span in name if span not in counts]


def _is_extent(name: Run, at: int) -> bool:
    """Digits before words count pieces; a number word does so only before a known plural."""
    if name[at].kind != WORD or (words.cardinal(name[at].text) or 0) < 2:
        return False
    following = name[at + 1 : at + 1 + _REACH_OF_A_COUNT]
    if not following or following[0].kind != WORD:
        return False
    if at:
        return is_a(name[at - 1], "and", "with") and any(map(_counts_pieces, following[:2]))
    is_plain_count = (
        name[0].text.isdecimal() and int(name[0].text) <= _LARGEST_SET and _has_plural(following)
    )
    described = takewhile(lambda span: not is_a(span, "for", "article", *LINKS), name[1:8])
    return is_plain_count or any(map(_counts_pieces, described))


def _counts_pieces(span: Span) -> bool:
    if span.kind != WORD:
        return False
    if is_a(span, "generic") or span.key.endswith(_pieces()):
        return True
    last = span.text.rpartition("-")[2]
    terms = (last, *(last[len(lead) :] for lead, _ in compounds(last)))
    return any(map(is_plural, terms))


def _has_plural(run: Run) -> bool:
    return any(len(key) > 3 and key.endswith(_PLURAL_ENDINGS) for key in (s.key for s in run))


def _likely_counts(name: Run) -> bool:
    """ "5 népdalok", "Two Aquarelles". German plurals are too like other words."""
    count = words.cardinal(name[0].text) or 0
    if count < 2 or len(name) < 2 or name[1].kind != WORD or is_a(name[1], "in", "for", *LINKS):
        return False
    if name[0].text.isdecimal():
        return count <= _LARGEST_SET
    return any(span.key.endswith(("s", "x")) for span in name[1:3])


def _may_count(name: Run) -> bool:
    is_number = (words.cardinal(name[0].text) or 0) > 1
    return is_number and len(name) > 1 and name[1].kind == WORD and _has_plural(name[1:4])


def _oddity(name: Run) -> Run:
    """The first thing in a title that is seldom in one."""
    for at, span in enumerate(name):
        if span.kind == MARK:
            is_parting = span.key in DASHES and bool(span.gap) and at < len(name) - 1
            if is_parting or span.key in ':;/()[]<>=+"„“' or ends_sentence(name, at):
                return name[at:]
        elif span.kind not in (WORD, QUOTE) or any(map(str.isdecimal, span.key)):
            return name[at : at + 1] if len(name) > 1 else ()
    last, pieces = name[-1], clauses(name)
    if (is_a(name[0], "and", "or", "in") and name[0].text.islower()) or _is_uncounted_psalm(name):
        return name
    for at, span in enumerate(name[1:-1], 1):
        if is_a(span, "for") and any(is_medium((own,)) for own in name[at + 1 : at + 6]):
            return name[at:]
    if len(name) > 1 and _dangles(last):
        return name[-1:]
    return next((piece for piece in pieces[1:] if _is_statement(piece)), ())


def _is_uncounted_psalm(name: Run) -> bool:
    """ "Der einhundertste Psalm"."""
    return len(name) == 3 and is_a(name[0], "article") and is_a(name[-1], "psalm")


def is_plain_set(name: Run) -> bool:
    """A plural such as "Männerchöre" that is nearly a form; seldom is there just one such set."""
    return len(name) == 1 and name[0].key.endswith(tuple(words.folded("plain-set")))


def _ends_in_numeral(name: Run) -> bool:
    return len(name) > 1 and set(name[-1].text) <= set("IVX") and bool(roman(name[-1].text))


def _dangles(last: Span) -> bool:
    return last.text.islower() and is_a(last, "for", "and", "in", "to", "after", "arranged")


def _may_be_form(word: Span) -> bool:
    """ "Choruses", or a form that is spelt a little differently: "Polonoise"."""
    return is_plain_set((word,)) or resembles_form(word.key)


def _is_statement(clause: Run) -> bool:
    """Whether words after a comma speak about the work, as "for the Royal Wedding" does."""
    first = clause[0]
    if is_a(first, "for", "after", "from", "version", "arranged", "remark", "edited"):
        return len(first.text) > 1
    if len(clause) > 2 and form_named(first.text) and is_a(clause[1], "from", "after"):
        return True
    return clause[0].text.islower() and (is_medium(clause) or any(map(_is_small_form, clause)))


def _is_small_form(span: Span) -> bool:
    return span.text.islower() and (is_a(span, "genre") or bool(form_named(span.text)))


def _form_in(span: Span) -> Form | None:
    last = span.text.rpartition("-")[2]
    return form_named(last) or next((form for _, form in compounds(last)), None)


def _may_be_nickname(name: Run, setting: Setting) -> bool:
    """ "Forellenquintett" and "Moonlight Sonata" are no titles (M 504,2)."""
    if any(is_a(span, "in", *LINKS) for span in name[1:]):
        return False
    is_listed = bool(setting.composer and setting.composer.listed)
    form = _form_in(name[-1]) or (_form_in(name[0]) if is_listed else None)
    if len(name) > _LONGEST_NICKNAME or any(map(_counts_pieces, name)):
        return False
    if not form or not (
        form.players or form.accompaniment or form.term in (FORM.sinfonie, FORM.messe)
    ):
        return False
    return (setting.life[0] or 0) <= _LAST_BIRTH_OF_NICKNAMED


def _may_be_translated(name: Run, setting: Setting) -> bool:
    """English, from a composer of Anlage M 9 who seldom named works in it (M 505,1)."""
    listed = setting.composer.listed if setting.composer else None
    if not listed or listed.language == "en" or fold(listed.name) in words.folded("english-titles"):
        return False
    return any(is_a(span, "english") for span in name)


def _may_be_part(genre: Form | None) -> bool:
    """ "Zauberflöte, Ouvertüre"."""
    return genre is not None and genre.term == FORM.ouvertuere


def _may_be_excerpt(name: Run) -> bool:
    """ "Marsch aus Aida", "Overture to Candide", "Trio nach dem Septett"."""
    for at, span in enumerate(name[1:4], 1):
        formal = formal_name(plain(name[:at])) if is_a(span, "from", "to", "after") else None
        if formal and is_a(span, "after"):
            return _form_in(name[-1]) is not None
        if formal:
            return is_a(span, "from") or formal.form.term == FORM.ouvertuere
    return False


@cache
def _pieces() -> tuple[str, ...]:
    return tuple(words.folded("pieces"))
