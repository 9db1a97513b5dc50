"""Korean terms into Chinese or Japanese, after Lu, Nakazawa and Kurohashi (2015).

Candidates are scored by weighted features. The paper's ranker is the setting that searches the
character table alone and weighs only the language models and the context.
"""

from dataclasses import dataclass, field
from functools import lru_cache
from math import log1p
from typing import Any, Literal, NamedTuple

from lexicon.language.chinese import to_simplified, to_taiwan_glyphs, to_traditional
from lexicon.language.index import USABLE, Sense
from lexicon.language.languages import KOREAN, SIMPLIFIED, TRADITIONAL
from lexicon.language.normalize import Normalized, clean_term, term_key
from lexicon.language.readings import plain_reading
from lexicon.language.scripts import has_han, has_hangul, is_hangul
from translate.engine.candidates import Draft, Reading, Sources, read
from translate.engine.context import Context, Cooccurrence
from translate.engine.converter import Converter
from translate.engine.glosses import find_glosses
from translate.engine.linear import Features, Weights, dot, shipped, softmax
from translate.engine.register import register
from translate.engine.spans import find_terms

_MOST_CANDIDATES = 10
_PAPER_MARGIN = 2.0
_COMMON = 3.5  # Zipf
# A spelling that no word list attests may be right, but must not look certain.
UNATTESTED_CEILING = 0.6
_STATED = ("title", "name")
_SHOWN = ("converter", "frequency", "forward", "backward", "context")


@dataclass(frozen=True)
class Settings:
    """`alpha` weighs the language models against the context under the method "paper"."""

    method: Literal["learned", "paper"] = "learned"
    alpha: float = 0.39


@dataclass(slots=True)
class Candidate:
    text: str
    confidence: float
    origin: str
    hanja: str = ""
    scores: dict[str, float] = field(default_factory=dict)
    parts: list[tuple[str, str]] = field(default_factory=list)
    gloss: str = ""
    concept: int | None = None

    def to_dict(self) -> dict[str, Any]:
        values = {name: getattr(self, name) for name in self.__dataclass_fields__}
        return values | {"confidence": round(self.confidence, 4)}

    def evidence(self, signature: str) -> dict[str, Any]:
        """What a reviewer is shown of why this was proposed."""
        told = {"origin": self.origin, "scores": self.scores, "gloss": self.gloss}
        return told | {"confidence": round(self.confidence, 3), "signature": signature}


@dataclass(slots=True)
class Term:
    source: str
    hanja: str
    candidates: list[Candidate]
    start: int | None = None
    end: int | None = None

    def to_dict(self) -> dict[str, Any]:
        place = {} if self.start is None else {"start": self.start, "end": self.end}
        candidates = [candidate.to_dict() for candidate in self.candidates]
        return {"source": self.source, **place, "hanja": self.hanja, "candidates": candidates}


class Options(NamedTuple):
    """The candidates for a term, and the features of the chance that none of them is right."""

    hanja: str
    drafts: list[Draft]
    none: Features


