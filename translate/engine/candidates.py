"""Where candidate translations come from. Each source says what it knows; the ranker weighs it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from heapq import nlargest
from math import log, log1p

from lexicon.language.index import Termbase
from lexicon.language.languages import JAPANESE, KOREAN
from lexicon.language.readings import plain_reading
from lexicon.language.scripts import has_han, has_hangul
from translate.engine.bilingual import Bilingual
from translate.engine.converter import WIDTH, Converter
from translate.engine.linear import Features
from translate.engine.vocabulary import Vocabulary
from translate.engine.writing import Writing, particles, write_term

_BEAM = 30
_LONGEST_PART = 12
_LONGEST_SEARCHED = 8
# Below this chance of being Sino-Korean, a word is native or a loan and gets no characters.
_MIN_SINO_KOREAN = 0.2
_MIN_UNATTESTED = 0.02
_MIN_CURRENT_USES = 3


@dataclass(slots=True)
class Draft:
    text: str
    origin: str
    features: Features
    hanja: str = ""
    hint: str = ""
    parts: list[tuple[str, str]] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Reading:
    """A term without its spaces, and its likely mixed-script spellings of the same length."""

    hangul: str
    writings: list[Writing]
    particles: frozenset[int]

    def content(self, spelling: str, start: int = 0, end: int | None = None) -> str:
        """A stretch of a spelling, without the particles, which Chinese leaves out."""
        if not self.particles:
            return spelling[start:end]
        kept = (c for i, c in enumerate(spelling[start:end], start) if i not in self.particles)
        return "".join(kept)

    @property
    def sino_korean(self) -> float:
        return sum(p for text, p in self.writings if not has_hangul(self.content(text)))


def read(converter: Converter, term: str, hanja: str = "") -> Reading:
    """`hanja` is what a gloss settles: all of the term, or some of it with the rest in Hangul."""
    dropped = {i for start, end in particles(term) for i in range(start, end)}
    places = [i for i, character in enumerate(term) if character != " "]
    writings = write_term(converter, hanja or term, WIDTH)
    return Reading(
        converter.dictionary.characters.reading(term.replace(" ", "")),
        [Writing(text.replace(" ", ""), p) for text, p in writings],
        frozenset(n for n, i in enumerate(places) if i in dropped),
    )


class Sources:
    """The sources of candidates in one language: simplified Chinese or Japanese."""

    def __init__(
        self,
        converter: Converter,
        bilingual: Bilingual,
        termbase: Termbase,
        vocabulary: Vocabulary,
        language: str,
    ) -> None:
        self._dictionary, self.characters = converter.dictionary, converter.dictionary.characters
        self.bilingual, self.termbase = bilingual, termbase
        self.vocabulary, self.language = vocabulary, language
        self._forms = lru_cache(None)(self._list_forms)

    def listed(self, key: str) -> Iterator[Draft]:
        for _, text, origin, hint in self.bilingual.look_up(key, self.language):
            features = {origin: 1.0, "qualified": origin == "title" and bool(hint)}
            yield Draft(text, origin, features, hint=hint)

    def spelled(self, reading: Reading) -> Iterator[Draft]:
        """The converter's spellings, in the glyphs of the target language."""
        if reading.sino_korean < _MIN_SINO_KOREAN:
            return
        likely_loan = has_hangul(reading.content(reading.writings[0].text))
        for place, (spelling, probability) in enumerate(reading.writings):
            if has_hangul(hanja := reading.content(spelling)) or not has_han(hanja):
                continue
            text = self.characters.render(hanja, self.language)
            if text in self.vocabulary or (probability >= _MIN_UNATTESTED and not likely_loan):
                features = {
                    "hanja": 1.0,
                    "converter": probability,
                    "converter_log": log(probability + 1e-4),
                    "converter_first": place == 0,
                    "converter_unattested": probability * (text not in self.vocabulary),
                    "converter_long": probability * (len(text) > 2),
                }
                yield Draft(text, "hanja", features, spelling)

    def searched(self, hangul: str, nouns_only: bool = True) -> Iterator[Draft]:
        """Beam search through the character table, for the nouns that read as the term."""
        if len(hangul) > _LONGEST_SEARCHED and nouns_only:
            return
        forward = self.vocabulary.models[0]
        beam = [("", "", 0.0)]
        for syllable in plain_reading(hangul):
            forms = self._forms(syllable)
            longer = [
                (text + form, hanja + forms[form][0], score + forms[form][1])
                for text, hanja, score in beam
                for form in (
                    sorted(forms.keys() & self.vocabulary.followers(text))
                    if text and nouns_only
                    else forms
                )
            ]
            beam = nlargest(_BEAM, longer, lambda p: p[2] if nouns_only else forward.score(p[0]))
        for text, hanja, score in beam:
            word = self.vocabulary.get(text)
            if not nouns_only or (word and word.may_be_noun):
                features = {"characters": 1.0, "character_use": score / len(text)}
                yield Draft(text, "characters", features, hanja)

    def varied(self, spelled: Draft) -> Iterator[Draft]:
        """Known words one step from a spelling: 飛行機 is 飞机, and 紹介 is 介绍."""
        text, chance = spelled.text, spelled.features["converter"]
        # Any other omission tends to name something else: 世界線 is not 世界.
        steps = {2: ("reversed", text[::-1]), 3: ("shortened", text[::2])}
        step, variant = steps.get(len(text), ("", text))
        unknown = text not in self.vocabulary
        if step == "reversed" and self._is_current(spelled.hanja[::-1]):
            return  # Korean has both orders, as in 會社 and 社會, so they differ in meaning
        if variant != text and variant in self.vocabulary and (unknown or len(text) == 2):
            features = {step: 1.0, "variant_of": chance, "variant_of_unknown": unknown}
            yield Draft(variant, "variant", features, spelled.hanja)

    def composed(self, reading: Reading) -> Iterator[Draft]:
        """Approved and listed parts of a compound, with the rest spelled in Hanja."""
        size, spelling = len(reading.hangul), reading.writings[0].text
        if size < 3 or len(spelling) != size:
            return
        known = {
            (start, end): found
            for start in range(size - 1)
            for end in range(start + 2, min(start + _LONGEST_PART, size) + 1)
            if end - start < size and (found := self._part(reading.hangul[start:end].lower()))
        }
        needed = {
            (start, end): found
            for (start, end), found in known.items()
            if found[1] == "approved" or has_hangul(spelling[start:end])
        }
        for parts in (needed, known) if needed != known else (known,):
            if parts and (draft := self._assemble(reading, parts)):
                yield draft

    def _assemble(
        self, reading: Reading, known: dict[tuple[int, int], tuple[str, str]]
    ) -> Draft | None:
        spelling, size = reading.writings[0].text, len(reading.hangul)
        best: dict[int, tuple[int, list[tuple[int, int]]]] = {0: (0, [])}
        for end in range(1, size + 1):
            options = [
                (best[start][0] + (end - start) ** 2, [*best[start][1], (start, end)])
                for start in range(max(end - _LONGEST_PART, 0), end)
                if (start, end) in known and start in best
            ]
            if end - 1 in best and not has_hangul(reading.content(spelling, end - 1, end)):
                options.append(best[end - 1])
            if options:
                best[end] = max(options)
        if not (spans := best.get(size, (0, []))[1]):
            return None
        parts, done = [], 0
        features = {"composed": 1.0, "approved_share": 0.0, "listed_share": 0.0, "lone": 0.0}
        for start, end in [*spans, (size, size)]:
            if hanja := reading.content(spelling, done, start):
                text = self.characters.render(hanja, self.language)
                parts.append((reading.hangul[done:start], text))
                features["lone"] += len(hanja) == 1
            if start < end:
                text, origin = known[start, end]
                parts.append((reading.hangul[start:end], text))
                features[f"{origin}_share"] += (end - start) / size
            done = end
        features["needed"] = has_hangul(reading.content(spelling))
        return Draft("".join(text for _, text in parts), "composed", features, parts=parts)

    def _is_current(self, hanja: str) -> bool:
        spelling = self._dictionary.spellings(self.characters.reading(hanja)).get(hanja)
        return spelling is not None and spelling.first + spelling.later >= _MIN_CURRENT_USES

    def _part(self, key: str) -> tuple[str, str] | None:
        for sense in self.termbase.look_up(KOREAN, key):
            for term in sense.usable(self.language):
                return term.text, "approved"
        listings = self.bilingual.look_up(key, self.language)
        plain = [listing for listing in listings if listing.origin == "name" or not listing.hint]
        return (plain[0].text, "listed") if plain else None

    def _list_forms(self, syllable: str) -> dict[str, tuple[str, float]]:
        """For each glyph that the syllable may stand for: its Hanja, and how much it is used."""
        forms: dict[str, tuple[str, float]] = {}
        for character in self.characters.read_as(syllable):
            form = character.kanji if self.language == JAPANESE else character.simplified
            forms.setdefault(form, (character.hanja, log1p(character.uses)))
        return forms
