"""Apertium's dictionaries, `.dix` and `.bin`, as letter transducers that behave as under `lt-proc`."""
