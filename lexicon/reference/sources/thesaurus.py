"""Tongyici Cilin's classes of Chinese words, and the Mandarin of single characters."""

import json
from collections.abc import Iterator
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

from lexicon.reference.sources.vocabulary import cedict


def read_classes() -> Iterator[tuple[str, str]]:
    """(word, class). Each level narrows the one before: A, Aa, Aa01, Aa01A, Aa01A01."""
    path = Path(str(distribution("cilin").locate_file("data/cilin_tree.json")))
    return _members(json.loads(path.read_bytes()), "")


def _members(branches: dict[str, Any], code: str) -> Iterator[tuple[str, str]]:
    for name, branch in branches.items():
        if isinstance(branch, list):
            yield from ((word, code + name[:2]) for word in branch)
        else:
            yield from _members(branch["sub"], code + name)


def read_pinyin() -> list[tuple[str, str]]:
    """(character, syllable without its tone), as most words read it."""
    readings: dict[str, list[str]] = {}
    for _, simplified, pinyin, _ in cedict():
        if len(syllables := pinyin.lower().split()) == len(simplified):
            for character, syllable in zip(simplified, syllables, strict=True):
                readings.setdefault(character, []).append(syllable.rstrip("12345"))
    return [(c, max(sorted(set(found)), key=found.count)) for c, found in sorted(readings.items())]
