"""Scripts, normalising, readings and tokenising. No Django, no SQL."""
