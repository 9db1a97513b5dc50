"""The candidates for a term, with all the features that do not depend on where it stands."""

from math import log1p
from typing import NamedTuple

from lexicon.language.readings import plain_reading
from lexicon.language.scripts import has_han
from translate.engine.candidates import Draft, Reading, Sources, read
from translate.engine.converter import Converter
from translate.engine.linear import Features, Weights, dot
from translate.engine.register import register

STATED = ("title", "name")
_MOST_CANDIDATES = 10
_PAPER_MARGIN = 2.0
_TITLE_LEAD = 3.0
_COMMON = 3.5  # Zipf


class Options(NamedTuple):
    """The candidates for a term, and the features of the chance that none of them is right."""

    hanja: str
    drafts: list[Draft]
    none: Features


class Gatherer:
    def __init__(
        self, converter: Converter, sources: Sources, weights: Weights, paper: bool
    ) -> None:
        self.converter, self.sources, self.weights, self.paper = converter, sources, weights, paper

    def gather(self, term: str, hanja: str) -> Options:
        reading = read(self.converter, term, hanja)
        merged: dict[str, Draft] = {}
        for draft in self._drafts(reading, settled=bool(hanja)):
            first = merged.setdefault(draft.text, draft)
            first.hanja = first.hanja or draft.hanja
            if draft.origin != "variant":
                first.features = draft.features | first.features
        drafts = list(merged.values())
        korean = self.converter.dictionary.korean_frequency(reading.hangul)
        for draft in drafts:
            draft.features |= self._fluency(draft.text)
            draft.features |= _likeness(draft, korean)
            draft.features["score"] = dot(self.weights, draft.features)
        if self.paper and drafts:
            floor = max(draft.features["combination"] for draft in drafts) - _PAPER_MARGIN
            drafts = [d for d in drafts if d.features["combination"] >= floor or d.origin in STATED]
        drafts.sort(key=lambda draft: (-draft.features["score"], draft.text))
        best, size = reading.writings[0].text, len(reading.hangul)
        none = {
            "none": 1.0,
            "none_sino_korean": reading.sino_korean,
            "none_length": min(size, 8),
            "none_single": size == 1,
            "none_spaced": " " in term,
            "none_headword": self.converter.dictionary.is_headword(reading.hangul),
            "none_korean": korean,
        }
        if not self.paper:
            _put_titles_first(drafts, dot(self.weights, none))
        return Options(best if has_han(best) else "", drafts[:_MOST_CANDIDATES], none)

    def _drafts(self, reading: Reading, settled: bool) -> list[Draft]:
        sources, hangul = self.sources, reading.hangul
        listed = list(sources.listed(hangul.lower()))
        if self.paper and not settled:
            return listed or list(sources.searched(hangul)) or list(sources.searched(hangul, False))
        spelled = list(sources.spelled(reading))
        varied = [variant for draft in spelled[:1] for variant in sources.varied(draft)]
        if settled and spelled:
            # A listing may be of another sense; one that shares no character with the gloss is.
            listed = [
                d for d in listed if len(set(d.text) & set(spelled[0].text)) > len(hangul) / 2
            ]
            searched = [d for d in sources.searched(hangul) if self._is_regional(d, spelled[0])]
            return listed + spelled + searched + varied
        # Only a handful of words are written with a linking ㅅ, and the dictionary has them all.
        linked = plain_reading(hangul) != hangul and self.converter.dictionary.is_headword(hangul)
        searched = list(sources.searched(hangul)) if spelled and not linked else []
        return listed + spelled + list(sources.composed(reading)) + searched + varied

    def _is_regional(self, searched: Draft, spelled: Draft) -> bool:
        """Whether it may be the local way to write an unknown spelling, as 労働 is for 勞動."""
        shared = sum(a == b for a, b in zip(searched.text, spelled.text, strict=False))
        return spelled.text not in self.sources.vocabulary and shared == len(spelled.text) - 1

    def _fluency(self, text: str) -> Features:
        vocabulary = self.sources.vocabulary
        forward_model, backward_model = vocabulary.models
        forward, backward = forward_model.score(text), backward_model.score(text[::-1])
        word, size = vocabulary.get(text), len(text)
        features = {
            "forward": forward / size,
            "backward": backward / size,
            "combination": (forward + backward) / max(size - 1, 1),
            "as_word": forward_model.score(text, whole=True) / (size + 1),
            "frequency": word.frequency if word else 0.0,
        }
        if word:
            return features | {
                "attested": 1.0,
                "attested_long": size > 2,
                "attested_single": size == 1,
                "glossed": bool(word.gloss),
                "noun": word.pos.startswith("n"),
                "verb": word.gloss.startswith("to "),
                "adjective": word.pos.startswith(("a", "d", "z")),
                "senses": log1p(word.gloss.count(";")),
                "proper": word.pos.startswith(("nr", "ns")),
            }
        pairs = [text[i : i + 2] in vocabulary for i in range(size - 1)]
        covered = sum(any(pairs[max(i - 1, 0) : i + 1]) for i in range(size))
        return features | {"known_parts": covered / size, "unattested_short": size < 3}


def _put_titles_first(drafts: list[Draft], none: float) -> None:
    """The weights were fitted on terms that the titles lack, so they cannot say this."""
    highest = max([none, *(draft.features["score"] for draft in drafts)])
    for draft in drafts:
        if draft.origin == "title" and not draft.hint:
            draft.features["score"] = highest + _TITLE_LEAD
    drafts.sort(key=lambda draft: -draft.features["score"])


def _likeness(draft: Draft, korean: float) -> Features:
    """Words that mean the same are about as common in both languages."""
    frequency, chance = draft.features["frequency"], draft.features.get("converter", 0.0)
    features = {"variant_frequency": frequency * (draft.origin == "variant")}
    if draft.hanja and draft.origin != "variant":
        features["register"] = register(draft.hanja) / len(draft.hanja)
    if korean:
        both = max(min(korean, frequency) - _COMMON, 0)
        return features | {"frequency_gap": abs(korean - frequency), "both_common": both * chance}
    return features | {"too_common": max(frequency - _COMMON, 0)}
