"""Menu entries in one line."""

from collections.abc import Callable

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QKeySequence

Key = QKeySequence.StandardKey


def action(
    parent: QObject, text: str, run: Callable[[], object], keys: str | Key | QKeySequence = ""
) -> QAction:
    made = QAction(text, parent)
    made.setShortcut(QKeySequence(keys))
    made.triggered.connect(lambda: run())
    return made


def menu_text(text: str) -> str:
    """Users' text in a menu, where `&` and tabs would mean something."""
    return " ".join(text.split()).replace("&", "&&")
