"""The dialog that starts a pair."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QLineEdit, QRadioButton, QWidget

from trasllat.assist.authoring.new_pair import copy_pair, start_pair
from trasllat.pipeline.own_copy import data_folder
from trasllat_workbench.shell.workspace import Shell
from trasllat_workbench.widgets.form_dialog import FormDialog, PathField


class NewPairDialog(FormDialog):
    def __init__(self, shell: Shell, parent: QWidget) -> None:
        super().__init__(parent)
        self._shell, manifest = shell, shell.session.manifest
        self.setWindowTitle(self.tr("New Pair"))
        self.go.setText(self.tr("Create"))
        self.template = QRadioButton(self.tr("From the &template"))
        self.copy = QRadioButton(self.tr("As a &copy of the open pair"))
        self.source = QLineEdit(placeholderText=self.tr("A code, such as eng"))
        self.target = QLineEdit(placeholderText=self.tr("A code, such as ita"))
        self.example = QCheckBox(self.tr("With an &example to replace"))
        self.folder = PathField(is_folder=True)
        self.template.setChecked(True)
        self.example.setChecked(True)
        self.copy.setEnabled(manifest is not None)
        self.form.addRow(self.tr("Start"), self.template)
        self.form.addRow("", self.copy)
        self.form.addRow(self.tr("&Source language"), self.source)
        self.form.addRow(self.tr("Target &language"), self.target)
        self.form.addRow("", self.example)
        self.form.addRow(self.tr("&Folder"), self.folder)
        for signal in (self.template.toggled, self.source.textEdited, self.target.textEdited):
            signal.connect(self._follow)
        self.source.setFocus()
        self._follow()

    def accept(self) -> None:
        session, folder = self._shell.session, self.folder.path
        if folder is None:
            self.say(self.tr("Name a folder for the pair."), "error")
            return
        if self.copy.isChecked() and session.manifest:
            job = partial(copy_pair, folder, session.manifest.path, dict(session.edits), session.pair)
        elif self._shell.may_leave_pair():
            job = partial(
                start_pair, folder, self.source.text(), self.target.text(), not self.example.isChecked()
            )
        else:
            return
        self._shell.worker.submit(self, job, self._open, self.refuse)

    def reject(self) -> None:
        self._shell.worker.cancel(self)
        super().reject()

    def _follow(self) -> None:
        for widget in (self.source, self.target, self.example):
            widget.setEnabled(self.template.isChecked())
        manifest = self._shell.session.manifest
        codes = "-".join(field.text().strip().lower() for field in (self.source, self.target))
        name = f"{manifest.name}-copy" if manifest and self.copy.isChecked() else codes.strip("-") or "new"
        self.folder.suggest(data_folder() / "new-pairs" / name)

    def _open(self, manifest: Path) -> None:
        self._shell.session.open(manifest)
        self._shell.status.emit(self.tr("The new pair is in {0}").format(manifest.parent))
        super().accept()
