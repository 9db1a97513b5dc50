"""Approved terms in running text: Korean by morpheme, Chinese by character, others by word."""

from collections.abc import Sequence
from typing import NamedTuple

import regex

from lexicon.language.chinese import to_simplified
from lexicon.language.english import WORD, singular
from lexicon.language.index import Sense, Termbase
from lexicon.language.korean import Morpheme, morphemes
from lexicon.language.languages import CHINESE, ENGLISH, KOREAN, root

_WORD_OR_SIGN = regex.compile(r"[\p{Latin}\d]+|[\p{Han}\p{Hiragana}\p{Katakana}]|\w+|\S")
_GAP = regex.compile(r"[ \t]*")
_ENGLISH_GAP = regex.compile(r"[ \t]*|[-‐‑–/.'’&]|, ?|['’] | & ")
_BOUND = ("J", "E", "XSV", "XSA", "VCP")
_PREDICATES = ("VV", "VA", "VX", "MAG", "MM", "NP")


class Match(NamedTuple):
    start: int
    end: int
    key: str
    senses: list[Sense]


class _Unit(NamedTuple):
    """A match is made of whole units. Some may not open one, or may not be one alone."""

    start: int
    end: int
    key: str
    opens: bool = True
    stands_alone: bool = True


def find_matches(
    text: str,
    language: str,
    termbase: Termbase,
    analysis: Sequence[Morpheme] | None = None,
    into: str = "",
) -> list[Match]:
    """The terms of normalised text, in order; with `into`, those that have such a translation."""
    found = every_match(text, language, termbase, analysis)
    return longest([m for m in found if not into or any(s.usable(into) for s in m.senses)])


def every_match(
    text: str, language: str, termbase: Termbase, analysis: Sequence[Morpheme] | None = None
) -> list[Match]:
    if not termbase.indexes:
        return []
    if language == KOREAN:
        units = _korean_units(text, morphemes(text) if analysis is None else analysis)
    else:
        units = _units(text, language)
    gap = _ENGLISH_GAP if language == ENGLISH else _GAP
    found, reaches = [], termbase.reaches(language)
    for i, first in enumerate(units):
        if not first.opens:
            continue
        start = first.key + units[i + 1].key if i + 1 < len(units) else first.key
        reach = max([table.get(start[:2]) or table.get(start[:1], 0) for table in reaches])
        key, end = "", first.start
        for unit in units[i : i + reach]:
            key += unit.key
            if len(key) > reach or (end < unit.start and not gap.fullmatch(text, end, unit.start)):
                break
            end = unit.end
            if (unit is not first or unit.stands_alone) and (
                senses := termbase.look_up(language, key)
            ):
                found.append(Match(first.start, end, key, senses))
    return found


def _korean_units(text: str, analysis: Sequence[Morpheme]) -> list[_Unit]:
    units: list[_Unit] = []
    for _, tag, start, end in analysis:
        if units and start < units[-1].end:  # contracted, as 하 and 였 are in 했
            last, both = units[-1], max(end, units[-1].end)
            units[-1] = last._replace(end=both, key=text[last.start : both].lower())
        elif start < end:
            key = "".join(text[start:end].lower().split())
            opens = not tag.startswith(_BOUND)
            alone = not tag.startswith(_PREDICATES) and (tag != "NNB" or len(key) > 1)
            units.append(_Unit(start, end, key, opens, alone))
    return units


def _units(text: str, language: str) -> list[_Unit]:
    if language == ENGLISH:
        return [_Unit(*word.span(), singular(word[0].lower())) for word in WORD.finditer(text)]
    if root(language) == CHINESE and len(simplified := to_simplified(text)) == len(text):
        text = simplified
    return [_Unit(*word.span(), word[0].lower()) for word in _WORD_OR_SIGN.finditer(text)]


def longest(found: list[Match]) -> list[Match]:
    """Of two matches that overlap, the longer wins."""
    taken: set[int] = set()
    kept = []
    for match in sorted(found, key=lambda m: (-len(m.key), m.start)):
        if taken.isdisjoint(span := range(match.start, match.end)):
            taken.update(span)
            kept.append(match)
    return sorted(kept, key=lambda match: match.start)
