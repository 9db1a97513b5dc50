"""What the large public sources give, each source's licence, and a team's own weights."""

from alembic import op
from sqlalchemy import REAL, Column, Integer, Text

revision = "0004"
down_revision = "0003"

_TABLES = {
    "equivalent": "ko zh hanja",
    "synonym": "ko other",
    "spelling": "hangul hanja field context",
    "chinese_gloss": "zh english",
    "ranker_term": "checksum",
}


def upgrade() -> None:
    for table, names in _TABLES.items():
        columns = [Column(name, Text, nullable=False) for name in names.split()]
        owner = Column("source_id", Integer, nullable=False)
        op.create_table(table, owner, *columns, schema="reference")
    op.create_table(
        "ranker_weight",
        Column("source_id", Integer, nullable=False),
        Column("feature", Text, nullable=False),
        Column("weight", REAL, nullable=False),
        schema="reference",
    )
    licence = Column("licence", Text, nullable=False, server_default="")
    op.add_column("source", licence, schema="reference")
