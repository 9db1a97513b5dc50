"""Writing and finding many rows at once."""

from collections.abc import Iterable, Sequence
from typing import Any

from django.db import connection
from django.db.models import Lookup
from psycopg import sql


class AnyOf(Lookup):
    """`field__any=values` sends one array, where `__in` would prepare each value by itself."""

    lookup_name = "any"
    prepare_rhs = False

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, Any]:
        column, parameters = self.process_lhs(compiler, connection)
        return f"{column} = ANY(%s)", [*parameters, list(self.rhs)]


def select(statement: str, parameters: Sequence[Any]) -> list[Any]:
    """For hot paths: the ORM takes longer to write a query than PostgreSQL to answer it."""
    with connection.cursor() as cursor:
        cursor.execute(statement, parameters)
        return list(cursor.fetchall())


def copy(table: str, columns: Iterable[str], rows: Iterable[Sequence[Any]]) -> int:
    """COPY the rows in, and count them. `rows` must not query the database meanwhile."""
    statement = sql.SQL("COPY {} ({}) FROM STDIN").format(
        sql.Identifier(*table.split(".")), sql.SQL(", ").join(map(sql.Identifier, columns))
    )
    count = 0
    with (
        connection.cursor() as cursor,
        connection.wrap_database_errors,
        cursor.copy(statement) as stream,
    ):
        for row in rows:
            stream.write_row(row)
            count += 1
    return count


def update(table: str, columns: Sequence[str], rows: Sequence[Sequence[Any]]) -> None:
    """Overwrite the rows that have these values in the column `id`."""
    changes = sql.SQL(", ").join(sql.SQL("{} = %s").format(sql.Identifier(c)) for c in columns)
    statement = sql.SQL("UPDATE {} SET {} WHERE id = %s").format(sql.Identifier(table), changes)
    with connection.cursor() as cursor:
        keyed = [(*row, row[columns.index("id")]) for row in rows]
        cursor.executemany(statement.as_string(), keyed)


def reserve_ids(table: str, count: int) -> list[int]:
    """Primary keys for rows that refer to each other before they are written."""
    if not count:
        return []
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_get_serial_sequence(%s, 'id')", [table])
        [(sequence,)] = cursor.fetchall()
        cursor.execute("SELECT nextval(%s) FROM generate_series(1, %s)", [sequence, count])
        return [number for (number,) in cursor.fetchall()]
