"""What the words of a search may mean, from the vocabularies: "Geige" is the medium Violine."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator

from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.support.messages import LANGUAGES, Message
from rakm_ld.support.text import loose
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.concepts import Form, Key, Medium
from rakm_ld.vocabulary.schemes import FORMS, KEYS, MEDIA

Meaning = tuple[str, ...]  # tokens of the index, all of which an entry must have

_WORD = re.compile(r"\d+|[^\W\d]+")
_IDLE = ("article", "for", "with", "and", "or", "in", "number", "solo")
_FACETS = {Form: "form", Medium: "medium", Key: "key"}


def words_in(text: str) -> list[str]:
    """As static/finder.js takes a query apart.

    >>> words_in("Händel: HWV56")
    ['handel', 'hwv', '56']
    """
    return _WORD.findall(loose(text))


def concept_token(concept: Form | Medium | Key) -> str:
    return f"{_FACETS[type(concept)]}={concept.name}"


def lexicon(tokens: Collection[str]) -> dict[str, list[Meaning]]:
    """Each phrase with those of its meanings that occur among the tokens, the closest first.

    A phrase without any stays, so that it is not taken for a typing error.
    """
    found: dict[str, dict[Meaning, None]] = defaultdict(dict)
    for text, meaning in (*_forms(), *_media(tokens), *_keys(), *_numbers(tokens)):
        meanings = found[" ".join(words_in(text))]
        if all(token in tokens for token in meaning):
            meanings[meaning] = None
    return {phrase: list(found[phrase]) for phrase in sorted(found) if phrase}


def idle_words() -> list[str]:
    """Those that an entry need not have: "für", "in", "Nr."."""
    texts = [text for word in _IDLE for text in words.spellings(word) if " " not in text]
    texts += [Message("search.idle-words").text(language) for language in LANGUAGES]
    return sorted(set(words_in(" ".join(texts))))


def _forms() -> Iterator[tuple[str, Meaning]]:
    """A form is also found as a word of an individual title, in any of its spellings."""
    names = list(FORMS.names())
    spellings = defaultdict(list)
    for name, _, term in names:
        spellings[term].append(tuple(words_in(name)))
    for name, _, term in names:
        form = FORMS[term]
        yield from ((name, (concept_token(own),)) for own in (form, form.see, form.early) if own)
        yield from ((name, spelling) for spelling in spellings[term])


def _media(tokens: Collection[str]) -> Iterator[tuple[str, Meaning]]:
    """Also "zwei Klaviere", and a Klavierquintett that is not the standard one."""
    for name, _, term in MEDIA.names():
        token = concept_token(MEDIA[term])
        yield name, (token,)
        namesakes = [
            MEDIA.get(own) or FORMS[own] for own in MEDIA.graph.objects(term, RAKM.namedAfter)
        ]
        if namesakes:
            yield name, tuple(map(concept_token, namesakes))
        for count in range(2, 9):
            if f"{token}*{count}" in tokens:
                yield from ((f"{n} {name}", (f"{token}*{count}",)) for n in _numerals(count))


def _keys() -> Iterator[tuple[str, Meaning]]:
    """Also "Moll" alone, and the "Es" of "Sinfonie in Es"."""
    for name, language, term in KEYS.names():
        meaning = (concept_token(KEYS[term]),)
        *pitch, mode = words_in(name)
        yield name, meaning
        yield mode, meaning
        if language in LANGUAGES:
            yield " ".join(pitch), meaning
            yield name.replace(" flat", "b"), meaning


def _numbers(tokens: Collection[str]) -> Iterator[tuple[str, Meaning]]:
    """ "Fünfte", "Opus", and "vierhändig" in all its spellings."""
    for word, value in words.numerals("ordinal").items():
        yield word, (f"#{value}",)
    for word in words.spellings("opus"):
        yield word, ("op",)
    for token in sorted(token for token in tokens if token.startswith("hands=")):
        for numeral in _numerals(int(token.removeprefix("hands="))):
            for hands in words.spellings("hands"):
                yield from ((f"{numeral}{gap}{hands}", (token,)) for gap in ("", " "))


def _numerals(count: int) -> list[str]:
    spelt = (word for word, value in words.numerals("cardinal").items() if value == count)
    return [str(count), *spelt]
