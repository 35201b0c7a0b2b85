"""Dictionaries: their model, their readers, and the transducers that they compile to."""
