"""The linguist's workspace."""
