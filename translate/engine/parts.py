"""How the parts of Korean terms come out in Chinese, as whole pairs of terms show it."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from heapq import nlargest, nsmallest
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

import numpy as np

from lexicon.language.characters import CharacterTable
from lexicon.language.normalize import term_key
from lexicon.language.packed import Packed, pack
from lexicon.language.scripts import has_han
from translate.engine.cuts import cut_chances
from translate.engine.meanings import checksum

LONGEST_PART = 8
_LONGEST_TERM = 16
_MOST_PAIRS = 150_000  # which bounds the memory
_MIN_CUT, _MIN_COUNT = 0.15, 0.2
_KEPT = 6
# A cut inside a word counts for less than one at a space.
_INSIDE = 0.75


class Part(NamedTuple):
    text: str
    share: float
    uses: float


def compile_parts(
    folder: Path, listed: Iterable[tuple[str, str]], characters: CharacterTable
) -> None:
    """`listed` is (Korean, Chinese)."""
    usable = (
        (ko.lower(), term_key(zh))
        for ko, zh in listed
        if has_han(zh) and max(len(ko), len(zh)) <= _LONGEST_TERM
    )
    chosen = sorted(set(nsmallest(_MOST_PAIRS, usable, key=lambda pair: checksum(*pair))))
    pairs = [(ko.replace(" ", ""), zh) for ko, zh in chosen]
    counts: dict[tuple[str, str], float] = defaultdict(float)
    for number, chances in cut_chances(pairs, lambda a, b: bool(characters.spell(a, b))):
        (ko, zh), spaces = pairs[number], {0, *accumulate(map(len, chosen[number][0].split()))}
        cuts = [
            (i, j, chances.item(i, j) ** 0.5 * (1 if i in spaces else _INSIDE))
            for i, j in np.argwhere(chances > _MIN_CUT).tolist()
        ]
        for n, (i, j, opening) in enumerate(cuts):
            for end, last, closing in cuts[n + 1 :]:
                if 0 < end - i <= LONGEST_PART and 0 <= last - j <= min(2 * (end - i) + 1, 8):
                    counts[ko[i:end], zh[j:last]] += opening * closing
    kept = {pair: count for pair, count in counts.items() if count >= _MIN_COUNT}
    pack(folder / "parts", _shares(kept.items(), [ko for ko, _ in pairs]))
    turned = (((zh, ko), count) for (ko, zh), count in kept.items() if zh)
    pack(folder / "parts-back", _shares(turned, [zh for _, zh in pairs]))


def _shares(
    counts: Iterable[tuple[tuple[str, str], float]], terms: list[str]
) -> dict[str, list[tuple[str, float, float]]]:
    """Of all the times that the letters occur, so that a part which is no unit gets little."""
    found = defaultdict(list)
    for (part, text), count in counts:
        found[part].append((count, text))
    seen = Counter(
        piece
        for term in terms
        for i in range(len(term))
        for end in range(i + 1, min(i + LONGEST_PART, len(term)) + 1)
        if (piece := term[i:end]) in found
    )
    return {
        part: [
            (text, count / (max(seen[part], sum(n for n, _ in options)) + 1), count)
            for count, text in nlargest(_KEPT, options)
        ]
        for part, options in found.items()
    }


class Parts:
    def __init__(self, folder: Path) -> None:
        self._forward, self._back = Packed(folder / "parts"), Packed(folder / "parts-back")

    def of_korean(self, part: str) -> list[Part]:
        return [Part(*row) for row in self._forward.get(part)]

    def of_chinese(self, part: str) -> list[Part]:
        return [Part(*row) for row in self._back.get(part)]
