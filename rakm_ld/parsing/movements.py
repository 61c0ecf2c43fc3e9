"""Parts as recordings list them: "Work: Act II. No. 5. Form (singer) „First words“" (M 512,1)."""

from rakm_ld.parsing.counts import count_at
from rakm_ld.parsing.forms import form_named, in_german, resembles_form
from rakm_ld.parsing.outline import Step
from rakm_ld.parsing.phrases import LABEL, NAME, TEMPO, WORDS, Phrase, names_a_kind, phrases_of
from rakm_ld.parsing.runs import is_a, plain, text_of, trimmed
from rakm_ld.parsing.side_words import is_named_by_text
from rakm_ld.parsing.spans import MARK, QUOTE, WORD, Run
from rakm_ld.rdf.namespaces import FORM
from rakm_ld.support.messages import Message
from rakm_ld.support.text import fold, roman
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.numbering import SERIAL, Number, Series
from rakm_ld.vocabulary.words import MOVEMENT

_LABELS_DROPPED = {TEMPO: "tempo", LABEL: "label", NAME: "other-name", WORDS: "later-words"}


def read_parts(segments: list[Run], whole: Step) -> list[Step]:
    """The part that the segments between colons name, after the acts and books that hold it."""
    track = _Track(whole)
    for segment in segments:
        track.add(segment)
    return track.finish()


class _Track:
    def __init__(self, whole: Step) -> None:
        self.whole = whole
        self.steps: list[Step] = []
        self.part = Step(level="Part")
        self.groups: list[list[Phrase]] = []  # those of each segment
        self.is_counted = False
        self.is_piece = False  # of a counted part: "IVa"

    def add(self, segment: Run) -> None:
        if self.part.is_catalogued and self.groups:  # "Prelude and Fugue, BWV 849: Prelude"
            self._close()
        segment = trimmed(segment)
        while count := count_at(segment):
            run, segment = segment[: count.length], trimmed(segment[count.length :])
            segment = segment[1:] if segment and segment[0].key == ")" else segment
            self.is_counted = True
            if count.section:
                self.whole.identify(run[0])
            elif count.division not in ("", SERIAL, MOVEMENT):
                self.steps.append(
                    Step(level="Part", position=count.position, division=count.division)
                )
                self.steps[-1].place(run, "position")
            elif count.position and not self.groups:
                self.part.position, self.part.division = count.position, count.division
                self.part.place(run, "position")
            else:
                self.part.drop(run, "subdivision")
                self.is_piece = self.is_piece or bool(self.groups)
            self.is_piece = self.is_piece or count.is_lettered
        if phrases := phrases_of(segment, self.part):
            self.groups.append(phrases)

    def finish(self) -> list[Step]:
        if self.groups or self.part.position or self.part.numbers:
            self._close()
        else:
            (self.steps or [self.whole])[-1].uses += self.part.uses
        return self.steps

    def _close(self) -> None:
        part, phrases = self.part, [phrase for group in self.groups for phrase in group]
        for phrase in phrases:
            part.drop(phrase.run, _LABELS_DROPPED[phrase.kind])
            part.drop(phrase.tempo, "tempo")
        if chosen := self._naming(phrases):
            self._name(chosen, phrases)
        else:
            self._count(phrases)
        self.steps.append(part)
        self.part, self.groups = Step(level="Part"), []

    def _naming(self, phrases: list[Phrase]) -> Phrase | None:
        """First words, else a name, else a form. A tempo mark names nothing."""
        if not phrases:
            return None
        first = phrases[0]
        if first.serial and first.form and first.form.term == FORM.variation:
            return first
        is_movement = self._has_position and counts_movements(self.whole)
        if quoted := self._first_words():
            return None if is_movement and first.kind == TEMPO else quoted
        if is_movement:
            return first if phrases == [first] and first.kind == LABEL else None
        names = [own for own in phrases if own.kind == NAME]
        if names and first.kind == LABEL:
            return names[0]  # "Rezitativ: Und Gott sprach: Es werde Licht"
        if names:
            return next(own for group in reversed(self.groups) for own in group if own in names)
        if not self._has_position:
            return next(
                (own for group in reversed(self.groups) for own in group if own.kind == LABEL), None
            )
        is_member = self.whole.is_plural and _is_alike(first, self.whole)  # M 513,3
        return first if first.kind == LABEL and not is_member else None

    def _first_words(self) -> Phrase | None:
        """A quotation, unless a name stands before it: "Begegnung „Was doch heut Nacht“"."""
        for group in reversed(self.groups):
            for phrase in group:
                if phrase.kind == WORDS:
                    return phrase
                if not names_a_kind(phrase):
                    return None
        return None

    @property
    def _has_position(self) -> bool:
        return bool(self.part.position) and not self.is_piece

    def _name(self, chosen: Phrase, phrases: list[Phrase]) -> None:
        part = self.part
        part.division = ""
        part.position = None if self.is_piece else part.position
        part.form = chosen.form
        if chosen.serial:
            part.numbers.append(Number(Series.SERIAL, SERIAL, str(chosen.serial)))
        if not chosen.form:
            part.name = str(chosen.run[0].value) if chosen.kind == WORDS else text_of(chosen.run)
            part.shares_title = any(n.series is Series.SERIAL for n in part.numbers)
        part.place(chosen.run, "form" if chosen.form else "title")
        if doubt := self._doubt(chosen, phrases):
            part.notes.append(doubt)

    def _doubt(self, chosen: Phrase, phrases: list[Phrase]) -> Message | None:
        name = self.part.name or plain(chosen.run)
        rivals = [own for own in phrases if own is not chosen and _rivals(own, chosen)]
        if rivals:
            return Message("reading.several-names", name=name, other=plain(rivals[0].run))
        if chosen.kind == NAME and self.steps and any(own.kind == WORDS for own in phrases):
            return Message("reading.first-words-or-nickname", words=name)
        if chosen.kind == LABEL and self.is_piece:
            return Message("reading.piece-of-part")
        if chosen.kind == NAME and phrases[0].kind == TEMPO:
            return Message("reading.several-names", name=name, other=plain(phrases[0].run))
        if chosen.kind == LABEL and self.steps and self.steps[-1].division:
            self.part.shares_title = True  # "Vorspiel 3. Akt"
            return Message("reading.name-may-recur", name=name)
        if chosen.kind == NAME and (odd := _oddity(chosen.run)):
            return Message("reading.odd-title", words=plain(odd))
        has_the_number = self.part.is_catalogued and chosen.kind == WORDS and not self.whole.numbers
        if not self.is_counted and (
            has_the_number or _may_be_subtitle(chosen, phrases, self.whole)
        ):
            return Message("reading.part-or-subtitle", words=name)
        return None

    def _count(self, phrases: list[Phrase]) -> None:
        """What else the track says is kept, so that a search finds it."""
        part, whole = self.part, self.whole
        run = [span for phrase in phrases for span in (*phrase.run, *phrase.tempo)]
        form = form_named(plain(run)) if len(phrases) == 1 else None
        if form and form.is_tempo and not (whole.form and whole.is_plural):
            part.form = form
        elif phrases:
            part.nicknames = (" - ".join(plain([*own.run, *own.tempo]) for own in phrases),)
        if whole.form and whole.is_plural and not _is_variations(whole):
            whole.is_cycle = True
            part.division = "" if whole.is_catalogued else SERIAL
        if self.is_piece:
            part.notes.append(Message("reading.piece-of-part"))


