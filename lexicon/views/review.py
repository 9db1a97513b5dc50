"""The review queue and the history."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from lexicon.errors import InputError
from lexicon.models import Change, Role
from lexicon.termbase import history, review
from lexicon.views.pages import PAGE_SIZE, actor_of, in_glossary, noticed, number, paged, posted


@require_http_methods(["GET", "POST"])
def queue(request: HttpRequest, name: str) -> HttpResponse:
    actor = actor_of(request)
    glossary = actor.glossary(name)
    if request.method == "POST":
        actor.require(Role.REVIEWER, glossary)
        with noticed(request):
            # A button in a row names its terms; the buttons above take the ticked ones.
            decision, *own = posted(request, "decision").split(" ")
            named = (term.partition(":") for term in own or request.POST.getlist("term"))
            seen = {number(pk): version for pk, _colon, version in named}
            if not seen or decision not in ("approve", "reject"):
                raise InputError(_("Tick the terms to decide on."))
            review.decide(actor, glossary, seen, decision == "approve", posted(request, "reason"))
        if concept := number(request.POST.get("concept")):
            return redirect("concept", concept)
        return redirect(request.get_full_path())
    rows, cursor = review.queue(glossary, number(request.GET.get("cursor")), PAGE_SIZE)
    job = glossary.jobs.filter(kind="fill").order_by("id").last()
    return in_glossary(request, glossary, "review.html", rows=rows, cursor=cursor, job=job)


@require_safe
def changes(request: HttpRequest, name: str) -> HttpResponse:
    glossary = actor_of(request).glossary(name)
    found = paged(request, Change.objects.filter(glossary=glossary))
    return in_glossary(request, glossary, "history.html", **found)


@require_POST
def revert(request: HttpRequest, pk: int) -> HttpResponse:
    change = history.revert(actor_of(request), pk)
    messages.success(request, _("The change is reverted."))
    return redirect("concept", change.concept_id)


@require_POST
def undo_import(request: HttpRequest, pk: int) -> HttpResponse:
    batch, (undone, kept) = history.undo_import(actor_of(request), pk)
    outcome = _("Concepts restored: %(undone)d. Kept, because they were edited since: %(kept)d.")
    messages.success(request, outcome % {"undone": undone, "kept": len(kept)})
    return redirect("import", batch.glossary.name)
