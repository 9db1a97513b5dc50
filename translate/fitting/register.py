"""Fits how technical each character is, from Chinese technical prose against Chinese at large."""

import math
from collections import Counter

from lexicon.language.scripts import HAN_RUN
from translate.fitting.data import OpenData, Packaged

_MIN_USES = 5
_SMOOTHING = 5


def fit_register(packaged: Packaged, data: OpenData) -> dict[str, float]:
    """The log ratio of the two frequencies, by Hanja."""
    runs = (run for sentence in data.chinese_sentences() for run in HAN_RUN.findall(sentence))
    technical = Counter("".join(runs))
    general: dict[str, float] = dict.fromkeys(technical, 0.0)
    for word, zipf in packaged.frequencies.chinese.items():
        for character in word:
            general[character] = general.get(character, 0.0) + 10**zipf
    scale = technical.total() / sum(general.values())
    uses = Counter("".join(word.hanja for word in packaged.words))
    ratios = {}
    for hanja in sorted(h for h, count in uses.items() if count >= _MIN_USES and HAN_RUN.match(h)):
        form = packaged.characters.fold(hanja)
        expected = general.get(form, 0.0) * scale
        ratios[hanja] = math.log((technical[form] + _SMOOTHING) / (expected + 2 * _SMOOTHING))
    return {hanja: round(ratio, 1) for hanja, ratio in ratios.items()}
