"""The engines' view of the reference data: compiled once, mapped, and opened on first need."""

import threading
from collections import defaultdict
from collections.abc import Callable
from functools import cached_property, lru_cache
from pathlib import Path

from django.conf import settings

from lexicon.errors import HanlexError
from lexicon.language.characters import CharacterTable
from lexicon.language.languages import JAPANESE, KOREAN, SIMPLIFIED
from lexicon.language.normalize import term_key
from lexicon.language.scripts import HANGUL_RUN
from lexicon.reference import artefacts, catalogue, corrections, packaged, tables
from lexicon.reference.characters import corrected_characters, published_characters
from lexicon.reference.corrections import Kind
from lexicon.reference.database import rows
from translate.engine.bilingual import Bilingual, Listing, compile_bilingual, listings
from translate.engine.context import Cooccurrence, compile_context
from translate.engine.counts import PairCounts
from translate.engine.dictionary import Dictionary, Frequencies, compile_dictionary
from translate.engine.linear import shipped
from translate.engine.vocabulary import Vocabulary, Word, compile_models, compile_words

# Raise this when a compiler changes what it writes.
_ARTEFACTS_VERSION = 1
_opening = threading.Lock()


class Reference:
    """One state of the loaded sources and the corrections."""

    def __init__(self, sources: tuple[catalogue.Source, ...], corrected: tuple[int, int]) -> None:
        self._sources = sources
        kinds = {source.kind for source in sources}
        models = settings.HANLEX_FORWARD_LM, settings.HANLEX_BACKWARD_LM
        self.digest = catalogue.digest(catalogue.digest_of(sources, kinds), corrected, models)

    def prepare(self) -> None:
        """Compile whatever is missing, so that no request waits for it."""
        _ = self.dictionary, self.bilingual, self.chinese, self.japanese, self.cooccurrence

    @cached_property
    def characters(self) -> CharacterTable:
        return corrected_characters(corrections.overlay(Kind.CHARACTER))

    @cached_property
    def dictionary(self) -> Dictionary:
        corrected: dict[str, dict[str, bool]] = defaultdict(dict)
        for (hangul, hanja), details in corrections.overlay(Kind.HANJA_WORD).items():
            corrected[hangul][hanja] = details is not None
        return Dictionary(self._folder("dictionary", _dictionary), self.characters, dict(corrected))

    @cached_property
    def loaded_terms(self) -> PairCounts:
        return PairCounts(self.dictionary.weigh, list(rows(tables.hanja_term)))

    @cached_property
    def bilingual(self) -> Bilingual:
        corrected = defaultdict(list)
        for (korean, chinese), details in corrections.overlay(Kind.TITLE).items():
            listing = Listing(SIMPLIFIED, chinese, "title", details["hint"] if details else "")
            corrected[term_key(korean)].append((listing, details is not None))
        return Bilingual(self._folder("bilingual", _bilingual, "titles"), dict(corrected))

    @cached_property
    def chinese(self) -> Vocabulary:
        own = [Path(p) for p in (settings.HANLEX_FORWARD_LM, settings.HANLEX_BACKWARD_LM) if p]
        if len(own) == 1:
            raise HanlexError("set both HANLEX_FORWARD_LM and HANLEX_BACKWARD_LM, or neither")
        words = self._folder("chinese-words", _chinese_words)
        return Vocabulary(words, *(own or _models(self._corpus)))

    @cached_property
    def japanese(self) -> Vocabulary:
        folder = self._folder("japanese", _japanese)
        return Vocabulary(folder, *_models(folder))

    @cached_property
    def cooccurrence(self) -> dict[str, Cooccurrence]:
        """By method."""
        return {method: Cooccurrence(self._corpus, method) for method in ("learned", "paper")}

    @cached_property
    def _corpus(self) -> Path:
        return self._folder("chinese-models", _chinese_models, "corpus")

    def _folder(self, name: str, build: Callable[[Path], None], *kinds: str) -> Path:
        inputs = catalogue.digest_of(self._sources, (*packaged.KINDS, *kinds))
        return artefacts.cached(
            name, catalogue.digest(_ARTEFACTS_VERSION, inputs, shipped("register")), build
        )


def current() -> Reference:
    """As the database has it now, so that a load or a correction reaches the next request."""
    state = tuple(catalogue.sources()), corrections.version()
    with _opening:
        return _open(*state)


_open = lru_cache(1)(Reference)


def _models(folder: Path) -> tuple[Path, Path]:
    return folder / "forward.arpa", folder / "backward.arpa"


def _frequencies(language: str) -> dict[str, float]:
    if language == SIMPLIFIED:
        return {word: zipf for word, _, zipf, _, _ in sorted(rows(tables.chinese_word))}
    return {
        word: zipf for tag, word, zipf in sorted(rows(tables.word_frequency)) if tag == language
    }


def _dictionary(folder: Path) -> None:
    frequencies = Frequencies(*map(_frequencies, (KOREAN, SIMPLIFIED, JAPANESE)))
    words = sorted(row[:3] for row in rows(tables.hanja_word))
    names = [run for row in rows(tables.name) for run in HANGUL_RUN.findall(row[2])]
    compile_dictionary(folder, words, published_characters(), frequencies, names)


def _bilingual(folder: Path) -> None:
    compile_bilingual(folder, listings(list(rows(tables.name)), list(rows(tables.title))))


def _chinese_words(folder: Path) -> None:
    words = {
        simplified: Word(zipf, pos, traditional, gloss)
        for simplified, traditional, zipf, pos, gloss in rows(tables.chinese_word)
    }
    compile_words(folder, words)


def _chinese_models(folder: Path) -> None:
    sentences = [text for (text,) in rows(tables.sentence)]
    compile_models(folder, _frequencies(SIMPLIFIED).items(), sentences)
    compile_context(folder, sentences)


def _japanese(folder: Path) -> None:
    frequencies = _frequencies(JAPANESE)
    compile_words(folder, {word: Word(zipf) for word, zipf in frequencies.items()})
    compile_models(folder, frequencies.items(), [])
