from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from lexicon import models
from lexicon.api.base import Id, Paging, Shape, View, page_of
from lexicon.api.shapes import optional_text
from lexicon.reference import browsing, corrections


class Beginning(Paging):
    q = serializers.CharField(default="", allow_blank=True, help_text="How either side begins.")
    cursor = serializers.IntegerField(min_value=0, max_value=10**9, default=0)  # type: ignore[assignment]


class ReferenceRow(Shape):
    korean = serializers.CharField()
    written = serializers.CharField(help_text="The Hanja, or the Chinese title.")
    details = serializers.DictField(child=optional_text(), default=dict)
    correction = serializers.CharField(read_only=True)


class Correction(Shape):
    id = Id(read_only=True)
    kind = serializers.ChoiceField(corrections.Kind.values)
    action = serializers.ChoiceField(corrections.Action.values, default="set")
    korean = serializers.CharField()
    written = serializers.CharField()
    details = serializers.DictField(child=optional_text(), default=dict)
    author = serializers.CharField(read_only=True)
    at = serializers.DateTimeField(read_only=True)


class ReferenceView(View):
    kind = ""

    @extend_schema(parameters=[Beginning], responses=page_of(ReferenceRow))
    def get(self, request: Request) -> Response:
        query = self.query(Beginning)
        rows, more = browsing.browse(self.kind, query["q"], query["cursor"], query["size"])
        return self.page([row._asdict() for row in rows], more)


class CorrectionsView(View):
    @extend_schema(parameters=[Paging], responses=page_of(Correction))
    def get(self, request: Request) -> Response:
        return self.newest_first(models.Correction.objects.all(), Correction)

    @extend_schema(request=Correction, responses={201: Correction})
    def post(self, request: Request) -> Response:
        """Add or edit a row (set), hide one (withdraw), or go back to what was loaded (reset)."""
        correction = corrections.correct(self.actor, **self.body(Correction))
        return Response(Correction(correction).data, 201)
