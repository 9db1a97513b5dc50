from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from alignment import aligning, consistency, groups, training
from alignment.models import Ruling
from lexicon.api import shapes
from lexicon.api.base import Shape, View
from lexicon.api.jobs import Job
from lexicon.limits import MAX_BATCH, MAX_PAGE_SIZE
from lexicon.models import Role


def _records(help_text: str) -> serializers.ListField:
    return serializers.ListField(child=serializers.DictField(), help_text=help_text)


def _names() -> serializers.ListField:
    return serializers.ListField(child=serializers.CharField(), default=list, max_length=100)


class TermPair(Shape):
    en = serializers.CharField(allow_blank=True)
    ko = serializers.CharField(allow_blank=True)
    domain = serializers.CharField(default="", allow_blank=True)


class Aligning(Shape):
    pairs = serializers.ListField(child=TermPair(), max_length=MAX_BATCH)
    glossaries = _names()


class Unit(Shape):
    ko = serializers.CharField()
    en = serializers.ListField(child=serializers.IntegerField(), help_text="Indices of words.")


class Aligned(TermPair):
    units = Unit(many=True)
    probability = serializers.FloatField(required=False)
    confidence = serializers.FloatField(required=False)
    error = serializers.CharField(required=False, help_text="Why the pair was skipped.")


class Asking(Shape):
    term = serializers.CharField(help_text="In Hangul, Hanja, Chinese or English.")
    glossary = _names()


class Groups(Shape):
    term = serializers.CharField()
    homonyms = _records("Each Korean form with its senses.")
    synonyms = _records("Each group of Korean renderings that mean the same.")
    domains = _records("The renderings of each English word in each domain.")


class GroupRuling(Shape):
    head = serializers.CharField(
        help_text="The `korean` of homonyms, or the `english` of synonyms."
    )
    action = serializers.ChoiceField(Ruling.Action.values)
    members = serializers.ListField(
        child=serializers.CharField(), max_length=MAX_PAGE_SIZE, help_text="Their `name`s."
    )


class Trained(Shape):
    pairs = serializers.IntegerField()
    convergence = serializers.ListField(child=serializers.FloatField())


class Consistency(Shape):
    constituents = _records("English words with several renderings in a domain, and proposals.")
    variants = _records("Concepts that seem to be one.")


class Rewording(Shape):
    old = serializers.CharField()
    new = serializers.CharField()


class AlignView(View):
    @extend_schema(request=Aligning, responses=Aligned(many=True))
    def post(self, request: Request) -> Response:
        """Link the English words of each pair to the units of its Korean."""
        data = self.body(Aligning)
        return Response(
            aligning.TermAligner(self.actor, data["glossaries"]).align_each(data["pairs"])
        )


class AlignmentsView(View):
    @extend_schema(request=Aligned, responses=Aligned)
    def post(self, request: Request, name: str = "") -> Response:
        """Correct the alignment of a glossary's pair or, as staff, of a loaded one."""
        if name:
            self.actor.glossary(name, Role.REVIEWER)
        data = self.body(Aligned)
        units = [(unit["ko"], unit["en"]) for unit in data["units"]]
        return Response(aligning.correct(self.actor, name, data["en"], data["ko"], units).to_dict())


class GroupsView(View):
    @extend_schema(parameters=[Asking], responses=Groups)
    def get(self, request: Request) -> Response:
        query = self.query(Asking)
        return Response(groups.find_groups(self.actor, query["term"], query["glossary"]))


class RulingsView(View):
    @extend_schema(request=GroupRuling, responses={201: GroupRuling})
    def post(self, request: Request, name: str) -> Response:
        """Confirm, split or merge groups, for the readers of this glossary."""
        self.actor.glossary(name, Role.REVIEWER)
        return Response(
            GroupRuling(groups.rule(self.actor, name, **self.body(GroupRuling))).data, 201
        )


class TrainingView(View):
    @extend_schema(responses=Trained)
    def get(self, request: Request, name: str) -> Response:
        glossary = self.actor.glossary(name)
        source = training.source_of(glossary)
        return Response(
            {"pairs": source.rows if source else 0, "convergence": training.convergence(glossary)}
        )

    @extend_schema(request=None, responses={202: Job})
    def post(self, request: Request, name: str) -> Response:
        """Align all the glossary's approved pairs together, as a background job."""
        return Response(Job(training.start(self.actor, self.actor.glossary(name))).data, 202)


class ConsistencyView(View):
    @extend_schema(responses=Consistency)
    def get(self, request: Request, name: str) -> Response:
        return Response(consistency.report(self.actor.glossary(name)))


class RewordView(View):
    @extend_schema(request=Rewording, responses=shapes.Concept)
    def post(self, request: Request, pk: int) -> Response:
        """Take up a proposal of the consistency report. It waits for review."""
        glossary = self.actor.concept(pk, Role.CONTRIBUTOR).glossary
        return shapes.concept_response(
            consistency.propose(self.actor, pk, **self.body(Rewording)), glossary
        )
