"""The encoding of a text file: how it is told, and how the file gets it back."""

import codecs
import re
from typing import NamedTuple

from rakm_ld.support.errors import InputError
from rakm_ld.support.log import log
from rakm_ld.support.messages import say

_MARKS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
# What Excel saves as "CSV", as "CSV (Macintosh)" and as "CSV (MS-DOS)".
_CODE_PAGES = {"cp1252": "Windows-1252", "mac-roman": "Mac Roman", "cp850": "DOS 850"}

_UMLAUT_IN_A_WORD = re.compile("(?<=[A-Za-z])[äöüßéè](?=[a-z])")


class Encoding(NamedTuple):
    codec: str
    mark: bytes = b""

    def encode(self, text: str) -> bytes:
        return self.mark + text.encode(self.codec)


MARKED_UTF8 = Encoding("utf-8", codecs.BOM_UTF8)


def decoded(data: bytes, name: str) -> tuple[str, Encoding]:
    encoding = marked_encoding(data) or Encoding("utf-8")
    body = data[len(encoding.mark) :]
    try:
        return body.decode(encoding.codec), encoding
    except UnicodeDecodeError as error:
        if encoding.codec != "utf-8":
            raise InputError(say("file.damaged-text", name=name, problem=error)) from None
        line = body.count(b"\n", 0, error.start) + 1
    where = f"{name}:{line}"
    if encoding.mark or _is_mostly_utf8(body):
        raise InputError(say("file.mixed-encoding", where=where))
    codec = max(_CODE_PAGES, key=lambda codec: _likeness(body, codec))
    try:
        return body.decode(codec), Encoding(codec)
    except UnicodeDecodeError:
        raise InputError(say("file.unknown-encoding", where=where)) from None


def read_text(data: bytes, name: str) -> str:
    """A code page is a guess, which is said aloud."""
    text, encoding = decoded(data, name)
    if encoding.codec in _CODE_PAGES:
        log.warning(say("sheet.code-page", where=name, code_page=_CODE_PAGES[encoding.codec]))
    return text


def marked_encoding(data: bytes) -> Encoding | None:
    """The one that its first bytes show."""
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
