import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexicon.errors import InputError
from lexicon.language.english import singular
from lexicon.language.languages import parse_language
from lexicon.language.normalize import Normalized, clean_term, normalize
from lexicon.language.readings import initial_form, plain_reading
from lexicon.language.scripts import initials
from lexicon.language.search_keys import SearchKeys, fuzzy_grams, stored_grams, substring_grams

_PIECES = [
    "한",
    unicodedata.normalize("NFD", "결정"),
    "Ａ",
    "\uf92f",
    "\u200b",
    " ",
    "e\u0301",
    "😀",
]
awkward = st.lists(st.sampled_from(_PIECES), max_size=12).map("".join)
words = st.text("가나다라ab結", min_size=3, max_size=9)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (unicodedata.normalize("NFD", "노동"), "노동"),
        ("ＤＮＡ\u3000복제", "DNA 복제"),
        ("\uf92f動", "勞動"),
        ("m²", "m²"),
        (" 결정\t\n구조\x07", "결정 구조"),
    ],
)
def test_clean_term(text, expected):
    assert clean_term(text) == expected


@given(awkward)
def test_offsets_lead_back_to_the_original(text):
    line = Normalized.of(text)
    assert line.text == normalize(text)
    assert line.rewrite(line.text) == text
    for i, character in enumerate(line.text):
        start, end = line.span(i, i + 1)
        assert character in normalize(text[start:end])


@pytest.mark.parametrize("pair", ["로노", "녀여", "리이", "률율", "렬열", "라나", "가가"])
def test_initial_sound_rule(pair):
    assert initial_form(pair[0]) == pair[1]


def test_only_an_inner_s_links():
    assert [plain_reading(word) for word in ("셋방", "툇간", "버섯")] == ["세방", "퇴간", "버섯"]


def test_initials():
    assert initials("화합물 A꽃") == "ㅎㅎㅁ Aㄲ"


@pytest.mark.parametrize(
    "pair",
    ["cells cell", "bodies body", "analyses analysis", "viruses virus", "nuclei nucleus",
     "processes process", "gas gas", "phases phase", "halves half", "status status"],
)  # fmt: skip
def test_singular(pair):
    assert singular(pair.split()[0]) == pair.split()[1]


@pytest.mark.parametrize(
    ("tag", "stored"),
    [("zh", "zh-Hans"), ("zh_TW", "zh-Hant"), ("ko-KR", "ko"), ("pt-br", "pt-BR")],
)
def test_language_tags(tag, stored):
    assert parse_language(tag) == stored


def test_an_unknown_language_is_refused():
    with pytest.raises(InputError, match="unknown language 'xx'"):
        parse_language("xx")


@given(words, st.data())
def test_the_grams_find_every_substring(word, data):
    start = data.draw(st.integers(0, len(word) - 1))
    part = word[start : data.draw(st.integers(start + 1, len(word)))]
    assert set(substring_grams(part)) <= stored_grams(SearchKeys(word, "", ""))


@given(words, st.data())
def test_the_grams_find_every_single_slip(word, data):
    i = data.draw(st.integers(0, len(word) - 2))
    before, after = word[:i], word[i + 1 :]
    swapped = before + after[0] + word[i] + after[1:]
    for typed in (before + after, before + "힣" + after, before + "힣" + word[i:], swapped):
        assert set(fuzzy_grams(typed)) & stored_grams(SearchKeys(word, "", ""))
