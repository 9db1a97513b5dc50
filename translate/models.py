from typing import Any

from django.conf import settings
from django.contrib.postgres.fields import ArrayField
from django.db import models


class Result(models.Model):
    """One translated text or term, with all its candidates.

    `signature` names the data and settings that gave it. `glossaries` are those it may quote, so
    it is shown only while its owner can read them all.
    """

    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True, related_name="+")
    glossaries = ArrayField(models.BigIntegerField(), default=list)
    source = models.TextField()
    target = models.TextField()
    domain = models.TextField(blank=True)
    text = models.TextField(blank=True)
    terms = models.JSONField()
    signature = models.TextField()
    at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.text

    def to_dict(self) -> dict[str, Any]:
        names = "id", "text", "target", "domain", "terms", "signature", "at"
        return {name: getattr(self, name) for name in names}
