"""The row over the page: back and forward, the address, and which language is shown."""

from collections.abc import Sequence

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLineEdit

from trasllat_workbench.widgets.actions import tool_button
from trasllat_workbench.widgets.labels import Label
from trasllat_workbench.widgets.panel import flat_tabs


class AddressBar(QFrame):
    def __init__(self, before: Sequence[QAction], after: Sequence[QAction]) -> None:
        super().__init__()
        self.address = QLineEdit(placeholderText=self.tr("A web address, or the path of a file"))
        self.address.setAccessibleName(self.tr("Address"))
        self.note = Label("", "muted")
        self.sides = flat_tabs(self.tr("Language shown"), [self.tr("Original"), self.tr("Translation")])
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(8, 5, 8, 5)
        self._row.setSpacing(4)
        self._add_buttons(before)
        self._row.addWidget(self.address, 1)
        self._row.addSpacing(6)
        self._row.addWidget(self.note)
        self._add_buttons(after)
        self._row.addWidget(self.sides)

    def edit_address(self) -> None:
        self.address.setFocus()
        self.address.selectAll()

    def _add_buttons(self, actions: Sequence[QAction]) -> None:
        for command in actions:
            self._row.addWidget(tool_button(command))
