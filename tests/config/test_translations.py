from babel.messages.pofile import read_po

from tools import messages


def test_every_phrase_has_its_korean():
    with messages.CATALOGUE.open("rb") as file:
        catalogue = read_po(file)
    assert {
        message.id for message in catalogue if message.id and message.string
    } == messages.phrases()
    assert list(catalogue.check()) == []


def test_a_korean_browser_gets_korean_pages(client, member):
    client.force_login(member("reader").user)
    page = client.get("/glossaries/", headers={"Accept-Language": "ko"}).text
    assert '<html lang="ko">' in page
    assert "용어집" in page
