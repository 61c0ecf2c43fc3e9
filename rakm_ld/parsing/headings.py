"""The grammar of established headings in plain text: RAK-Musik, its older form, and RDA.

    heading = work ( "<" parts ">" | ". " version | ". " part )* [ " / Ausw. Arr." ]
    work    = ( form in the plural | individual title ) [ ", " details ] [ "(" addition ")" ]

Titles hold commas and full stops too, so a mark only counts where what follows it can be read.
"""

import re
from collections.abc import Iterator
from functools import cache

from rakm_ld.parsing import details as grammar
from rakm_ld.parsing.citations import is_surely_a_number
from rakm_ld.parsing.details import Details, is_statement, read_details, singular_form
from rakm_ld.parsing.draft import unlisted_form
from rakm_ld.parsing.forms import annex_form
from rakm_ld.parsing.outline import Level, Outline, Step
from rakm_ld.support.text import clean, fold
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.composers import Catalogue
from rakm_ld.vocabulary.concepts import Concept, Form
from rakm_ld.vocabulary.schemes import CATEGORIES, FORMS, MATERIALS

# What a closing word of any set of rules says about the expression.
REALISATIONS = {
    **dict.fromkeys(("ausw", "auswahl", "extraits", "selections"), "Selection"),
    **dict.fromkeys(("arr", "bearb", "bearbeitung", "arrangiert", "arranged"), "Arrangement"),
    **dict.fromkeys(("entwuerfe", "skizzen"), "Sketches"),
    **dict.fromkeys(("kla", "klavierauszug", "reduction"), "Reduction"),
    "textbuch": "Libretto",
}

_CLOSING = re.compile(r"(?: ?/ ?|[.;,] )((?:[^\W\d_]{3,13}\.?,? ?){1,3})$| \((Skizzen)\)$")
_MATERIAL = re.compile(r" \[([^\[\]]{1,30})\]$")
_AID = re.compile(r" ?<([^<>]*)>")
_VERSION_WORD = re.compile(r"(?i)(?:\S+ ){0,2}?\S*(?:fassung|version)\b")
_FULL_WORD = re.compile(r"(?:[^\W\d_]{4}|[)!?])$")
_BRACKET = re.compile(r" \(([^()]+)\)$")


def read_outline(text: str, catalogues: tuple[Catalogue, ...]) -> Outline:
    return Grammar(catalogues).heading(text)


