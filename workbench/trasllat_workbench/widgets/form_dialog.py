"""A dialog of labelled fields, which says what is wrong without closing."""

from os.path import expanduser
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QFormLayout,
    QLabel,
    QLineEdit,
    QVBoxLayout,
    QWidget,
)

from trasllat.text.diagnostics import TrasllatError
from trasllat_workbench.shell.theme import colour, icon


class PathField(QLineEdit):
    def __init__(self, is_folder: bool = False) -> None:
        super().__init__()
        self._is_folder, self._suggested = is_folder, ""
        browse = self.addAction(icon("open"), QLineEdit.ActionPosition.TrailingPosition)
        browse.setText(self.tr("Browse…"))
        browse.setShortcut("Alt+Down")
        browse.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        browse.triggered.connect(self._browse)

    @property
    def path(self) -> Path | None:
        return Path(expanduser(self.text().strip())) if self.text().strip() else None  # noqa: PTH111 (it never raises)

    def suggest(self, path: Path) -> None:
        """Unless the user has given one."""
        if self.text() == self._suggested:
            self._suggested = str(path)
            self.setText(self._suggested)

    def _browse(self) -> None:
        if self._is_folder:
            name = QFileDialog.getExistingDirectory(self, self.tr("Choose a Folder"), self.text())
        else:
            name = QFileDialog.getOpenFileName(self, self.tr("Choose a File"), self.text())[0]
        if name:
            self.setText(name)


class FormDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(560)
        self.form = QFormLayout()
        self.note = QLabel(textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.note.setMinimumHeight(2 * self.fontMetrics().height())
        buttons = QDialogButtonBox()
        self.go = buttons.addButton(QDialogButtonBox.StandardButton.Ok)
        self.cancel = buttons.addButton(QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        column.addLayout(self.form, 1)
        column.addWidget(self.note)
        column.addWidget(buttons)

    def say(self, text: str, meaning: str = "muted") -> None:
        self.note.setStyleSheet(f"color: {colour(meaning).name()}")
        self.note.setText(f"✕ {text}" if meaning == "error" else text)

    def refuse(self, failure: TrasllatError) -> None:
        self.say(f"{failure.diagnostics[0].location}: {failure.diagnostics[0].message}", "error")
