"""Installed programs of other projects, run as stages of a pair."""
