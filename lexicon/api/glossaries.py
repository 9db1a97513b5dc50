from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from lexicon.api.base import Id, Paging, Shape, View, page_of
from lexicon.api.shapes import optional_text
from lexicon.models import Role
from lexicon.termbase import glossaries


class Glossary(Shape):
    name = serializers.CharField()
    description = optional_text()
    public = serializers.BooleanField(required=False, help_text="Readable by every user.")
    revision = Id(read_only=True)


class GlossaryEdit(Glossary):
    name = serializers.CharField(required=False)


class Member(Shape):
    username = serializers.CharField(source="user.username", read_only=True)
    role = serializers.ChoiceField(Role.values)


class Domain(Shape):
    name = serializers.CharField()


class Renaming(Shape):
    old = serializers.CharField()
    new = serializers.CharField(allow_blank=True, help_text="Empty removes the domain.")


class GlossariesView(View):
    @extend_schema(operation_id="glossaries_list", parameters=[Paging], responses=page_of(Glossary))
    def get(self, request: Request) -> Response:
        return self.newest_first(self.actor.glossaries(), Glossary)

    @extend_schema(request=Glossary, responses={201: Glossary})
    def post(self, request: Request) -> Response:
        """You become its admin."""
        return Response(Glossary(glossaries.create(self.actor, **self.body(Glossary))).data, 201)


class GlossaryView(View):
    @extend_schema(responses=Glossary)
    def get(self, request: Request, name: str) -> Response:
        return Response(Glossary(self.actor.glossary(name)).data)

    @extend_schema(request=GlossaryEdit, responses=Glossary)
    def patch(self, request: Request, name: str) -> Response:
        glossary = self.actor.glossary(name, Role.ADMIN)
        changed = glossaries.change(self.actor, glossary, **self.body(GlossaryEdit))
        return Response(Glossary(changed).data)

    @extend_schema(responses={204: None})
    def delete(self, request: Request, name: str) -> Response:
        """Only a glossary that never held a concept can be deleted."""
        glossaries.delete(self.actor, self.actor.glossary(name))
        return Response(status=204)


class MembersView(View):
    @extend_schema(parameters=[Paging], responses=page_of(Member))
    def get(self, request: Request, name: str) -> Response:
        members = self.actor.glossary(name, Role.ADMIN).memberships.select_related("user")
        return self.newest_first(members, Member)


class MemberView(View):
    @extend_schema(request=Member, responses={204: None})
    def put(self, request: Request, name: str, username: str) -> Response:
        glossary = self.actor.glossary(name, Role.ADMIN)
        glossaries.set_member(self.actor, glossary, username, Role(self.body(Member)["role"]))
        return Response(status=204)

    @extend_schema(responses={204: None})
    def delete(self, request: Request, name: str, username: str) -> Response:
        glossaries.set_member(self.actor, self.actor.glossary(name), username, None)
        return Response(status=204)


class DomainsView(View):
    @extend_schema(parameters=[Paging], responses=page_of(Domain))
    def get(self, request: Request, name: str) -> Response:
        """A domain comes to be when a concept is given it."""
        return self.newest_first(self.actor.glossary(name).domains.all(), Domain)

    @extend_schema(request=Renaming, responses={204: None})
    def post(self, request: Request, name: str) -> Response:
        """Rename or remove a domain in every concept."""
        glossary = self.actor.glossary(name, Role.REVIEWER)
        glossaries.rename_domain(self.actor, glossary, **self.body(Renaming))
        return Response(status=204)
