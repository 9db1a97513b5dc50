"""Fits the Hanja converter on terms that its dictionary has been made to forget.

No open list of one field's terms with their Hanja is large enough, so fields are made up:
articles are clustered by topic, and the dictionary words in a cluster play its terminology.
"""

import random
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy import sparse

from lexicon.language.scripts import HAN_RUN, HANGUL_RUN, is_hangul
from translate.engine.converter import WIDTH, Converter, paper_weights
from translate.engine.counts import Pair, PairCounts
from translate.engine.linear import Features
from translate.engine.native import native_words
from translate.fitting.data import OpenData, Packaged, is_measured, share
from translate.fitting.softmax import Choice, fit

_FIELDS = 16
_EXAMPLES_PER_FIELD = 350
_ROUNDS = 4


class Group(NamedTuple):
    users: list[PairCounts]
    pairs: list[Pair]
    weight: float = 1.0


def fit_converter(packaged: Packaged, data: OpenData, scratch: Path) -> dict[str, float]:
    fields = _fields(packaged, data.articles())
    forgotten = frozenset(ko for field in fields for ko, _ in field if share(ko, 2, 1))
    dictionary = packaged.dictionary(scratch, forgotten)
    chance, groups = random.Random(0), []
    for field in fields:
        unseen = [pair for pair in field if pair[0] in forgotten]
        # Long terms first: they are the compounds that terminologies consist of.
        tests = sorted(unseen[::3], key=lambda pair: -chance.random() * min(len(pair[0]), 5))
        known = PairCounts(dictionary.weigh, sorted(set(unseen) - set(unseen[::3])))
        tests = tests[:_EXAMPLES_PER_FIELD]
        groups += [Group([known], tests), Group([], tests)]
    groups.append(Group([], sorted(set(_cognates(packaged, data))), 0.5))
    homographs = {(word, hanja) for word, hanja, *_ in data.table("homographs.tsv")}
    groups.append(Group([], sorted(pair for pair in homographs if len(set(map(len, pair))) == 1), 0.5))
    groups.append(Group([], [(word, word) for word in sorted(set(_unconverted(data)))], 0.5))

    weights = dict(paper_weights(0.7))
    pools: dict[tuple[int, Pair], dict[object, tuple[Features, bool]]] = defaultdict(dict)
    for _ in range(_ROUNDS):
        for number, group in enumerate(groups):
            converter = Converter(dictionary, group.users, weights=weights)
            for hangul, hanja in group.pairs:
                if right := converter.paths(hangul, WIDTH, toward=hanja):
                    pool = pools[number, (hangul, hanja)]
                    for _, text, pieces in right + converter.paths(hangul, WIDTH):
                        if (key := tuple(piece.hanja for piece in pieces)) not in pool:
                            pool[key] = converter.features(pieces), text == hanja
        choices = [
            Choice([f for f, _ in pool.values()], [r for _, r in pool.values()], groups[n].weight)
            for (n, _), pool in pools.items()
        ]
        weights = fit(choices, penalty=3.0)
    return weights


def _fields(packaged: Packaged, articles: list[str]) -> list[list[Pair]]:
    """The dictionary's compounds, grouped by the topic of the articles that use them."""
    readings = Counter(word.hangul for word in packaged.words)
    spellings = {word.hanja for word in packaged.words if len(word.hanja) == 2}
    compounds = {
        word.hangul: word.hanja
        for word in packaged.words
        if len(word.hangul) > 2
        and readings[word.hangul] == 1
        and not spellings.isdisjoint((word.hanja[:2], word.hanja[-2:]))
    }
    used = [sorted(_occurring(article, compounds)) for article in articles]
    used = [terms for terms in used if len(terms) >= 5]
    fields: dict[int, set[str]] = defaultdict(set)
    for terms, topic in zip(used, _topics(used), strict=True):
        fields[topic].update(terms)
    # A word of many fields is everyday vocabulary, which the dictionary should go on knowing.
    spread = Counter(term for terms in fields.values() for term in terms)
    return [
        [(term, compounds[term]) for term in sorted(terms) if spread[term] <= _FIELDS // 4]
        for terms in fields.values()
    ]


def _occurring(article: str, compounds: dict[str, str]) -> set[str]:
    words = HANGUL_RUN.findall(article)
    starts = {*words, *map(str.__add__, words, words[1:])}
    return {start[:n] for start in starts for n in range(3, len(start) + 1) if start[:n] in compounds}


def _topics(documents: list[list[str]]) -> list[int]:
    """Spherical k-means over the documents' terms."""
    column = {term: i for i, term in enumerate(sorted({t for d in documents for t in d}))}
    columns = [column[term] for terms in documents for term in terms]
    rarity = np.log(len(documents) / np.bincount(columns))[columns]
    matrix = sparse.csr_array((rarity, columns, np.cumsum([0, *map(len, documents)])))
    matrix = sparse.csr_array(matrix / sparse.linalg.norm(matrix, axis=1)[:, None])
    topics = np.random.default_rng(0).integers(_FIELDS, size=len(documents))
    for _ in range(20):
        centres = matrix.T @ np.eye(_FIELDS)[topics]
        topics = (matrix @ (centres / (np.linalg.norm(centres, axis=0) + 1e-9))).argmax(axis=1)
    return [int(topic) for topic in topics]


def _cognates(packaged: Packaged, data: OpenData) -> Iterator[Pair]:
    """Korean words whose Chinese translation reads as they do."""
    spell = packaged.characters.spell
    for ko, zh, _ in data.titles():
        if is_hangul(word := ko.replace(" ", "")) and (hanja := spell(word, zh)):
            yield word, hanja
    for chinese, korean in data.sentence_pairs():
        pairs = {run[i : i + 2] for run in HAN_RUN.findall(chinese) for i in range(len(run) - 1)}
        pairs &= packaged.frequencies.chinese.keys()
        for word in {run[:2] for run in HANGUL_RUN.findall(korean)}:
            if word in packaged.frequencies.korean and not is_measured(word):
                yield from ((word, hanja) for pair in pairs if (hanja := spell(word, pair)))


def _unconverted(data: OpenData) -> Iterator[str]:
    """Native words, and the parts of names that Chinese writes by their sound."""
    yield from (word for word in native_words() if is_hangul(word))
    for ko, zh, _ in data.titles():
        if "·" in zh and len(ko.split()) == zh.count("·") + 1:
            yield from (word for word in ko.split() if is_hangul(word) and len(word) > 1)
