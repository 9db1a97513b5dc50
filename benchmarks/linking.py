"""The word aligner, beside eflomal if that is installed."""

from importlib.util import find_spec
from pathlib import Path

from alignment.engine.words.counts import Memory
from alignment.engine.words.linker import Linker
from alignment.engine.words.sentences import Sentence
from alignment.sentences import engines
from alignment.sentences.loading import distinct, sentences_of
from benchmarks.measuring import command, report, timed
from lexicon.formats.files import File
from lexicon.formats.parallel import read_parallel
from lexicon.memory import without_collection
from lexicon.reference.loading import Loaded


def measure(path: Path, folder: Path) -> None:
    with without_collection():
        sentences = list(sentences_of(distinct(read_parallel([File.at(path)]), Loaded()), []))
        _train(sentences[:10])
        tenth, ours = _train(sentences[::10]), _train(sentences)
    report(f"tagging, training and aligning {len(sentences):,} sentence pairs", ours, "s")
    report("its time, to that of a tenth of them", ours / tenth, "×")
    if find_spec("eflomal"):
        report("its time, to eflomal's on the same words", ours / _eflomal(sentences, folder), "×")
    report("the peak memory of loading them", command("load", "parallel", path).megabytes, "MB")


def _train(sentences: list[Sentence]) -> float:
    current = engines.current()
    tagging = timed(current.tagger.prepare, [sentence.zh for sentence in sentences])
    return tagging + timed(Linker(current.dictionary, Memory()).score, sentences, True)


def _eflomal(sentences: list[Sentence], folder: Path) -> float:
    import eflomal  # noqa: PLC0415 - optional

    sides = [[" ".join(side.keys) for side in column] for column in zip(*sentences, strict=True)]
    return timed(eflomal.Aligner().align, *sides, str(folder / "forward"), str(folder / "reverse"))
