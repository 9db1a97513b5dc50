"""Korean terms whose translation a dictionary states: Wikipedia titles and CLDR names."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from lexicon.language.languages import SIMPLIFIED
from lexicon.language.normalize import term_key
from lexicon.language.packed import Packed, pack


class Listing(NamedTuple):
    """`origin` is "title" or "name"; `hint` is a title's qualifier or a name's category."""

    language: str
    text: str
    origin: str
    hint: str


def listings(
    names: Iterable[tuple[str, str, str, str, str]], titles: Iterable[tuple[str, str, str]]
) -> Iterator[tuple[str, Listing]]:
    for category, _, korean, language, text in names:
        yield korean, Listing(language, text, "name", category)
    for korean, chinese, hint in titles:
        yield korean, Listing(SIMPLIFIED, chinese, "title", hint)


def compile_bilingual(folder: Path, entries: Iterable[tuple[str, Listing]]) -> None:
    by_key: dict[str, set[tuple[str, ...]]] = defaultdict(set)
    for korean, listing in entries:
        by_key[term_key(korean)].add(tuple(listing))
    pack(folder / "listings", {key: sorted(found) for key, found in by_key.items()})


class Bilingual:
    """`corrections` say for a term key whether each listing is added or withdrawn."""

    def __init__(
        self, folder: Path, corrections: Mapping[str, Sequence[tuple[Listing, bool]]] | None = None
    ) -> None:
        self._listings = Packed(folder / "listings")
        self._corrections = corrections or {}

    def look_up(self, key: str, language: str) -> list[Listing]:
        found = [Listing(*row) for row in self._listings.get(key)]
        for listing, added in self._corrections.get(key, ()):
            found = [listing] * added + [other for other in found if other[:3] != listing[:3]]
        return [listing for listing in found if listing.language == language]
