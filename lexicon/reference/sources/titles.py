"""Pairs of Wikipedia titles, reduced to the terms that they name."""

from typing import NamedTuple

import regex

from lexicon.language.chinese import to_simplified
from lexicon.language.normalize import clean_term
from lexicon.language.scripts import has_hangul

# A namespace is one word and a colon; a subtitle has a space after its colon.
_NAMESPACE = regex.compile(r"\p{Letter}+:\S")
_DATE = regex.compile(r"(?:기원전 ?)?(?:\d+ ?(?:년대|년|월|일|세기|천년기) ?)+")
_QUALIFIED = regex.compile(r"(.+?) ?\(([^()]+)\)")


class Title(NamedTuple):
    """`hint` is the Korean title's qualifier: 화학 for 결정 (화학)."""

    ko: str
    zh: str
    hint: str


def clean_title(korean: str, chinese: str) -> Title | None:
    """None for a page that names no term: another namespace, a date, or a title not in Korean."""
    ko, hint = _split(clean_term(korean))
    zh, _ = _split(clean_term(chinese))
    if not (zh and has_hangul(ko)) or _NAMESPACE.match(ko) or _DATE.fullmatch(ko):
        return None
    return Title(ko, to_simplified(zh), hint)


def unqualified(title: str) -> str:
    return _split(title)[0]


def _split(title: str) -> tuple[str, str]:
    found = _QUALIFIED.fullmatch(title)
    return (found[1], found[2]) if found else (title, "")