class Ranker:
    def __init__(
        self,
        converter: Converter,
        sources: Sources,
        cooccurrence: Cooccurrence,
        target: str,
        settings: Settings = Settings(),
        weights: Weights | None = None,
    ) -> None:
        self.converter, self.sources, self.cooccurrence = converter, sources, cooccurrence
        self.target, self.paper = target, settings.method == "paper"
        if self.paper:
            weights = {"combination": settings.alpha, "context": 1 - settings.alpha}
        self.weights = shipped("ranker") if weights is None else weights
        self.options = lru_cache(20_000)(self._gather)

    def translate_term(self, term: str, domain: str = "", hanja: str = "") -> Term:
        text = clean_term(term)
        for gloss in find_glosses(text, self.sources.characters)[:1]:
            if gloss.close == len(text):
                text, hanja = text[: gloss.end], text[: gloss.start] + gloss.hanja
        found = self._rank(text, hanja, domain, None)
        found.source = term
        return found

    def translate_text(self, text: str, domain: str = "") -> list[Term]:
        """The terms of a text from left to right, each in the context of those before it."""
        line, context = Normalized.of(text), Context(self.cooccurrence)
        characters, termbase = self.sources.characters, self.sources.termbase
        terms = []
        for start, end, hanja in find_terms(line.text, characters, termbase, self._is_listed):
            term = self._rank(" ".join(line.text[start:end].split()), hanja, domain, context)
            term.start, term.end = line.span(start, end)
            term.source = text[term.start : term.end]
            if term.candidates:
                context.settle(term.candidates[0].text)
            terms.append(term)
        return terms

    def features(self, options: Options, context: Context | None) -> list[Features]:
        """What the place of a term adds to each candidate, and last to none of them."""
        if context is None:
            return [{} for _ in range(len(options.drafts) + 1)]
        similar = [context.similarity(draft.text) for draft in options.drafts]
        mean = 0.0 if self.paper else sum(similar) / max(len(similar), 1)
        added = [
            {"context": value - mean, "text_frequency": draft.features["frequency"]}
            | {"text_stated": draft.origin in _STATED, "text_verb": draft.features.get("verb", 0)}
            for draft, value in zip(options.drafts, similar, strict=True)
        ]
        return [*added, {"none_text": 1.0}]

    def _is_listed(self, key: str) -> bool:
        listed = self.sources.bilingual.look_up(key, self.sources.language)
        return bool(listed) or (len(key) > 3 and self.converter.dictionary.is_headword(key))

    def _rank(self, term: str, hanja: str, domain: str, context: Context | None) -> Term:
        key = term_key(self.sources.characters.reading(term))
        senses = self.sources.termbase.look_up(KOREAN, key)
        if has_han(term) and not hanja:
            hanja = term.replace(" ", "")
        approved = self._approved(senses, key, hanja, domain)
        if not (has_hangul(term) or has_han(term)):
            return Term(term, "", approved)
        options = self.options(term, hanja)
        suggested = self._suggest(options, domain, context)
        taken = {candidate.text for candidate in approved} | _barred(senses, self.target)
        suggested = [candidate for candidate in suggested if candidate.text not in taken]
        if approved:
            for candidate in suggested:
                candidate.confidence = min(candidate.confidence, approved[-1].confidence / 2)
        candidates = approved + suggested[:_MOST_CANDIDATES]
        spelled = [c for c in candidates[:1] if c.origin in ("approved", "hanja") and not hanja]
        spelling = spelled[0].hanja if spelled else ""
        return Term(term, spelling or options.hanja, candidates)

    def _approved(self, senses: list[Sense], key: str, hanja: str, domain: str) -> list[Candidate]:
        """Homonyms share the certainty, unless a gloss, the domain or a curator picks one."""
        ranked = []
        for sense in senses:
            source = next(t for t in sense.terms if term_key(t.text) == key)
            if hanja and source.hanja and not self._same_spelling(hanja, source.hanja):
                continue
            texts = [term.text for term in sense.usable(self.target)]
            if not texts and self.target in (SIMPLIFIED, TRADITIONAL):
                other = SIMPLIFIED if self.target == TRADITIONAL else TRADITIONAL
                texts = [self._in_script(to_simplified(t.text)) for t in sense.usable(other)]
            standing = sense.in_domain(domain), source.main_sense
            ranked += [(standing, not i, text, source, sense) for i, text in enumerate(texts)]
        ranked.sort(key=lambda row: row[:2], reverse=True)
        leaders = {text for *rank, text, _, _ in ranked if tuple(rank) == ranked[0][:2]}
        found: dict[str, Candidate] = {}
        for *_, text, source, sense in ranked:
            confidence = (1 if text in leaders else 0.5) / len(leaders)
            found.setdefault(
                text, Candidate(text, confidence, "approved", source.hanja, concept=sense.id)
            )
        return list(found.values())

    def _same_spelling(self, given: str, stored: str) -> bool:
        a, b = (self.sources.characters.render(term_key(s), SIMPLIFIED) for s in (given, stored))
        return all(x == y or is_hangul(x) or is_hangul(y) for x, y in zip(a, b, strict=False))

    def _suggest(self, options: Options, domain: str, context: Context | None) -> list[Candidate]:
        added = self.features(options, context)[:-1]
        scores = [
            draft.features["score"] + dot(self.weights, more)
            for draft, more in zip(options.drafts, added, strict=True)
        ]
        if domain and (hinted := [i for i, d in enumerate(options.drafts) if d.hint == domain]):
            scores[hinted[0]] = max(scores) + 1
        # In running text a translator often paraphrases, which says nothing against a term. So
        # the context shares out the confidence, and the term alone decides how much there is.
        alone = [draft.features["score"] for draft in options.drafts]
        doubt = 0.0 if self.paper else softmax([*alone, dot(self.weights, options.none)])[-1]
        candidates = []
        for draft, more, share in zip(options.drafts, added, softmax(scores), strict=True):
            chance = share * (1 - doubt)
            word, features = self.sources.vocabulary.get(draft.text), draft.features | more
            attested = word or draft.origin in _STATED
            candidates.append(
                Candidate(
                    self._in_script(draft.text),
                    chance if attested else min(chance, UNATTESTED_CEILING),
                    draft.origin,
                    draft.hanja,
                    {name: round(features[name], 3) for name in _SHOWN if name in features},
                    draft.parts,
                    word.gloss if word else "",
                )
            )
        return sorted(candidates, key=lambda candidate: -candidate.confidence)

    def _in_script(self, text: str) -> str:
        if self.target != TRADITIONAL:
            return text
        word = self.sources.vocabulary.get(text)
        return (
            to_taiwan_glyphs(word.traditional)
            if word and word.traditional
            else to_traditional(text)
        )

    def _gather(self, term: str, hanja: str) -> Options:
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
            drafts = [
                d for d in drafts if d.features["combination"] >= floor or d.origin in _STATED
            ]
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


def _barred(senses: list[Sense], language: str) -> set[str]:
    """Translations that curators turned down."""
    barred = {text for sense in senses for tag, text in sense.rejected if tag == language}
    terms = (term for sense in senses for term in sense.terms if term.language == language)
    return barred | {term.text for term in terms if term.usage not in USABLE}
