"""A pair as a whole: starting one, opening one to edit, and training its tagger."""
