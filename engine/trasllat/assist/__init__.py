"""The logic behind the workspaces and the commands. Nothing here draws.

For linguists: `authoring`, `editing`, `dictionary`, `checks`, `tracing`, `trials` and `passage`.
For translators: `jobs`, `memory` and `advice`. For readers: `reading`.
"""
