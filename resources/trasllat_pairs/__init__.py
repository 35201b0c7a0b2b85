"""Linguistic data bundled with Trasllat: languages, pairs and samples. No code."""
