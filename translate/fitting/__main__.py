import argparse
import json
import tempfile
from pathlib import Path

import alignment.engine
from lexicon.memory import without_collection
from translate import engine
from translate.engine.linear import Weights, shipped
from translate.fitting.converter import fit_converter
from translate.fitting.data import OpenData, Packaged
from translate.fitting.ranker import fit_ranker
from translate.fitting.register import fit_register
from translate.fitting.tagger import fit_aligner_and_tagger


def main() -> None:
    parser = argparse.ArgumentParser("python -m translate.fitting")
    parser.add_argument("model", choices=["register", "converter", "sentences", "ranker"])
    parser.add_argument("data", type=Path, help="a folder with eval/ and corpora/")
    arguments = parser.parse_args()
    with without_collection(), tempfile.TemporaryDirectory() as scratch:
        inputs = Packaged.read(), OpenData(arguments.data), Path(scratch)
        if arguments.model == "register":
            _save("register", fit_register(*inputs[:2]))
        elif arguments.model == "converter":
            _save("converter", fit_converter(*inputs))
        elif arguments.model == "sentences":
            _save_sentences(*inputs)
        else:
            _save("ranker", fit_ranker(*inputs, shipped("converter")))


def _save_sentences(packaged: Packaged, data: OpenData, scratch: Path) -> None:
    dictionary = packaged.word_dictionary(scratch / "words", data.titles())
    weights, tagger = fit_aligner_and_tagger(dictionary, data, scratch)
    folder = Path(alignment.engine.__file__).parent / "weights"
    rounded = {name: values.round(4).tolist() for name, values in weights._asdict().items()}
    (folder / "aligner.json").write_text(json.dumps(rounded) + "\n")
    tagger.save(folder / "tagger.npz")


def _save(model: str, weights: Weights) -> None:
    path = Path(engine.__file__).parent / f"weights/{model}.json"
    path.write_text(json.dumps(weights, indent=0, ensure_ascii=False) + "\n", "utf-8")


if __name__ == "__main__":
    main()
