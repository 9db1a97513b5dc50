"""Names of countries, languages, scripts, currencies, cities and units, from CLDR."""

from collections.abc import Iterator
from typing import NamedTuple

from babel import Locale

from lexicon.language.languages import ENGLISH, JAPANESE, KOREAN, SIMPLIFIED, TRADITIONAL
from lexicon.language.normalize import clean_term
from lexicon.language.scripts import has_hangul


class Name(NamedTuple):
    category: str
    code: str
    ko: str
    language: str
    text: str


def read_names() -> Iterator[Name]:
    korean = _names(KOREAN)
    for language in (SIMPLIFIED, TRADITIONAL, JAPANESE, ENGLISH):
        for key, text in sorted(_names(language).items()):
            if has_hangul(ko := korean.get(key, "")):
                yield Name(*key, clean_term(ko), language, clean_term(text))


def _names(language: str) -> dict[tuple[str, str], str]:
    locale = Locale.parse(language, sep="-")
    categories = {
        "territory": locale.territories,
        "language": locale.languages,
        "script": locale.scripts,
        "currency": locale.currencies,
        "city": {zone: names.get("city") for zone, names in locale.time_zones.items()},
        "unit": {unit: names.get("long") for unit, names in locale.unit_display_names.items()},
    }
    return {
        (category, code): text
        for category, names in categories.items()
        for code, text in names.items()
        if text
    }
