"""Sources, dictionaries, title pairs and the Chinese corpus."""

from alembic import op
from sqlalchemy import REAL, Column, DateTime, Integer, Text, func

revision = "0001"
down_revision = None

_TABLES = {
    "character": "hangul hanja simplified traditional kanji meaning uses",
    "hanja_word": "hangul hanja rank note",
    "chinese_word": "simplified traditional frequency pos gloss",
    "word_frequency": "language word frequency",
    "name": "category code ko language text",
    "title": "ko zh hint",
    "hanja_term": "ko hanja",
    "sentence": "text",
}
_NUMBERS = {"source_id": Integer, "uses": Integer, "rank": Integer, "frequency": REAL}
_INDEXED = {"hanja_word": "hangul hanja", "chinese_word": "simplified", "title": "ko zh"}


def upgrade() -> None:
    op.create_table(
        "source",
        Column("id", Integer, primary_key=True),
        Column("kind", Text, nullable=False),
        Column("name", Text, nullable=False),
        Column("digest", Text, nullable=False),
        Column("rows", Integer, nullable=False),
        Column("loaded_at", DateTime(timezone=True), nullable=False, server_default=func.now()),
        schema="reference",
    )
    op.create_index("source_kind_name", "source", ["kind", "name"], unique=True, schema="reference")
    for table, names in _TABLES.items():
        columns = ("source_id", *names.split())
        op.create_table(
            table,
            *(Column(name, _NUMBERS.get(name, Text), nullable=False) for name in columns),
            schema="reference",
        )
        for name in _INDEXED.get(table, "").split():
            op.create_index(f"{table}_{name}", table, [name], schema="reference")
