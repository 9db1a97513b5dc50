"""Bring the Korean catalogue level with the phrases in the code and the templates."""

from io import BytesIO
from pathlib import Path

from babel.messages.extract import extract
from babel.messages.pofile import read_po, write_po
from django.utils.translation.template import templatize

ROOT = Path(__file__).resolve().parent.parent
CATALOGUE = ROOT / "config/locale/ko.po"


def phrases() -> set[str]:
    found = set()
    for package in ("lexicon", "alignment", "translate"):
        for path in (ROOT / package).rglob("*"):
            if path.suffix == ".py":
                code = path.read_text("utf-8")
            elif path.suffix == ".html":
                lines = templatize(path.read_text("utf-8")).splitlines()
                code = "\n".join(line.strip() for line in lines)
            else:
                continue
            found |= {str(phrase) for _, phrase, *_ in extract("python", BytesIO(code.encode()))}
    return found


def main() -> None:
    catalogue, used = read_po(BytesIO(CATALOGUE.read_bytes())), phrases()
    for unused in {str(message.id) for message in catalogue if message.id} - used:
        catalogue.delete(unused)
    for phrase in used:
        catalogue.add(phrase, "")
    with CATALOGUE.open("wb") as file:
        write_po(file, catalogue, width=0, sort_output=True)


if __name__ == "__main__":
    main()
