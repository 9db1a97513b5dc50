"""Alembic owns the schema `reference` and nothing else."""

from alembic import context
from sqlalchemy import text

from lexicon.reference.database import engine
from lexicon.reference.tables import metadata

with engine().begin() as connection:
    connection.execute(text("CREATE SCHEMA IF NOT EXISTS reference"))
    context.configure(connection, target_metadata=metadata, version_table_schema="reference")
    context.run_migrations()
