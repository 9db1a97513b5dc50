"""Which script a piece of text is written in."""

import unicodedata
from functools import cache

import regex

SYLLABLE = r"[\p{Hangul_Syllable_Type=LV}\p{Hangul_Syllable_Type=LVT}]"
HAN = r"\p{Script=Han}"

HANGUL_RUN = regex.compile(f"{SYLLABLE}+")
HAN_RUN = regex.compile(f"{HAN}+")
_KANA = regex.compile(r"[\p{Hiragana}\p{Katakana}]")
_CONSONANTS = regex.compile("[ㄱ-ㅎ]+")


def is_hangul(text: str) -> bool:
    """Whether the text is nothing but composed Hangul syllables."""
    return HANGUL_RUN.fullmatch(text) is not None


def has_hangul(text: str) -> bool:
    return HANGUL_RUN.search(text) is not None


def is_han(text: str) -> bool:
    return HAN_RUN.fullmatch(text) is not None


def has_han(text: str) -> bool:
    return HAN_RUN.search(text) is not None


def has_kana(text: str) -> bool:
    return _KANA.search(text) is not None


def initials(text: str) -> str:
    """Each syllable as its first consonant, the way a keyboard types it: 화합물 is ㅎㅎㅁ."""
    return "".join(map(_initial, text))


def is_initials(text: str) -> bool:
    return _CONSONANTS.fullmatch(text) is not None


@cache
def _initial(character: str) -> str:
    if not is_hangul(character):
        return character
    onset = unicodedata.name(unicodedata.normalize("NFD", character)[0])
    return unicodedata.lookup(onset.replace("CHOSEONG", "LETTER"))
