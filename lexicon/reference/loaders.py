"""`hanlex load`: a user's files into the reference tables."""

import hashlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from sqlalchemy import Table

from lexicon.errors import InputError
from lexicon.formats.columns import TERM, Column
from lexicon.formats.entries import Rejection, clean_name
from lexicon.formats.files import File, open_file, read_lines
from lexicon.formats.reading import Options, read_table
from lexicon.language.chinese import to_simplified
from lexicon.language.languages import CHINESE, KOREAN, root
from lexicon.language.normalize import normalize
from lexicon.language.scripts import has_han, has_hangul, is_han
from lexicon.reference import catalogue, tables
from lexicon.reference.sources.titles import clean_title


@dataclass
class Loaded:
    """`rows` is None if the same data was loaded already. `dropped` rows are sound but no use."""

    rows: int | None = None
    dropped: int = 0
    rejected: list[Rejection] = field(default_factory=list)


Read = Callable[[Sequence[Path], Options, Loaded], Iterator[catalogue.Row]]


def _one_by_one(paths: Sequence[Path], _options: Options) -> list[Sequence[Path]]:
    return [[path] for path in paths]


class Loader(NamedTuple):
    """`group` says which of the files given make one source. Rows in `counted` are its size."""

    read: Read
    counted: tuple[Table, ...]
    group: Callable[[Sequence[Path], Options], list[Sequence[Path]]] = _one_by_one

    @classmethod
    def into(
        cls, table: Table, read: Callable[[Path, Options, Loaded], Iterator[Sequence[Any]]]
    ) -> "Loader":
        """Of one file into one table."""
        return cls(lambda paths, *rest: ((table, row) for row in read(paths[0], *rest)), (table,))


def load(kind: str, loader: Loader, paths: Sequence[Path], options: Options) -> Loaded:
    """Files replace the earlier source of their kind from the same paths."""
    digest = hashlib.sha256(repr(options).encode())
    for path in paths:
        if path.exists() and not path.is_file():
            raise InputError(f"{path} is not a regular file")
        with open_file(path) as stream:
            hashlib.file_digest(stream, lambda: digest)
    loaded = Loaded()
    rows = loader.read(paths, options, loaded)
    name = " + ".join(str(path.resolve()) for path in paths).encode(errors="replace").decode()
    try:
        loaded.rows = catalogue.replace_many(kind, name, digest.hexdigest(), rows, loader.counted)
    except catalogue.NoRowsError:
        why = [f" ({place}: {cause})" for place, cause in loaded.rejected[:1]]
        raise InputError(f"{named(paths)} has no usable rows of {kind}{''.join(why)}") from None
    return loaded


def named(paths: Sequence[Path]) -> str:
    return " + ".join(path.name for path in paths)


def _titles(path: Path, options: Options, loaded: Loaded) -> Iterator[Sequence[Any]]:
    seen = set()
    for _, korean, chinese in _pairs(path, options, loaded, "zh"):
        if (title := clean_title(korean, chinese)) and title not in seen:
            seen.add(title)
            yield title
        else:
            loaded.dropped += 1


def _hanja_terms(path: Path, options: Options, loaded: Loaded) -> Iterator[Sequence[Any]]:
    for place, *sides in _pairs(path, options, loaded, "hanja"):
        korean, hanja = (side.replace(" ", "") for side in sides)
        fits = all(a == b or is_han(b) for a, b in zip(korean, hanja, strict=False))
        if len(korean) == len(hanja) and fits and has_hangul(korean):
            yield korean, hanja
        else:
            cause = f"{hanja} does not have one character for each syllable of {korean}"
            loaded.rejected.append(Rejection(place, cause))


def _corpus(path: Path, options: Options, loaded: Loaded) -> Iterator[Sequence[Any]]:
    for _, line in read_lines(path, options.encoding):
        if has_han(line) and not has_hangul(line):
            yield (to_simplified(normalize(line).strip()),)
        elif line.strip():
            loaded.dropped += 1


def _pairs(path: Path, options: Options, loaded: Loaded, other: str) -> Iterator[tuple[str, ...]]:
    """Each row's place, its Korean, and its cell of the column `other`: zh or hanja."""
    sheet, layout, _ = read_table(File.at(path), options)
    korean = [i for i, column in enumerate(layout.columns) if column.role == KOREAN]
    han = [i for i, column in enumerate(layout.columns) if _is_han_column(column)]
    han.sort(key=lambda i: (layout.columns[i].field == TERM) == (other == "hanja"))
    if not (korean and han):
        raise InputError(f"{path.name} needs the columns ko and {other}; name them with --columns")
    for number, row in sheet.rows[layout.start :]:
        place, cells = f"row {number}", [*row, *[""] * len(layout.columns)]
        try:
            yield place, clean_name(cells[korean[0]], KOREAN), clean_name(cells[han[0]], other)
        except InputError as error:
            loaded.rejected.append(Rejection(place, str(error)))


def _is_han_column(column: Column) -> bool:
    return column.field == "hanja" or (column.field == TERM and root(column.language) == CHINESE)


LOADERS = {
    "titles": Loader.into(tables.title, _titles),
    "hanja-terms": Loader.into(tables.hanja_term, _hanja_terms),
    "corpus": Loader.into(tables.sentence, _corpus),
}
