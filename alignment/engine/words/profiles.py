"""Each kind of likeness between two words, as the sets that the Dice coefficient compares.

A word has several variants in a channel, such as one for each of its Hanja spellings.
"""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache

from alignment.engine.sounds import skeleton
from alignment.engine.words.dictionary import CLASS_DEPTH, WordDictionary
from lexicon.language.english import lemmas, meanings_in
from lexicon.language.readings import initial_form
from lexicon.language.scripts import has_hangul, is_han, is_hangul

CHANNELS = (
    *("literal", "reading", "dictionary", "hanja", "native"),
    *("gloss", "synonym", "class", "loanword", "sound"),
)
Variant = tuple[frozenset[str], float]
Profile = dict[str, list[Variant]]
Equivalents = Callable[[str], Sequence[tuple[str, float]]]

_ONE_CHARACTER = 0.8  # the paper's d: one syllable reads dozens of characters
_MOST_VARIANTS = 8
_LITERAL_PART = re.compile(r"[a-z]+|\d+|\S")
_PINYIN_SOUNDS = [
    (re.compile(pattern), sound)
    for pattern, sound in (("^er$", "l"), ("^[zcs]h|^[xqczj]", "s"), ("^r", "l"), ("ng$", "n"))
]


class Profiler:
    """`learned` gives the Chinese that a corpus has for a Korean word, with its probability."""

    def __init__(self, dictionary: WordDictionary, learned: Equivalents = lambda _: ()) -> None:
        self._dictionary, self._learned = dictionary, learned
        self.chinese = lru_cache(50_000)(self._chinese)
        self.korean = lru_cache(50_000)(self._korean)
        self._senses = lru_cache(50_000)(self._read_senses)

    def _chinese(self, word: str) -> Profile:
        known, weight = self._dictionary, _ONE_CHARACTER if len(word) == 1 else 1.0
        if not any(map(is_han, word)):
            return {"literal": [_literal(word)], "loanword": _sound(word)}
        reading, *listed = known.korean_for(word)
        senses, codes = self._senses(word), known.chinese(word).classes
        classes = {code[:CLASS_DEPTH]: 1.0 for code in codes}
        tied = {other: tie for code in classes for other, tie in known.class_net.get(code)}
        return {
            "literal": [_literal(word)],
            "reading": [(_syllables(reading), weight)],
            "dictionary": [(_syllables(korean), 1.0) for korean in listed[:_MOST_VARIANTS]],
            "hanja": [(frozenset(word), 1.0)],
            "native": [_one(native, 1 / len(word)) for c in word for native in known.native.get(c)],
            "gloss": [(frozenset(sense), 1.0) for sense in senses],
            "synonym": _synonyms(codes, 1.0),
            "class": [_one(code, tie) for code, tie in (tied | classes).items()],
            "loanword": [v for sense in senses if len(sense) < 3 for w in sense for v in _sound(w)],
            "sound": _pairs(self._mandarin(word)) if self._may_be_name(word) else [],
        }

    def _korean(self, word: str) -> Profile:
        known, stem = self._dictionary, word.lstrip("-")
        if not has_hangul(word):
            written = [(frozenset(known.characters.fold(word)), 1.0)] if is_han(word) else []
            glossed = [(frozenset(lemmas(word)), 1.0)] if word.isascii() and word.isalpha() else []
            return {"literal": [_literal(word)], "hanja": written, "gloss": glossed}
        stem = stem.removesuffix("하다") or stem
        spelled = [(zh, 1 / (1 + rank / 4)) for rank, zh in enumerate(known.spelled.get(stem))]
        if len(stem) == 1:
            spelled = [(zh, weight * _ONE_CHARACTER) for zh, weight in spelled]
        listed = [(zh, 1.0) for zh in known.to_chinese.get(word)[:_MOST_VARIANTS]]
        equivalents = [*spelled, *listed, *self._learned(word)]
        meant = equivalents[len(spelled) if len(stem) == 1 else 0 :]
        codes = [(known.chinese(zh).classes, weight) for zh, weight in meant]
        foreign = _sound(stem) if len(stem) > 1 and not spelled and is_hangul(stem) else []
        return {
            "reading": [(_syllables(stem), 1.0)],
            "dictionary": [(_syllables(word), 1.0)],
            "hanja": [(frozenset(zh), weight) for zh, weight in equivalents],
            "native": [_one(word, 1.0)],
            "gloss": [(frozenset(s), weight) for zh, weight in meant for s in self._senses(zh)],
            "synonym": [v for found, weight in codes for v in _synonyms(found, weight)],
            "class": [_one(c[:CLASS_DEPTH], weight) for found, weight in codes for c in found],
            "loanword": foreign,
            "sound": _pairs(_korean_sounds(stem)) if len(stem) > 1 else [],
        }

    def _read_senses(self, word: str) -> list[list[str]]:
        meant = meanings_in(self._dictionary.chinese(word).gloss)
        return [meaning.split() for meaning in meant[:_MOST_VARIANTS]]

    def _may_be_name(self, word: str) -> bool:
        entry = self._dictionary.chinese(word)
        return len(word) > 1 and (
            entry.pos[:2] in ("", "nr", "ns", "nz") or entry.gloss[:1].isupper()
        )

    def _mandarin(self, word: str) -> str:
        return "".join(_syllable_sound(self._dictionary.pinyin.get(c, "")) for c in word)


def _one(key: str, weight: float) -> Variant:
    return frozenset([key]), weight


def _literal(word: str) -> Variant:
    return frozenset(_LITERAL_PART.findall(word.replace(",", "") or word)), 1.0


def _syllables(korean: str) -> frozenset[str]:
    return frozenset(map(initial_form, korean))


def _synonyms(codes: Sequence[str], weight: float) -> list[Variant]:
    """Words of one line of Cilin share both keys, and those of one paragraph the first."""
    return [(frozenset([code[:5], code]), weight) for code in codes[:_MOST_VARIANTS]]


def _sound(word: str) -> list[Variant]:
    return _pairs(skeleton(word)) if word.isalpha() and len(word) > 1 else []


def _pairs(sounds: str) -> list[Variant]:
    """Neighbouring sounds, the ends of the word included."""
    return [(frozenset(_neighbours(f"<{sounds}>")), 1.0)] if len(sounds) > 1 else []


def _neighbours(text: str) -> Iterator[str]:
    return (text[i : i + 2] for i in range(len(text) - 1))


@lru_cache(None)
def _syllable_sound(pinyin: str) -> str:
    for spelling, sound in _PINYIN_SOUNDS:
        pinyin = spelling.sub(sound, pinyin)
    return skeleton(pinyin).replace("K", "S").replace("M", "N") or "V"


def _korean_sounds(word: str) -> str:
    """As Mandarin hears them: it writes ki as ji, closes no syllable with m, and says the r."""
    sounds = (skeleton(s.replace("르", "루")) or "V" for s in unicodedata.normalize("NFC", word))
    return re.sub("L+", "L", "".join(sounds)).replace("K", "S").replace("M", "N")
