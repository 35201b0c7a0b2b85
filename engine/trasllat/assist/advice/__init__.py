"""What can be said of a translated sentence: its doubts, its alternatives and its style."""
