"""The HTTP service, with the routes of Apertium APy."""
