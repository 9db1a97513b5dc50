import re
from pathlib import Path

import requests

from tests import processes

URL = "https://terms.example.org"
ROOT = Path(__file__).parents[2]


def test_the_deployment_check_is_clean_behind_tls():
    arguments = "check", "--deploy", "--fail-level", "WARNING"
    assert processes.run(*arguments, HANLEX_URL=URL).returncode == 0
    assert processes.run(*arguments).returncode == 1


def test_signing_in_through_a_proxy(cluster):
    plain = {"Host": "terms.example.org"}
    proxied = plain | {"X-Forwarded-Proto": "https", "Origin": URL}
    with processes.serving("--no-worker", HANLEX_URL=URL, **cluster.environment("server-a")) as s:

        def sign_in(password, address):
            page = requests.get(f"{s.url}/login/", headers=proxied)
            assert "Secure" in page.headers["Set-Cookie"]
            secret = {"csrftoken": page.cookies["csrftoken"]}
            form = {"username": "ops", "password": password}
            headers = proxied | {"X-CSRFToken": secret["csrftoken"], "X-Forwarded-For": address}
            return requests.post(
                f"{s.url}/login/", form, headers=headers, cookies=secret, allow_redirects=False
            )

        moved = requests.get(f"{s.url}/login/", headers=plain, allow_redirects=False)
        assert moved.headers["Location"] == f"{URL}/login/"
        # Only the last address is the proxy's word; the client may have written the others.
        guesses = [sign_in("wrong", f"192.0.2.{n}, 192.0.2.99").status_code for n in range(6)]
        assert guesses == [200] * 5 + [429]
        welcome = sign_in("the operator's own", "192.0.2.1")
    assert welcome.status_code == 302
    assert "max-age" in welcome.headers["Strict-Transport-Security"]


def test_no_page_needs_inline_script(client, db):
    policy = client.get("/login/").headers["Content-Security-Policy"]
    assert policy.startswith("default-src 'self';")
    assert "unsafe" not in policy
    templates = list(ROOT.glob("*/templates/**/*.html"))
    inline = re.compile(r"<script(?![^>]* src=)|\s(on\w+|hx-on\S*|style)=|javascript:")
    assert templates
    assert [path.name for path in templates if inline.search(path.read_text())] == []
