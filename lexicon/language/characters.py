"""The Hangul–Hanja–Kanji–Hanzi table, in memory."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from lexicon.language.chinese import to_simplified
from lexicon.language.languages import JAPANESE
from lexicon.language.readings import initial_form, plain_reading
from lexicon.language.scripts import is_han


class Character(NamedTuple):
    """One reading of one Hanja. `uses` counts the dictionary words that read it so."""

    hangul: str
    hanja: str
    simplified: str
    traditional: str
    kanji: str
    meaning: str
    uses: int


class CharacterTable:
    def __init__(self, characters: Iterable[Character]) -> None:
        self._by_reading: dict[str, list[Character]] = defaultdict(list)
        self._by_form: dict[str, list[Character]] = defaultdict(list)
        self._traditional: dict[int, str] = {}
        self._kanji: dict[int, str] = {}
        for character in sorted(characters, key=lambda c: (-c.uses, c.hanja, c.hangul)):
            self._by_reading[character.hangul].append(character)
            for form in {character.hanja, character.simplified, character.traditional}:
                self._by_form[form].append(character)
            self._traditional[ord(character.hanja)] = character.traditional
            self._kanji[ord(character.hanja)] = character.kanji

    def read_as(self, syllable: str) -> list[Character]:
        """The characters with this reading, most used first."""
        return self._by_reading.get(syllable, [])

    def render(self, hanja: str, language: str) -> str:
        """A Korean Hanja spelling in Japanese or in simplified Chinese glyphs."""
        if language == JAPANESE:
            return hanja.translate(self._kanji)
        # The word as a whole decides some characters: 乾燥 is 干燥, but 乾坤 stays.
        return to_simplified(hanja.translate(self._traditional))

    def spell(self, korean: str, han: str) -> str | None:
        """The Hanja of `korean` if `han` reads as it, character by character."""
        if len(korean) != len(han):
            return None
        spelling = ""
        for written, plain, form in zip(korean, plain_reading(korean), han, strict=True):
            readers = (c.hanja for c in self._by_form.get(form, []) if c.hangul in (written, plain))
            if not (hanja := form if form == written else next(readers, "")):
                return None
            spelling += hanja
        return spelling

    def reading(self, text: str) -> str:
        """Text with each Han character as its commonest reading."""
        syllables = []
        for i, character in enumerate(text):
            found = self._by_form.get(character) if is_han(character) else None
            syllable = found[0].hangul if found else character
            syllables.append(initial_form(syllable) if found and i == 0 else syllable)
        return "".join(syllables)
