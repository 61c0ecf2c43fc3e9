"""Where an old title and a new one differ."""

import re
from difflib import SequenceMatcher
from typing import NamedTuple

_TOKEN = re.compile(r"\$\w|\w+|\W")
_LONGEST = 1000  # characters; the comparison is quadratic


class Piece(NamedTuple):
    text: str
    differs: bool


def marked(old: str, new: str) -> tuple[list[Piece], list[Piece]]:
    """Each of them in pieces. A blank or a stop alone is no likeness.

    >>> [piece.text for piece in marked("Sonaten, Kl op. 57", "Sonaten, Kl, op. 57")[1]]
    ['Sonaten, Kl', ',', ' op. 57']
    """
    if not (old and new) or max(len(old), len(new)) > _LONGEST:
        return [Piece(old, False)], [Piece(new, False)]
    tokens = _TOKEN.findall(old), _TOKEN.findall(new)
    sides: tuple[list[Piece], list[Piece]] = [], []
    for kind, start, end, new_start, new_end in SequenceMatcher(None, *tokens, False).get_opcodes():
        texts = "".join(tokens[0][start:end]), "".join(tokens[1][new_start:new_end])
        is_inner = start > 0 and end < len(tokens[0])
        differs = kind != "equal" or (is_inner and not any(map(str.isalnum, texts[0])))
        for side, text in zip(sides, texts, strict=True):
            if side and side[-1].differs == differs:
                side[-1] = Piece(side[-1].text + text, differs)
            elif text:
                side.append(Piece(text, differs))
    return sides
