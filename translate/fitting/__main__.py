import argparse
import json
import tempfile
from pathlib import Path

from lexicon.memory import without_collection
from translate import engine
from translate.engine.linear import Weights, shipped
from translate.fitting.converter import fit_converter
from translate.fitting.data import OpenData, Packaged
from translate.fitting.ranker import fit_ranker


def main() -> None:
    parser = argparse.ArgumentParser("python -m translate.fitting")
    parser.add_argument("model", choices=["converter", "ranker"])
    parser.add_argument("data", type=Path, help="a folder with eval/ and corpora/")
    arguments = parser.parse_args()
    with without_collection(), tempfile.TemporaryDirectory() as scratch:
        inputs = Packaged.read(), OpenData(arguments.data), Path(scratch)
        if arguments.model == "converter":
            _save("converter", fit_converter(*inputs))
        else:
            _save("ranker", fit_ranker(*inputs, shipped("converter")))


def _save(model: str, weights: Weights) -> None:
    path = Path(engine.__file__).parent / f"weights/{model}.json"
    path.write_text(json.dumps(weights, indent=0) + "\n")


if __name__ == "__main__":
    main()
