import asyncio
from argparse import SUPPRESS, ArgumentParser
from contextlib import suppress
from typing import Any, cast

from procrastinate.contrib.django import app
from procrastinate.contrib.django.django_connector import DjangoConnector
from procrastinate.exceptions import ProcrastinateException

from config.server import end_with_parent
from lexicon.management import base

_RESCUE_INTERVAL = 30


class Command(base.Command):
    help = "Run background jobs; start as many as you like"

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--supervised", action="store_true", help=SUPPRESS)

    def handle(self, *args: Any, **options: Any) -> None:
        if options["supervised"]:
            end_with_parent()
        with app.replace_connector(cast(DjangoConnector, app.connector).get_worker_connector()):
            asyncio.run(_work())


async def _work() -> None:
    async with app.open_async():
        rescuer = asyncio.create_task(_rescue())
        await app.run_worker_async(delete_jobs="successful")
        rescuer.cancel()


async def _rescue() -> None:
    """Queue again the jobs of workers that died. Every job can be run twice without harm."""
    while True:
        with suppress(ProcrastinateException):  # the database is away, or a rival was quicker
            for job in await app.job_manager.get_stalled_jobs():
                await app.job_manager.retry_job(job)
        await asyncio.sleep(_RESCUE_INTERVAL)
