"""Language pairs: their manifest and files, and the stages wired together."""
