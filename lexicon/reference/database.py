"""SQLAlchemy statements, run on Django's connection so that both share one transaction."""

from collections.abc import Iterator
from typing import Any

import psycopg
from django.db import connection
from sqlalchemy import ClauseElement, Engine, NullPool, Table, create_engine, select
from sqlalchemy.dialects.postgresql.psycopg import PGDialect_psycopg

_DIALECT = PGDialect_psycopg(paramstyle="pyformat")
_FETCH = 20_000


def engine() -> Engine:
    """A connection of its own to the same database, for Alembic."""
    parameters = connection.get_connection_params()
    return create_engine(
        "postgresql+psycopg://", creator=lambda: psycopg.connect(**parameters), poolclass=NullPool
    )


def execute(statement: ClauseElement) -> list[Any]:
    with connection.cursor() as cursor:
        cursor.execute(*_compile(statement))
        return list(cursor.fetchall()) if cursor.description else []


def data_columns(table: Table) -> list[Any]:
    return [column for column in table.columns if column.name != "source_id"]


def rows(table: Table) -> Iterator[Any]:
    """All of a table, a batch at a time."""
    with connection.chunked_cursor() as cursor:
        cursor.execute(*_compile(select(*data_columns(table))))
        while batch := cursor.fetchmany(_FETCH):
            yield from batch


def _compile(statement: ClauseElement) -> tuple[str, dict[str, Any]]:
    compiled = statement.compile(dialect=_DIALECT, compile_kwargs={"render_postcompile": True})
    return str(compiled), dict(compiled.params or {})
