"""What is known: language, file formats, reference data and the termbase."""
