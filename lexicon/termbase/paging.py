"""Paging by id, which neither skips nor repeats a row when others are added meanwhile."""

from typing import TypeVar

from django.db.models import Model, QuerySet

M = TypeVar("M", bound=Model)


def newest(rows: QuerySet[M], cursor: int, size: int) -> tuple[list[M], int | None]:
    """A page of rows older than `cursor`, and the cursor of the next."""
    found = list((rows.filter(pk__lt=cursor) if cursor else rows).order_by("-pk")[: size + 1])
    return found[:size], found[size - 1].pk if len(found) > size else None
