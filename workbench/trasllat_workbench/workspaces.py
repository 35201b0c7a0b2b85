"""The workspaces, in the order of their tabs. Each is imported and built when first shown."""

from importlib import import_module

from PySide6.QtCore import QCoreApplication

from trasllat_workbench.shell.workspace import Shell, Workspace

EDITOR = "rules"
"""It shows a rule or an entry."""
DOCUMENTS = "translate"
"""It opens the file named on the command line, and is in front the first time."""


def titles() -> dict[str, str]:
    return {
        "rules": QCoreApplication.translate("Workspaces", "Rules"),
        "translate": QCoreApplication.translate("Workspaces", "Translate"),
    }


def build(name: str, shell: Shell) -> Workspace:
    """The workspace `rules` is the class `RulesWorkspace` in `rules/workspace.py`."""
    module = import_module(f"trasllat_workbench.{name}.workspace")
    workspace: Workspace = getattr(module, f"{name.title()}Workspace")(shell)
    return workspace
