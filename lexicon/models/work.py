from django.conf import settings
from django.db import models
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from lexicon.models.glossaries import Glossary


class Job(models.Model):
    """Long work, as people see it. Procrastinate's own tables do the queueing."""

    class State(models.TextChoices):
        QUEUED = "queued", _("queued")
        RUNNING = "running", _("running")
        DONE = "done", _("done")
        FAILED = "failed", _("failed")
        CANCELLED = "cancelled", _("cancelled")

    glossary = models.ForeignKey(Glossary, models.CASCADE, null=True, related_name="jobs")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True, related_name="+")
    kind = models.TextField()
    options = models.JSONField(default=dict)
    state = models.CharField(max_length=20, choices=State, default=State.QUEUED)
    done = models.IntegerField(default=0)
    total = models.IntegerField(default=0)
    changed = models.IntegerField(default=0)
    error = models.TextField(blank=True)
    result = models.JSONField(default=dict)
    at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["glossary", "kind", "options"],
                condition=Q(state__in=["queued", "running"]),
                name="one_such_job_at_a_time",
            )
        ]

    def __str__(self) -> str:
        return f"{self.kind}: {self.state}"

    @property
    def is_active(self) -> bool:
        return self.state in (self.State.QUEUED, self.State.RUNNING)

    @property
    def subject(self) -> Glossary:
        """Of the kinds of job that work on a glossary."""
        assert self.glossary
        return self.glossary


class Chunk(models.Model):
    """A job's `items` from the place `start` on, for one worker. It goes when the job ends."""

    job = models.ForeignKey(Job, models.CASCADE, related_name="chunks")
    start = models.IntegerField()
    items = models.JSONField()
    done = models.BooleanField(default=False)
    outcome = models.JSONField(null=True)

    def __str__(self) -> str:
        return f"{self.job} from {self.start}"


class Upload(models.Model):
    """A file that waits for its import or its job. In the database, so any server can go on."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True, related_name="+")
    name = models.TextField()
    content = models.BinaryField()
    at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.name
