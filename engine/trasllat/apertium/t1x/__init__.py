"""Converts Apertium's one-level transfer files to `.trf`."""

from trasllat.apertium.t1x.conversion import NeedsApertium, convert_t1x

__all__ = ["NeedsApertium", "convert_t1x"]
