"""File > Import Apertium Pair: pick a mode, installed or in a source folder, and where to put it."""

import os
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from trasllat.apertium.importer import Imported, import_mode
from trasllat.apertium.modes import checkout_modes, find_mode, installed_modes
from trasllat.pipeline.own_copy import data_folder
from trasllat.text.diagnostics import TrasllatError
from trasllat_workbench.shell.workspace import Shell
from trasllat_workbench.widgets.labels import Label

_Button = QDialogButtonBox.StandardButton


class ImportDialog(QDialog):
    def __init__(self, shell: Shell, parent: QWidget) -> None:
        super().__init__(parent)
        self._shell = shell
        self._names: list[str] = []
        self.setWindowTitle(self.tr("Import Apertium Pair"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.source = QLineEdit(placeholderText=self.tr("Installed pairs, or a folder with modes.xml"))
        self.search = QLineEdit(placeholderText=self.tr("Filter"), clearButtonEnabled=True)
        self.modes = QListWidget()
        self.modes.setAccessibleName(self.tr("Modes"))
        self.folder = QLineEdit()
        self.note = Label()
        buttons = QDialogButtonBox(_Button.Cancel)
        self.go = buttons.addButton(self.tr("&Import"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.go.setDefault(True)
        form = QFormLayout()
        form.addRow(self.tr("From"), self._with_browser(self.source, self.tr("Source Folder")))
        form.addRow(self.tr("&Mode"), self.search)
        form.addRow("", self.modes)
        form.addRow(self.tr("Copy to"), self._with_browser(self.folder, self.tr("Folder for the Pair")))
        layout = QVBoxLayout(self)
        layout.addLayout(form)
        layout.addWidget(self.note)
        layout.addWidget(buttons)
        buttons.accepted.connect(self._import)
        buttons.rejected.connect(self.reject)
        self.finished.connect(lambda: shell.worker.cancel(self))
        self.source.textChanged.connect(self._list)
        self.search.textChanged.connect(self._filter)
        self.modes.currentTextChanged.connect(self._suggest)
        self.folder.textChanged.connect(self._enable)
        self.resize(560, 420)
        self.search.setFocus()
        self._list()

    def _with_browser(self, field: QLineEdit, title: str) -> QHBoxLayout:
        def browse() -> None:
            if chosen := QFileDialog.getExistingDirectory(self, title, field.text()):
                field.setText(chosen)
                field.setModified(True)

        field.setAccessibleName(title)
        button = QPushButton(self.tr("Browse…"), autoDefault=False)
        button.clicked.connect(browse)
        row = QHBoxLayout()
        row.addWidget(field)
        row.addWidget(button)
        return row

    def _checkout(self) -> Path | None:
        return _typed(self.source) if self.source.text().strip() else None

    def _list(self) -> None:
        checkout = self._checkout()
        try:
            self._names = list(checkout_modes(checkout) if checkout else installed_modes())
            self.note.say("" if self._names else self.tr("No mode was found. Choose a pair's source folder."))
        except TrasllatError as failure:
            self._names = []
            first = failure.diagnostics[0]
            self.note.say(
                f"{first.location._replace(file=Path(first.location.file).name)}: {first.message}", "warning"
            )
        self._filter()

    def _filter(self) -> None:
        self.modes.clear()
        wanted = self.search.text().strip().lower()
        self.modes.addItems(
            sorted(
                (n for n in self._names if wanted in n.lower()),
                key=lambda n: (n.lower() != wanted, n.lower()),
            )
        )
        self.modes.setCurrentRow(0)
        self._enable()

    def _suggest(self, mode: str) -> None:
        if mode and not self.folder.isModified():
            self.folder.setText(str(data_folder() / "imported" / mode))

    def _enable(self) -> None:
        is_ready = self.modes.currentRow() >= 0 and bool(self.folder.text().strip())
        self.go.setEnabled(is_ready and not self._shell.worker.is_pending(self))

    def _import(self) -> None:
        name = self.modes.currentItem().text()
        job = partial(_import, name, self._checkout(), _typed(self.folder))
        self._shell.worker.submit(self, job, self._open, self._refuse)
        self.note.say(self.tr("Importing {0}…").format(name))
        self._enable()

    def _open(self, imported: Imported) -> None:
        shell = self._shell
        self.accept()
        if imported.warnings:
            shell.dialogs.refuse(TrasllatError(*imported.warnings))
        if shell.may_leave_pair():
            shell.session.open(imported.manifest)

    def _refuse(self, failure: TrasllatError) -> None:
        self.note.say("")
        self._enable()
        self._shell.dialogs.refuse(failure)


def _typed(field: QLineEdit) -> Path:
    return Path(os.path.expanduser(field.text().strip()))  # noqa: PTH111 (Path's own raises on an unknown user)


def _import(name: str, checkout: Path | None, folder: Path) -> Imported:
    return import_mode(find_mode(name, checkout), folder)
