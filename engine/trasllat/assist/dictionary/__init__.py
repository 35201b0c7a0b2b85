"""Searching and changing the lexicon tables, an entry at a time."""
