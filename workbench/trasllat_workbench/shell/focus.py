"""From pane to pane by the keyboard. Tab will not do, since an editor keeps it."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QAbstractScrollArea, QApplication, QMainWindow


def focus_next_pane(window: QMainWindow, way: int) -> None:
    """The workspace's from left to right, and then those of the panels."""
    centre = window.centralWidget()

    def place(pane: QAbstractScrollArea) -> tuple[bool, int, int]:
        corner = pane.mapToGlobal(QPoint())
        return not (centre and centre.isAncestorOf(pane)), corner.x(), corner.y()

    areas = [
        area
        for area in window.findChildren(QAbstractScrollArea)
        if area.isEnabled()
        and area.focusPolicy() & Qt.FocusPolicy.TabFocus
        and not area.viewport().visibleRegion().isEmpty()
    ]
    panes = sorted((a for a in areas if not any(b is not a and b.isAncestorOf(a) for b in areas)), key=place)
    focus = QApplication.focusWidget()
    here = next(
        (n for n, pane in enumerate(panes) if focus and pane.isAncestorOf(focus)), -1 if way > 0 else 0
    )
    if panes:
        pane = panes[(here + way) % len(panes)]
        pane.activateWindow()
        pane.setFocus(Qt.FocusReason.TabFocusReason)
