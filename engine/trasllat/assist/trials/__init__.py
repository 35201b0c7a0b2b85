"""A pair tried on text: its testbed, its scores, and what an edit does to a corpus."""
