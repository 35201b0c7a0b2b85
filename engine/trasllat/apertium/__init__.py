"""Importers for the files and pairs of Apertium."""
