"""Searching and changing the lexicon tables and the glossary, an entry at a time."""
