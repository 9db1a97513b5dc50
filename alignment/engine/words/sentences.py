"""A sentence and its translation, cut into the words that can be linked."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from sys import intern
from typing import NamedTuple

import regex

from lexicon.errors import TooLargeError
from lexicon.language.chinese import to_simplified
from lexicon.language.korean import Morpheme, morphemes
from lexicon.language.normalize import Normalized, normalize
from lexicon.language.segmenting import LITERAL, chinese_words
from lexicon.limits import MAX_SENTENCE_WORDS

# What a Korean morpheme does in its sentence. `verbed` is a noun with 하다 or 되다, as in 연구한다.
ROLES = (
    *("noun", "name", "verbed", "verb", "adjective", "adverb", "auxiliary", "copula", "pronoun"),
    *("number", "determiner", "bound", "affix", "particle", "literal", "mark"),
)
_ROLE_OF_TAG = {
    tag: role
    for role, tags in {
        "noun": "NNG SH XR",
        "name": "NNP UN",
        "verb": "VV",
        "adjective": "VA",
        "adverb": "MAG MAJ IC",
        "auxiliary": "VX",
        "copula": "VCP VCN",
        "pronoun": "NP",
        "number": "NR SN",
        "determiner": "MM",
        "bound": "NNB",
        "affix": "XPN XSN",
        "particle": "JKB JKG JC",
        "literal": "SL",
        "mark": "SF SP SS SSO SSC SE SO SW",
    }.items()
    for tag in tags.split()
}
_ROLE_BEFORE = {"XSV": "verbed", "XSA": "adjective", "XSM": "adverb"}
_MARKS = str.maketrans("。、“”‘’「」『』《》〈〉—", '.,""""""""""""-')
_INVISIBLE = "_"
_TOKEN = regex.compile(r"\S+")

Span = tuple[int, int]


class Side(NamedTuple):
    """`keys` are the words as the models know them. Offsets count code points of `text`."""

    text: str
    keys: list[str]
    starts: list[int]
    ends: list[int]
    tags: list[str]  # UPOS for Chinese, once it is tagged, and ROLES for Korean

    def written(self, first: int, last: int | None = None) -> str:
        return self.text[self.starts[first] : self.ends[first if last is None else last]]

    def tokens(self) -> list[int]:
        """For each word, the number of the whitespace-separated token that holds it."""
        starts = [token.start() for token in _TOKEN.finditer(self.text)]
        return [max(bisect_right(starts, start) - 1, 0) for start in self.starts]


class Sentence(NamedTuple):
    zh: Side
    ko: Side


def chinese_side(text: str, tokenised: bool = False) -> Side:
    if tokenised:
        spans = [token.span() for token in _TOKEN.finditer(text)]
    else:
        line = Normalized.of(text)
        spans = [line.span(*span) for span in chinese_words(line.text)]
    return _side(text, chinese_keys([text[start:end] for start, end in spans]), spans, [])


def chinese_keys(words: Sequence[str]) -> list[str]:
    joined = to_simplified(normalize("\n".join(words))).lower().translate(_MARKS)
    return [key or _INVISIBLE for key in joined.split("\n")] if words else []


def korean_side(text: str) -> Side:
    line = Normalized.of(text)
    units = sorted(_units(line.text, morphemes(line.text))) if line.text.strip() else []
    spans = [line.span(start, end) for start, end, _, _ in units]
    return _side(text, [key for _, _, key, _ in units], spans, [role for *_, role in units])


def cut(zh: str, ko: str, tokenised: bool = False) -> Sentence:
    sentence = Sentence(chinese_side(zh, tokenised), korean_side(ko))
    if (words := max(len(sentence.zh.keys), len(sentence.ko.keys))) > MAX_SENTENCE_WORDS:
        raise TooLargeError(f"a side has {words:,} words; the limit is {MAX_SENTENCE_WORDS}")
    return sentence


def _side(text: str, keys: list[str], spans: Sequence[Span], tags: list[str]) -> Side:
    return Side(text, list(map(intern, keys)), [s for s, _ in spans], [e for _, e in spans], tags)


def _units(text: str, found: list[Morpheme]) -> Iterator[tuple[int, int, str, str]]:
    """Endings and most particles are left out: Chinese has no words for them."""
    literal: set[int] = set()
    for run in LITERAL.finditer(text):
        literal.update(range(*run.span()))
        yield *run.span(), run[0].lower(), "number" if run[0][0].isdigit() else "literal"
    for (form, tag, start, end), after in zip(found, [*found[1:], None], strict=False):
        if not (role := _ROLE_OF_TAG.get(tag)) or start in literal or not form.strip():
            continue
        if role in ("noun", "name", "adverb") and after:
            role = "adjective" if after[:2] == ("적", "XSN") else _ROLE_BEFORE.get(after.tag, role)
        key = (
            f"{form}다" if tag[0] == "V" else f"-{form}" if tag[0] in "JX" and tag != "XR" else form
        )
        first = min(start, len(text) - 1)  # a morpheme may be unwritten, as a dropped 이 is
        yield first, max(end, first + 1), key.translate(_MARKS), role
