import json

import pytest

from lexicon.errors import InputError
from tests import dumps


def best(hanlex, term, *options):
    found = json.loads(hanlex("translate", "--terms", "--json", *options, term))["candidates"]
    return [(candidate["text"], candidate["origin"]) for candidate in found[:1]]


def test_a_source_serves_until_it_is_removed(hanlex, saved, api, member, client):
    assert "3 loaded, 1 dropped" in hanlex("load", "wikidata", saved("q.json", dumps.WIKIDATA))
    assert best(hanlex, "청치") == [("蓝牙", "synonym")]
    assert best(hanlex, "蓝牙", "--from", "zh", "--to", "ko") == [("블루투스", "title")]
    *packaged, source = json.loads(hanlex("sources", "--json"))
    assert source.items() >= {"kind": "wikidata", "rows": 3, "licence": "CC0"}.items()

    assert api().get("/api/v1/sources/").json()[-1]["name"] == "q.json"
    assert api().delete(f"/api/v1/sources/{source['id']}/").status_code == 403
    client.force_login(member("reader").user)
    assert "q.json" in client.get("/reference/sources/").text
    with pytest.raises(InputError, match="comes with hanlex"):
        hanlex("sources", "--remove", packaged[0]["id"])

    assert "wikidata" not in hanlex("sources", "--remove", source["id"])
    assert best(hanlex, "청치") != [("蓝牙", "synonym")]


def test_titles_teach_their_parts(hanlex, saved):
    """The names are made up, so that no dictionary can know them."""
    names = {"뽀뜨": "泊特", "쮸꼬": "朱科", "땨삐": "达皮", "꺄뚜": "卡图"}
    kinds = {"어": "语", " 왕국": "王国", " 요리": "饮食", " 산맥": "山脉"}
    pairs = [(a + b, names[a] + kinds[b]) for a in names for b in kinds]
    rows = "".join(f"{ko}\t{zh}\n" for ko, zh in pairs if ko != "쮸꼬 산맥")
    hanlex("load", "titles", saved("titles.tsv", f"ko\tzh\n{rows}"))
    assert best(hanlex, "쮸꼬 산맥")[0][0] == "朱科山脉"
