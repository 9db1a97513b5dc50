"""hanlex as users run it: in processes of its own."""

import os
import socket
import subprocess
import sys
import time
from contextlib import contextmanager

COMMAND = [sys.executable, "-m", "config"]


def run(*arguments, stdin=b"", command=COMMAND, cwd=None, **environment):
    return subprocess.run(
        [*command, *map(str, arguments)],
        input=stdin,
        capture_output=True,
        env=os.environ | environment,
        cwd=cwd,
        check=False,
        timeout=300,
    )


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def eventually(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "it never came to pass"
        time.sleep(0.1)
    return result


@contextmanager
def serving(*options, stderr=None, **environment):
    """A running `hanlex serve`, with its `url` and all that it has `said`."""
    port = free_port()
    arguments = [*COMMAND, "serve", "--port", str(port), *options]
    with subprocess.Popen(
        arguments,
        stdout=subprocess.PIPE,
        stderr=stderr,
        encoding="utf-8",
        env=os.environ | environment,
    ) as server:
        try:
            server.port, server.url, server.said = port, f"http://127.0.0.1:{port}", ""
            while server.url not in server.said:
                line = server.stdout.readline()
                assert line, "the server stopped before it was ready"
                server.said += line
            yield server
        finally:
            server.terminate()
