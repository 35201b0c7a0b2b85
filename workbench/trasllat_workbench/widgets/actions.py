"""Menu entries and their buttons, in one line each."""

from collections.abc import Callable

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QToolButton

from trasllat_workbench.shell import theme

Key = QKeySequence.StandardKey


def action(
    parent: QObject, text: str, run: Callable[[], object], keys: str | Key = "", icon: str = ""
) -> QAction:
    """`keys` may be several, as in `Ctrl++; Ctrl+=`."""
    made = QAction(text, parent)
    made.triggered.connect(lambda: run())
    if keys:
        bindings = (
            QKeySequence.listFromString(keys) if isinstance(keys, str) else QKeySequence.keyBindings(keys)
        )
        made.setShortcuts(bindings)
        made.setToolTip(f"{made.toolTip()} ({keys_of(made)})")
    if icon:
        set_icon(made, icon)
    return made


def set_icon(command: QAction, name: str) -> None:
    command.setIcon(theme.icon(name))
    command.setIconVisibleInMenu(False)


def separator(parent: QObject) -> QAction:
    made = QAction(parent)
    made.setSeparator(True)
    return made


def keys_of(command: QAction) -> str:
    return command.shortcut().toString(QKeySequence.SequenceFormat.NativeText)


def tool_button(command: QAction) -> QToolButton:
    """Its icon, or else its text."""
    button = QToolButton(autoRaise=True)
    button.setDefaultAction(command)
    command.visibleChanged.connect(lambda: button.setVisible(command.isVisible()))
    return button


def menu_text(text: str) -> str:
    """Users' text in a menu, where `&` and tabs would mean something."""
    return " ".join(text.split()).replace("&", "&&")
