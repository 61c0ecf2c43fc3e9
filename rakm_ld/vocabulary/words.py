"""The small words of titles: articles, number words, "für", "oder" and the like."""

import re
from functools import cache

from rakm_ld.rdf.namespaces import RAKM, SKOS, WORD
from rakm_ld.rdf.terms import language_of, local_name, value_of
from rakm_ld.support.text import fold, roman
from rakm_ld.vocabulary import files
from rakm_ld.vocabulary.schemes import german_label

MOVEMENT, VERSION = "Satz", "Fassung"  # as the rules write them

_FIRST_WORD = re.compile(r"\W{0,4}?([^\W\d_]{1,5}(?:['’] ?| ))(?=\S)")
_ORDINAL = re.compile(r"(\d{1,3})(?:\.|st|nd|rd|th|s?t?e[rs]?|[eè]?re|i?[eèéê]?me)|([IVXL]{1,7})\.")


@cache
def spellings(word: str, language: str = "") -> tuple[str, ...]:
    labels = files.scheme("words").objects(WORD[word], RAKM.spelling)
    return tuple(value_of(label) for label in labels if language in ("", language_of(label)))


@cache
def folded(*kinds: str) -> frozenset[str]:
    """The spellings of all these words, as `fold` gives them."""
    return frozenset(fold(own) for kind in kinds for own in spellings(kind)) - {""}


@cache
def last_words(*kinds: str) -> frozenset[str]:
    return frozenset(phrase.rpartition(" ")[2] for phrase in folded(*kinds))


@cache
def abbreviations() -> frozenset[str]:
    """The folded words whose full stop ends no sentence."""
    columns = [files.scheme("words").column(RAKM.spelling)]
    for name in ("media", "categories"):
        columns += map(files.scheme(name).column, (RAKM.abbreviation, RAKM.formerAbbreviation))
    labels = (value_of(label) for column in columns for own in column.values() for label in own)
    return frozenset(fold(label).rpartition(" ")[2] for label in labels if label.endswith("."))


@cache
def pattern(word: str) -> str:
    """A regular expression for any spelling of a word, whose full stops may be missing."""
    longest_first = sorted(set(spellings(word)), key=lambda text: (-len(text), text))
    choices = "|".join(re.escape(text).replace(r"\.", r"\.?") for text in longest_first)
    return rf"(?i:(?<![^\W\d_])(?:{choices})(?:(?<=\W)|(?![^\W\d_])))"


@cache
def number_words(kind: str) -> dict[str, int]:
    """The folded words of one kind, "cardinal" or "ordinal", with their values."""
    return {fold(word): value for word, value in numerals(kind).items()}


def cardinal(word: str) -> int | None:
    """The value of "12", "zwölf" or "twelve"."""
    if word.isdecimal():
        return int(word) if len(word) < 4 else None
    return number_words("cardinal").get(fold(word))


def ordinal(word: str) -> int | None:
    """The value of "2.", "II.", "2nd", "2ième" or "zweite"."""
    if found := _ORDINAL.fullmatch(word):
        return int(found[1]) if found[1] else roman(found[2])
    return number_words("ordinal").get(fold(word))


def numerals(kind: str) -> dict[str, int]:
    graph = files.scheme("words")
    return {
        value_of(label): int(value_of(values[0]))
        for term, values in graph.column(RAKM.numericValue).items()
        if local_name(term).startswith(kind)
        for label in graph.objects(term, RAKM.spelling)
    }


def language_tag(name: str) -> str | None:
    """The tag of a language named in German or English, or by its library code.

    >>> language_tag("Französisch"), language_tag("ger")
    ('fr', 'de')
    """
    return _language_tags().get(fold(name))


@cache
def _language_tags() -> dict[str, str]:
    graph = files.scheme("words")
    return {
        fold(value_of(label)): value_of(tags[0])
        for term, tags in graph.column(SKOS.notation).items()
        for label in (*graph.objects(term, SKOS.prefLabel), *graph.objects(term, RAKM.spelling))
    }


def article_length(title: str, language: str) -> int:
    """How many characters filing skips. Without a language, only unmistakable articles count.

    >>> article_length("I pagliacci", "it"), article_length("I pagliacci", "")
    (2, 0)
    """
    first = _FIRST_WORD.match(title)
    if not first:
        return 0
    primary = language.partition("-")[0]
    articles = spellings("article", primary) if primary else spellings("sure-article")
    return first.end() if first[1].strip().replace("’", "'").lower() in articles else 0


def is_tempo(text: str) -> bool:
    """Whether the text is nothing but a mark of tempo or character, in any language (M 512,1).

    >>> [is_tempo(text) for text in ("Allegro con brio", "Sehr mäßig", "Allegro barbaro")]
    [True, True, False]
    """
    terms = set(fold(text).split())
    return not terms.isdisjoint(folded("pace")) and terms - folded("pace") <= folded("tempo")


@cache
def divisions() -> dict[str, str]:
    """The German word for an act, a scene and the like, by its folded spellings (M 512,1)."""
    graph = files.scheme("words")
    kinds = (term for term in graph.column(RAKM.spelling) if "division-" in local_name(term))
    foreign = {word: german_label(graph, t) for t in kinds for word in folded(local_name(t))}
    return foreign | {fold(word): word for word in spellings("division")}
