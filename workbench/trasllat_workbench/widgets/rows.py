"""Small tables of plain text in the theme's colours."""

from collections.abc import Sequence

from PySide6.QtWidgets import QFrame, QHeaderView, QTreeWidget, QTreeWidgetItem

from trasllat_workbench.shell.theme import colour
from trasllat_workbench.widgets.labels import plain_tip
from trasllat_workbench.widgets.runs import Run


class Row(QTreeWidgetItem):
    value: object = None
    """Kept on this side, since Qt would hand a named tuple back as a list."""


def columns(*titles: str) -> QTreeWidget:
    table = QTreeWidget()
    table.setHeaderLabels(titles)
    table.setAccessibleName(titles[0])
    table.setFrameShape(QFrame.Shape.NoFrame)
    table.setRootIsDecorated(False)
    table.setUniformRowHeights(True)
    table.setExpandsOnDoubleClick(False)
    table.setIndentation(14)
    table.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    table.header().setSectionResizeMode(len(titles) - 1, QHeaderView.ResizeMode.Stretch)
    return table


def add_row(
    parent: QTreeWidget | QTreeWidgetItem, cells: Sequence[Run], value: object = None, tip: str = ""
) -> Row:
    row = Row([text for text, _ in cells])
    row.value = value
    for column, (text, meaning) in enumerate(cells):
        row.setToolTip(column, plain_tip(f"{text}\n{tip}".strip()))
        if meaning:
            row.setForeground(column, colour(meaning))
    (parent.invisibleRootItem() if isinstance(parent, QTreeWidget) else parent).addChild(row)
    return row
