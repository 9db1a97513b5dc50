"""The progress of long work, as people follow it."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from lexicon.errors import HanlexError, NotFoundError
from lexicon.models import Glossary, Job
from lexicon.termbase.access import Actor

_ACTIVE = (Job.State.QUEUED, Job.State.RUNNING)


def open_job(
    actor: Actor, glossary: Glossary, kind: str, options: dict[str, Any]
) -> tuple[Job, bool]:
    """The job, and whether it is new."""
    active = Job.objects.filter(state__in=_ACTIVE)
    return active.get_or_create(
        glossary=glossary, kind=kind, options=options, defaults={"user": actor.user}
    )


def find(actor: Actor, pk: int) -> Job:
    jobs = Job.objects.filter(glossary__in=actor.glossaries()).select_related("glossary")
    if not (job := jobs.filter(pk=pk).first()):
        raise NotFoundError(f"there is no job {pk}")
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
