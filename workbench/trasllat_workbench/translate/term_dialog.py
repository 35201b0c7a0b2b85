"""The dialog that adds a term to the user's glossary."""

from collections.abc import Callable

from PySide6.QtWidgets import QLineEdit, QWidget

from trasllat_workbench.widgets.form_dialog import FormDialog

Learn = Callable[[str, str], None]


class TermDialog(FormDialog):
    def __init__(self, parent: QWidget, source: str, target: str, learn: Learn) -> None:
        super().__init__(parent)
        self._learn = learn
        self.setWindowTitle(self.tr("Always Translate It This Way"))
        self.go.setText(self.tr("Add to the Glossary"))
        self.source, self.target = QLineEdit(source), QLineEdit(target)
        self.form.addRow(self.tr("&Term"), self.source)
        self.form.addRow(self.tr("T&ranslation"), self.target)
        self.say(self.tr("Give both as a dictionary would. They will be inflected in the text."))
        self.target.selectAll()
        (self.target if source else self.source).setFocus()

    def accept(self) -> None:
        if self.source.text().strip() and self.target.text().strip():
            self._learn(self.source.text(), self.target.text())
            super().accept()
        else:
            self.say(self.tr("Give the term and its translation."), "error")
