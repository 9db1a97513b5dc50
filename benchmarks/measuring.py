"""Clocks, processes and requests."""

import json
import socket
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from http.client import HTTPConnection
from pathlib import Path
from statistics import quantiles
from typing import NamedTuple

_HANLEX = [sys.executable, "-m", "config"]


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def report(what: str, value: float, unit: str) -> None:
    print(f"{what:<68}{value:>10,.2f} {unit}", flush=True)


def timed(work: Callable[..., object], *arguments: object) -> float:
    start = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - start


def p95(seconds: list[float]) -> float:
    return 1000 * quantiles(seconds, n=20)[-1]


def command(*arguments: object) -> Cost:
    """Memory is polled, since a child's own peak would count what it inherited from this one."""
    start, peak = time.perf_counter(), 0.0
    line = [*_HANLEX, *map(str, arguments)]
    with subprocess.Popen(line, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as child:
        while child.poll() is None:
            peak = max(peak, _peak(child.pid))
            time.sleep(0.02)
    if child.returncode:
        sys.exit(f"hanlex {arguments[0]} failed")
    return Cost(time.perf_counter() - start, peak)


class Server:
    def __init__(self, pid: int, port: int, token: str) -> None:
        self._pid, self._port = pid, port
        self._headers = {"Authorization": f"Token {token}", "Content-Type": "application/json"}

    def ask(self, path: str, body: object = None) -> float:
        """The seconds until the whole answer has come."""
        start = time.perf_counter()
        with closing(HTTPConnection("127.0.0.1", self._port)) as connection:
            content = None if body is None else json.dumps(body).encode()
            connection.request(
                "POST" if content else "GET", f"/api/v1/{path}", content, self._headers
            )
            response = connection.getresponse()
            answer = response.read()
        if response.status >= 300:
            sys.exit(f"{path}: {response.status} {answer[:200]!r}")
        return time.perf_counter() - start

    def megabytes(self) -> float:
        """The peak of the largest of its processes."""
        return max(map(_peak, _family(self._pid)))


@contextmanager
def serving(token: str) -> Iterator[Server]:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with subprocess.Popen(
        [*_HANLEX, "serve", "--port", str(port)], stdout=subprocess.PIPE
    ) as child:
        try:
            next(line for line in child.stdout or () if b"http://" in line)
            yield Server(child.pid, port, token)
        finally:
            child.terminate()


def _family(pid: int) -> list[int]:
    lists = (path.read_text().split() for path in Path(f"/proc/{pid}/task").glob("*/children"))
    return [pid, *(member for found in lists for child in found for member in _family(int(child)))]


def _peak(pid: int) -> float:
    status = Path(f"/proc/{pid}/status").read_text()
    return int(status.partition("VmHWM:")[2].split()[0]) / 1024 if "VmHWM" in status else 0.0
