"""The translator's workspace."""
