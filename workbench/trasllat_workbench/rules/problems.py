"""The list of errors and warnings."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QFrame, QListWidget, QListWidgetItem

from trasllat.text.diagnostics import Diagnostic
from trasllat_workbench.shell.theme import colour
from trasllat_workbench.shell.workspace import Shell
from trasllat_workbench.widgets.labels import Placeholder
from trasllat_workbench.widgets.panel import Panel

SIGNS = {"error": "✕", "warning": "▲"}
_MOST_LISTED = 500


class ProblemsPanel(Panel):
    def __init__(self, shell: Shell) -> None:
        self._listed: list[Diagnostic] = []
        super().__init__("problems")
        self.set_title(self.tr("Problems"))
        self._shell = shell
        self.list = QListWidget()
        self.list.setAccessibleName(self.windowTitle())
        self.list.setFrameShape(QFrame.Shape.NoFrame)
        self.list.setWordWrap(True)
        self.list.setSpacing(4)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.itemClicked.connect(self._reveal)
        self.list.itemActivated.connect(self._reveal)
        Placeholder(self.list, self.tr("No errors and no warnings."))
        self.setWidget(self.list)

    def show_diagnostics(self, diagnostics: Sequence[Diagnostic]) -> None:
        errors = sum(found.severity == "error" for found in diagnostics)
        counts = self.tr("errors: {0}, warnings: {1}").format(errors, len(diagnostics) - errors)
        self.heading.note.setText(counts if diagnostics else "")
        sign = SIGNS["error" if errors else "warning"]
        self.set_tally(f"{sign} {errors or len(diagnostics)}" if diagnostics else "")
        self._listed = sorted(diagnostics, key=lambda found: found.severity != "error")[:_MOST_LISTED]
        self.list.clear()
        for found in self._listed:
            place = found.location._replace(file=Path(found.location.file).name)
            self.list.addItem(f"{SIGNS[found.severity]} {place}\n{found.message}")
        self._recolour()

    def reveal_next(self) -> None:
        if self._listed:
            self.bring_forward()
            self.list.setCurrentRow((self.list.currentRow() + 1) % len(self._listed))
            self._reveal(self.list.currentItem())

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            self._recolour()

    def _recolour(self) -> None:
        for row, found in enumerate(self._listed):
            self.list.item(row).setForeground(colour(found.severity))

    def _reveal(self, item: QListWidgetItem) -> None:
        self._shell.reveal.emit(self._listed[self.list.row(item)].location)
