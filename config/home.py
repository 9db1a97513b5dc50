"""The data folder: the embedded database, the secret key and compiled artefacts."""

import os
import secrets
from pathlib import Path

from lexicon.errors import HanlexError
from lexicon.locks import exclusive


def locate() -> Path:
    if chosen := os.environ.get("HANLEX_HOME"):
        return Path(chosen).expanduser().resolve()
    if os.geteuid() == 0:
        # PostgreSQL runs as another user, who should not need a way into root's home.
        return Path("/var/lib/hanlex")
    return Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local/share", "hanlex")


def create(home: Path) -> None:
    try:
        home.mkdir(mode=0o700, parents=True, exist_ok=True)
        with exclusive(home / "secret.lock"):
            if not read_secret(home):
                (home / "secret").touch(mode=0o600)
                (home / "secret").write_text(secrets.token_urlsafe(50))
    except OSError as error:
        raise HanlexError(
            f"cannot use {home} as the data folder ({error.strerror}); set HANLEX_HOME"
        ) from None


def read_secret(home: Path) -> str:
    try:
        return (home / "secret").read_text()
    except OSError:
        return ""
