"""What is loaded."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from lexicon.models import Correction
from lexicon.views.pages import actor_of, noticed, number
from translate import sources


@require_http_methods(["GET", "POST"])
def index(request: HttpRequest) -> HttpResponse:
    actor = actor_of(request)
    if request.method == "POST":
        with noticed(request, _("Removed.")):
            sources.remove(actor, number(request.POST.get("remove")))
        return redirect("sources")
    context = {"sources": sources.listed(actor), "may_correct": actor.may_correct}
    return render(request, "sources.html", context | {"kinds": Correction.Kind.choices})
