"""The progress of long work, as people follow it."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.db import transaction
from procrastinate.tasks import Task

from lexicon.errors import HanlexError
from lexicon.models import Glossary, Job
from lexicon.termbase.access import Actor

_ACTIVE = (Job.State.QUEUED, Job.State.RUNNING)


@transaction.atomic
def start(actor: Actor, glossary: Glossary, task: Task[Any, Any, Any], **options: Any) -> Job:
    """Queue a job, unless the same one is under way. Its kind is the task's name."""
    job, created = Job.objects.filter(state__in=_ACTIVE).get_or_create(
        glossary=glossary, kind=task.name, options=options, defaults={"user": actor.user}
    )
    if created:
        task.defer(job_id=job.pk)
    return job


def report(job: Job, **progress: Any) -> None:
    Job.objects.filter(pk=job.pk).update(**progress)


@contextmanager
def running(pk: int) -> Iterator[tuple[Job, Actor]]:
    job = Job.objects.select_related("glossary", "user").get(pk=pk)
    report(job, state=Job.State.RUNNING)
    try:
        yield job, Actor(job.user)
    except Exception as error:
        known = isinstance(error, HanlexError)
        report(job, state=Job.State.FAILED, error=str(error) if known else "see the worker's log")
        raise
    report(job, state=Job.State.DONE)
