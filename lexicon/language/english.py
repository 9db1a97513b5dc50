"""English words, reduced so that singular and plural meet."""

import re
from functools import lru_cache

import regex

WORD = regex.compile(r"[\p{Latin}\p{Greek}\d]+[+#]*")

_IRREGULAR = {
    "axes": "axis",
    "children": "child",
    "criteria": "criterion",
    "feet": "foot",
    "foci": "focus",
    "indices": "index",
    "lenses": "lens",
    "loci": "locus",
    "matrices": "matrix",
    "maxima": "maximum",
    "media": "medium",
    "men": "man",
    "mice": "mouse",
    "minima": "minimum",
    "momenta": "momentum",
    "nuclei": "nucleus",
    "phenomena": "phenomenon",
    "quanta": "quantum",
    "radii": "radius",
    "spectra": "spectrum",
    "stimuli": "stimulus",
    "strata": "stratum",
    "teeth": "tooth",
    "vertices": "vertex",
    "vortices": "vortex",
    "women": "woman",
}
_INVARIABLE = {"bias", "gas", "lens", "news", "series", "species", "canvas", "alias", "atlas"}
_ENDINGS = [
    (regex.compile(pattern), replacement)
    for pattern, replacement in (
        (r"(?<=ly|the|diagno|synop)ses$", "sis"),
        (
            r"(?<=ss|x|zz|tz|sh|[^a]ch|[eo]ach|^gas|^bus|ias|[^aeo]{2}us|[^aeo]us(?<!fus|cus|bus))es$",
            "",
        ),
        (r"(?<=lea|hal|shel|sel|cal|wol)ves$", "f"),
        (r"(?<=kni|^li|wi)ves$", "fe"),
        (r"(?<=..[^aeiou])(?<!cook|mov|calor)ies$", "y"),
        (r"(?<=her|tat|mat|ech|can|zer|ped|carg)oes$", "o"),
        (r"(?<=ul|[^aeiou]n|rv|lg)ae$", "a"),
        (r"(?<=..[^siu]|.[^aeo]pu|api|menu)s$", ""),
    )
]


@lru_cache(100_000)
def singular(word: str) -> str:
    """A lower-case word without its plural ending."""
    if word in _INVARIABLE:
        return word
    if word in _IRREGULAR:
        return _IRREGULAR[word]
    if word.endswith(("s", "ae")):
        for ending, replacement in _ENDINGS:
            if found := ending.search(word):
                return word[: found.start()] + replacement
    return word


def lemmas(text: str) -> list[str]:
    return [singular(word) for word in WORD.findall(text.lower())]


_ASIDE = re.compile(r"\([^()]*\)|\[[^]]*\]")
_NO_MEANING = re.compile(r"surname|CL:|variant of|^see |^used in|radical|^Taiwan pr|^also |^abbr")
_LATIN = re.compile(r"[a-z]+")
_EMPTY_WORDS = frozenset(
    lemmas("a an the to of in on for with and or sb sth one s be etc as by at up out fig lit abbr")
)


def meanings_in(gloss: str) -> list[str]:
    """The meanings of a CC-CEDICT gloss, each as its content words in lower case and singular."""
    senses = (sense.strip() for sense in _ASIDE.sub("", gloss).split(";"))
    words = (
        _LATIN.findall(s.partition(",")[0].lower()) for s in senses if not _NO_MEANING.search(s)
    )
    meant = (
        " ".join([w for w in map(singular, found) if w not in _EMPTY_WORDS]) for found in words
    )
    return list(dict.fromkeys(filter(None, meant)))
