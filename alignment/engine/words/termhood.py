"""Which of a translation memory's phrase pairs are terms, best first."""

from collections import Counter
from math import exp, log1p, log10
from typing import NamedTuple

from alignment.engine.words.dictionary import WordDictionary
from alignment.engine.words.phrases import Phrases

_MIN_SHARE = 0.2
_UNLISTED = 2.0  # the Zipf frequency assumed of a phrase that no word list has
_TELLING = 1.0  # ten times as common as in Chinese at large
_TINY_MEMORY = 20_000  # words; below this every count would look remarkable


class Mined(NamedTuple):
    """`examples` are (Chinese, Korean). `strength` is from 0 to 1."""

    ko: str
    zh: str
    times: int
    termhood: float
    strength: float
    examples: list[tuple[str, str]]


def rank_terms(phrases: Phrases, dictionary: WordDictionary, min_count: int) -> list[Mined]:
    by_chinese: Counter[str] = Counter()
    for (_, zh), tally in phrases.pairs.items():
        by_chinese[zh] += tally.count
    mined = []
    for (ko, zh), tally in phrases.pairs.items():
        share = tally.count / phrases.korean[ko]
        if tally.count < min_count or share < _MIN_SHARE or not tally.nominal or len(ko) < 2:
            continue
        # Dice, with each pairing counted as far as the aligner was sure of it.
        strength = 2 * tally.strength / (phrases.korean[ko] + by_chinese[zh] + 1)
        here = 9 + log10(tally.count / max(phrases.size, _TINY_MEMORY))
        surprise = here - max(dictionary.chinese(zh).frequency, _UNLISTED)
        # As in the C-value, uses inside a longer phrase count for little.
        uses = (tally.whole + tally.count / 4) * tally.nominal / tally.count
        termhood = log1p(uses) / (1 + exp(-2 * (surprise - _TELLING)))
        [(written, _)] = tally.written.most_common(1)
        examples = [example[1:] for example in tally.examples]
        mined.append(Mined(*written, tally.count, termhood, strength, examples))
    return sorted(mined, key=lambda term: (-term.termhood * term.strength, term))
