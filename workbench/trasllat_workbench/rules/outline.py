"""The pair's files, with the rules and declarations of each under it."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import PurePosixPath
from typing import NamedTuple

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QFrame, QHeaderView, QMenu, QTreeWidget, QTreeWidgetItem

from trasllat.assist.editing.file_types import syntax_of
from trasllat.assist.editing.index import symbols_in
from trasllat.assist.editing.syntax import RULE
from trasllat.text.diagnostics import Location, TrasllatError, locate
from trasllat_workbench.shell.theme import colour
from trasllat_workbench.shell.workspace import Shell
from trasllat_workbench.widgets.labels import plain_tip

_KIND = Qt.ItemDataRole.UserRole


class Annotation(NamedTuple):
    text: str
    meaning: str = "muted"
    tip: str = ""


class Outline(QTreeWidget):
    """A file's rules come first, then a group for each other kind. They are read when the file unfolds."""

    rule_menu = Signal(object, object)
    """The `QMenu` of a rule is about to open, and takes entries; the other argument is its `RuleNote`."""

    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell, self._session = shell, shell.session
        self._files: dict[str, QTreeWidgetItem] = {}
        self._shapes: dict[str, list[tuple[str, str]]] = {}
        self._notes: Mapping[str, Annotation] = {}
        self.setAccessibleName(self.tr("Files and rules"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setColumnCount(2)
        self.setHeaderHidden(True)
        self.header().setStretchLastSection(False)
        self.header().setMinimumSectionSize(0)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        # Left to fit itself, it would measure all its rows again for each note that changes.
        self.header().setSectionResizeMode(1, QHeaderView.ResizeMode.Fixed)
        self.setUniformRowHeights(True)
        self.setIndentation(14)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.itemClicked.connect(self._reveal)
        self.itemActivated.connect(self._reveal)
        self.itemExpanded.connect(self._fill)
        self._session.checked.connect(self._fill)
        self._fill()

    def annotate(self, notes: Mapping[str, Annotation]) -> None:
        """Show a note, such as a count, beside each rule whose title is a key."""
        self._notes = notes
        for item in self.rule_items():
            text, meaning, tip = notes.get(item.text(0), Annotation(""))
            item.setText(1, text)
            item.setTextAlignment(1, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            item.setForeground(1, colour(meaning))
            item.setToolTip(1, plain_tip(tip))
        self._fit_notes()

    def rule_items(self) -> Iterator[QTreeWidgetItem]:
        """Those of the files that have been unfolded."""
        for file in self._files.values():
            children = (file.child(row) for row in range(file.childCount()))
            yield from (child for child in children if child and child.data(0, _KIND) == RULE)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        item = self.itemAt(event.pos())
        if item is None or item.data(0, _KIND) != RULE:
            return
        place = self._place(item)
        namesakes = [rule for rule in self._session.rules if rule.name == item.text(0)]
        if namesakes:
            menu = QMenu(self)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            menu.addAction(self.tr("&Go to Rule"), lambda: self._shell.reveal.emit(place))
            self.rule_menu.emit(menu, min(namesakes, key=lambda rule: abs(rule.location.line - place.line)))
            menu.popup(event.globalPos())

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.columnCount() > 1:
            self.annotate(self._notes)

    def _fit_notes(self) -> None:
        widths = [self.fontMetrics().horizontalAdvance(note.text) + 12 for note in self._notes.values()]
        self.setColumnWidth(1, max(widths, default=1))  # of no width, Qt would give it the default

    def _fill(self) -> None:
        """Lines move with every edit; items are made again only when names change."""
        session = self._session
        with_rules = {session.name_of(Location(file)) for file in {r.location.file for r in session.rules}}
        grammar = tuple(PurePosixPath(name).suffix for name in list(session.files)[:1])  # it is read first
        names = sorted(
            session.files, key=lambda n: (n.startswith("languages/"), not n.endswith(grammar), "/" in n)
        )
        if names != list(self._files):
            unfolded = [name for name, item in self._files.items() if item.isExpanded() and name in names]
            self.clear()
            self._files = {name: QTreeWidgetItem(self, [name.removeprefix("languages/")]) for name in names}
            self._shapes = {}
            for name in unfolded or names[:1]:
                self._files[name].setExpanded(True)
        for name, item in self._files.items():
            item.setToolTip(0, plain_tip(name))
            if item.isExpanded() or name in self._shapes:
                self._fill_file(name, item)
            elif name in with_rules or self._declarations(name):
                item.setChildIndicatorPolicy(QTreeWidgetItem.ChildIndicatorPolicy.ShowIndicator)

    def _fill_file(self, name: str, item: QTreeWidgetItem) -> None:
        shape = [(kind, title) for kind, title, _ in self._declarations(name)]
        if shape == self._shapes.get(name):
            return
        self._shapes[name], scrolled = shape, self.verticalScrollBar().value()
        unfolded = {
            old.text(0) for row in range(item.childCount()) if (old := item.child(row)) and old.isExpanded()
        }
        item.takeChildren()
        groups = {RULE: item}
        for index, (kind, title) in sorted(enumerate(shape), key=lambda each: each[1][0] != RULE):
            if kind not in groups:
                groups[kind] = QTreeWidgetItem(item, [self._heading(kind)])
                groups[kind].setExpanded(self._heading(kind) in unfolded)
                font = self.font()
                font.setItalic(True)
                groups[kind].setFont(0, font)
            child = QTreeWidgetItem(groups[kind], [title])
            child.setData(0, _KIND, kind)
            child.setData(1, _KIND, index)
        self.annotate(self._notes)
        self.verticalScrollBar().setValue(scrolled)

    def _heading(self, kind: str) -> str:
        return {
            "category": self.tr("categories"),
            "attribute": self.tr("attributes"),
            "state": self.tr("states"),
            "list": self.tr("lists"),
            "macro": self.tr("macros"),
            "paradigm": self.tr("paradigms"),
            "rewrite": self.tr("rewrites"),
            "word": self.tr("words"),
            "symbol": self.tr("symbols"),
            "table": self.tr("tables"),
            "feature": self.tr("features"),
        }.get(kind, kind)

    def _declarations(self, name: str) -> list[tuple[str, str, int | Location]]:
        """Each with its offset. Where the editor knows no symbols, the compiler's rules stand in."""
        session = self._session
        with suppress(TrasllatError):
            if syntax_of(name).symbols and (symbols := symbols_in(name, session.text(name))):
                return [(symbol.kind, symbol.name, symbol.start) for symbol in symbols]
        path = session.files[name].path
        return [(RULE, rule.name, rule.location) for rule in session.rules if rule.location.file == path]

    def _place(self, item: QTreeWidgetItem) -> Location:
        top = item
        while parent := top.parent():
            top = parent
        name = list(self._files)[self.indexOfTopLevelItem(top)]
        index, declarations = item.data(1, _KIND), self._declarations(name)
        if index is None or index >= len(declarations):
            return Location(name)
        place = declarations[index][2]
        return place if isinstance(place, Location) else locate(name, self._session.text(name), place)

    def _reveal(self, item: QTreeWidgetItem) -> None:
        self._shell.reveal.emit(self._place(item))
