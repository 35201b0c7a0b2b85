"""The Trasllat desktop application."""
