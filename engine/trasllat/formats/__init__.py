"""Deformatters and reformatters, one module for each type of document."""
