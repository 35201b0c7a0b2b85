"""Help for the workspace in front: its first steps, and its keys as the menus have them."""

from collections.abc import Iterable, Sequence
from html import escape

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QMenu, QTextBrowser, QVBoxLayout, QWidget

from trasllat_workbench.shell.theme import colour
from trasllat_workbench.widgets.actions import keys_of
from trasllat_workbench.widgets.panel import Pane, split


class Guide(QDialog):
    def __init__(self, parent: QWidget, title: str, steps: Sequence[str], menus: Iterable[QMenu]) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Help: {0}").format(title))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        paragraphs = (f'<p style="line-height: 115%">{escape(step)}</p>' for step in steps)
        self.steps = _page(self.tr("First steps"), "".join(paragraphs))
        self.keys = _page(
            self.tr("Keys"), f'<table width="100%" cellpadding="2">{"".join(map(_rows, menus))}</table>'
        )
        left, right = (Pane(page.accessibleName(), page) for page in (self.steps, self.keys))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        column.addWidget(split(Qt.Orientation.Horizontal, (left, 54), (right, 46)), 1)
        column.addWidget(buttons)
        self.resize(860, 540)


def _page(name: str, markup: str) -> QTextBrowser:
    page = QTextBrowser()
    page.setAccessibleName(name)
    page.setFrameShape(QTextBrowser.Shape.NoFrame)
    page.document().setDocumentMargin(12)
    page.setHtml(markup)
    return page


def _rows(menu: QMenu) -> str:
    keys = f'<td align="right" style="color: {colour("accent").name()}">{{}}</td>'
    rows = "".join(
        f"<tr><td>{_plain(entry.text())}</td>{keys.format(escape(keys_of(entry)))}</tr>"
        for entry in menu.actions()
        if keys_of(entry)
    )
    return rows and f'<tr><td style="padding-top: 8px"><b>{_plain(menu.title())}</b></td></tr>{rows}'


def _plain(text: str) -> str:
    return escape(text.replace("&", "").rstrip("…"))
