from argparse import ArgumentParser
from typing import Any

from django.conf import settings

from lexicon.management import base
from translate.pruning import prune


class Command(base.Command):
    help = "Delete old translation results and ended jobs"

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--days",
            type=int,
            default=settings.HANLEX_RESULT_DAYS or None,
            required=not settings.HANLEX_RESULT_DAYS,
            help="how long to keep them (default: HANLEX_RESULT_DAYS)",
        )

    def handle(self, *args: Any, **options: Any) -> None:
        results, ended = prune(options["days"])
        self.say(f"{results:,} results and {ended:,} jobs were deleted.")
