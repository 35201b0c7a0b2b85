"""The pair's files, with the rules of each rule file under it."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QTreeWidget, QTreeWidgetItem

from trasllat.text.diagnostics import Location
from trasllat_workbench.shell.workspace import Shell
from trasllat_workbench.widgets.labels import plain_tip

_Row = tuple[str, Location]


class Outline(QTreeWidget):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell = shell
        self._shape: list[tuple[str, list[str]]] = []
        self._places: dict[tuple[int, int], Location] = {}
        self.setAccessibleName(self.tr("Files and rules"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHeaderHidden(True)
        self.setIndentation(14)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.itemClicked.connect(self._reveal)
        self.itemActivated.connect(self._reveal)
        shell.session.checked.connect(self._fill)
        self._fill()

    def _fill(self) -> None:
        """Lines move with every edit; the tree is built again only when names change."""
        session = self._shell.session
        names = sorted(session.files, key=lambda name: not name.lower().endswith(".trf"))
        rules: dict[str | None, list[_Row]] = {}
        for rule in session.rules:
            rules.setdefault(session.name_of(rule.location), []).append(rule)
        self._places = {(-1, row): Location(session.files[name].path) for row, name in enumerate(names)}
        for parent, name in enumerate(names):
            self._places |= {(parent, row): place for row, (_, place) in enumerate(rules.get(name, ()))}
        shape = [(name, [title for title, _ in rules.get(name, ())]) for name in names]
        if shape == self._shape:
            return
        self._shape, scrolled = shape, self.verticalScrollBar().value()
        self.clear()
        for name, titles in shape:
            item = QTreeWidgetItem(self, [name.removeprefix("languages/")])
            item.setToolTip(0, plain_tip(name))
            item.addChildren([QTreeWidgetItem([title]) for title in titles])
        if shape:
            self.expand(self.model().index(0, 0))
        self.verticalScrollBar().setValue(scrolled)

    def _reveal(self, item: QTreeWidgetItem) -> None:
        index = self.indexFromItem(item)
        self._shell.reveal.emit(self._places[index.parent().row(), index.row()])
