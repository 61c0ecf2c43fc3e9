"""Punctuation and subfield codes: how a title's elements are written."""

from typing import TypeAlias

from rakm_ld.facts.model import Text
from rakm_ld.records import pica3
from rakm_ld.titles.elements import Element, Kind, Title

Subfields: TypeAlias = list[tuple[str, str]]

_DETAILS = frozenset({Kind.MEDIUM, Kind.NUMBER, Kind.KEY, Kind.YEAR, Kind.GENRE, Kind.ACT})
_SECOND_GROUP = frozenset({Kind.SELECTION, Kind.ARRANGEMENT})

_GND_CODES = {
    Kind.TITLE: "a",
    Kind.FORM: "a",
    Kind.MEDIUM: "m",
    Kind.NUMBER: "n",
    Kind.KEY: "r",
    Kind.YEAR: "f",
    Kind.QUALIFIER: "g",
    Kind.PART: "p",
    Kind.VERSION: "s",
    Kind.CONTENT: "s",
    Kind.SELECTION: "k",
    Kind.ARRANGEMENT: "o",
}
_IDS_CODES = _GND_CODES | {
    Kind.YEAR: "n",
    Kind.VERSION: "n",
    Kind.GENRE: "s",
    Kind.MATERIAL: "h",
    Kind.CATEGORY: "p",
}
_IDS_ORDER = "amnrshpko"
_RDA_PATTERNS = {
    Kind.KEY: " ({})",
    Kind.YEAR: " ({})",
    Kind.GENRE: " ({})",
    Kind.QUALIFIER: " ({})",
    Kind.CONTENT: " ({})",
    Kind.ACT: " ({})",
    Kind.PART: ". {}",
    Kind.SELECTION: ". {}",
    Kind.ARRANGEMENT: "; {}",
}


def rak(title: Title) -> str:
    """`Sonaten, Kl, op. 27,2 <1. Satz> / Arr.` (M 507,2, M 511,1, M 512, M 524a)."""
    if not title:
        return ""
    previous, text = title[0].kind, title[0].text
    in_aid = False
    for kind, said, _, _ in title[1:]:
        if kind in _DETAILS:
            text += " " if in_aid or kind is previous is Kind.MEDIUM else ", "
        elif kind is Kind.PART:
            text += ", " if in_aid else " <"
            in_aid = True
        else:
            text += ">" * in_aid
            in_aid = False
            if kind in _SECOND_GROUP:
                text += " " if previous in _SECOND_GROUP else " / "
            elif kind is Kind.QUALIFIER or kind is Kind.MATERIAL:
                text, said = text + " ", f"({said})" if kind is Kind.QUALIFIER else f"[{said}]"
            else:
                text += ", " if kind is Kind.CATEGORY else " " if text[-1] == "." else ". "
        text += said
        previous = kind
    return text + ">" * in_aid


def rda(title: Title) -> str:
    """`Konzerte, Klavier, Orchester, Nr. 4, op. 115 (c-Moll)`."""
    text = title[0].text if title else ""
    for element in title[1:]:
        addition = _RDA_PATTERNS.get(element.kind, ", {}").format(element.text)
        text += addition.removeprefix(".") if text.endswith(".") else addition
    return text


def gnd_subfields(title: Title, before: str = "", after: str = "@") -> Subfields:
    """The subfields of field 130, with the marks for an article. $s, $k and $o come last."""
    subfields: Subfields = []
    closing: dict[str, str] = {}
    for element in title:
        code = _GND_CODES.get(element.kind)
        if not subfields:
            subfields.append(("a", marked(element, before, after)))
        elif code is None:
            separator = ", " if element.kind is Kind.GENRE else " "
            subfields[-1] = (subfields[-1][0], subfields[-1][1] + separator + element.text)
        elif code in "sko":
            earlier = closing[code].removesuffix(".") + ". " if code in closing else ""
            closing[code] = earlier + element.text
        else:
            subfields.append((code, element.text))
    return [*subfields, *closing.items()]


def gnd(title: Title) -> str:
    """`Sonaten$mKl$nop. 27,2$p1. Satz`: field 130 in PICA3."""
    return pica3.joined(gnd_subfields(title))


def ids_subfields(title: Title) -> Subfields:
    """The subfields of field 240 in their fixed order. Nothing is coded after $p (25.32A3)."""
    subfields: Subfields = []
    for element in title:
        code = _IDS_CODES.get(element.kind, "")
        last = subfields[-1][0] if subfields else ""
        if not subfields:
            subfields.append(("a", marked(element, "<<", ">>")))
        elif (last == "p" and (element.kind in _DETAILS or code == "n")) or code == last == "m":
            subfields[-1] = (last, f"{subfields[-1][1]} {element.text}")
        else:
            subfields.append((code, element.text))
    return sorted(subfields, key=lambda subfield: _IDS_ORDER.index(subfield[0]))


def ids(title: Title) -> str:
    """`$a Sonaten $m Kl $n op. 27,2 $h Noten $p 1. Satz $o Bearb.`"""
    return " ".join(f"${c} {text.replace('$', '{dollar}')}" for c, text in ids_subfields(title))


def marked_text(text: Text, before: str, after: str) -> str:
    return marked(Element(Kind.TITLE, text.value, "", text.skip), before, after)


def marked(element: Element, before: str, after: str) -> str:
    """The text with its article marked: between two marks, or by one before the filing word."""
    article, rest = element.text[: element.nonfiling], element.text[element.nonfiling :]
    if not article:
        return rest
    if not before:
        return article + after + rest
    return before + article.rstrip() + after + article[len(article.rstrip()) :] + rest
