"""File > Import Apertium Pair: pick a mode, installed or in a source folder, and where to put it."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QLineEdit, QListWidget, QWidget

from trasllat.apertium.importer import Imported, import_mode
from trasllat.apertium.modes import checkout_modes, find_mode, installed_modes
from trasllat.pipeline.own_copy import data_folder
from trasllat.text.diagnostics import TrasllatError
from trasllat_workbench.shell.workspace import Shell
from trasllat_workbench.widgets.form_dialog import FormDialog, PathField


class ImportDialog(FormDialog):
    def __init__(self, shell: Shell, parent: QWidget) -> None:
        super().__init__(parent)
        self._shell = shell
        self._names: list[str] = []
        self.setWindowTitle(self.tr("Import Apertium Pair"))
        self.go.setText(self.tr("&Import"))
        self.source, self.folder = PathField(is_folder=True), PathField(is_folder=True)
        self.source.setPlaceholderText(self.tr("Installed pairs, or a folder with modes.xml"))
        self.search = QLineEdit(placeholderText=self.tr("Filter"), clearButtonEnabled=True)
        self.modes = QListWidget()
        self.modes.setAccessibleName(self.tr("Modes"))
        self.form.addRow(self.tr("&From"), self.source)
        self.form.addRow(self.tr("&Mode"), self.search)
        self.form.addRow("", self.modes)
        self.form.addRow(self.tr("&Copy to"), self.folder)
        self.finished.connect(lambda: shell.worker.cancel(self))
        self.source.textChanged.connect(self._list)
        self.search.textChanged.connect(self._filter)
        self.modes.currentTextChanged.connect(self._suggest)
        self.folder.textChanged.connect(self._enable)
        self.resize(560, 420)
        self.search.setFocus()
        self._list()

    def accept(self) -> None:
        if self.go.isEnabled() and (folder := self.folder.path):
            name = self.modes.currentItem().text()
            self._shell.worker.submit(
                self, partial(_import, name, self.source.path, folder), self._open, self._refuse
            )
            self.say(self.tr("Importing {0}…").format(name))
            self._enable()

    def _list(self) -> None:
        checkout = self.source.path
        try:
            self._names = list(checkout_modes(checkout) if checkout else installed_modes())
            self.say("" if self._names else self.tr("No mode was found. Choose a pair's source folder."))
        except TrasllatError as failure:
            self._names = []
            first = failure.diagnostics[0]
            self.say(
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
        if mode:
            self.folder.suggest(data_folder() / "imported" / mode)

    def _enable(self) -> None:
        is_ready = self.modes.currentRow() >= 0 and self.folder.path is not None
        self.go.setEnabled(is_ready and not self._shell.worker.is_pending(self))

    def _open(self, imported: Imported) -> None:
        shell = self._shell
        super().accept()
        if imported.warnings:
            shell.dialogs.refuse(TrasllatError(*imported.warnings))
        if shell.may_leave_pair():
            shell.session.open(imported.manifest)

    def _refuse(self, failure: TrasllatError) -> None:
        self.say("")
        self._enable()
        self._shell.dialogs.refuse(failure)


def _import(name: str, checkout: Path | None, folder: Path) -> Imported:
    return import_mode(find_mode(name, checkout), folder)
