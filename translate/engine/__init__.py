"""The Hanja converter and the ranker. No Django, no SQL."""
