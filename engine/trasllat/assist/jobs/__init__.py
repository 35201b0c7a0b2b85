"""A translator's job: a document in segments, with the choices and edits made in each."""
