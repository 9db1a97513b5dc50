"""What the dictionaries say of Chinese and of Korean words, compiled for the aligner."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from lexicon.language.characters import Character, CharacterTable
from lexicon.language.korean import morphemes
from lexicon.language.languages import SIMPLIFIED
from lexicon.language.normalize import term_key
from lexicon.language.packed import Packed, pack

CLASS_DEPTH = 4  # the paper's level of Cilin, such as Ab01
_LONGEST_WORD = 6
_MOST_SPELLINGS = 6
_MIN_CLASS_SIMILARITY = 0.05
_MIN_GLOSSED_USES = 5
_NATIVE_TAGS = ("NNG", "NP", "NR", "MM", "MAG", "VV", "VA")


class ChineseWord(NamedTuple):
    frequency: float = 0.0
    pos: str = ""
    gloss: str = ""
    classes: Sequence[str] = ()


def compile_words(
    folder: Path,
    chinese: Iterable[tuple[str, float, str, str]],
    classes: Iterable[tuple[str, str]],
    pinyin: Iterable[tuple[str, str]],
    spellings: Iterable[tuple[str, str, int]],
    characters: Sequence[Character],
) -> None:
    """`chinese` is (word, frequency, tag, gloss), and `spellings` (Hangul, Hanja, rank)."""
    codes: dict[str, list[str]] = defaultdict(list)
    for word, code in sorted(classes):
        codes[word].append(code)
    known = dict.fromkeys(codes, (0.0, "", "")) | {row[0]: row[1:] for row in chinese}
    pack(folder / "chinese", {word: (*rest, codes.get(word, ())) for word, rest in known.items()})
    pack(folder / "pinyin", dict(pinyin))
    pack(folder / "native", _native_meanings(characters))

    rows = sorted(row for row in spellings if 1 < len(row[0]) <= _LONGEST_WORD)
    rows += [(c.hangul, c.hanja, 1) for c in characters if c.uses >= _MIN_GLOSSED_USES]
    rendered = CharacterTable(characters).render("\n".join(r[1] for r in rows), SIMPLIFIED)
    ranked: dict[str, list[tuple[float, str]]] = defaultdict(list)
    for (hangul, _, rank), word in zip(rows, rendered.split("\n"), strict=True):
        ranked[hangul].append((rank / 2 - known.get(word, (0.0,))[0], word))
    spelled = {
        k: [word for _, word in sorted(found)[:_MOST_SPELLINGS]] for k, found in ranked.items()
    }
    pack(folder / "spelled", spelled)


def _native_meanings(characters: Iterable[Character]) -> dict[str, list[str]]:
    """The Korean words by which a character is taught: 배울 학 makes 學 mean 배우다."""
    meanings: dict[str, set[str]] = defaultdict(set)
    for character in characters:
        for meaning in character.meaning.split(",") if character.uses >= _MIN_GLOSSED_USES else ():
            if said := re.sub(r"\(.*?\)", "", meaning).split()[:-1]:
                meanings[character.simplified].add(said[-1])
                # A noun after it shows Kiwi that 배울 is a verb.
                for form, tag, *_ in morphemes(" ".join([*said, "글자"]))[:-1]:
                    if tag in _NATIVE_TAGS:
                        meanings[character.simplified].add(form + "다" * (tag[0] == "V"))
    return {character: sorted(words) for character, words in meanings.items()}


def compile_listed(folder: Path, pairs: Iterable[tuple[str, str]], words: Path) -> None:
    """`pairs` are (Korean, Chinese). `words` is the folder that `compile_words` filled."""
    korean: dict[str, set[str]] = defaultdict(set)
    chinese: dict[str, set[str]] = defaultdict(set)
    for ko, zh in pairs:
        names = ko.split(), zh.split("·")
        parts = zip(*names, strict=True) if len(names[0]) == len(names[1]) > 1 else [(ko, zh)]
        for left, right in parts:
            korean[term_key(right)].add(term_key(left))
            chinese[term_key(left)].add(term_key(right))
    pack(folder / "to-korean", {word: sorted(found) for word, found in korean.items()})
    pack(folder / "to-chinese", {word: sorted(found) for word, found in chinese.items()})
    pack(
        folder / "class-net",
        _class_net(chinese, Packed(words / "chinese"), Packed(words / "spelled")),
    )


def _class_net(
    listed: Mapping[str, set[str]], chinese: Packed, spelled: Packed
) -> dict[str, list[tuple[str, float]]]:
    """For each Chinese class the Korean ones that the listed pairs tie it to, by Dice."""

    def classes(words: Iterable[str]) -> set[str]:
        return {
            code[:CLASS_DEPTH] for word in words for code in ChineseWord(*chinese.get(word)).classes
        }

    together: Counter[tuple[str, str]] = Counter()
    left: Counter[str] = Counter()
    right: Counter[str] = Counter()
    for korean, translations in listed.items():
        if (ours := classes(spelled.get(korean)[:1])) and (theirs := classes(translations)):
            together.update((c, k) for c in theirs for k in ours)
            left.update(theirs)
            right.update(ours)
    net = defaultdict(list)
    for (c, k), count in sorted(together.items()):
        # One pair more is assumed on each side, or a single entry would make two classes one.
        if c != k and (similarity := 2 * count / (left[c] + right[k] + 2)) >= _MIN_CLASS_SIMILARITY:
            net[c].append((k, round(similarity, 3)))
    return net


class WordDictionary:
    def __init__(self, words: Path, listed: Path, characters: CharacterTable) -> None:
        self.characters = characters
        self._chinese = Packed(words / "chinese")
        self.pinyin, self.native, self.spelled = (
            Packed(words / name) for name in ("pinyin", "native", "spelled")
        )
        self.to_korean, self.to_chinese, self.class_net = (
            Packed(listed / name) for name in ("to-korean", "to-chinese", "class-net")
        )
        self.chinese = lru_cache(50_000)(self._look_up)

    def _look_up(self, word: str) -> ChineseWord:
        return ChineseWord(*self._chinese.get(word))

    def korean_for(self, word: str) -> list[str]:
        """The reading of a Chinese word, and then its listed translations."""
        return [self.characters.reading(word), *self.to_korean.get(word)]
