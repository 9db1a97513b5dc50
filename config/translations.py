"""The pages' Korean. Compiled at start, so that neither users nor the build need gettext."""

import os
from importlib.resources import files

from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from django.conf import settings


def compile_catalogues() -> None:
    for source in files("config").joinpath("locale").iterdir():
        folder = settings.LOCALE_PATHS[0] / source.name.removesuffix(".po") / "LC_MESSAGES"
        folder.mkdir(parents=True, exist_ok=True)
        draft = folder / f"{os.getpid()}.new"
        with source.open("rb") as po, draft.open("wb") as mo:
            write_mo(mo, read_po(po))
        draft.replace(folder / "django.mo")
