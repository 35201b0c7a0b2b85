"""What an editor needs to know of the files of a pair. Nothing here draws."""
