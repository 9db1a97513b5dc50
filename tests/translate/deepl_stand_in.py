"""DeepL's glossary API v3 on loopback, refusing what its documentation says it refuses."""

import json
import re
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qs, urlsplit

KEY = "stand-in-key"
_ILLEGAL = re.compile(r"[\x00-\x1f\x80-\x9f\u2028\u2029]")


class RefusedError(Exception):
    pass


def _parse(dictionary):
    languages = dictionary["source_lang"].lower(), dictionary["target_lang"].lower()
    rows = [line.split("\t") for line in dictionary["entries"].split("\n")]
    terms = [term for row in rows for term in row]
    sound = (
        dictionary["entries_format"] == "tsv"
        and all(len(language) == 2 for language in languages)
        and all(len(row) == 2 for row in rows)
        and len({row[0] for row in rows}) == len(rows)
        and all(t and t == t.strip() and not _ILLEGAL.search(t) for t in terms)
        and all(len(term.encode()) <= 1024 for term in terms)
        and len(dictionary["entries"].encode()) <= 10**7
    )
    if not sound:
        raise RefusedError(400)
    return languages, dict(rows)


def _info(languages, entries):
    return {"source_lang": languages[0], "target_lang": languages[1], "entry_count": len(entries)}


class StandIn(HTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_port}/prefix"
        self.glossaries, self.writes, self.quota = {}, 0, 1

    def describe(self, name):
        dictionaries = [_info(*item) for item in self.glossaries[name].items()]
        created = "2026-01-01T00:00:00.000Z"
        identity = {"glossary_id": name.encode().hex(), "name": name, "creation_time": created}
        return identity | {"dictionaries": dictionaries}

    def answer(self, method, parts, query, body):
        self.writes += method != "GET"
        if not parts and method == "GET":
            return {"glossaries": [self.describe(name) for name in self.glossaries]}
        if not parts and method == "POST":
            if len(self.glossaries) >= self.quota:
                raise RefusedError(456)
            self.glossaries[body["name"]] = dict(map(_parse, body["dictionaries"]))
            return self.describe(body["name"])
        held = self.glossaries[bytes.fromhex(parts[0]).decode()]
        if (method, parts[1]) == ("PUT", "dictionaries"):
            languages, held[languages] = _parse(body)
            return _info(languages, held[languages])
        languages = query["source_lang"][0].lower(), query["target_lang"][0].lower()
        if (method, parts[1]) == ("DELETE", "dictionaries"):
            del held[languages]
            return {}
        tsv = "\n".join(map("\t".join, held[languages].items()))
        return {"dictionaries": [_info(languages, ()) | {"entries": tsv, "entries_format": "tsv"}]}


class _Handler(BaseHTTPRequestHandler):
    def _serve(self):
        url, size = urlsplit(self.path), int(self.headers.get("Content-Length", 0))
        body = json.loads(self.rfile.read(size) or "null")
        try:
            if self.headers["Authorization"] != f"DeepL-Auth-Key {KEY}":
                raise RefusedError(403)
            if not url.path.startswith("/prefix/v3/glossaries"):
                raise RefusedError(404)
            parts = url.path.split("/")[4:]
            status, answer = 200, self.server.answer(self.command, parts, parse_qs(url.query), body)
        except RefusedError as refusal:
            status, answer = refusal.args[0], {"message": "refused"}
        self.send_response(status)
        self.end_headers()
        self.wfile.write(json.dumps(answer).encode())

    do_GET = do_POST = do_PUT = do_DELETE = _serve  # noqa: N815

    def log_message(self, *_):
        pass
