"""The workspaces, in the order of their tabs. Each is imported and built when first shown."""

from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules

from PySide6.QtCore import QCoreApplication, QTimer

from trasllat_workbench.shell.workspace import Shell, Workspace

EDITOR = "rules"
"""It shows a rule or an entry."""
DOCUMENTS = "translate"
"""It opens the file named on the command line, and is in front the first time."""


def titles() -> dict[str, str]:
    return {
        "rules": QCoreApplication.translate("Workspaces", "Rules"),
        "translate": QCoreApplication.translate("Workspaces", "Translate"),
        "read": QCoreApplication.translate("Workspaces", "Read"),
    }


def preload(shell: Shell) -> None:
    """Import the workspaces' modules one by one while the engine rests, so that a first switch need not."""
    folders = {name: str(Path(__file__).with_name(name)) for name in titles()}
    modules = (
        module.name
        for name, folder in folders.items()
        for module in iter_modules([folder], f"trasllat_workbench.{name}.")
    )
    timer = QTimer(shell, interval=30)

    def load_next() -> None:
        if shell.worker.busy:
            return
        if name := next(modules, ""):
            import_module(name)
        else:
            timer.stop()

    timer.timeout.connect(load_next)
    timer.start()


def build(name: str, shell: Shell) -> Workspace:
    """The workspace `rules` is the class `RulesWorkspace` in `rules/workspace.py`."""
    module = import_module(f"trasllat_workbench.{name}.workspace")
    workspace: Workspace = getattr(module, f"{name.title()}Workspace")(shell)
    return workspace
