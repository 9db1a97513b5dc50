"""Which script a piece of text is written in."""

import regex

SYLLABLE = r"[\p{Hangul_Syllable_Type=LV}\p{Hangul_Syllable_Type=LVT}]"
HAN = r"\p{Script=Han}"

_HANGUL = regex.compile(f"{SYLLABLE}+")
_HAN = regex.compile(f"{HAN}+")


def is_hangul(text: str) -> bool:
    """Whether the text is nothing but composed Hangul syllables."""
    return _HANGUL.fullmatch(text) is not None


def has_hangul(text: str) -> bool:
    return _HANGUL.search(text) is not None


def is_han(text: str) -> bool:
    return _HAN.fullmatch(text) is not None


def has_han(text: str) -> bool:
    return _HAN.search(text) is not None
