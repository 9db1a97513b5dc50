"""Files compiled from the database, cached under HANLEX_HOME by a digest of their inputs."""

import json
import logging
import shutil
import zlib
from collections.abc import Callable
from pathlib import Path

from django.conf import settings

from lexicon.errors import HanlexError
from lexicon.locks import exclusive
from lexicon.memory import without_collection

_MANIFEST = "manifest.json"
_log = logging.getLogger("hanlex.progress")


def cached(name: str, digest: str, build: Callable[[Path], None]) -> Path:
    """The folder that `build` fills. A missing, unfinished or damaged one is built again."""
    cache: Path = settings.HANLEX_HOME / "cache"
    cache.mkdir(mode=0o700, exist_ok=True)
    folder = cache / f"{name}.{digest}"
    with exclusive(cache / f"{name}.lock"):
        if not _intact(folder):
            _log.info("Compiling %s…", name)
            # Processes that have the old files mapped keep them until they let go.
            for stale in filter(Path.is_dir, cache.glob(f"{name}.*")):
                shutil.rmtree(stale)
            _build(folder, build)
    return folder


def _build(folder: Path, build: Callable[[Path], None]) -> None:
    try:
        folder.mkdir()
        with without_collection():
            build(folder)
        (folder / _MANIFEST).write_text(json.dumps(_checksums(folder)))
    except OSError as error:
        shutil.rmtree(folder, ignore_errors=True)
        raise HanlexError(f"cannot write in {folder.parent}: {error.strerror or error}") from None


def _intact(folder: Path) -> bool:
    try:
        return bool(json.loads((folder / _MANIFEST).read_bytes()) == _checksums(folder))
    except (OSError, ValueError):
        return False


def _checksums(folder: Path) -> dict[str, int]:
    return {f.name: zlib.crc32(f.read_bytes()) for f in folder.iterdir() if f.name != _MANIFEST}
