"""Fits the tagger on tagged sentences whose Korean is aligned as it would be for a user."""

from collections.abc import Sequence
from pathlib import Path

from alignment.engine.tagging.features import Features
from alignment.engine.tagging.guide import Guide, learn_rules, noun_pairs
from alignment.engine.tagging.model import Model, Tagged
from alignment.engine.tagging.tagger import Tagger
from alignment.engine.words.counts import Memory, compile_counts, word_pairs
from alignment.engine.words.dictionary import WordDictionary
from alignment.engine.words.linker import Linker
from alignment.engine.words.scoring import Weights
from alignment.engine.words.sentences import Sentence, cut
from translate.fitting.data import OpenData
from translate.fitting.links import fit_links


def fit_aligner_and_tagger(
    dictionary: WordDictionary, data: OpenData, scratch: Path
) -> tuple[Weights, Model]:
    """Each needs the other, so a first tagger learns from the Chinese alone."""
    rows, features = data.table("sentences-zh-ko.tsv"), Features(dictionary.chinese)
    sentences, tags = (
        [cut(zh, ko, True) for _, zh, ko, *_ in rows],
        [row[4].split() for row in rows],
    )
    first = Model.train(
        [Tagged(s.zh.keys, t) for s, t in zip(sentences, tags, strict=True)], features
    )
    corpus: Sequence[Sentence] = [cut(*pair) for pair in data.sentence_pairs()]
    first.tag([sentence.zh for sentence in corpus], features)
    weights = fit_links(corpus, dictionary)

    scored = Linker(dictionary, Memory(), weights).score(corpus, learn=True)
    compile_counts(scratch, word_pairs(scored.grid, scored.counts))
    pairs = {pair for sentence in corpus for pair in noun_pairs(sentence.ko)}
    guide = Guide(dictionary, pairs, learn_rules(Guide(dictionary).contexts(corpus, scored)))
    tagger = Tagger(first, features, guide, Linker(dictionary, Memory(scratch), weights))
    examples = zip(sentences, tags, tagger.hints(sentences)[0], strict=True)
    return weights, Model.train([Tagged(s.zh.keys, t, hints) for s, t, hints in examples], features)
