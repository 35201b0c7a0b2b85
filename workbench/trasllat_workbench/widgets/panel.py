"""The frames around things: headings, panes and docked panels."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QDockWidget,
    QFrame,
    QHBoxLayout,
    QSplitter,
    QTabBar,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from trasllat_workbench.widgets.actions import tool_button
from trasllat_workbench.widgets.labels import Label


class Heading(QFrame):
    """A title, a note beside it, and room for controls."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self.title, self.note = Label(title, bold=True), Label("", "muted")
        self.row = QHBoxLayout(self)
        self.row.setContentsMargins(12, 0, 6, 0)
        self.row.setSpacing(8)
        self.row.addWidget(self.title)
        self.row.addWidget(self.note, 1)
        self.setFixedHeight(self.sizeHint().height())

    def sizeHint(self) -> QSize:
        return QSize(200, self.fontMetrics().height() + 16)

    def add_button(self, action: QAction) -> QToolButton:
        button = tool_button(action)
        self.row.addWidget(button)
        return button


class Pane(QWidget):
    """Widgets under a heading."""

    def __init__(self, title: str, *contents: QWidget) -> None:
        super().__init__()
        self.heading = Heading(title)
        fill(self, self.heading, *contents)


class Panel(QDockWidget):
    """A dock at the foot of the window. The View menu shows and hides it."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setObjectName(name)
        self.setFeatures(QDockWidget.DockWidgetFeature.DockWidgetClosable)
        self.heading = Heading("")
        self.setTitleBarWidget(self.heading)

    def set_title(self, title: str) -> None:
        self.setWindowTitle(title)
        self.heading.title.setText(title)

    def set_tally(self, tally: str) -> None:
        """On its tab, so that it shows while another panel is in front."""
        self.setWindowTitle(f"{self.heading.title.text()} {tally}".strip())

    def bring_forward(self) -> None:
        self.show()
        self.raise_()


def flat_tabs(name: str, titles: Sequence[str]) -> QTabBar:
    tabs = QTabBar(drawBase=False, expanding=False, usesScrollButtons=False)
    tabs.setProperty("flat", True)
    tabs.setAccessibleName(name)
    for title in titles:
        tabs.addTab(title)
    return tabs


def split(orientation: Qt.Orientation, *shares: tuple[QWidget, int]) -> QSplitter:
    splitter = QSplitter(orientation, childrenCollapsible=False, handleWidth=1)
    for widget, _ in shares:
        splitter.addWidget(widget)
    splitter.setSizes([100 * share for _, share in shares])
    return splitter


def fill(parent: QWidget, *children: QWidget) -> QWidget:
    """One under another, edge to edge."""
    layout = QVBoxLayout(parent)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(0)
    for child in children:
        layout.addWidget(child)
    return parent
