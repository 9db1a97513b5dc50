"""The Hanja converter, the ranker, stored results and the endpoints for MT."""
