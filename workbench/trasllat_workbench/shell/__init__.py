"""What every workspace builds on: the models, the engine's thread, and the window's fixed parts."""
