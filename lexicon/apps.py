from django.apps import AppConfig
from django.db.models import Field

from lexicon.bulk import AnyOf


class LexiconConfig(AppConfig):
    name = "lexicon"

    def ready(self) -> None:
        Field.register_lookup(AnyOf)
