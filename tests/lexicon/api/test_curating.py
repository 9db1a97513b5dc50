import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from tests.samples import add, load, stored, texts

BASE = "/api/v1/glossaries/terms"


def at(concept, more=""):
    return f"/api/v1/concepts/{concept['id']}/{more}"


def version(concept):
    return {"If-Match": f'"{concept["revision"]}"'}


def retext(client, concept, index, text):
    terms = [{"id": term["id"]} for term in concept["terms"]]
    terms[index]["text"] = text
    return client.patch(at(concept), {"terms": terms}, headers=version(concept))


def decide(client, terms, decision="approve", **more):
    return client.post(f"{BASE}/decisions/", {"decision": decision, "terms": terms, **more})


def waiting(client):
    return [row["term"] for row in client.get(f"{BASE}/queue/").json()["results"]]


def exported(client):
    return client.get(f"{BASE}/export/?format=deepl").getvalue().decode()


@pytest.fixture
def reviewer(api):
    return api("reviewer")


@pytest.fixture
def crystal(glossary, reviewer):
    return reviewer.get(at({"id": add(glossary, ko="결정", zh="结晶").id})).json()


def test_propose_then_approve_or_reject(api, reviewer):
    body = {"terms": [{"language": "ko", "text": "세포"}, {"language": "zh", "text": "电池"}]}
    contributor = api("contributor")
    assert [contributor.post(f"{BASE}/concepts/", body).status_code for _ in "ab"] == [201, 200]
    korean, chinese = waiting(reviewer)
    assert [decide(reviewer, [korean]).status_code for _ in "ab"] == [200, 200]
    [concept] = decide(reviewer, [chinese], "reject", reason="another sense").json()
    outcome = [(term["status"], term["reason"]) for term in concept["terms"]]
    assert outcome == [("approved", ""), ("rejected", "another sense")]
    assert waiting(reviewer) == []


def test_a_contributor_cannot_go_around_review(api, crystal):
    client = api("contributor")
    approved = {"language": "en", "text": "crystal", "status": "approved"}
    assert client.post(f"{BASE}/concepts/", {"terms": [approved]}).status_code == 403
    removal = {"terms": crystal["terms"][:1]}
    assert client.patch(at(crystal), removal, headers=version(crystal)).status_code == 403
    assert client.delete(at(crystal), headers=version(crystal)).status_code == 403
    client.post(f"{BASE}/approvals/", {"term": "결정", "translation": "晶体"})
    assert exported(client) == "결정\t结晶\n"


def test_an_edit_waits_while_the_approved_text_stays_in_force(reviewer, crystal):
    edited = retext(reviewer, crystal, 1, "晶体").json()
    assert exported(reviewer) == "결정\t结晶\n"
    [rejected] = decide(reviewer, waiting(reviewer), "reject").json()
    assert (edited["terms"][1]["pending"], rejected["terms"]) == (
        {"text": "晶体"},
        crystal["terms"],
    )
    retext(reviewer, rejected, 1, "结晶体")
    decide(reviewer, waiting(reviewer))
    assert exported(reviewer) == "결정\t结晶体\n"


def test_approving_a_preferred_term_demotes_the_other(glossary, api, reviewer):
    concept = reviewer.get(at({"id": add(glossary, ko="결정", zh="晶体;结晶").id})).json()
    korean, first, second = concept["terms"]
    terms = [korean, second | {"usage": "preferred"}, first]
    client = api("contributor")
    assert (
        client.patch(at(concept), {"domains": ["a"]}, headers=version(concept)).status_code == 403
    )
    client.patch(at(concept), {"terms": terms}, headers=version(concept))
    assert texts(stored(glossary)) == [["결정", "晶体", "结晶"]]
    decide(reviewer, waiting(reviewer))
    assert exported(reviewer) == "결정\t结晶\n"


def test_a_merge_keeps_what_was_approved(glossary, reviewer):
    kept = reviewer.get(at({"id": add(glossary, status="rejected", ko="결정/決定").id})).json()
    other = add(glossary, ko="결정/結晶", zh="晶体")
    merged = reviewer.post(at(kept, "merge/"), {"other": other.id}, headers=version(kept)).json()
    assert (merged["terms"][0]["status"], merged["terms"][0]["hanja"]) == ("approved", "結晶")


def test_a_decision_is_on_what_the_reviewer_saw(api, reviewer, crystal):
    edited = retext(api("contributor"), crystal, 1, "晶体").json()
    seen = waiting(reviewer)
    retext(api("contributor"), edited, 1, "水晶")
    assert decide(reviewer, seen).status_code == 412


def test_no_update_is_lost(api, reviewer, crystal):
    assert reviewer.get(at(crystal))["ETag"] == version(crystal)["If-Match"]
    assert reviewer.patch(at(crystal), {"note": "mine"}).status_code == 428
    assert [retext(reviewer, crystal, 1, "晶体").status_code for _ in "ab"] == [200, 200]
    assert retext(api("contributor"), crystal, 1, "水晶").status_code == 412
    assert reviewer.delete(at(crystal), headers=version(crystal)).status_code == 412


