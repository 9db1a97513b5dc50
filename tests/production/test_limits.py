"""Each refusal comes within a cap on memory and processor time that the work itself would break."""

import gzip
import io
import json
import resource
import subprocess
import zipfile
from http.client import HTTPConnection

import pytest

from lexicon import limits
from tests import processes

_MEMORY, _SECONDS = 1_500_000_000, 20


def repeated(piece, megabytes, head=b""):
    """Members of a gzip file add up, so a bomb is cheap to make."""
    return gzip.compress(head) + gzip.compress(piece * (10**6 // len(piece))) * megabytes


def workbook():
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", "<workbook/>")
        archive.writestr("xl/worksheets/sheet1.xml", b" " * 60_000_000)
    return content.getvalue()


_IMPORT = "import", "--glossary", "limits"
_LAUGHS = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
FILES = {
    "file": (_IMPORT, lambda: repeated(b"a,b\n", 4_000), "over the limit of 200 MB"),
    "rows": (_IMPORT, lambda: repeated(b"a,b\n", 190), "over the limit of 5,000,000 lines"),
    "cell": (_IMPORT, lambda: repeated(b"a", 150, b"ko,zh\n"), "line 2: the line is too long"),
    "columns": (_IMPORT, lambda: repeated(b"a,", 30), "500 columns"),
    "workbook": (_IMPORT, workbook, "unpack"),
    "entities": (_IMPORT, lambda: f"<!DOCTYPE tbx [{_LAUGHS}]><tbx>&e9;</tbx>", "entity"),
    "deep XML": (_IMPORT, lambda: repeated(b"<a>", 150, b"<tbx>"), "depth"),
    "deep JSON": (("load", "wikidata"), lambda: repeated(b"[", 20), "not JSON"),
    "line": (("load", "corpus"), lambda: repeated(b"a", 4_000), "too long"),
    "lines": (("load", "parallel"), lambda: repeated(b"a\n", 190), "5,000,000 lines"),
    "SQL line": (("load", "wikipedia"), lambda: repeated(b"a", 4_000), "too long"),
    "XML text": (
        ("load", "wikipedia"),
        lambda: repeated(b"a", 4_000, b"<mediawiki><page>"),
        "XML",
    ),
    "XML record": (
        ("load", "nikl"),
        lambda: repeated(b"<a/>", 4_000, b"<channel><item>"),
        "too large",
    ),
}


def capped():
    resource.setrlimit(resource.RLIMIT_DATA, (_MEMORY, _MEMORY))
    resource.setrlimit(resource.RLIMIT_CPU, (_SECONDS, _SECONDS))


@pytest.mark.parametrize("limit", FILES)
def test_a_file_past_a_limit(cluster, saved, limit):
    command, content, cause = FILES[limit]
    done = subprocess.run(
        [*processes.COMMAND, *command, saved("bomb", content())],
        env=cluster.environment("server-a") | {"OPENBLAS_NUM_THREADS": "1"},
        preexec_fn=capped,
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    assert done.returncode == 2, done.stderr[-500:]
    assert cause in done.stderr
    assert "bomb" in done.stderr


_TERM = {"language": "ko", "text": "말"}
REQUESTS = {
    "text": ("translate/", {"text": "가" * (limits.MAX_TEXT_LENGTH + 1)}),
    "term": ("translate/", {"text": "가" * (limits.MAX_TERM_LENGTH + 1), "terms": True}),
    "batch": ("hanja/", {"texts": ["가"] * (limits.MAX_BATCH + 1)}),
    "batch length": ("hanja/", {"texts": ["가" * 1_000] * 201}),
    "name": ("glossaries/", {"name": "a" * (limits.MAX_NAME_LENGTH + 1)}),
    "terms": ("concepts/", {"terms": [_TERM] * (limits.MAX_TERMS_PER_CONCEPT + 1)}),
    "nesting": ("translate/", "[" * 1_000_000),
}


@pytest.mark.parametrize("limit", REQUESTS)
def test_a_request_past_a_limit(cluster, fresh, limit):
    path, body = REQUESTS[limit]
    content = body if isinstance(body, str) else json.dumps(body)
    path = fresh + path if path == "concepts/" else path
    response = cluster.call("a", "POST", path, {"Content-Type": "application/json"}, data=content)
    assert response.status_code in (400, 413)
    assert any(word in response.json()["detail"] for word in ("limit", "may", "more", "deep"))


@pytest.mark.parametrize(
    ("path", "kind", "size"),
    [
        ("translate", "application/json", limits.MAX_REQUEST_BYTES),
        ("translations", "multipart/form-data; boundary=a", limits.MAX_FILE_BYTES),
    ],
)
def test_a_large_body_is_refused_before_it_is_sent(cluster, path, kind, size):
    connection = HTTPConnection("127.0.0.1", cluster.servers["a"].port, timeout=60)
    headers = {"Content-Type": kind, "Content-Length": size + 1}
    connection.request("POST", f"/api/v1/{path}/", headers=headers)
    assert connection.getresponse().status == 413
    connection.close()
