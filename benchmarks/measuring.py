"""Clocks and commands."""

import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

HANLEX = [sys.executable, "-m", "config"]


class Figure(NamedTuple):
    """`floor` is what `against` names, measured in the same run and the same unit."""

    what: str
    value: float
    unit: str
    against: str = ""
    floor: float = 0.0


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def timed(work: Callable[..., object], *arguments: object) -> float:
    start = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - start


def against_kiwi(what: str, work: Callable[[str], object], sentences: Sequence[str]) -> Figure:
    """The two take turns, so that a machine that changes its pace favours neither."""
    from lexicon.language.korean import analyzer  # noqa: PLC0415 - slow to load

    tokenize, ours, floor = analyzer().tokenize, 0.0, 0.0
    for start in range(0, len(sentences), 100):
        turn = sentences[start : start + 100]
        floor += sum(timed(tokenize, sentence) for sentence in turn)
        ours += sum(timed(work, sentence) for sentence in turn)
    each = 1000 / len(sentences)
    return Figure(what, ours * each, "ms", "Kiwi alone", floor * each)


def against_eflomal(what: str, seconds: float, sides: Sequence[list[str]], folder: Path) -> Figure:
    if not find_spec("eflomal"):
        return Figure(what, seconds, "s")
    import eflomal  # noqa: PLC0415 - optional

    peer = timed(eflomal.Aligner().align, *sides, str(folder / "forward"), str(folder / "reverse"))
    return Figure(what, seconds, "s", "eflomal", peer)


def command(*arguments: object) -> Cost:
    """Memory is polled, since a child's own peak would count what it inherited from this one."""
    start, peak = time.perf_counter(), 0.0
    line = [*HANLEX, *map(str, arguments)]
    with subprocess.Popen(line, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as child:
        while child.poll() is None:
            peak = max(peak, megabytes(child.pid, "status", "VmHWM"))
            time.sleep(0.02)
    if child.returncode:
        sys.exit(f"hanlex {' '.join(line[len(HANLEX) :])} failed")
    return Cost(time.perf_counter() - start, peak)


def megabytes(pid: int, file: str, field: str) -> float:
    _, found, rest = Path(f"/proc/{pid}/{file}").read_text().partition(f"\n{field}:")
    return int(rest.split()[0]) / 1024 if found else 0.0
