"""Whether translations use the approved terms."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from lexicon.formats.bitext import Segment
from lexicon.language.index import USABLE, Sense, Termbase
from lexicon.language.matching import Match, every_match, longest
from lexicon.language.normalize import normalize
from translate.engine.annotation import Annotation, annotate, designation

MISSING = "missing"


class Finding(NamedTuple):
    """`kind` is "missing", "forbidden" or "deprecated". `expected` has the preferred term first."""

    place: str
    kind: str
    concept: int
    source: str
    found: str
    expected: list[str]


class Inconsistency(NamedTuple):
    """One concept, and the places of each of its renderings."""

    concept: int
    source: str
    renderings: dict[str, list[str]]


@dataclass
class Report:
    """A term counts once in each segment that has it."""

    segments: int = 0
    terms: int = 0
    satisfied: int = 0
    findings: list[Finding] = field(default_factory=list)
    inconsistent: list[Inconsistency] = field(default_factory=list)

    @property
    def success_rate(self) -> float | None:
        return round(self.satisfied / self.terms, 4) if self.terms else None

    def to_dict(self) -> dict[str, Any]:
        return vars(self) | {
            "success_rate": self.success_rate,
            "findings": [finding._asdict() for finding in self.findings],
            "inconsistent": [inconsistency._asdict() for inconsistency in self.inconsistent],
        }


def check(
    segments: Iterable[Segment], source: str, target: str, termbase: Termbase, domain: str = ""
) -> Report:
    report = Report()
    seen: dict[int, Inconsistency] = {}
    for place, original, translation in segments:
        annotations = _distinct(annotate(original, source, target, termbase, domain))
        text = normalize(translation)
        matches = every_match(text, target, termbase)
        standing = longest(matches)
        misused = list(_misuses(place, text, standing, annotations, target))
        report.segments += 1
        report.terms += len(annotations)
        for annotation in annotations:
            ids = {sense.id for sense in annotation.senses}
            if any(_usable_in(match, ids, target) for match in _unhidden(matches, standing, ids)):
                report.satisfied += 1
            elif not any(finding.concept in ids for finding in misused):
                expected = [t.text for sense in annotation.senses for t in sense.usable(target)]
                concept = annotation.senses[0].id
                report.findings.append(
                    Finding(place, MISSING, concept, annotation.source, "", expected)
                )
            for match in standing:
                for sense in (sense for sense in match.senses if sense.id in ids):
                    new = Inconsistency(sense.id, annotation.source, defaultdict(list))
                    places = seen.setdefault(sense.id, new).renderings[
                        designation(sense, target, match.key).text
                    ]
                    places += [place] * (places[-1:] != [place])
        report.findings += misused
    report.inconsistent = [
        found._replace(renderings=dict(found.renderings))
        for found in seen.values()
        if len(found.renderings) > 1
    ]
    return report


def _distinct(annotations: list[Annotation]) -> list[Annotation]:
    """One for each concept, of those that have a translation to look for."""
    distinct: dict[tuple[int, ...], Annotation] = {}
    for annotation in annotations:
        if any(sense.usable(annotation.language) for sense in annotation.senses):
            distinct.setdefault(tuple(sense.id for sense in annotation.senses), annotation)
    return list(distinct.values())


def _unhidden(matches: list[Match], standing: list[Match], ids: set[int]) -> list[Match]:
    """A term counts inside another concept's longer term, but not inside one of its own."""
    own = [match for match in standing if any(sense.id in ids for sense in match.senses)]
    return own + [m for m in matches if not any(o.start <= m.start and m.end <= o.end for o in own)]


def _usable_in(match: Match, ids: set[int], language: str) -> bool:
    return any(s.id in ids and _is_usable(s, language, match) for s in match.senses)


def _is_usable(sense: Sense, language: str, match: Match) -> bool:
    return designation(sense, language, match.key).usage in USABLE


def _misuses(
    place: str, text: str, matches: list[Match], annotations: list[Annotation], language: str
) -> Iterator[Finding]:
    """A word that is barred for one concept may be right for another, so the source decides."""
    sources = {sense.id: a.source for a in annotations for sense in a.senses}
    for match in {match.key: match for match in matches}.values():
        meant = [sense for sense in match.senses if sense.id in sources] or match.senses
        if not any(_is_usable(sense, language, match) for sense in meant):
            sense, found = meant[0], text[match.start : match.end]
            usage = designation(sense, language, match.key).usage
            expected = [term.text for term in sense.usable(language)]
            yield Finding(place, usage, sense.id, sources.get(sense.id, ""), found, expected)
