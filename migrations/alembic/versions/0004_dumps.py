"""What the large public sources give, and each source's licence."""

from alembic import op
from sqlalchemy import Column, Integer, Text

revision = "0004"
down_revision = "0003"

_TABLES = {
    "equivalent": "ko zh hanja",
    "synonym": "ko other",
    "spelling": "hangul hanja field context",
    "chinese_gloss": "zh english",
}


def upgrade() -> None:
    for table, names in _TABLES.items():
        columns = [Column(name, Text, nullable=False) for name in names.split()]
        owner = Column("source_id", Integer, nullable=False)
        op.create_table(table, owner, *columns, schema="reference")
    licence = Column("licence", Text, nullable=False, server_default="")
    op.add_column("source", licence, schema="reference")
