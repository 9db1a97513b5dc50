"""Reference data: SQLAlchemy tables, and one loader per source."""
