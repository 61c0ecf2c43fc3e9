"""Text as it is compared, filed and shown."""

import re
import unicodedata
from functools import lru_cache

# Single angle brackets are RAK's ordering aid and stay. A mark of PICA follows a short word.
_ENCLOSED = re.compile("<<([^<>]*)>>|\x98([^\x98\x9c]*)\x9c|¬([^¬]*)¬")
_PICA_MARK = re.compile(r"^(\S{1,5} |\S{1,5}['’]|\W{0,4})@(?=\S)")
_IS_PLAIN = re.compile("[!-;=?A-~¿-ÿ]+(?: [!-;=?A-~¿-ÿ]+)*").fullmatch
_COLOUR_CODE = "\x1b\\[[0-9;]*m"  # as pasted from a terminal
_INVISIBLE = re.compile(
    f"{_COLOUR_CODE}|[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\xad\u200b\u2060\ufeff]"
)
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_NOT_A_WORD = re.compile(r"[\W_]+")
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_LIGATURES = str.maketrans({"æ": "ae", "œ": "oe", "ø": "oe", "ł": "l", "đ": "d", "ʹ": "", "ʺ": ""})
_ROMAN = re.compile("(C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})")
_ROMAN_DIGITS = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100}


def tidy(text: str) -> str:
    """NFC, with single plain spaces and nothing invisible."""
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text))
    return " ".join(text.split())


def unmark(text: str) -> tuple[str, int]:
    """Tidy text without non-sorting marks, and how many characters they skip at its start.

    >>> unmark("Die @Räuber"), unmark("<<L'>>art de la fugue")
    (('Die Räuber', 4), ("L'art de la fugue", 2))
    """
    if _IS_PLAIN(text):
        return text, 0
    text, skipped = text.strip(), ""
    if start := _ENCLOSED.match(text):
        skipped = start[start.lastindex or 0]
    text = tidy(_ENCLOSED.sub(lambda mark: mark[mark.lastindex or 0], text))
    if mark := _PICA_MARK.match(text):
        return mark[1] + text[mark.end() :], len(mark[1])
    skip = len(tidy(skipped))
    return text, skip + (skip > 0 and text[skip : skip + 1] == " ")


def clean(text: str) -> str:
    """Tidy text without non-sorting marks."""
    return unmark(text)[0]


@lru_cache(maxsize=1 << 16)
def fold(text: str) -> str:
    """Lower-case words without accents or punctuation, umlauts spelt out as RAK files them.

    >>> fold("Ouvertüre d'Été, groß")
    'ouvertuere d ete gross'
    """
    text = text.casefold()
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).translate(_UMLAUTS).translate(_LIGATURES)
        text = "".join(
            char for char in unicodedata.normalize("NFKD", text) if not unicodedata.combining(char)
        )
    return _NOT_A_WORD.sub(" ", text).strip()


def loose(text: str) -> str:
    """Like `fold`, but "Händel", "Haendel" and "Handel" are all one."""
    return fold(text).replace("ae", "a").replace("oe", "o").replace("ue", "u")


def slug(text: str) -> str:
    """The folded text as a local name."""
    return fold(text).replace(" ", "-")


def printable(text: str) -> str:
    """Text that cannot steer a terminal."""
    return _UNPRINTABLE.sub("\ufffd", text)


def roman(text: str) -> int | None:
    """The value of a Roman numeral below 400.

    >>> roman("XVI"), roman("Vl")
    (16, None)
    """
    if not text or not _ROMAN.fullmatch(text):
        return None
    digits = [_ROMAN_DIGITS[char] for char in text]
    return sum(-d if d < after else d for d, after in zip(digits, [*digits[1:], 0], strict=True))
