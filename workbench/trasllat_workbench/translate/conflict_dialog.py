"""The dialog in which the user settles the segments that both they and another file have changed."""

from collections.abc import Callable, Sequence
from functools import partial
from html import escape
from itertools import groupby

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import (
    QButtonGroup,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QLabel,
    QListWidget,
    QPushButton,
    QRadioButton,
    QTextEdit,
    QVBoxLayout,
    QWidget,
)

from trasllat.assist.jobs.unit import Unit
from trasllat.assist.jobs.xliff import Conflict
from trasllat.assist.revisions import word_changes
from trasllat.formats.inline import PLACEHOLDER, Formatted, layers
from trasllat_workbench.shell.theme import colour, tint

_LOOKS = {
    "bold": "font-weight: bold",
    "italic": "font-style: italic",
    "underline": "text-decoration: underline",
    "link": "text-decoration: underline",
}


class ConflictDialog(QDialog):
    """`settle` is given the conflicts in which the user takes the file's text, unless they cancel."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        name: str,
        conflicts: Sequence[Conflict],
        settle: Callable[[list[Conflict]], None],
    ) -> None:
        super().__init__(parent)
        self._conflicts, self._settle = conflicts, settle
        self._taken: set[int] = set()
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(title)
        self.resize(860, 520)
        explanation = self.tr(
            "In these segments, {0} would replace work that is in the job. "
            "Yours stays unless you take the file's."
        )
        self.segments = QListWidget()
        self.segments.setUniformItemSizes(True)
        self.segments.setFixedWidth(260)
        self.segments.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.segments.setAccessibleName(self.tr("Segments in conflict"))
        self.segments.addItems([self._title(row) for row in range(len(conflicts))])
        self.keep, self.take = QRadioButton(self.tr("&Keep mine")), QRadioButton(self.tr("&Take the file's"))
        self.source = _text_box(self.tr("Source"))
        self.mine, self.theirs = (
            _text_box(self.tr("My translation")),
            _text_box(self.tr("The file's translation")),
        )
        self._note, self._tally = _label(muted=True), _label(muted=True)
        comparison = QVBoxLayout()
        for widget in (_label(self.tr("Source")), self.source, self.keep, self.mine, self.take, self.theirs):
            comparison.addWidget(widget)
        comparison.addWidget(self._note)
        middle = QHBoxLayout()
        middle.setSpacing(12)
        middle.addWidget(self.segments)
        middle.addLayout(comparison, 1)
        column = QVBoxLayout(self)
        column.setSpacing(10)
        column.addWidget(_label(explanation.format(name)))
        column.addLayout(middle, 1)
        column.addLayout(self._buttons())
        sides = QButtonGroup(self)
        for is_taken, button in enumerate((self.keep, self.take)):
            sides.addButton(button, is_taken)
        sides.idClicked.connect(lambda is_taken: self._decide([self.segments.currentRow()], bool(is_taken)))
        self.segments.currentRowChanged.connect(self._show)
        self.segments.setCurrentRow(0)
        self.segments.setFocus()

    def accept(self) -> None:
        super().accept()
        self._settle([self._conflicts[row] for row in sorted(self._taken)])

    def _buttons(self) -> QHBoxLayout:
        row = QHBoxLayout()
        for title, is_taken in (
            (self.tr("Keep All &Mine"), False),
            (self.tr("Take &All from the File"), True),
        ):
            button = QPushButton(title, autoDefault=False)
            button.clicked.connect(partial(self._decide, range(len(self._conflicts)), is_taken))
            row.addWidget(button)
        box = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        box.button(QDialogButtonBox.StandardButton.Ok).setText(self.tr("Apply"))
        box.accepted.connect(self.accept)
        box.rejected.connect(self.reject)
        row.addWidget(self._tally, 1)
        row.addWidget(box)
        return row

    def _title(self, row: int) -> str:
        conflict = self._conflicts[row]
        side = self.tr("File") if row in self._taken else self.tr("Mine")
        return f"{conflict.position + 1} · {side} · {' '.join(conflict.mine.source.text[:80].split())}"

    def _decide(self, rows: Sequence[int], is_taken: bool) -> None:
        (self._taken.update if is_taken else self._taken.difference_update)(rows)
        for row in rows:
            self.segments.item(row).setText(self._title(row))
        self._show(self.segments.currentRow())

    def _show(self, row: int) -> None:
        _, mine, theirs, notes = self._conflicts[row]
        (self.take if row in self._taken else self.keep).setChecked(True)
        self.source.setHtml(_html(mine, mine.source, mine.source.text))
        self.mine.setHtml(_html(mine, mine.target, theirs.target.text))
        self.theirs.setHtml(_html(theirs, theirs.target, mine.target.text))
        remarks = [self.tr("Only the formatting differs.")] * (mine.target.text == theirs.target.text)
        remarks += [self.tr("You have confirmed yours.")] * (mine.state == "confirmed")
        remarks += [self.tr("Note in the file: {0}").format(note) for note in notes]
        self._note.setText(" ".join(remarks))
        tally = self.tr("Taken from the file: {0} of {1}")
        self._tally.setText(tally.format(len(self._taken), len(self._conflicts)))


def _label(text: str = "", muted: bool = False) -> QLabel:
    label = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=True)
    if muted:
        label.setStyleSheet(f"color: {colour('muted').name()}")
    return label


def _text_box(name: str) -> QTextEdit:
    box = QTextEdit(readOnly=True, tabChangesFocus=True)
    box.setAccessibleName(name)
    box.document().setDocumentMargin(8)
    return box


def _html(unit: Unit, shown: Formatted, other: str) -> str:
    """`shown` in its formatting, with the words shaded that the text `other` does not have."""
    shade = f"background-color: {tint('warning', 0.25).name(QColor.NameFormat.HexArgb)}"
    differing = {at for change in word_changes(shown.text, other) for at in range(change.start, change.end)}
    styles = [
        [_LOOKS[look] for code in codes for look in unit.codes[code].look if look in _LOOKS]
        + [shade] * (offset in differing)
        for offset, codes in enumerate(layers(len(shown.text), shown.inlines))
    ]
    runs = groupby(zip(shown.text.replace(PLACEHOLDER, "▣"), styles, strict=True), lambda pair: pair[1])
    pieces = (
        f'<span style="{"; ".join(style)}">{escape("".join(character for character, _ in run))}</span>'
        for style, run in runs
    )
    return f'<p style="white-space: pre-wrap">{"".join(pieces)}</p>'
