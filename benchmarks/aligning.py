"""The term aligner, beside eflomal if that is installed."""

import random
from importlib.util import find_spec
from pathlib import Path
from urllib.parse import quote

from alignment import dictionary, training
from alignment.engine import aligner
from alignment.engine.constituents import Knowledge
from alignment.engine.pairs import Pair
from benchmarks.measuring import command, p95, report, serving, timed
from lexicon.language.korean import analyzer
from lexicon.memory import without_collection


def measure(path: Path, folder: Path, token: str) -> None:
    command("load", "term-pairs", path)
    pairs, chance = training.loaded_pairs(), random.Random(0)
    analyzer()
    ours = _train(pairs)
    report(f"training on {len(pairs):,} term pairs", ours, "s")
    if find_spec("eflomal"):
        report("its time, to eflomal's on syllables", ours / _eflomal(pairs, folder), "×")
    with serving(token) as server:
        terms = [
            term
            for pair in chance.sample(pairs, 100)
            for term in (pair.en.split()[-1], pair.ko[-2:])
        ]
        server.ask("groups/?term=term")
        times = [server.ask(f"groups/?term={quote(term)}") for term in terms]
        report("a group query, p95 over HTTP", p95(times), "ms")

    # Ten copies with disjoint English words, so that the vocabulary grows as well.
    copies = [
        Pair(" ".join("bcdfghjklm"[n] + w for w in en.split()), ko)
        for en, ko, _ in pairs
        for n in range(10)
    ]
    report("training on ten times the pairs, to that", _train(copies) / ours, "×")
    larger = folder / "pairs.tsv"
    larger.write_text("en\tko\n" + "".join(f"{en}\t{ko}\n" for en, ko, _ in copies), "utf-8")
    report(
        "the peak memory of loading those", command("load", "term-pairs", larger).megabytes, "MB"
    )


def _train(pairs: list[Pair]) -> float:
    with without_collection():
        return timed(aligner.train, pairs, Knowledge(), dictionary.hanja_words())


def _eflomal(pairs: list[Pair], folder: Path) -> float:
    import eflomal  # noqa: PLC0415 - optional

    sides = (
        [pair.en.lower() for pair in pairs],
        [" ".join(pair.ko.replace(" ", "")) for pair in pairs],
    )
    return timed(eflomal.Aligner().align, *sides, str(folder / "forward"), str(folder / "reverse"))
