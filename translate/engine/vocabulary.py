"""The words of a target language, and how likely any string of its characters is."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

from lexicon.language.packed import Packed, pack
from lexicon.language.scripts import HAN_RUN
from translate.engine.language_model import LanguageModel, write_arpa

_LONGEST_WORD = 8
_MIN_ZIPF_FOR_MODEL = 1.5


class Word(NamedTuple):
    frequency: float = 0.0
    pos: str = ""
    traditional: str = ""
    gloss: str = ""

    @property
    def may_be_noun(self) -> bool:
        """By jieba's tags. Its verbs and adjectives serve as nouns too: 研究, 安全."""
        return self.pos[:1] in ("", "n", "v", "a", "b", "f", "i", "j", "l", "s", "t")


def compile_words(folder: Path, words: dict[str, Word]) -> None:
    followers: dict[str, set[str]] = defaultdict(set)
    for word in words:
        if len(word) <= _LONGEST_WORD:
            for i in range(1, len(word)):
                followers[word[:i]].add(word[i])
    pack(folder / "words", {word: tuple(entry) for word, entry in words.items()})
    pack(folder / "followers", {start: "".join(after) for start, after in followers.items()})


def compile_models(
    folder: Path, frequencies: Iterable[tuple[str, float]], sentences: Sequence[str]
) -> None:
    # The square root of a frequency: terms are drawn from the vocabulary, not from running text.
    counted = [(w, 10 ** (zipf / 2 - 0.5)) for w, zipf in frequencies if zipf > _MIN_ZIPF_FOR_MODEL]
    counted += [(run, 1.0) for sentence in sentences for run in HAN_RUN.findall(sentence)]
    counts = [count for _, count in counted]
    write_arpa(folder / "forward.arpa", [text for text, _ in counted], counts)
    write_arpa(folder / "backward.arpa", [text[::-1] for text, _ in counted], counts)


class Vocabulary:
    def __init__(self, folder: Path, forward: Path, backward: Path) -> None:
        self._words = Packed(folder / "words")
        self._followers = Packed(folder / "followers")
        self._paths = forward, backward
        self.followers = lru_cache(20_000)(self._followers.get)

    def __contains__(self, text: str) -> bool:
        return text in self._words

    def get(self, text: str) -> Word | None:
        return Word(*entry) if (entry := self._words.get(text)) else None

    @cached_property
    def models(self) -> tuple[LanguageModel, LanguageModel]:
        """Forward and backward."""
        return LanguageModel(self._paths[0]), LanguageModel(self._paths[1])
