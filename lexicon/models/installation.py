from django.db import models


class SecretKey(models.Model):
    """The one key that signs sessions, here so that a sign-in holds on every server."""

    value = models.TextField()

    def __str__(self) -> str:
        return "the secret key"
