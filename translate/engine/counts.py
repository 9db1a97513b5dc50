"""What a list of Hangul–Hanja pairs says about the spelling of each piece of a word."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple, Protocol

from lexicon.language.scripts import is_han, is_hangul

LONGEST_SUBSTRING = 3

Pair = tuple[str, str]


class Tally(NamedTuple):
    """How often one reading had one spelling."""

    anywhere: int = 0
    first: int = 0  # as the first constituent of an entry
    later: int = 0  # as any other constituent
    whole: int = 0


class Counts(Protocol):
    def spellings(self, hangul: str) -> dict[str, Tally]: ...

    def neighbours(self, left: str, right: str) -> int:
        """How often the constituent `right` follows `left`."""
        ...


def constituents(hangul: str, hanja: str, weight: Callable[[str, str], float]) -> list[Pair]:
    """The likeliest cut into words of one or two characters and whole runs of Hangul.

    `weight` gives the log probability of a piece, or minus infinity if it is no word.
    """
    best: list[tuple[float, list[Pair]]] = [(0.0, [])]
    run_start = 0
    for end in range(1, len(hanja) + 1):
        if hanja[end - 1] == hangul[end - 1]:
            score, pieces = best[run_start]
            best.append((score, [*pieces, (hangul[run_start:end], hanja[run_start:end])]))
            continue
        run_start = end
        options = []
        for start in range(max(end - 2, 0), end):
            if hanja[start] != hangul[start]:
                piece = hangul[start:end], hanja[start:end]
                options.append((best[start][0] + weight(*piece), [*best[start][1], piece]))
        best.append(max(options))
    return best[-1][1]


def substrings(hangul: str, hanja: str) -> Iterator[Pair]:
    for length in range(1, min(len(hangul), LONGEST_SUBSTRING) + 1):
        for start in range(len(hangul) - length + 1):
            yield hangul[start : start + length], hanja[start : start + length]


class PairCounts:
    """Counts in memory, which follow as pairs come and go."""

    def __init__(self, weight: Callable[[str, str], float]) -> None:
        self._weight = weight
        self.tallies: dict[str, dict[str, list[int]]] = defaultdict(dict)
        self.bigrams: Counter[Pair] = Counter()

    def add(self, hangul: str, hanja: str, times: int = 1) -> None:
        """Count a pair of equal length; a negative `times` takes it back."""
        pieces = constituents(hangul, hanja, self._weight)
        for piece in substrings(hangul, hanja):
            self._count(piece, 0, times)
        if len(pieces) > 1:
            for place, piece in enumerate(pieces):
                self._count(piece, 2 if place else 1, times)
        self._count((hangul, hanja), 3, times)
        for (_, left), (_, right) in pairwise(pieces):
            self.bigrams[left, right] += times

    def _count(self, piece: Pair, column: int, times: int) -> None:
        self.tallies[piece[0]].setdefault(piece[1], [0, 0, 0, 0])[column] += times

    def spellings(self, hangul: str) -> dict[str, Tally]:
        found = self.tallies.get(hangul, {})
        return {hanja: Tally(*tally) for hanja, tally in list(found.items()) if any(tally)}

    def neighbours(self, left: str, right: str) -> int:
        return self.bigrams.get((left, right), 0)


class CombinedCounts:
    """The sum of several sets of counts."""

    def __init__(self, parts: Iterable[Counts]) -> None:
        self.parts = list(parts)

    def spellings(self, hangul: str) -> dict[str, Tally]:
        total: dict[str, Tally] = {}
        for part in self.parts:
            for hanja, tally in part.spellings(hangul).items():
                earlier = total.get(hanja, Tally())
                total[hanja] = Tally(*(a + b for a, b in zip(earlier, tally, strict=True)))
        return total

    def neighbours(self, left: str, right: str) -> int:
        return sum(part.neighbours(left, right) for part in self.parts)


def piece_weights(pairs: list[Pair]) -> dict[str, float]:
    """The log probability of each character and each two-character headword."""
    headwords = {hanja for _, hanja in pairs if len(hanja) == 2 and is_han(hanja)}
    counts = Counter(character for _, hanja in pairs for character in hanja)
    total = counts.total()
    counts.update(
        hanja[i : i + 2] for _, hanja in pairs for i in range(len(hanja) - 1)
    )
    return {
        piece: math.log(count / total)
        for piece, count in counts.items()
        if piece in headwords or (len(piece) == 1 and not is_hangul(piece))
    }
