"""Data files inside installed packages."""

from importlib.util import find_spec
from pathlib import Path

from lexicon.errors import HanlexError


def package_folder(package: str) -> Path | None:
    """Where a package lies, without importing it: several are slow or noisy to import."""
    spec = find_spec(package)
    return Path(next(iter(spec.submodule_search_locations or "."))) if spec else None


def package_file(package: str, pattern: str) -> Path:
    folder = package_folder(package)
    if not (found := sorted(folder.glob(pattern)) if folder else []):
        raise HanlexError(f"the package {package} lacks {pattern}; reinstall hanlex")
    return found[-1]
