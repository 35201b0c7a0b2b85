"""What happens when the program itself goes wrong."""

import sys
import time
import traceback
from collections.abc import Callable
from math import inf
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMessageBox

from trasllat.pipeline.own_copy import data_folder
from trasllat.text.files import make_folder, write_text
from trasllat_workbench.shell.dialogs import Dialogs

_QUIET = 5
"""Seconds before the same error is told again. A fault in painting would otherwise raise endless dialogs."""


class Accidents(QObject):
    """`report` is a `sys.excepthook`: the window stays open, and unsaved work is copied to disk."""

    def __init__(self, dialogs: Dialogs, unsaved: Callable[[], dict[str, str]]) -> None:
        super().__init__()
        self._dialogs, self._unsaved = dialogs, unsaved
        self._quiet_until: dict[str, float] = {}

    def report(self, kind: type[BaseException], cause: BaseException, trace: TracebackType | None) -> None:
        details = "".join(traceback.format_exception(kind, cause, trace))
        quiet_until = self._quiet_until.get(details, 0)
        if time.monotonic() < quiet_until:
            self._quiet_until[details] = max(quiet_until, time.monotonic() + _QUIET)
            return
        self._quiet_until[details] = inf
        if sys.stderr:
            sys.stderr.write(details)
        text = self.tr("Trasllat met an error of its own. Your work is still here, and you can go on.")
        if folder := self._rescue():
            text += "\n\n" + self.tr("A copy of what you had not saved is in {0}.").format(folder)
        self._dialogs.tell(text, details, QMessageBox.Icon.Critical)
        self._quiet_until[details] = time.monotonic() + _QUIET

    def _rescue(self) -> Path | None:
        folder = data_folder() / "recovered" / time.strftime("%Y-%m-%d-%H%M%S")
        try:
            work = self._unsaved()
            for name, text in work.items():
                make_folder((folder / name).parent)
                write_text(folder / name, text)
        except Exception:  # whatever broke may break this too, and the dialog must still come
            return None
        return folder if work else None
