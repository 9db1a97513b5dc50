"""Aligners. No Django, no SQL."""
