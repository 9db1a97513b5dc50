"""Which stored concept an entry of a file is, and what the file changes in it."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from lexicon.formats.entries import (
    APPROVED,
    CONCEPT_TEXTS,
    EDITABLE,
    PROPOSED,
    REJECTED,
    Entry,
    EntryTerm,
)
from lexicon.limits import MAX_TERMS_PER_CONCEPT


class Standing(NamedTuple):
    """The status of terms that state none, and whether the importer may decide at all."""

    default: str
    reviewer: bool

    def status(self, term: EntryTerm) -> str:
        if self.reviewer:
            return term.status or self.default
        return REJECTED if term.status == REJECTED else PROPOSED


def fold_rows(entries: Iterable[Entry]) -> list[Entry]:
    """Rows with one id are one concept, and so are rows that say exactly the same."""
    folded: dict[str, Entry] = {}
    for entry in entries:
        identity = f"id {entry.key}" if entry.key else repr(entry.to_dict())
        first = folded.setdefault(identity, entry)
        if entry.key and first is not entry:
            folded[identity] = _continued(first, entry)
    return list(folded.values())


def share_a_term(entry: Entry, stored: Entry) -> bool | None:
    """None if they have no language in common to tell by."""
    if {t.language for t in entry.terms}.isdisjoint(t.language for t in stored.terms):
        return None
    return not _identities(entry).isdisjoint(_identities(stored))


def pair_by_content(
    entries: Mapping[int, Entry], stored: Iterable[Entry], standing: Standing
) -> dict[int, Entry]:
    """A stored concept for each entry that is the same one, perhaps with terms more or fewer.

    Each concept is paired once, and the closest pairs go first.
    """
    by_term: dict[tuple[str, str], list[tuple[Entry, set[tuple[str, str]]]]] = defaultdict(list)
    for concept in stored:
        for identity in (held := _identities(concept)):
            by_term[identity].append((concept, held))
    pairs = []
    for i, entry in entries.items():
        given = _identities(entry)
        near = {c.id: (c, held) for identity in given for c, held in by_term.get(identity, ())}
        for concept, held in near.values():
            if (given <= held or held <= given) and not _told_apart(entry, concept):
                changes = updated(concept, entry, standing._replace(default=PROPOSED)) != concept
                pairs.append((changes, len(given ^ held), i, concept.id or 0, concept))
    paired: dict[int, Entry] = {}
    taken = set()
    for *_, i, pk, concept in sorted(pairs, key=lambda pair: pair[:4]):
        if i not in paired and pk not in taken:
            paired[i] = concept
            taken.add(pk)
    return paired


def updated(stored: Entry | None, entry: Entry, standing: Standing) -> Entry:
    """The stored concept with what the file says. What the file leaves empty stays as it is."""
    result = stored.copy() if stored else Entry(key=entry.key)
    for name in ("domains", *CONCEPT_TEXTS):
        setattr(result, name, getattr(entry, name) or getattr(result, name))
    result.fields |= entry.fields
    for term, earlier in _paired_terms(entry, result):
        if earlier:
            _update_term(earlier, term, standing)
        elif standing.reviewer:
            result.terms.append(replace(term, status=standing.status(term)))
        else:
            status = standing.status(term)
            result.terms.append(replace(term, status=status, main_sense=False, pending={}))
    if len(result.terms) > MAX_TERMS_PER_CONCEPT:
        result.clean()
    return result


def _paired_terms(entry: Entry, stored: Entry) -> list[tuple[EntryTerm, EntryTerm | None]]:
    """With an id to go by, the one term that differs in a language is an edit of the other."""
    given = list({(term.language, term.text): term for term in entry.terms}.values())
    left = list(stored.terms)
    found: list[EntryTerm | None] = [None] * len(given)
    if not left:
        return list(zip(given, found, strict=True))
    for exact in (True, False):
        for i, term in enumerate(given):
            same = (t for t in left if t.identity == term.identity)
            if not found[i] and (
                twin := next((t for t in same if t.text == term.text or not exact), None)
            ):
                found[i] = twin
                left.remove(twin)
    for language in {term.language for term in given} if entry.key else ():
        new = [i for i, term in enumerate(given) if term.language == language and not found[i]]
        old = [term for term in left if term.language == language and term.status != REJECTED]
        if len(new) == len(old) == 1:
            found[new[0]] = old[0]
    return list(zip(given, found, strict=True))


def _update_term(stored: EntryTerm, term: EntryTerm, standing: Standing) -> None:
    status = standing.status(term)
    changes = {n: v for n in EDITABLE if (v := getattr(term, n)) and v != getattr(stored, n)}
    if term.identity != stored.identity and stored.hanja and not term.hanja:
        changes["hanja"] = ""  # it spelled the earlier text
    stored.fields |= term.fields
    if stored.status == APPROVED and status != APPROVED:
        stored.pending |= changes
    else:
        for name, value in changes.items():
            setattr(stored, name, value)
            stored.pending.pop(name, None)
    # An old file must not undo a review: only what still waits takes the file's status.
    if standing.reviewer and stored.status == PROPOSED:
        stored.status = status


def _continued(first: Entry, row: Entry) -> Entry:
    entry = first.copy()
    entry.domains = list(dict.fromkeys(entry.domains + row.domains))
    for name in CONCEPT_TEXTS:
        texts = filter(None, (getattr(entry, name), getattr(row, name)))
        setattr(entry, name, "\n".join(dict.fromkeys(texts)))
    for name, values in row.fields.items():
        entry.fields[name] = list(dict.fromkeys([*entry.fields.get(name, ()), *values]))
    known = {(term.language, term.text) for term in entry.terms}
    entry.terms += [term for term in row.terms if (term.language, term.text) not in known]
    return entry


def _told_apart(entry: Entry, stored: Entry) -> bool:
    """The same spellings in other domains or with other Hanja are a homonym."""
    if entry.domains and stored.domains and set(entry.domains).isdisjoint(stored.domains):
        return True
    spelled = ((term, stored.find(term)) for term in entry.terms if term.hanja)
    return any(twin and twin.hanja not in ("", term.hanja) for term, twin in spelled)


def _identities(entry: Entry) -> set[tuple[str, str]]:
    return {term.identity for term in entry.terms}
