"""Fits the ranker. The chance that no candidate is right is fitted too, which calibrates it."""

from collections.abc import Iterator
from pathlib import Path

from lexicon.language.index import Termbase
from lexicon.language.languages import SIMPLIFIED
from lexicon.language.normalize import normalize
from lexicon.reference.sources.titles import Title, clean_title
from translate.engine.bilingual import Bilingual, compile_bilingual, listings
from translate.engine.candidates import Sources
from translate.engine.context import Context, Cooccurrence, compile_context
from translate.engine.converter import Converter
from translate.engine.linear import Weights
from translate.engine.options import Options
from translate.engine.ranker import Ranker
from translate.engine.vocabulary import Vocabulary, Word, compile_models, compile_words
from translate.fitting.data import OpenData, Packaged, is_measured, share
from translate.fitting.softmax import Choice, fit

_ROUNDS = 2
_FOLDS = 3
_TITLE_WEIGHT = 0.1
_SENTENCE_WEIGHT = 0.1


def fit_ranker(
    packaged: Packaged, data: OpenData, scratch: Path, converter_weights: Weights
) -> dict[str, float]:
    converter = Converter(packaged.dictionary(scratch), weights=converter_weights)
    compile_words(
        scratch, {w.simplified: Word(w.frequency, w.pos, gloss=w.gloss) for w in packaged.chinese}
    )
    titles = data.titles()
    terms = list(filter(None, (clean_title(ko, zh) for ko, zh, _ in data.table("terms-ko-zh.tsv"))))
    sentences = list(data.sentence_pairs())

    # One installation as it comes, and one per fold with the corpus and the other folds' titles.
    bare = _models(packaged, scratch / "bare", [])
    loaded = _models(packaged, scratch / "loaded", data.chinese_sentences())
    setups = [(bare, _bilingual(packaged, scratch / "names", []), None)] + [
        (loaded, _bilingual(packaged, scratch / str(n), [t for t in titles if _fold(t.ko) != n]), n)
        for n in range(_FOLDS)
    ]
    weights = {"title": 9.0, "name": 9.0, "attested": 2.0, "converter": 3.0, "frequency": 0.5}
    for _ in range(_ROUNDS):
        choices: list[Choice] = []
        for models, bilingual, fold in setups:
            vocabulary = Vocabulary(scratch, models / "forward.arpa", models / "backward.arpa")
            sources = Sources(converter, bilingual, Termbase(), vocabulary, SIMPLIFIED)
            ranker = Ranker(converter, sources, Cooccurrence(models), SIMPLIFIED, weights=weights)
            for examples, weight in (terms, 1.0), (titles[::3], _TITLE_WEIGHT):
                for ko, zh, _ in examples:
                    if fold in (None, _fold(ko)):
                        options = ranker.options(ko, "")
                        right = [draft.text == zh for draft in options.drafts]
                        choices.append(_choice(ranker, options, None, right, weight))
            for chinese, korean in sentences[_FOLDS if fold is None else fold :: _FOLDS + 1]:
                choices += _sentence_choices(ranker, chinese, normalize(korean))
        weights = fit([choice for choice in choices if len(choice.options) > 1])
    return weights


def _fold(term: str) -> int:
    return share(term.replace(" ", ""), _FOLDS, 2)


def _models(packaged: Packaged, folder: Path, sentences: list[str]) -> Path:
    folder.mkdir()
    compile_models(folder, packaged.frequencies.chinese.items(), sentences)
    compile_context(folder, sentences)
    return folder


def _bilingual(packaged: Packaged, folder: Path, titles: list[Title]) -> Bilingual:
    folder.mkdir()
    compile_bilingual(folder, listings(packaged.names, titles))
    return Bilingual(folder)


def _sentence_choices(ranker: Ranker, chinese: str, korean: str) -> Iterator[Choice]:
    """A candidate counts as right if the translator's sentence holds it and no longer one."""
    context = Context(ranker.cooccurrence)
    for term in ranker.translate_text(korean):
        options = ranker.options(term.source, "")
        present = [draft.text for draft in options.drafts if draft.text in chinese]
        longest = max(map(len, present), default=0)
        right = [draft.text in present and len(draft.text) == longest for draft in options.drafts]
        if not is_measured(term.source):
            yield _choice(ranker, options, context, right, _SENTENCE_WEIGHT)
        if term.candidates:
            context.settle(term.candidates[0].text)


def _choice(
    ranker: Ranker, options: Options, context: Context | None, right: list[bool], weight: float
) -> Choice:
    fixed = [{k: v for k, v in d.features.items() if k != "score"} for d in options.drafts]
    added = ranker.features(options, context)
    features = [a | b for a, b in zip([*fixed, options.none], added, strict=True)]
    return Choice(features, [*right, not any(right)], weight)
