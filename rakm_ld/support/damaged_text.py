"""Text that went through a wrong encoding before it reached us."""

import html
import re

_LOST_LETTER = re.compile(
    r"\ufffd|ï¿½|[^\W\d_](?:\?+|[£¤¥§©®±¶¼½¾])[a-zà-ÿ]|(?:^| )\?[a-zà-ÿ]{2}|Ã(?:[ ?]|$)"
)
_ENTITY = re.compile(r"&(?:[A-Za-z]{2,8}|#\d{2,5}|#x[0-9A-Fa-f]{2,4});")
_NOT_ASCII = re.compile(r"[^\x00-\x7f]{2,}")
_LATIN_OR_PUNCTUATION = re.compile("[\x80-\u017f\u0300-\u045f\u2010-\u2122\u266d-\u266f]+")
_C1_CONTROLS = {
    ord(bytes([at]).decode("cp1252", "ignore") or chr(at)): at for at in range(128, 160)
}


def has_lost_letter(text: str) -> bool:
    """
    >>> has_lost_letter("Dvo?ák"), has_lost_letter("Wohin?")
    (True, False)
    """
    return bool(_LOST_LETTER.search(text))


def mended(text: str) -> str:
    """Without HTML's entities, and with UTF-8 that was taken for a code page as it was meant.

    >>> mended("Die schÃ¶ne M&uuml;llerin"), mended("„Äpfel“ – süß")
    ('Die schöne Müllerin', '„Äpfel“ – süß')
    """
    text = _ENTITY.sub(lambda entity: html.unescape(entity[0]), text)
    for _ in range(2):  # it often happens twice
        text = _NOT_ASCII.sub(lambda run: _decoded_again(run[0]), text)
    return text


def _decoded_again(run: str) -> str:
    # "Ä“" and "É…" would decode too, but they are a capital before punctuation.
    if run[0] in "ÄÉÈ" and run[1:] in ("“", "”", "’", "…", "»", "«", "–", "\xa0"):
        return run
    for text, codec in ((run.translate(_C1_CONTROLS), "latin-1"), (run, "mac-roman")):
        try:
            meant = text.encode(codec).decode()
        except UnicodeError:
            continue
        if _LATIN_OR_PUNCTUATION.fullmatch(meant) and (codec == "latin-1" or run[0] in "√≈ƒ‚"):
            return meant
    return run
