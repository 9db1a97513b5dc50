"""Fill missing: Hanja and translations proposed for a whole glossary."""

from collections.abc import Callable
from functools import partial

from django.db import transaction
from django.db.models import Q
from procrastinate.contrib.django import app

from lexicon.formats.entries import APPROVED, PREFERRED, PROPOSED, REJECTED, Entry, EntryTerm
from lexicon.language.languages import KOREAN, SIMPLIFIED, parse_language
from lexicon.language.scripts import has_han
from lexicon.limits import MAX_TERMS_PER_CONCEPT
from lexicon.models import Change, Concept, Glossary, Job, Role
from lexicon.termbase import jobs, store
from lexicon.termbase.access import Actor
from lexicon.termbase.review import declined_hanja
from translate.engine.ranker import Ranker, Settings
from translate.engine.writing import write_term
from translate.engines import engines_for
from translate.service import TARGETS

_CHUNK = 200
_ALTERNATIVES = 4
_MIN_CONFIDENCE = 0.05


def start(actor: Actor, glossary: Glossary, target: str = SIMPLIFIED) -> Job:
    """Queue the job, unless the same one is under way."""
    actor.require(Role.CONTRIBUTOR, glossary)
    options = {"target": parse_language(target, TARGETS)}
    with transaction.atomic():
        job, created = jobs.open_job(actor, glossary, "fill", options)
        if created:
            fill_job.defer(job_id=job.pk)
    return job


@app.task(name="fill")
def fill_job(job_id: int) -> None:
    with jobs.running(job_id) as (job, actor):
        fill(actor, job.glossary, job.options["target"], partial(jobs.report, job))


def fill(actor: Actor, glossary: Glossary, target: str, progress: Callable[..., None]) -> int:
    """Count the concepts that gained a proposal. Each chunk is stored as it is done."""
    actor.require(Role.CONTRIBUTOR, glossary)
    # Others read this glossary, so no private one may shape what is proposed in it.
    engines = engines_for(list(Glossary.objects.filter(Q(public=True) | Q(pk=glossary.pk))))
    ranker = engines.ranker(parse_language(target, TARGETS), Settings())
    signature = engines.signature(Settings())
    concepts = Concept.objects.filter(glossary=glossary, languages__contains=[KOREAN])
    ids, changed = list(concepts.order_by("id").values_list("id", flat=True)), 0
    for start_at in range(0, len(ids), _CHUNK):
        progress(done=start_at, total=len(ids), changed=changed)
        with store.writing(glossary, actor) as writer:
            entries = store.load(ids[start_at : start_at + _CHUNK]).values()
            edits = [(entry, _filled(entry.copy(), ranker, signature)) for entry in entries]
            changed += writer.write(edits, Change.Action.SUGGEST)
    progress(done=len(ids), total=len(ids), changed=changed)
    return changed


def _filled(entry: Entry, ranker: Ranker, signature: str) -> Entry:
    korean = [term for term in entry.in_language(KOREAN) if term.status != REJECTED]
    korean.sort(key=lambda term: term.usage != PREFERRED)
    translations = entry.in_language(ranker.target)
    lacking = all(term.status == REJECTED for term in translations)
    if korean and lacking and len(entry.terms) < MAX_TERMS_PER_CONCEPT:
        _propose_translation(entry, korean[0], ranker, signature)
    for term in korean:
        if not (term.hanja or term.pending):
            _propose_hanja(entry, term, ranker, signature)
    return store.complete(entry)


def _propose_translation(entry: Entry, source: EntryTerm, ranker: Ranker, signature: str) -> None:
    rejected = {term.text for term in entry.in_language(ranker.target)}
    hanja = source.hanja.replace(" ", "")
    settled = hanja if len(hanja) == len(source.text.replace(" ", "")) else ""
    found = ranker.translate_term(source.text, next(iter(entry.domains), ""), settled)
    candidates = [c for c in found.candidates if c.text not in rejected]
    if candidates and candidates[0].confidence >= _MIN_CONFIDENCE:
        best, *others = candidates
        evidence = best.evidence(signature) | {"others": [c.text for c in others[:_ALTERNATIVES]]}
        entry.terms.append(EntryTerm(ranker.target, best.text, status=PROPOSED, evidence=evidence))


def _propose_hanja(entry: Entry, term: EntryTerm, ranker: Ranker, signature: str) -> None:
    """A translation that reads as the Korean tells the sense better than the converter can."""
    writings = write_term(ranker.converter, term.text, 1 + _ALTERNATIVES)
    if not has_han(writings[0].text):
        return
    fold = ranker.sources.characters.fold
    cognates = {fold(t.text) for t in entry.terms if t.status != REJECTED and has_han(t.text)}
    fresh = [w for w in writings if has_han(w.text) and w.text not in declined_hanja(term)]
    agreeing = [w for w in fresh if fold(w.text.replace(" ", "")) in cognates]
    likely = [w for w in fresh if w.probability >= _MIN_CONFIDENCE]
    for best in (agreeing or likely)[:1]:
        term.evidence = term.evidence | {
            "origin": "converter",
            "confidence": round(best.probability, 3),
            "others": [w.text for w in fresh if w is not best],
            "signature": signature,
        }
        if term.status == APPROVED:
            term.pending = {"hanja": best.text}
        else:
            term.hanja = best.text
