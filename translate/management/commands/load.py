from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from alignment import training
from alignment.loading import TERM_PAIRS
from lexicon.formats.reading import Options
from lexicon.management import base
from lexicon.reference.loaders import LOADERS, load
from translate import reference

_LOADERS = LOADERS | {"term-pairs": TERM_PAIRS}


class Command(base.Command):
    help = "Load reference data, plain or compressed, and train what depends on it"

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("kind", choices=_LOADERS)
        parser.add_argument("files", nargs="+", type=Path, metavar="FILE")
        base.add_table_options(parser)

    def handle(self, *args: Any, **options: Any) -> None:
        for path in options["files"]:
            loaded = load(
                options["kind"], _LOADERS[options["kind"]], path, base.filled(Options, options)
            )
            self.warn_of(path.name, loaded.rejected)
            if loaded.rows is None:
                self.say(f"{path.name}: loaded already")
            else:
                self.say(
                    f"{path.name}: {loaded.rows:,} loaded, {loaded.dropped:,} dropped as of no "
                    f"use, {len(loaded.rejected):,} rejected"
                )
        training.train_loaded()
        reference.current().prepare()
