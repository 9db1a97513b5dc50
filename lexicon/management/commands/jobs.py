from argparse import ArgumentParser
from typing import Any

from lexicon.management import base
from lexicon.termbase import jobs
from lexicon.termbase.access import COMMAND_LINE

_SHOWN = 20


class Command(base.Command):
    help = "List the background jobs, or cancel one"

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--cancel", type=int, metavar="ID")

    def handle(self, *args: Any, **options: Any) -> None:
        if options["cancel"] is not None:
            jobs.cancel(COMMAND_LINE, options["cancel"])
        newest = jobs.visible(COMMAND_LINE).order_by("-id")
        shown = {*newest.filter(state__in=jobs.ACTIVE), *newest[:_SHOWN]}
        rows = [
            [str(j.pk), j.kind, str(j.glossary or "-"), j.state, f"{j.done}/{j.total}", j.error]
            for j in sorted(shown, key=lambda job: job.pk)
        ]
        self.say_table([["id", "kind", "glossary", "state", "done", ""], *rows])
