"""The reader's workspace, and the tray mode."""
