import pytest

from tests.samples import add

URL = "/libretranslate/translate"


@pytest.fixture
def ask(glossary, api):
    add(glossary, ko="데이터", zh="数据", en="<data>")
    add(glossary, "a", ko="전지", zh="电池"), add(glossary, "b", ko="전지", zh="剪枝")
    client = api("reader")
    return lambda q, **more: client.post(URL, {"q": q, "source": "ko", "target": "zh", **more})


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("데이터", "数据"),
        ("미국", "美国"),
        ("데이터를 미국에 쓴다", "数据를 美国에 쓴다"),
        ("전지와 시스템", "전지와 시스템"),
        (["데이터", ""], ["数据", ""]),
    ],
)
def test_only_terms_are_replaced(ask, text, expected):
    assert ask(text).json() == {"translatedText": expected}
    assert ask(text, target="zh-Hans", source="ko-KR").json() == {"translatedText": expected}


def test_html_keeps_its_markup(ask):
    answer = ask('<a title="데이터">데이터</a>', target="en", format="html").json()
    assert answer["translatedText"] == '<a title="데이터">&lt;data&gt;</a>'


def test_errors_have_the_shape_of_the_protocol(ask, client):
    assert "unknown language" in ask("말", target="xx").json()["error"]
    assert "'q' must be" in ask(3).json()["error"]
    stranger = client.post(URL, {"q": "말", "source": "ko", "target": "zh", "api_key": "wrong"})
    assert (stranger.status_code, list(stranger.json())) == (403, ["error"])
