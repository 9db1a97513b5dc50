"""What Korean text teaches about Chinese words: pairs of nouns, and rules of context."""

from collections import Counter
from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import product
from typing import NamedTuple
from xml.sax.saxutils import escape

from alignment.engine.words.dictionary import WordDictionary
from alignment.engine.words.scoring import Scored
from alignment.engine.words.sentences import Sentence, Side
from lexicon.language.scripts import is_han, is_hangul

_SHOWN_AS = {"noun": "n", "verb": "v", "verbed": "v"}
_MIN_LINK = 0.6
_MIN_SUPPORT = 8
_MIN_CONFIDENCE = 0.8
_SINGLE_POS = ("n", "nr", "ns", "nz", "m", "r", "d")
_MOST_TRANSLATIONS = 4


class Rule(NamedTuple):
    """In the paper's notation, where `any` is the word to decide. `tag` is n or v."""

    condition: str
    tag: str
    support: int
    confidence: float

    def notation(self) -> str:
        main = self.condition.partition("any")[0].count(")+")
        condition = escape(self.condition, {'"': "&quot;"})
        place = f' main="{main}"' if main else ""
        told = f'confidence="{self.confidence:.2f}" support="{self.support}"'
        return f'<rule cond="{condition}"{place} {told}>setpos({main}, {self.tag})</rule>'


def learn_rules(contexts: Iterable[tuple[str, str, int]]) -> list[Rule]:
    """From (condition, tag, times). The surest come first."""
    counts: Counter[tuple[str, str]] = Counter()
    for condition, tag, times in contexts:
        counts[condition, tag] += times
    rules = []
    for (condition, tag), count in counts.items():
        confidence = (count + 1) / (counts[condition, "n"] + counts[condition, "v"] + 2)
        if count >= _MIN_SUPPORT and confidence >= _MIN_CONFIDENCE:
            rules.append(Rule(condition, tag, count, round(confidence, 3)))
    return sorted(rules, key=lambda rule: (-rule.confidence, rule))


def noun_pairs(korean: Side) -> Iterator[str]:
    """Nouns side by side, as in 과학 연구, written together."""
    for j in range(len(korean.keys) - 1):
        pair, between = (
            korean.keys[j] + korean.keys[j + 1],
            korean.text[korean.ends[j] : korean.starts[j + 1]],
        )
        if korean.tags[j : j + 2] == ["noun", "noun"] and not between.strip() and is_hangul(pair):
            yield pair


class Guide:
    def __init__(
        self,
        dictionary: WordDictionary,
        pairs: Container[str] = (),
        rules: Iterable[Rule] = (),
    ) -> None:
        self._dictionary, self._pairs = dictionary, pairs
        self._rules = {rule.condition: rule for rule in rules}

    def is_open(self, word: str) -> bool:
        """Whether it may be either a noun or a verb."""
        entry = self._dictionary.chinese(word)
        verb = entry.pos.startswith("v") or "; to " in f"; {entry.gloss}"
        return len(word) > 1 and verb

    def pairing(self, words: Sequence[str], i: int) -> str:
        """Whether Korean has the word in a pair of nouns with the one "before" or "after" it."""
        sides = {"before": words[max(i - 1, 0) : i + 1], "after": words[i : i + 2]}
        return "+".join(
            side for side, pair in sides.items() if len(pair) == 2 and self._paired(pair)
        )

    def rule(self, words: Sequence[str], i: int) -> Rule | None:
        found = filter(None, map(self._rules.get, self._conditions(words, i)))
        return max(found, key=lambda rule: rule.confidence, default=None)

    def contexts(self, sentences: Sequence[Sentence], scored: Scored) -> list[tuple[str, str, int]]:
        """Count the contexts of the open words whose Korean shows which they are."""
        counts: Counter[tuple[str, str]] = Counter()
        is_open = dict(
            zip(scored.grid.chinese, map(self.is_open, scored.grid.chinese), strict=True)
        )
        for n, (zh, ko) in enumerate(sentences):
            chances = scored.grid.matrix(scored.chances, n)
            for i, j in zip(*(chances > _MIN_LINK).nonzero(), strict=True):
                if is_open[zh.keys[i]] and (tag := _SHOWN_AS.get(ko.tags[j])):
                    counts.update((condition, tag) for condition in self._conditions(zh.keys, i))
        return [(*context, times) for context, times in sorted(counts.items())]

    def _paired(self, pair: Sequence[str]) -> bool:
        if not all(len(word) > 1 and is_han(word) for word in pair):
            return False
        korean = (self._dictionary.korean_for(word)[:_MOST_TRANSLATIONS] for word in pair)
        return any(
            a + b in self._pairs or a + b in self._dictionary.spelled for a, b in product(*korean)
        )

    def _conditions(self, words: Sequence[str], i: int) -> Iterator[str]:
        before, after = words[max(i - 2, 0) : i], words[i + 1 : i + 3]
        if before:
            yield f"word({before[-1]})+any"
            if len(before) == 2 and (pos := self._single_pos(before[0])):
                yield f"spos({pos})+word({before[1]})+any"
        if after:
            yield f"any+word({after[0]})"
            if len(after) == 2 and (pos := self._single_pos(after[1])):
                yield f"any+word({after[0]})+spos({pos})"
        if before and after:
            yield f"word({before[-1]})+any+word({after[0]})"

    def _single_pos(self, word: str) -> str:
        pos = self._dictionary.chinese(word).pos
        return pos[0] if pos in _SINGLE_POS and not self.is_open(word) else ""
