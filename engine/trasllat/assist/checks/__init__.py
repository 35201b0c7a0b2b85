"""Errors and warnings in a pair's files: a module for each kind of file, run by `review` and `files`."""
