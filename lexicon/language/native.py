"""Words that stay in Hangul although some Hanja word happens to sound the same."""

from functools import cache
from importlib.resources import files


@cache
def native_words() -> frozenset[str]:
    """Each is `word`, or `word/TAG` if it is native only as that part of speech."""
    lines = files(__package__).joinpath("native.txt").read_text("utf-8").splitlines()
    return frozenset(word for line in lines if not line.startswith("#") for word in line.split())
