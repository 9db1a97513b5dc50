from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from lexicon.api.base import Id, Paging, Shape, View, page_of
from lexicon.termbase import jobs


class Job(Shape):
    id = Id()
    glossary = serializers.CharField(allow_null=True)
    kind = serializers.CharField()
    state = serializers.CharField(help_text="queued, running, done, failed or cancelled")
    done = serializers.IntegerField()
    total = serializers.IntegerField()
    changed = serializers.IntegerField()
    error = serializers.CharField()
    result = serializers.DictField(help_text="What else it has to tell, by its kind.")


class JobsView(View):
    @extend_schema(operation_id="jobs_list", parameters=[Paging], responses=page_of(Job))
    def get(self, request: Request) -> Response:
        return self.newest_first(jobs.visible(self.actor), Job)


class JobView(View):
    @extend_schema(responses=Job)
    def get(self, request: Request, pk: int) -> Response:
        return Response(Job(jobs.find(self.actor, pk)).data)


class CancelView(View):
    @extend_schema(request=None, responses=Job)
    def post(self, request: Request, pk: int) -> Response:
        """Stop a job. What its finished chunks have stored stays."""
        return Response(Job(jobs.cancel(self.actor, pk)).data)
