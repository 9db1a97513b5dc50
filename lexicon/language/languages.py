"""Language tags."""

from lexicon.errors import InputError

KOREAN, ENGLISH, JAPANESE = "ko", "en", "ja"
SIMPLIFIED, TRADITIONAL = "zh-Hans", "zh-Hant"

NAMES = {
    KOREAN: "Korean",
    SIMPLIFIED: "Chinese (simplified)",
    TRADITIONAL: "Chinese (traditional)",
    JAPANESE: "Japanese",
    ENGLISH: "English",
}
_TRADITIONAL_REGIONS = {"tw", "hk", "mo"}


def parse_language(tag: str, among: tuple[str, ...] = tuple(NAMES)) -> str:
    """The canonical tag for `zh`, `zh_TW`, `ko-KR` and the like."""
    language, *subtags = tag.strip().lower().replace("_", "-").split("-")
    if language == "zh":
        by_region = "hans" not in subtags and not _TRADITIONAL_REGIONS.isdisjoint(subtags)
        language = TRADITIONAL if "hant" in subtags or by_region else SIMPLIFIED
    if language not in among:
        raise InputError(f"unsupported language {tag[:40]!r}; use {', '.join(among)}")
    return language