def counts_movements(whole: Step) -> bool:
    """A sonata nearly always has a movement without a name, so all are counted (M 512,1,b)."""
    form = whole.form
    if not form or whole.is_plural or any(own.medium.is_vocal for own in whole.scoring.performers):
        return False
    return bool(form.players) or fold(form.name) in words.folded("counted-movements")


def _is_alike(label: Phrase, whole: Step) -> bool:
    return whole.form is not None and label.form is in_german(whole.form)


def _is_variations(whole: Step) -> bool:
    return whole.form is not None and whole.form.term == FORM.variation


def _rivals(other: Phrase, chosen: Phrase) -> bool:
    """Whether another phrase could name the part as well."""
    if chosen.kind == WORDS or chosen.serial:
        return False
    if chosen.kind == NAME:
        return other.kind == NAME and not any(is_a(span, "pace") for span in other.run)
    return other.kind == LABEL and not is_a(other.run[0], "movement") and other.run[0].key != "trio"


def _oddity(name: Run) -> Run:
    """Debris of a numbering, or words that may be a tempo mark."""
    if is_a(name[0], "pace") or (
        len(name) > 1 and is_a(name[0], "tempo") and is_a(name[1], "pace")
    ):
        return name
    if len(name) == 1 and (roman(name[0].text) or resembles_form(name[0].key)):
        return name
    for at, span in enumerate(name):
        is_odd_mark = span.kind == MARK and span.key in '()[]"„“«»=-–—'
        is_numbering = any(map(str.isdecimal, span.key)) or span.key in words.divisions()
        is_numbering = is_numbering or (len(span.text) > 2 and bool(roman(span.text[:-1])))
        if is_odd_mark or is_numbering or span.kind not in (WORD, MARK, QUOTE):
            return name[at:]
    return ()


def _may_be_subtitle(chosen: Phrase, phrases: list[Phrase], whole: Step) -> bool:
    """Without a count, only a form, a singer or the work's number shows that a part follows."""
    if chosen.kind == LABEL:
        return is_a(chosen.run[0], "derived") or bool(chosen.form and chosen.form.stands_alone)
    if any(own.kind == LABEL for own in phrases) or whole.is_plural:
        return chosen.kind == NAME and not (whole.is_catalogued or whole.form)
    if whole.form:
        return not whole.incipit and (chosen.kind == WORDS or is_named_by_text(whole.form))
    is_sung = chosen.kind == WORDS and " " in str(chosen.run[0].value)
    return not (whole.is_catalogued or is_sung)
