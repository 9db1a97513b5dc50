"""One module per file format, in and out. No Django, no SQL."""