class Grammar:
    def __init__(self, catalogues: tuple[Catalogue, ...]) -> None:
        self.catalogues = catalogues
        self.outline = Outline()

    def heading(self, text: str, has_stops: bool = True) -> Outline:
        """Without `has_stops`, a full stop belongs to the title unless a version follows."""
        text = self._without_closing(text)
        head, *pieces = _AID.split(text) if not text.startswith("<") else [text]
        self._run(head, has_stops)
        for aid, after in zip(pieces[::2], pieces[1::2], strict=True):
            self.parts(aid)
            if after.strip(" .") and not after.startswith("."):
                self.outline.unplaced.append(after.strip(" ,"))
            elif after.strip(" ."):
                self.versions(after.lstrip(". "))
        return self.outline

    def realises(self, text: str) -> bool:
        """Note closing words such as "Ausw. Arr.", if the text holds nothing else."""
        classes = [REALISATIONS.get(word, "") for word in fold(text).split()]
        if classes and all(classes):
            self.outline.realisation.update(classes)
        return bool(classes) and all(classes)

    def material(self, text: str) -> bool:
        named = (material for material in MATERIALS if material.ids_name == text)
        self.outline.material = next(named, None) or MATERIALS.find(text)
        return self.outline.material is not None

    def parts(self, text: str) -> None:
        """An ordering aid. A comma starts a part of a part only beside a count, form or number."""
        first, *chunks = text.strip().split(", ")
        names, step = [first], self._part(first)
        for chunk in chunks:
            before, step = step, self._part(chunk)
            is_closed = before.position or before.details.numbers or before.form
            if is_closed or step.position or step.form:
                names.append(chunk)
            else:
                names[-1] += f", {chunk}"
        for name in filter(None, names):
            self.part(name)

    def part(self, text: str) -> None:
        acts = []
        while (act := _closing_act().search(text[-40:])) and len(text) > len(act[0]):
            acts.append(Step(Level.PART, position=int(act[1]), division=act[2]))
            text = text[: -len(act[0])]
        step = self._part(text)
        step.shares_title = bool(acts)
        self.outline.steps += [*reversed(acts), step]

    def versions(self, text: str) -> None:
        for piece in re.split(r"(?<=[^\W\d_]{4}|\d{4})\. (?=\w*[Ff]assung)", text):
            if not self.realises(piece):
                self.outline.steps.append(self._version(piece))

    def details(self, text: str) -> Details:
        return read_details(clean(text), self.catalogues)

    def _without_closing(self, text: str) -> str:
        for _ in range(len(REALISATIONS)):
            tail = text[-60:]
            if (found := _MATERIAL.search(tail)) and self.material(found[1]):
                text = text[: -len(found[0])]
                continue
            found = _CLOSING.search(tail)
            if found and found[0].startswith(", ") and "." not in found[0]:
                break  # "Bilder, Skizzen" may be a title
            while found and not self.realises(found[1] or found[2]):
                found = _CLOSING.search(tail, found.start() + 1)
            if not found or len(found[0]) == len(text):
                break
            text = text[: -len(found[0])]
            text += "." * (found[0][0] == "." and text.endswith(("hdg", "stg")))
        return text

    def _run(self, text: str, has_stops: bool) -> None:
        """A work and whatever follows it after full stops."""
        start, level = 0, Level.WORK
        for stop in re.finditer(r"\. ", text):
            left, right = text[start : stop.start()], text[stop.end() :][: grammar.LONGEST]
            if following := self._level_after(left, right, level, has_stops):
                self._add(left + "." * left.endswith(("hdg", "stg")), level)
                start, level = stop.end(), following
        self._add(text[start:], level)

    def _add(self, text: str, level: Level) -> None:
        if level is Level.WORK:
            self.outline.steps.append(self._work(text))
        elif level is Level.VERSION:
            self.versions(text)
        else:
            self._rda_part(text)

    def _level_after(self, left: str, right: str, level: Level, has_stops: bool) -> Level | None:
        """What begins after a full stop, or None if the stop is part of the words."""
        is_word = bool(_FULL_WORD.search(left[-4:]))
        is_closed = self._ends_in_details(left, level)
        if not (is_word or is_closed or re.search(r"\D \d+$", left[-12:])) or not left:
            return None
        if re.search(r"(?:^| )\d+$", left[-8:]) and _division().match(right):
            return None
        ends = [*(stop.start() for stop in re.finditer(r"\. | <", right)), len(right)][:4]
        if is_closed and any(self._ends_in_details(f"{left}. {right[:e]}", level) for e in ends):
            return None  # the stop ends an abbreviation: "Kl 4hdg. op. 3"
        if _VERSION_WORD.match(right) and (is_word or is_closed or right.startswith("Fassung")):
            return Level.VERSION
        if not has_stops or left.endswith("posth") or not right[:1].isalnum():
            return None
        if _counted().match(right):
            return Level.PART
        step = self._part(right[: ends[1] if len(ends) > 2 else None])
        is_numbered = not (step.name or step.form) and step.details.numbers
        if is_numbered or (step.form and " " in right and step.details.is_regular):
            is_member = step.form and step.details.numbers
            return Level.PART if is_member else Level.VERSION
        is_in_medium = level is Level.VERSION and is_statement(left.rpartition(" ")[2])
        if not (is_word or is_closed) or right[0].islower() or is_in_medium:
            return None
        if not is_closed:
            self.outline.assumptions.append(f'"{clean(right)}" after the full stop names a part')
        return Level.PART

    def _ends_in_details(self, text: str, level: Level) -> bool:
        if len(text) > 2 * grammar.LONGEST:
            return False
        if level is not Level.WORK:
            step = self._part(text.replace(", ", " "))
            return bool(step.position or step.details.is_regular or text[-4:].isdecimal())
        step = self._work(text)
        return step.details.is_regular or bool(step.category)

    def _work(self, text: str) -> Step:
        step = Step(Level.WORK)
        bracket = _BRACKET.search(text)
        if bracket and bracket[1].istitle() and not self.details(bracket[1]).is_regular:
            step.qualifier, text = bracket[1], text[: bracket.start()]
        for name, rest in _cuts(text):
            details = self.details(rest)
            if fold(name) == "werke" and (category := category_named(rest)):
                step.is_all_works, step.category = True, category
                return step
            is_term = fold(name) == "werke" or plural_form(name)
            is_like_a_form = details.identifiers and details.scoring.is_abbreviated
            if details.is_regular or is_like_a_form or (is_term and details.identifiers):
                text, step.details = name, details
                break
        step.is_all_works = fold(text) == "werke"
        form = None if step.details.genre else plural_form(text)
        is_bare = not (step.details.medium or step.details.identifiers)
        is_title = form and is_bare and not (form.is_in_annex and form.plural == text)  # "Boléro"
        step.form = None if is_title else form
        step.name = "" if step.form or step.is_all_works else text
        return step

    def _part(self, text: str) -> Step:
        """A count, a form or a name, with its details after bare spaces."""
        plain = clean(text)
        if counted := _counted().fullmatch(plain):
            position, division = counted[1] or counted[3], counted[2] or "Nr."
            return Step(Level.PART, position=int(position), division=division)
        if form := singular_form(plain):
            return Step(Level.PART, form=form)
        for at in (0, *(m.end() for m in re.finditer(" ", text))):
            if len(text) - at > grammar.LONGEST:
                continue
            name = text[:at].strip()
            form = singular_form(name)
            details = self.details(text[at:])
            if not details.is_regular or details.genre:
                continue
            is_sure = all(map(is_surely_a_number, details.numbers)) and not details.medium
            if form or (is_sure and not details.year and (name or details.numbers)):
                return Step(Level.PART, "" if form else name, form, details)
        return Step(Level.PART, text)

    def _rda_part(self, text: str) -> None:
        """RDA sets a part's details off by commas and brackets."""
        if act := re.search(rf" \(({_counted().pattern})\)$", text):
            text = f"{text[: act.start()]} {act[1]}"
        else:
            for name, rest in _cuts(text):
                if (details := self.details(rest)).is_regular and not details.genre:
                    self.part(name)
                    self.outline.steps[-1].details.update(details)
                    return
        self.part(text)

    def _version(self, text: str) -> Step:
        """One fact after "Fassung" or a form says it all; anything else is the version's name."""
        text = clean(text)
        for at in (0, *(m.end() for m in re.finditer(" ", text[:60]))):
            word, details = text[:at].strip(), self.details(text[at:])
            form = singular_form(word)
            if details.is_regular and (word in ("", "Fassung") or form):
                facts = details.identifiers + bool(details.medium)
                is_usual = facts == 1 and bool(details.numbers) == (not word)
                if word or details.numbers:
                    return Step(Level.VERSION, "" if is_usual else text, form, details)
        form = singular_form(text)
        return Step(Level.VERSION, "" if form else text, form)


