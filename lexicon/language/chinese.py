"""Simplified, traditional and Japanese forms of Han text."""

from functools import cache

import opencc


@cache
def _converter(name: str) -> opencc.OpenCC:
    return opencc.OpenCC(name)


def to_simplified(text: str) -> str:
    return str(_converter("t2s").convert(text))


def to_traditional(text: str) -> str:
    """Simplified text in Taiwan's standard glyphs; the vocabulary stays as it is."""
    return str(_converter("s2tw").convert(text))


def to_taiwan_glyphs(traditional: str) -> str:
    return str(_converter("t2tw").convert(traditional))


def to_shinjitai(traditional: str) -> str:
    return str(_converter("t2jp").convert(traditional))


def from_shinjitai(kanji: str) -> str:
    return str(_converter("jp2t").convert(kanji))
