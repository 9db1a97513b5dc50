"""Each module turns one source into rows. None of them touches the database."""
