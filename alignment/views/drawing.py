"""Where the boxes and lines of an alignment go."""

from collections.abc import Sequence
from typing import NamedTuple

_GAP, _PADDING = 10, 24
_NARROW, _WIDE = 10, 18


class Box(NamedTuple):
    text: str
    left: int
    width: int

    @property
    def middle(self) -> int:
        return self.left + self.width // 2


class Drawing(NamedTuple):
    width: int
    upper: list[Box]
    lower: list[Box]
    lines: list[tuple[int, int]]


def draw(upper: Sequence[str], lower: Sequence[str], links: Sequence[tuple[int, int]]) -> Drawing:
    """Two centred rows; `links` are indices into them."""
    rows = [_row(upper), _row(lower)]
    ends = [row[-1].left + row[-1].width + _GAP for row in rows]
    top, bottom = (
        [box._replace(left=box.left + (max(ends) - end) // 2) for box in row]
        for row, end in zip(rows, ends, strict=True)
    )
    return Drawing(max(ends), top, bottom, [(top[i].middle, bottom[j].middle) for i, j in links])


def _row(texts: Sequence[str]) -> list[Box]:
    boxes, left = [], _GAP
    for text in texts:
        width = _PADDING + sum(_NARROW if character.isascii() else _WIDE for character in text)
        boxes.append(Box(text, left, width))
        left += width + _GAP
    return boxes
