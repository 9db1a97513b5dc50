"""What search compares: forms blind to spacing, case and Han script, and their n-grams."""

import unicodedata
from collections.abc import Iterator
from typing import NamedTuple
from zlib import crc32

from rapidfuzz.distance import OSA

from lexicon.language.characters import CharacterTable
from lexicon.language.normalize import term_key
from lexicon.language.scripts import has_han, has_hangul, initials

_LETTERS_PER_SLIP = 4


class SearchKeys(NamedTuple):
    """`han` is the folded Hanja of a Korean term."""

    folded: str
    han: str
    initials: str


def fold(text: str, characters: CharacterTable) -> str:
    key = term_key(text)
    return characters.fold(key) if has_han(key) else key


def search_keys(text: str, hanja: str, characters: CharacterTable) -> SearchKeys:
    folded = fold(text, characters)
    han = fold(hanja, characters) if hanja else ""
    return SearchKeys(folded, han, initials(folded) if has_hangul(folded) else "")


def stored_grams(keys: SearchKeys) -> set[int]:
    """Trigrams cannot serve the one- and two-character queries usual in Korean and Chinese."""
    folded, han, _ = keys
    single = (character for character in folded + han if not character.isascii())
    pieces = {*single, *_pairs(folded), *_pairs(han), *_halves(folded, len(folded))}
    return set(map(_number, pieces))


def substring_grams(query: str) -> list[int]:
    """A term that contains the query has all of these."""
    return [_number(piece) for piece in _pairs(query) or [c for c in query if not c.isascii()]]


def fuzzy_grams(query: str) -> list[int]:
    """A term one slip from the query has one of these: a slip leaves one half of a word whole."""
    size, middle = len(query), len(query) // 2
    swapped = query[: middle - 1] + query[middle - 1 : middle + 1][::-1] + query[middle + 1 :]
    pieces = [half for length in (size - 1, size, size + 1) for half in _halves(query, length)]
    return [_number(piece) for piece in (*pieces, *_halves(swapped, size))]


def slips(query: str, folded: str) -> int | None:
    """How many letters differ, counting Hangul by jamo. None if the two are not alike."""
    typed, stored = (unicodedata.normalize("NFD", text) for text in (query, folded))
    distance: int = OSA.distance(typed, stored)
    one_character = len(query) > 2 and OSA.distance(query, folded) == 1
    return distance if one_character or distance <= len(typed) // _LETTERS_PER_SLIP else None


def _pairs(text: str) -> list[str]:
    return list(map(str.__add__, text, text[1:]))


def _halves(text: str, length: int) -> Iterator[str]:
    """The two halves that a word of this length would have if it began or ended as `text`."""
    if length > 1:
        yield f"{length}<{text[: length // 2]}"
        yield f"{length}>{text[length // 2 - length :]}"


def _number(piece: str) -> int:
    return crc32(piece.encode()) >> 1
