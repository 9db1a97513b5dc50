"""English for Sino-Korean words, by way of the Chinese words with the same characters."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from lexicon.language.characters import CharacterTable
from lexicon.language.english import lemmas
from lexicon.language.languages import SIMPLIFIED

_ASIDE = re.compile(r"\([^()]*\)")
_PLAIN = re.compile(r"(?:to |an? |the )?([A-Za-z]+(?:[ -][A-Za-z]+){0,3})")
_NO_MEANING = re.compile(r"^(surname|classifier|see|used in|variant of|also|Kangxi)\b")


class Gloss(NamedTuple):
    """`english` is in lower case and singular. `rank` is its place among the word's meanings."""

    english: str
    hangul: str
    hanja: str
    chinese: str
    rank: int
    frequency: float


def build_glosses(
    words: Iterable[tuple[str, str]],
    characters: CharacterTable,
    chinese: Mapping[str, tuple[float, str]],
) -> Iterator[Gloss]:
    """`chinese` gives each word's frequency and its CC-CEDICT meanings."""
    words = list(words)
    rendered = characters.render("\n".join(hanja for _, hanja in words), SIMPLIFIED).split("\n")
    for (hangul, hanja), simplified in zip(words, rendered, strict=True):
        frequency, meanings = chinese.get(simplified, (0.0, ""))
        plain = (
            _PLAIN.fullmatch(meaning.strip()) for meaning in _ASIDE.sub("", meanings).split(";")
        )
        keys = (
            " ".join(lemmas(found[1]))
            for found in plain
            if found and not _NO_MEANING.match(found[0])
        )
        for rank, english in enumerate(dict.fromkeys(keys), 1):
            yield Gloss(english, hangul, hanja, simplified, rank, frequency)