def category_named(text: str) -> Concept | None:
    """The category, unless the text is as well a medium, as "Kl" is."""
    names = {
        name.rstrip("."): category
        for category in CATEGORIES
        for name in (
            category.name,
            category.abbreviation,
            category.ids_abbreviation,
            category.ids_name,
        )
        if name
    }
    category = names.get(text.rstrip("."))
    return (
        None
        if category and not category.paragraph.startswith("M") and is_statement(text)
        else category
    )


def form_of_the_details(step: Step) -> Form | None:
    """Only a form takes both a medium and an identifier, so an unknown word there is one."""
    is_formal = step.details.medium and step.details.identifiers and " " not in step.name
    return unlisted_form(clean(step.name)) if is_formal and step.name else None


def plural_form(text: str) -> Form | None:
    text = clean(text)
    form = FORMS.find(text) if text[-1:].isalpha() else None
    return annex_form(text) or (form if form and form.plural == text != form.name else None)


def _cuts(text: str) -> Iterator[tuple[str, str]]:
    """Each way to part a name from its details, the shortest name first."""
    for cut in re.finditer(r", | (?=\()", text):
        if cut.start() and len(text) - cut.end() <= grammar.LONGEST:
            yield text[: cut.start()], text[cut.end() :]


@cache
def _division() -> re.Pattern[str]:
    return re.compile(words.pattern("division"))


@cache
def _counted() -> re.Pattern[str]:
    return re.compile(rf"(?:(\d{{1,5}})\. ?({_division().pattern})|Nr\. ?(\d{{1,5}}))")


@cache
def _closing_act() -> re.Pattern[str]:
    return re.compile(rf"(?<=[^,.]) (\d{{1,3}})\. ((?!Satz){_division().pattern})$")
