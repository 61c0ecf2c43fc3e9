"""The encoding of a text file: how it is told, and how the file gets it back."""

import codecs
import re
from typing import NamedTuple

from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say

_MARKS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
# What Excel saves as "CSV", as "CSV (Macintosh)" and as "CSV (MS-DOS)".
CODE_PAGES = {"cp1252": "Windows-1252", "mac-roman": "Mac Roman", "cp850": "DOS 850"}

_UMLAUT_IN_A_WORD = re.compile("(?<=[A-Za-z])[äöüßéè](?=[a-z])")


class Encoding(NamedTuple):
    codec: str
    mark: bytes = b""

    def encode(self, text: str) -> bytes:
        return self.mark + text.encode(self.codec)


MARKED_UTF8 = Encoding("utf-8", codecs.BOM_UTF8)


def decoded(data: bytes, name: str) -> tuple[str, Encoding]:
    encoding = _marked(data) or Encoding("utf-8")
    body = data[len(encoding.mark) :]
    try:
        return body.decode(encoding.codec), encoding
    except UnicodeDecodeError as error:
        line = body.count(b"\n", 0, error.start) + 1
        where = f"{name}:{line}"
    if encoding.codec != "utf-8":
        raise InputError(say("sheet.damaged-text", where=name))
    if encoding.mark or _is_mostly_utf8(body):
        raise InputError(say("sheet.mixed-encodings", where=where))
    codec = max(CODE_PAGES, key=lambda codec: _likeness(body, codec))
    try:
        return body.decode(codec), Encoding(codec)
    except UnicodeDecodeError:
        raise InputError(say("sheet.unknown-encoding", where=where)) from None


def _marked(data: bytes) -> Encoding | None:
    for mark, codec in _MARKS.items():
        if data.startswith(mark):
            return Encoding(codec, mark)
    even, odd = data[0:8:2], data[1:8:2]
    if len(data) >= 8 and all(even) and not any(odd):
        return Encoding("utf-16-le")
    if len(data) >= 8 and all(odd) and not any(even):
        return Encoding("utf-16-be")
    return None


def _is_mostly_utf8(data: bytes) -> bool:
    valid = len(data.decode("utf-8", "ignore").encode())
    return valid - len(data.decode("ascii", "ignore")) > len(data) - valid


def _likeness(data: bytes, codec: str) -> int:
    """Windows' is by far the commonest, so another code page must be clearly better."""
    umlauts = len(_UMLAUT_IN_A_WORD.findall(data.decode(codec, "replace")))
    return 3 * umlauts + 1 if codec == "cp1252" else umlauts
