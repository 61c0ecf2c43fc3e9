"""MARC-8, with pymarc's tables. Unlike pymarc, it refuses what it cannot map."""

import re
import unicodedata
from functools import cache

_LATIN, _ANSEL = 0x42, 0x45
_NON_SORTING = {0x88: "\x98", 0x89: "\x9c"}
_REFERENCE = re.compile(r"&#x([0-9A-Fa-f]{4});")
_SEQUENCE = re.compile("(.)([\u0300-\u036f\ufe20-\ufe23]*)", re.S)
# What Latin-1 becomes if it is taken for MARC-8: "Hñdel", "Bũme", "Prľude", an accent on a blank.
_VOWEL = "aeiouy"
_UNLIKELY = re.compile(
    rf"(?i)[^{_VOWEL}\u0300-\u036f]n\u0303|[^aon]\u0303|[^a-zø-ɏ\u0300-\u036f][\u0300-\u036f]"
    rf"|[^\W\d{_VOWEL}][rl][^\W{_VOWEL}]\u030c|[^\W{_VOWEL}]\u030c[^\W{_VOWEL}]\u030c[^\W{_VOWEL}]?"
    r"(?<!t\u030c)(?<!c\u030c)|\u0332|\u0309"
)


def decode(data: bytes) -> str:
    """Raises ValueError for a byte that MARC-8 does not have."""
    if b"\x1b" in data:
        return "\x1f".join(map(_with_other_scripts, data.split(b"\x1f")))
    letters: list[str] = []
    accents: list[str] = []
    table = _letters()
    for byte in data:
        if byte not in table:
            raise ValueError(byte)
        letter, is_accent = table[byte]
        if is_accent:
            accents.append(letter)
        else:
            letters += [letter, *accents]
            accents = []
    if accents:
        raise ValueError(accents)
    return _REFERENCE.sub(_referred, "".join(letters))


def is_likely(text: str) -> bool:
    """Whether decoded text looks like language. Much of Latin-1 is valid MARC-8 too."""
    if _UNLIKELY.search(text):
        return False
    accented = (own for own in _SEQUENCE.finditer(text) if own[2])
    return all(_is_letter(*own.groups()) for own in accented)


def encode(text: str) -> bytes:
    """A letter that MARC-8's Latin sets lack becomes a numeric reference, as MARC 21 provides."""
    codes = {letter: byte for byte, (letter, _) in _letters().items()}
    result = bytearray()
    for char in unicodedata.normalize("NFC", text):
        base, *accents = list(char if char in codes else unicodedata.normalize("NFD", char))
        if unicodedata.combining(base) or not all(own in codes for own in (base, *accents)):
            result += b"&#x%04X;" % ord(char)
        else:
            result += bytes(codes[own] for own in (*accents, base))
    return bytes(result)


def _is_letter(base: str, accents: str) -> bool:
    """One that Unicode has whole, or a tie or dot of a romanisation."""
    is_whole = len(unicodedata.normalize("NFC", base + accents)) == 1
    return is_whole or not set(accents).isdisjoint("\ufe20\ufe21\u0361\u0310\u0326\u031c\u0325")


def _referred(reference: re.Match[str]) -> str:
    code = int(reference[1], 16)
    return reference[0] if code < 0x20 or 0xD800 <= code < 0xE000 else chr(code)


@cache
def _letters() -> dict[int, tuple[str, bool]]:
    from pymarc.marc8_mapping import CODESETS

    both = {**CODESETS[_LATIN], **CODESETS[_ANSEL]}
    letters = {byte: (chr(point), bool(is_accent)) for byte, (point, is_accent) in both.items()}
    return letters | {byte: (mark, False) for byte, mark in _NON_SORTING.items()}


def _with_other_scripts(data: bytes) -> str:
    """pymarc puts a blank for what it cannot map, so no blank may be new."""
    from pymarc.marc8 import marc8_to_unicode

    if re.search(rb"\x1b\$,?1(?:[^\x1b]{3})*[^\x1b]{0,2}\Z", data):
        raise ValueError(data)  # it ends within a set of three bytes a letter
    text: str = marc8_to_unicode(data, hide_utf8_warnings=True)
    if text.count(" ") > data.count(b" "):
        raise ValueError(data)
    return text
