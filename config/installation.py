"""Bring the database up to date. Every step is atomic, so an interrupted set-up resumes."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.resources import files

from django.core.management import call_command
from django.core.management.commands import migrate
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from alignment import dictionary
from lexicon.reference import packaged
from translate import reference

_LOCK = int.from_bytes(b"hanlex")


def set_up() -> None:
    if _migrated() and not packaged.outdated():
        return
    with one_at_a_time():
        if not _migrated():
            print("Setting up the database…", file=sys.stderr)
            call_command(migrate.Command(), verbosity=0, skip_checks=True)
            migrate_reference()
        packaged.load(packaged.outdated())
    reference.current().prepare()
    dictionary.spellings()


@contextmanager
def one_at_a_time() -> Iterator[None]:
    """Wait for any other set-up of this database, on whichever machine."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [_LOCK])
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [_LOCK])


def migrate_reference() -> None:
    from alembic import command  # noqa: PLC0415 - slow to import, and seldom needed
    from alembic.config import Config  # noqa: PLC0415

    config = Config()
    config.set_main_option("script_location", "migrations:alembic")
    command.upgrade(config, "head")


def _migrated() -> bool:
    executor = MigrationExecutor(connection)
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        return False
    scripts = files("migrations.alembic.versions").iterdir()
    newest = max(script.name[:4] for script in scripts if script.name[0].isdigit())
    with connection.cursor() as cursor:
        cursor.execute("SELECT to_regclass('reference.alembic_version')")
        if cursor.fetchall() == [(None,)]:
            return False
        cursor.execute("SELECT version_num FROM reference.alembic_version")
        return bool(cursor.fetchall() == [(newest,)])
