"""Chinese word classes, parallel corpora with what they teach, and treebanks."""

from typing import Any

from alembic import op
from sqlalchemy import REAL, Column, Integer, Text

revision = "0003"
down_revision = "0002"

_TABLES = {
    "word_class": "word code",
    "pinyin": "character syllable",
    "sentence_pair": "zh ko",
    "word_pair": "zh ko links times",
    "phrase_pair": "ko zh times",
    "noun_pair": "korean",
    "tag_context": "condition tag times",
    "tagged_sentence": "words tags",
}
_KINDS: dict[str, Any] = {"source_id": Integer, "times": Integer, "links": REAL}


def upgrade() -> None:
    for table, names in _TABLES.items():
        columns: list[Any] = [
            Column(name, _KINDS.get(name, Text), nullable=False)
            for name in ("source_id", *names.split())
        ]
        op.create_table(table, *columns, schema="reference")
    op.create_index("sentence_pair_source_id", "sentence_pair", ["source_id"], schema="reference")
