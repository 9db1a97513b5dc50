"""Dictionaries and corpora: the PostgreSQL schema `reference` and what is compiled from it."""