def test_history_and_revert(reviewer, crystal):
    noted = reviewer.patch(at(crystal), {"note": "one"}, headers=version(crystal)).json()
    reviewer.patch(at(noted), {"domains": ["chemistry"]}, headers=version(noted))
    _, change, creation = reviewer.get(at(crystal, "history/")).json()["results"]
    assert (change["author"], change["after"]["note"]) == ("reviewer", "one")
    assert "note" not in change["before"]
    assert reviewer.post(f"/api/v1/changes/{creation['id']}/revert/").status_code == 409
    reviewer.post(f"/api/v1/changes/{change['id']}/revert/")
    now = reviewer.get(at(crystal)).json()
    assert (now["note"], now["domains"]) == ("", ["chemistry"])


def test_delete_and_undelete(reviewer, crystal):
    assert reviewer.delete(at(crystal), headers=version(crystal)).status_code == 204
    assert reviewer.get(at(crystal)).status_code == 404
    assert reviewer.get("/api/v1/search/?q=결정").json()["results"] == []
    assert reviewer.post(at(crystal, "undelete/")).json()["terms"] == crystal["terms"]


def test_a_duplicate_is_pointed_out_merged_and_unmerged(glossary, reviewer, crystal):
    terms = [{"language": "ko", "text": "결정", "note": "n"}, {"language": "zh", "text": "晶体"}]
    twin = reviewer.post(f"{BASE}/concepts/", {"terms": terms, "definition": "d"}).json()
    assert twin["duplicates"] == [crystal["id"]]
    apart = stored(glossary)
    reviewer.post(at(crystal, "merge/"), {"other": twin["id"]}, headers=version(crystal))
    [merged] = stored(glossary)
    assert [(t.text, t.usage) for t in merged.terms[1:]] == [
        ("结晶", "preferred"),
        ("晶体", "admitted"),
    ]
    assert (merged.definition, merged.terms[0].note) == ("d", "n")
    merge = reviewer.get(at(crystal, "history/")).json()["results"][0]
    reviewer.post(f"/api/v1/changes/{merge['id']}/revert/")
    assert stored(glossary) == apart


def test_comments_and_domains(glossary, reviewer, crystal):
    for _ in "ab":
        reviewer.post(at(crystal, "comments/"), {"text": "Source?"})
    assert [c["text"] for c in reviewer.get(at(crystal, "comments/")).json()["results"]] == [
        "Source?"
    ]
    add(glossary, "chem", ko="원자")
    reviewer.post(f"{BASE}/domains/", {"old": "chem", "new": "chemistry"})
    assert reviewer.get(f"{BASE}/domains/").json()["results"] == [{"name": "chemistry"}]
    assert stored(glossary)[1].domains == ["chemistry"]


def test_import_with_a_preview(glossary, reviewer, saved):
    def send(**options):
        with saved("a.csv", "cell,세포\nenergy,에너지\nbody,물체\n".encode("cp949")).open(
            "rb"
        ) as file:
            return reviewer.post(f"{BASE}/imports/", {"file": file, **options}, "multipart").json()

    preview = send(dry_run=True)
    assert (preview["encoding"], [c["role"] for c in preview["columns"]]) == ("cp949", ["en", "ko"])
    assert stored(glossary) == []
    done = send(columns="skip,ko")
    assert texts(stored(glossary)) == [["세포"], ["에너지"], ["물체"]]
    assert reviewer.post(f"/api/v1/imports/{done['id']}/undo/").json() == {"undone": 3, "kept": []}


@pytest.mark.parametrize(
    "url",
    [
        *(f"{BASE}/{part}/" for part in ("concepts", "queue", "history", "feed")),
        *(f"/glossaries/terms/{part}" for part in ("", "review/", "history/", "export/")),
        "/api/v1/search/?q=말",
        "/glossaries/",
    ],
)
def test_a_list_makes_a_constant_number_of_queries(glossary, member, client, url):
    client.force_login(member("reviewer").user)

    def queries(size):
        load(glossary, "ko,zh,domain\n" + "".join(f"말{n},词,d{n}\n" for n in range(size)))
        client.get(url)
        with CaptureQueriesContext(connection) as captured:
            assert client.get(url).status_code == 200
        return len(captured)

    assert queries(2) == queries(12)


@pytest.mark.parametrize(
    ("body", "status", "cause"),
    [
        (b'{"text": "\xff"}', 400, "JSON parse error"),
        (b'{"text": "a\\u0000"}', 400, "Null characters"),
        (b'{"text": "\\ud800"}', 400, "Surrogate"),
        (b'{"text": "a", "to": "xx"}', 400, "unsupported language"),
        (b"{}", 400, "either 'text' or 'texts'"),
        (b"[]", 400, "Expected a dictionary"),
        (b"[" * 100_000, 400, "nested too deeply"),
        (b'{"text": "%s"}' % (b"a" * 20_001), 413, "the limit is 20,000"),
        (b" " * 2_000_001, 413, "limit of 2 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_request_gets_its_cause(reviewer, body, status, cause):
    response = reviewer.post("/api/v1/translate/", body, content_type="application/json")
    assert response.status_code == status
    assert cause in response.json()["detail"]


def test_the_schema_is_valid_and_its_viewer_local(client, hanlex):
    assert "/api/v1/translate/" in hanlex("spectacular", "--validate", "--fail-on-warn")
    assert "//" not in client.get("/api/v1/docs/").text
