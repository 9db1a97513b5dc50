"""English glosses, term pairs and their alignments."""

from alembic import op
from sqlalchemy import REAL, Column, Integer, Text

revision = "0002"
down_revision = "0001"

_TABLES = {
    "gloss": "english hangul hanja chinese rank frequency",
    "term_pair": "en ko domain",
    "alignment": "en ko domain units probability",
    "convergence": "round likelihood",
}
_INTEGERS, _REALS = ("source_id", "rank", "round"), ("frequency", "probability", "likelihood")
_INDEXED = {"gloss": "english hangul hanja chinese", "alignment": "source_id"}


def upgrade() -> None:
    for table, names in _TABLES.items():
        columns = [
            Column(n, Integer if n in _INTEGERS else REAL if n in _REALS else Text, nullable=False)
            for n in ("source_id", *names.split())
        ]
        op.create_table(table, *columns, schema="reference")
        for name in _INDEXED.get(table, "").split():
            op.create_index(f"{table}_{name}", table, [name], schema="reference")
