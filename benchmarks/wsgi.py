"""The product's application, with one more route that authenticates and does nothing."""

from importlib import import_module

from django.urls import path

from config.wsgi import application

__all__ = ["application"]


def _add_floor() -> None:
    from rest_framework.decorators import api_view  # noqa: PLC0415 - needs Django started
    from rest_framework.response import Response  # noqa: PLC0415

    empty = api_view(["GET"])(lambda request: Response({}))
    import_module("config.urls").api.insert(0, path("empty/", empty))


_add_floor()
