from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from alignment import training
from alignment.loading import TERM_PAIRS
from alignment.sentences import engines
from alignment.sentences.loading import PARALLEL, TREEBANK
from lexicon.formats.reading import Options
from lexicon.management import base
from lexicon.reference.loaders import LOADERS, load, named
from translate import reference

_LOADERS = LOADERS | {"term-pairs": TERM_PAIRS, "parallel": PARALLEL, "treebank": TREEBANK}


class Command(base.Command):
    help = "Load reference data, plain or compressed, and train what depends on it"

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("kind", choices=_LOADERS)
        parser.add_argument("files", nargs="+", type=Path, metavar="FILE")
        base.add_table_options(parser)

    def handle(self, *args: Any, **options: Any) -> None:
        kind, how = options["kind"], base.filled(Options, options)
        for paths in _LOADERS[kind].group(options["files"], how):
            loaded = load(kind, _LOADERS[kind], paths, how)
            self.warn_of(named(paths), loaded.rejected)
            if loaded.rows is None:
                self.say(f"{named(paths)}: loaded already")
            else:
                self.say(
                    f"{named(paths)}: {loaded.rows:,} loaded, {loaded.dropped:,} dropped as of no "
                    f"use, {len(loaded.rejected):,} rejected"
                )
        training.train_loaded()
        reference.current().prepare()
        if kind in ("parallel", "treebank"):
            engines.current().prepare()
