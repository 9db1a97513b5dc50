import sys
from argparse import ArgumentParser
from itertools import islice
from typing import Any

from alignment.aligning import METHODS, TermAligner
from alignment.engine.pairs import Pair
from lexicon.errors import InputError
from lexicon.language.normalize import check_text
from lexicon.management import base
from lexicon.termbase.access import COMMAND_LINE

_AT_ONCE = 1_000


class Command(base.Command):
    help = "Link the English words of each term pair to the units of its Korean"

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("kind", choices=["terms"])
        parser.add_argument("text", nargs="*", help="en⇥ko[⇥domain]; default: standard input")
        parser.add_argument("--json", action="store_true")
        parser.add_argument("--method", choices=METHODS, default=METHODS[0])
        base.add_glossary_choice(parser)

    def handle(self, *args: Any, **options: Any) -> None:
        aligner = TermAligner(COMMAND_LINE, options["glossaries"], options["method"])
        lines = enumerate(base.each_line(options["text"], check_text), 1)
        while chunk := list(islice(lines, 1 if sys.stdin.isatty() else _AT_ONCE)):
            read = [self._read(*line) for line in chunk]
            aligned = iter(aligner.align([pair for pair in read if isinstance(pair, Pair)]))
            for pair in read:
                record = next(aligned) if isinstance(pair, Pair) else pair
                self.say_json(record) if options["json"] else self.say(_readable(record))

    def _read(self, number: int, line: str) -> Pair | dict[str, Any]:
        """A line that cannot be aligned still gets its line out."""
        en, ko, domain, *_ = [*line.split("\t"), "", ""]
        try:
            return Pair.of(en, ko, domain)
        except InputError as error:
            self.warn(f"line {number} is skipped: {error}")
            return {"en": en, "ko": ko, "units": [], "error": str(error)}


def _readable(record: dict[str, Any]) -> str:
    tokens = record["en"].split()
    units = [f"{u['ko']}/{' '.join(tokens[i] for i in u['en']) or '-'}" for u in record["units"]]
    return f"{' + '.join(units)}  {record['confidence']:.2f}" if units else ""
