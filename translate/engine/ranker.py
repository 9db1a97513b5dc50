"""Korean terms into Chinese or Japanese, after Lu, Nakazawa and Kurohashi (2015).

Candidates are scored by weighted features. The paper's ranker is the setting that searches the
character table alone and weighs only the language models and the context.
"""

from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple

from lexicon.language.chinese import to_taiwan_glyphs, to_traditional
from lexicon.language.glosses import find_glosses
from lexicon.language.languages import KOREAN, TRADITIONAL
from lexicon.language.normalize import Normalized, clean_term, term_key
from lexicon.language.scripts import has_han, has_hangul
from translate.engine import curated
from translate.engine.candidates import Draft, Sources
from translate.engine.context import Context, Cooccurrence
from translate.engine.converter import Converter
from translate.engine.linear import Features, Weights, dot, shipped, softmax
from translate.engine.options import STATED, Gatherer, Options
from translate.engine.spans import find_terms
from translate.engine.terms import Candidate, Term

# A spelling that no word list attests may be right, but must not look certain.
UNATTESTED_CEILING = 0.6
_SHOWN = ("converter", "frequency", "forward", "backward")
_REMEMBERED = 20_000


@dataclass(frozen=True)
class Settings:
    """`alpha` weighs the language models against the context under the method "paper"."""

    method: Literal["learned", "paper"] = "learned"
    alpha: float = 0.39


class _Prepared(NamedTuple):
    """All of a term's ranking but its context. Each candidate's confidence is its ceiling."""

    hanja: str
    settled: bool
    approved: list[Candidate]
    drafts: list[Draft]
    scores: list[float]
    candidates: list[Candidate]
    certainty: float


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
        self.options = Gatherer(converter, sources, self.weights, self.paper).gather
        self._prepared = lru_cache(_REMEMBERED)(self._prepare)
        self._is_listed = lru_cache(_REMEMBERED)(self._look_up)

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
        similar = zip(options.drafts, self._similarities(options.drafts, context), strict=True)
        added = [_in_text(draft) | {"context": value} for draft, value in similar]
        return [*added, {"none_text": 1.0}]

    def _look_up(self, key: str) -> bool:
        listed = self.sources.bilingual.look_up(key, self.sources.language)
        return bool(listed) or (len(key) > 3 and self.converter.dictionary.is_headword(key))

    def _rank(self, term: str, hanja: str, domain: str, context: Context | None) -> Term:
        ready = self._prepared(term, hanja, domain, context is not None)
        similar = self._similarities(ready.drafts, context)
        weight = self.weights.get("context", 0.0)
        shares = softmax(
            [s + weight * value for s, value in zip(ready.scores, similar, strict=True)]
        )
        suggested = [
            Candidate(
                c.text,
                min(share * ready.certainty, c.confidence),
                c.origin,
                c.hanja,
                c.scores | {"context": round(value, 3)} if value else c.scores,
                c.parts,
                c.gloss,
            )
            for c, share, value in zip(ready.candidates, shares, similar, strict=True)
            if c.confidence
        ]
        candidates = ready.approved + sorted(suggested, key=lambda c: -c.confidence)
        spelled = candidates and not ready.settled and candidates[0].origin in ("approved", "hanja")
        return Term(term, (spelled and candidates[0].hanja) or ready.hanja, candidates)

    def _prepare(self, term: str, hanja: str, domain: str, in_text: bool) -> _Prepared:
        characters, termbase = self.sources.characters, self.sources.termbase
        key = term_key(term)
        if has_han(term):
            hanja = hanja or term.replace(" ", "")
            key = key if termbase.look_up(KOREAN, key) else term_key(characters.reading(term))
        senses = termbase.look_up(KOREAN, key)
        approved = curated.approved(senses, key, self.target, hanja, domain, characters)
        korean = has_hangul(term) or has_han(term)
        options = self.options(term, hanja) if korean else Options("", [], {})

        alone = [draft.features["score"] for draft in options.drafts]
        # In running text a translator often paraphrases, which says nothing against a term. So
        # the text shares out the confidence, and the term alone decides how much there is.
        doubt = 0.0 if self.paper else softmax([*alone, dot(self.weights, options.none)])[-1]
        scores = [
            d.features["score"] + in_text * dot(self.weights, _in_text(d)) for d in options.drafts
        ]
        if domain and (hinted := [i for i, d in enumerate(options.drafts) if d.hint == domain]):
            scores[hinted[0]] = max(scores) + 1

        candidates = [self._candidate(draft) for draft in options.drafts]
        decided = {candidate.text for candidate in approved} | curated.barred(senses, self.target)
        for candidate in candidates:
            ceiling = approved[-1].confidence / 2 if approved else 1.0
            candidate.confidence = min(
                candidate.confidence, ceiling * (candidate.text not in decided)
            )
        return _Prepared(
            options.hanja, bool(hanja), approved, options.drafts, scores, candidates, 1 - doubt
        )

    def _candidate(self, draft: Draft) -> Candidate:
        word, text = self.sources.vocabulary.get(draft.text), draft.text
        if self.target == TRADITIONAL:
            known = word and word.traditional
            text = to_taiwan_glyphs(known) if known else to_traditional(text)
        ceiling = 1.0 if word or draft.origin in STATED else UNATTESTED_CEILING
        scores = {name: round(draft.features[name], 3) for name in _SHOWN if name in draft.features}
        gloss = word.gloss if word else ""
        return Candidate(text, ceiling, draft.origin, draft.hanja, scores, draft.parts, gloss)

    def _similarities(self, drafts: list[Draft], context: Context | None) -> list[float]:
        if context is None or context.is_empty or not drafts:
            return [0.0] * len(drafts)
        similar = [context.similarity(draft.text) for draft in drafts]
        mean = 0.0 if self.paper else sum(similar) / len(similar)
        return [value - mean for value in similar]


def _in_text(draft: Draft) -> Features:
    return {
        "text_frequency": draft.features["frequency"],
        "text_stated": draft.origin in STATED,
        "text_verb": draft.features.get("verb", 0.0),
    }
