"""What a workspace gets from the window, and what it gives."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Literal

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from trasllat.text.diagnostics import Location, TrasllatError
from trasllat_workbench.shell.dialogs import Dialogs
from trasllat_workbench.shell.preferences import Preferences
from trasllat_workbench.shell.selection import Selection
from trasllat_workbench.shell.session import PairSession
from trasllat_workbench.shell.worker import Worker
from trasllat_workbench.widgets.panel import Panel

MenuName = Literal["file", "edit", "view", "go", "tools"]


class Shell(QObject):
    """The models and services that all workspaces share. Workspaces never see each other, or the window."""

    reveal = Signal(object)
    """Emit a `Location` to have a workspace show that rule or entry."""
    status = Signal(str)
    """Emit a passing message for the status bar."""
    trace_wanted = Signal()
    """Emit it to bring the trace of the selection into view."""
    closing = Signal()
    """The window is closing, and nobody has objected."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self.preferences = Preferences()
        self.dialogs = Dialogs(window, self.preferences)
        self.worker = Worker()
        self.session = PairSession(self.worker)
        self.selection = Selection()
        self.worker.refused.connect(self.dialogs.refuse)
        self.session.recovered.connect(self._report_recovery)

    def save_pair(self) -> bool:
        if not self.session.edits:
            return True
        replaced = ", ".join(self.session.overwritten())
        question = self.tr("Your own copy of this pair already has changes to {0}. Replace them?")
        if replaced and not self.dialogs.confirm(question.format(replaced), self.tr("Replace")):
            return False
        self.session.look_at_disk()
        changed = ", ".join(sorted(self.session.conflicts))
        question = self.tr("Another program has changed {0} since you began editing. Save over its changes?")
        if changed and not self.dialogs.confirm(question.format(changed), self.tr("Save Over Them")):
            return False
        try:
            self.status.emit(self.tr("Saved in {0}").format(self.session.save()))
        except TrasllatError as failure:
            self.dialogs.refuse(failure)
            return False
        return True

    def may_leave_pair(self) -> bool:
        edits = self.session.edits
        return not edits or self.dialogs.may_discard(", ".join(edits), self.save_pair)

    def _report_recovery(self) -> None:
        message = self.tr("Recovered your unsaved changes to {0}.")
        self.status.emit(message.format(", ".join(self.session.edits)))


class Workspace(QWidget):
    """Built when first shown, which may be before a pair is open or long after.

    Its actions and panels are in the window only while it is in front, so workspaces may share shortcuts.
    """

    state_changed = Signal()
    """`document` or `unsaved` has changed."""
    opens_with_trace = True
    """Until the user shows or hides the trace there."""

    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self.shell = shell
        self.menus: Mapping[MenuName, Sequence[QAction]] = {}
        self.tools: Sequence[QAction] = ()
        """The actions that also get a button."""
        self.panels: Sequence[Panel] = ()

    def assemble(self) -> Iterator[None]:
        """The building that is too slow for one go. The window handles its events at each pause."""
        yield from ()

    def activate(self) -> None:
        """The user has switched to it: take the focus and the selection."""

    def guide(self) -> list[str]:
        """First steps, for Help."""
        return []

    def document(self) -> str:
        """A name for the title bar."""
        return ""

    def unsaved(self) -> dict[str, str]:
        """Work that is in no file yet, by a file name for it. The pair's edits are the session's."""
        return {}

    def may_close(self) -> bool:
        return True

    def open_file(self, path: Path) -> None:
        """Asked of the workspace that opens documents."""
        raise NotImplementedError

    def reveal(self, location: Location) -> None:
        """Asked of the workspace that edits the pair."""
        raise NotImplementedError
