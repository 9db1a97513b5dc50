"""한글(漢字) glosses: the writer's own word on which sense is meant."""

from typing import NamedTuple

import regex

from lexicon.language.characters import CharacterTable
from lexicon.language.scripts import HAN, SYLLABLE

_WINDOW = 60
_BRACKETED = regex.compile(
    rf" ?[(\[]((?:{HAN}|{SYLLABLE}| ){{1,40}})(?:[,:;][^()\[\]]{{0,80}})?[)\]]"
)


class Gloss(NamedTuple):
    """`start` and `end` span the Hangul; the closing bracket ends at `close`."""

    start: int
    end: int
    close: int
    hangul: str
    hanja: str

    def around(self, text: str) -> str:
        before = text[max(self.start - _WINDOW, 0) : self.start]
        return f"{before} {text[self.close : self.close + _WINDOW]}"


def find_glosses(text: str, characters: CharacterTable) -> list[Gloss]:
    """Brackets count only if their characters read as the syllables before them."""
    glosses = []
    for found in _BRACKETED.finditer(text):
        han, end = found[1].replace(" ", ""), found.start()
        places = [i for i in range(max(end - 2 * len(han), 0), end) if text[i] != " "][-len(han) :]
        hangul = "".join(text[i] for i in places)
        if han and han != hangul and (hanja := characters.spell(hangul, han)):
            glosses.append(Gloss(places[0], end, found.end(), hangul, hanja))
    return glosses
