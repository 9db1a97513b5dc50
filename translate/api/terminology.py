from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from lexicon.api.base import Shape, View
from lexicon.api.protocol import JSONParser
from lexicon.errors import InputError
from lexicon.formats.bitext import Segment, checked, read_bitext
from lexicon.formats.files import File
from translate.api import shapes
from translate.api.shapes import answer, any_text, one_or_many, task_of, texts_of
from translate.terminology import FORMATS, Terminology, check_size


class Annotating(shapes.Texts, shapes.DirectedScope):
    format = serializers.ChoiceField(FORMATS, default="json")


class Span(Shape):
    start = serializers.IntegerField(help_text="In code points.")
    end = serializers.IntegerField()
    source = serializers.CharField()  # type: ignore[assignment]
    target = serializers.CharField(allow_null=True, help_text="Null for an unsettled homonym.")
    settled_by = serializers.CharField(help_text="gloss, domain, context or curator")
    concepts = serializers.ListField(child=serializers.DictField())


class Annotated(Shape):
    text = serializers.CharField()
    terms = Span(many=True)
    line = serializers.CharField(required=False, help_text="In the format asked for.")


class SentencePair(Shape):
    source = any_text()  # type: ignore[assignment]
    target = any_text()


class Checking(shapes.DirectedScope):
    segments = serializers.ListField(child=SentencePair(), default=list)
    file = serializers.FileField(required=False, help_text="TSV, TMX, XLIFF, or source lines.")
    translation = serializers.FileField(required=False, help_text="The translation's lines.")


class QualityReport(Shape):
    segments = serializers.IntegerField()
    terms = serializers.IntegerField()
    satisfied = serializers.IntegerField()
    success_rate = serializers.FloatField(allow_null=True)
    findings = serializers.ListField(child=serializers.DictField())
    inconsistent = serializers.ListField(child=serializers.DictField())


class AnnotateView(View):
    @extend_schema(request=Annotating, responses=one_or_many(Annotated))
    def post(self, request: Request) -> Response:
        """Find the approved terms in text."""
        data = self.body(Annotating)
        texts, terminology = texts_of(data), Terminology(self.actor, task_of(data))
        return Response(answer(data, [terminology.annotate(t, data["format"]) for t in texts]))


class QualityView(View):
    parser_classes = [JSONParser, MultiPartParser]

    @extend_schema(request=Checking, responses=QualityReport)
    def post(self, request: Request) -> Response:
        """Check translations, given as `segments` or as files, against the approved terms."""
        data = self.body(Checking)
        if bool(data["segments"]) == ("file" in data):
            raise InputError("give either 'segments' or 'file'")
        terminology = Terminology(self.actor, task_of(data))
        if "file" in data:
            uploads = [data[name] for name in ("file", "translation") if name in data]
            files = [File.read(upload.name, upload.file) for upload in uploads]
            segments = read_bitext(files, terminology.source, terminology.target)
        else:
            pairs = enumerate(data["segments"], 1)
            segments = [checked(Segment(f"segment {n}", **p), "the request") for n, p in pairs]
        return Response(terminology.check(check_size(segments)).to_dict())
