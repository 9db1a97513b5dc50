"""The measurements. Glossaries are made of the dictionaries' words, drawn with a fixed seed."""

import random
import re
from collections import deque
from collections.abc import Callable
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import Any
from urllib.parse import quote

from django.contrib.auth.models import User
from django.db import connection

from benchmarks import aligning, linking
from benchmarks.measuring import Cost, command, p95, report, serving, timed
from lexicon.formats.files import read_lines
from lexicon.language.korean import analyzer
from lexicon.language.scripts import has_hangul, initials
from lexicon.models import Glossary, Role, Term
from lexicon.reference import database, tables
from lexicon.termbase.access import COMMAND_LINE, Actor
from lexicon.termbase.credentials import issue_token
from translate.service import Task, Translator
from translate.terminology import Terminology

_SENTENCES = 1_000
_REQUESTS = 200


class Bench:
    def __init__(self, folder: Path, text: Path, pairs: Path | None, parallel: Path | None) -> None:
        self._pairs, self._parallel = pairs, parallel
        self._folder, self._chance = folder, random.Random(0)
        found = (s for _, line in read_lines(text) for s in re.split(r"(?<=다\.) ", line))
        sentences = (s for s in found if s.endswith("다.") and has_hangul(s) and len(s) < 300)
        self._sentences = list(islice(sentences, 2 * _SENTENCES))
        user = User.objects.create_superuser("bench")
        self._token = issue_token(Actor(user), "bench", Role.ADMIN)[1]

    def translating(self) -> None:
        translate = Translator(COMMAND_LINE, Task()).translate
        first, second = self._sentences[::2], self._sentences[1::2]
        for sentence in first:
            translate(sentence)
        report("translating 1,000 new sentences, to Kiwi alone", _to_kiwi(translate, second), "×")
        report("translating them again, to Kiwi alone", _to_kiwi(translate, second), "×")
        with serving(self._token) as server:
            for start in range(0, len(self._sentences), 200):
                server.ask("translate/", {"texts": self._sentences[start : start + 200]})
            report("a serving process after 2,000 sentences", server.megabytes(), "MB")

    def importing(self) -> None:
        small, large = self._import("small", 10_000), self._import("large", 100_000)
        report("importing 100,000 concepts", large.seconds, "s")
        report("its peak memory", large.megabytes, "MB")
        report("its time, to that of 10,000", large.seconds / small.seconds, "×")

    def searching(self) -> None:
        while (lacking := 1_000_000 - Term.objects.count()) > 0:
            self._import(f"filler {lacking}", min(lacking // 3 + 1, 100_000))
        with connection.cursor() as cursor:
            cursor.execute("VACUUM ANALYZE")
        chosen = self._chance.sample(range(1, 1_000_000), _REQUESTS)
        terms = list(Term.objects.filter(pk__in=chosen).values_list("text", flat=True))
        queries = {
            "exact": ("exact", terms),
            "prefix": ("prefix", [term[: 1 + i % 4] for i, term in enumerate(terms)]),
            "initial consonants": ("prefix", [initials(t) for t in terms if has_hangul(t)]),
            "substring": ("substring", [term[1 : 2 + i % 4] for i, term in enumerate(terms)]),
            "fuzzy": ("fuzzy", [term[0] + term[-1] + term[2:] for term in terms]),
        }
        with serving(self._token) as server:
            for name, (match, texts) in queries.items():
                times = [server.ask(f"search/?match={match}&q={quote(text)}") for text in texts]
                report(f"{name} search in 1,000,000 terms, p95 over HTTP", p95(times), "ms")

    def feeding(self) -> None:
        if not Glossary.objects.filter(name="large").exists():
            self._import("large", 100_000)
        sentences, scope = self._sentences[:_SENTENCES], {"glossaries": ["large"]}
        annotate = Terminology(COMMAND_LINE, Task(glossaries=["large"])).annotate
        report(
            "annotating with 100,000 concepts, to Kiwi alone", _to_kiwi(annotate, sentences), "×"
        )
        exported = command("export", "--glossary", "large", "--format", "deepl")
        report("`export --format deepl` of them", exported.seconds, "s")
        with serving(self._token) as server:
            times = [server.ask("annotate/", scope | {"text": s}) for s in sentences[:_REQUESTS]]
            report("annotating a sentence, p95 over HTTP", p95(times), "ms")
            after = []
            for n, sentence in enumerate(sentences[:20]):
                server.ask("glossaries/large/approvals/", {"term": f"새말{n}", "translation": "新"})
                after.append(server.ask("annotate/", scope | {"text": sentence}))
            report("the first request after an approval, slowest of 20", 1000 * max(after), "ms")
            report("that serving process", server.megabytes(), "MB")

    def aligning(self) -> None:
        if self._pairs:
            aligning.measure(self._pairs, self._folder, self._token)

    def linking(self) -> None:
        if self._parallel:
            linking.measure(self._parallel, self._folder)

    @cached_property
    def _words(self) -> tuple[list[Any], ...]:
        korean = [row[:2] for row in database.rows(tables.hanja_word) if 1 < len(row[0]) < 4]
        chinese = [row for row in database.rows(tables.chinese_word) if row[4]]
        english = {word for row in chinese for word in re.findall(r"\b[a-z]{4,}", row[4])}
        return sorted(korean), sorted(row[0] for row in chinese), sorted(english)

    def _import(self, name: str, size: int) -> Cost:
        """Approved concepts of three terms, each of one or two words."""
        path = self._folder / f"{name}.tsv"
        with path.open("w", encoding="utf-8") as file:
            file.write("ko\thanja\tzh\ten\tdomain\n")
            for n in range(size):
                korean, chinese, english = (
                    self._chance.sample(w, 1 + bool(n % 3)) for w in self._words
                )
                hangul, hanja = map(" ".join, zip(*korean, strict=True))
                print(
                    hangul,
                    hanja,
                    "".join(chinese),
                    " ".join(english),
                    f"field {n % 20}",
                    sep="\t",
                    file=file,
                )
        return command("import", path, "--glossary", name, "--status", "approved")


def _to_kiwi(work: Callable[[str], object], sentences: list[str]) -> float:
    """Kiwi runs before and after, so that a machine that changes its pace favours neither."""
    tokenize = analyzer().tokenize
    before, ours, after = (
        timed(deque, map(step, sentences), 0) for step in (tokenize, work, tokenize)
    )
    return 2 * ours / (before + after)
