"""The names that an article's definition sentence gives its subject."""

from typing import NamedTuple

import regex

from lexicon.language.normalize import term_key
from lexicon.language.scripts import has_hangul

_LONGEST = 400
_MOST_WORDS = 4
_ASIDE = regex.compile(r" ?\([^()]*\)")
_QUOTES = regex.compile(r"[\p{Quotation_Mark}《》〈〉]")
# 또는 and 혹은 end as the topic particle does.
_SUBJECT = regex.compile(r"(.+?)(?<!(?:^| )[또혹])(?:이란|란|은|는),? ")
_OR = regex.compile(r",? (?:또는|혹은) ")
_CALLED = regex.compile(r"(.+?)(?:이?라고|으?로)도? (?:한다|하며|부른|부르|불린|불리|칭한|일컫)")
_SHORTLY = regex.compile(r"^(?:줄여서?|간단히|단순히|흔히|약칭|그냥|통칭|일명) ")


class Names(NamedTuple):
    """`alternatives` are joined to the title by 또는 or 혹은. `mentioned` holds term keys."""

    alternatives: list[str]
    mentioned: set[str]


def names_in(title: str, paragraph: str) -> Names:
    sentence = _QUOTES.sub("", paragraph[:_LONGEST].partition("다. ")[0] + "다")
    plain = _ASIDE.sub("", _ASIDE.sub("", sentence))
    # The title may itself hold what looks like a particle, as 녹는 점 does.
    masked = plain.replace(title, "_" * len(title), 1)
    if not (subject := _SUBJECT.match(masked)):
        return Names([], set())
    head = plain[: subject.end(1)]
    named = [
        _SHORTLY.sub("", name.strip()) for part in _OR.split(head) for name in part.split(", ")
    ]
    keys = set(map(term_key, named))
    alternatives = [
        name
        for name in named
        if _OR.search(head) and term_key(title) in keys and term_key(name) != term_key(title)
        if has_hangul(name) and name.count(" ") < _MOST_WORDS
    ]
    asides = (
        piece for aside in _ASIDE.findall(sentence) for piece in regex.split("[,;:()]", aside)
    )
    called = (found[1].split() for found in _CALLED.finditer(plain, subject.end()))
    endings = ("".join(words[-n:]) for words in called for n in range(1, _MOST_WORDS + 1))
    return Names(
        alternatives, keys | {term_key(name) for name in (*asides, *endings) if name.strip()}
    )
