"""The contents note of the Deutsches Musikarchiv, taken apart (SWB 4.9.2.2)."""

import re
from typing import NamedTuple

CONTENTS_PHRASE = re.compile(r"Enth\.(?P<more> au(?:ß|ss)erdem)?(?P<some> u\. ?a\.)?: ")

_BETWEEN_WORKS = re.compile(r"\. [-–] |(?<=\])\. ")
_UNIFORM_TITLE = re.compile(r" \[(?:EST|Einheitssacht\.): (.+)\]$")


class Contained(NamedTuple):
    title: str
    responsibility: str
    uniform_title: str


def divided(text: str) -> tuple[list[Contained], list[str]]:
    """The works after "Enth.:", and the other notes that follow them in the same field.

    There are none if it lists mere titles, which may stay as they are, or cannot be divided.

    >>> works, notes = divided("Largo / G. F. Händel. [EST: Serse <Largo>]. - Für Chor.")
    >>> tuple(*works), notes
    (('Largo', 'G. F. Händel', 'Serse <Largo>'), ['Für Chor'])
    """
    pieces = _pieces(text)
    works = [_contained(piece) for piece in pieces]
    is_detailed = [bool(work.responsibility or work.uniform_title) for work in works]
    if not any(is_detailed) or any(" / " in w.responsibility or not w.title for w in works):
        return [], []
    end = len(works)
    while works[0].responsibility and not is_detailed[end - 1]:
        end -= 1
    return works[:end], pieces[end:]


def _pieces(text: str) -> list[str]:
    """Nothing is divided within square brackets."""
    pieces, start, depth, counted = [], 0, 0, 0
    for mark in _BETWEEN_WORKS.finditer(text):
        depth += text.count("[", counted, mark.start()) - text.count("]", counted, mark.start())
        counted = mark.start()
        if depth <= 0:
            pieces.append(text[start : mark.start()])
            start = mark.end()
    return [*pieces, text[start:].removesuffix(".")]


def _contained(piece: str) -> Contained:
    uniform = _UNIFORM_TITLE.search(piece) if len(piece) < 2000 else None
    rest = piece[: uniform.start()].removesuffix(".") if uniform else piece
    title, _, responsibility = rest.partition(" / ")
    return Contained(title, responsibility, uniform[1] if uniform else "")
