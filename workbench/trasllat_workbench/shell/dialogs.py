"""Questions and bad news. Their text is always plain, since it quotes users' files."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from trasllat.text.diagnostics import TrasllatError
from trasllat_workbench.shell.preferences import Preferences

Button = QMessageBox.StandardButton


class Dialogs(QObject):
    def __init__(self, window: QWidget, preferences: Preferences) -> None:
        super().__init__(window)
        self.window, self._preferences = window, preferences

    def tell(self, text: str, details: str = "", icon: QMessageBox.Icon = QMessageBox.Icon.Warning) -> None:
        self._run(icon, text, Button.Ok, details)

    def refuse(self, failure: TrasllatError) -> None:
        lines = [f"{diagnostic.location}: {diagnostic.message}" for diagnostic in failure.diagnostics]
        self.tell("\n\n".join(lines[:3]), "\n".join(lines) if len(lines) > 3 else "")

    def confirm(self, question: str, verb: str, is_risky: bool = False) -> bool:
        """`verb` is the text of the button that says yes. If that `is_risky`, Enter cancels."""
        default = Button.Cancel if is_risky else Button.NoButton
        buttons = Button.Yes | Button.Cancel
        return (
            self._run(QMessageBox.Icon.Question, question, buttons, yes=verb, default=default) == Button.Yes
        )

    def may_discard(self, what: str, save: Callable[[], bool]) -> bool:
        """Offer to save `what` first. False if the user cancels, or if saving fails."""
        question = self.tr("Save your changes to {0}?").format(what)
        answer = self._run(QMessageBox.Icon.Question, question, Button.Save | Button.Discard | Button.Cancel)
        return answer == Button.Discard or (answer == Button.Save and save())

    def file_to_open(self, title: str, kinds: str) -> Path | None:
        return self._chosen(QFileDialog.getOpenFileName(self.window, title, self._folder(), kinds)[0])

    def file_to_save(self, title: str, kinds: str, suggestion: Path) -> Path | None:
        start = str(Path(self._folder()) / suggestion)
        return self._chosen(QFileDialog.getSaveFileName(self.window, title, start, kinds)[0])

    def _folder(self) -> str:
        return self._preferences.get("folder", "")

    def _chosen(self, name: str) -> Path | None:
        if not name:
            return None
        self._preferences.set("folder", str(Path(name).parent))
        return Path(name)

    def _run(
        self,
        icon: QMessageBox.Icon,
        text: str,
        buttons: Button,
        details: str = "",
        yes: str = "",
        default: Button = Button.NoButton,
    ) -> int:
        box = QMessageBox(icon, self.tr("Trasllat"), text, buttons, self.window)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setDetailedText(details)
        box.setDefaultButton(default)
        if yes:
            box.button(Button.Yes).setText(yes)
        answer = box.exec()
        box.deleteLater()
        return answer
