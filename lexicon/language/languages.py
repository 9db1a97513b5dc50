"""Language tags."""

import re
from functools import lru_cache

from babel.core import get_global
from babel.localedata import exists

from lexicon.errors import InputError

KOREAN, ENGLISH, JAPANESE, CHINESE = "ko", "en", "ja", "zh"
SIMPLIFIED, TRADITIONAL = "zh-Hans", "zh-Hant"

NAMES = {
    KOREAN: "Korean",
    SIMPLIFIED: "Chinese (simplified)",
    TRADITIONAL: "Chinese (traditional)",
    JAPANESE: "Japanese",
    ENGLISH: "English",
}
_TRADITIONAL_REGIONS = {"tw", "hk", "mo"}
_TAG = re.compile(r"[a-z]{2,3}(-[a-z0-9]{1,8}){0,3}")


@lru_cache(1_000)
def canonical(tag: str) -> str | None:
    """The tag under which terms are stored, or None if it names no language.

    The project's own languages lose their region (ko-KR is ko, zh-TW is zh-Hant). Others keep it.
    """
    tag = tag.strip().lower().replace("_", "-")
    if not _TAG.fullmatch(tag):
        return None
    language, *subtags = tag.split("-")
    language = get_global("language_aliases").get(language, language).partition("_")[0]
    if language == CHINESE:
        by_region = "hans" not in subtags and not _TRADITIONAL_REGIONS.isdisjoint(subtags)
        return TRADITIONAL if "hant" in subtags or by_region else SIMPLIFIED
    if language in NAMES:
        return str(language)
    cased = [s.upper() if len(s) == 2 else s.title() if len(s) == 4 else s for s in subtags]
    return "-".join([language, *cased]) if exists(language) else None


def parse_language(tag: str, among: tuple[str, ...] = ()) -> str:
    language = canonical(tag)
    if among and language not in among:
        raise InputError(f"unsupported language {tag[:40]!r}; use {', '.join(among)}")
    if language is None:
        raise InputError(f"unknown language {tag[:40]!r}; use a tag such as {', '.join(NAMES)}")
    return language


@lru_cache(1_000)
def root(language: str) -> str:
    return language.partition("-")[0]
