from argparse import ArgumentParser
from typing import Any

from alignment import training
from lexicon.management import base
from lexicon.termbase.access import COMMAND_LINE


class Command(base.Command):
    help = "Train the term aligner again, keeping the curators' corrections"

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--glossary", metavar="NAME", help="default: the loaded pairs")

    def handle(self, *args: Any, **options: Any) -> None:
        glossary = COMMAND_LINE.glossary(options["glossary"]) if options["glossary"] else None
        with base.progress_bar("rounds") as show:
            if glossary:
                training.train_glossary(glossary, show)
            else:
                training.train_loaded(show)
        source = training.source_of(glossary)
        self.say(f"{source.rows if source else 0:,} pairs are aligned.")
        self.say(f"Log weight by round: {' '.join(map(str, training.convergence(glossary)))}")
