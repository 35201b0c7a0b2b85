"""A text that is kept translated while it is typed."""
