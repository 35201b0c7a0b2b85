"""The workspaces, in the order of their tabs. Each is imported and built when first shown."""

from collections.abc import Generator
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules, resolve_name

from PySide6.QtCore import QCoreApplication, QObject, QTimer

from trasllat.pipeline.sources import SourceFile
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


def preload(parent: QObject) -> None:
    """Import the workspaces' modules one at a time, so that the first switch to one need not."""
    folders = {name: str(Path(__file__).with_name(name)) for name in titles()}
    modules = (
        module.name
        for name, folder in folders.items()
        for module in iter_modules([folder], f"trasllat_workbench.{name}.")
    )
    timer = QTimer(parent, interval=30)
    timer.timeout.connect(lambda: import_module(name) if (name := next(modules, "")) else timer.stop())
    timer.start()


def warm_editor(shell: Shell) -> None:
    """Have the engine's thread do what opening the pair's first file would otherwise do on this one."""
    name = next(iter(shell.session.files), "")

    def steps(file: SourceFile) -> Generator[None, None, None]:
        from trasllat.assist.editing.file_types import syntax_of
        from trasllat.assist.editing.index import symbols_in

        yield
        if lexer := syntax_of(name).lexer:
            resolve_name(lexer)()
        yield
        symbols_in(name, file.text)

    if name:
        shell.worker.submit_steps(
            warm_editor, steps(shell.session.files[name]), lambda _: None, lambda _: None, True
        )


def build(name: str, shell: Shell) -> Workspace:
    """The workspace `rules` is the class `RulesWorkspace` in `rules/workspace.py`."""
    module = import_module(f"trasllat_workbench.{name}.workspace")
    workspace: Workspace = getattr(module, f"{name.title()}Workspace")(shell)
    return workspace
