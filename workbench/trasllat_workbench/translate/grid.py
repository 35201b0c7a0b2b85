"""The segments, side by side. Only those in view have widgets, so a job of any length scrolls alike."""

from bisect import bisect_left

from PySide6.QtCore import QRect, Qt, QTimer, Signal
from PySide6.QtGui import (
    QFocusEvent,
    QFont,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QShowEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea, QFrame, QWidget

from trasllat.assist.jobs.finding import SOURCE, TARGET, Place
from trasllat.assist.jobs.unit import Unit
from trasllat.assist.revisions import change_between
from trasllat_workbench.shell.theme import colour, tint
from trasllat_workbench.translate.cells import Cell, SourceCell, TargetCell
from trasllat_workbench.translate.desk import Desk
from trasllat_workbench.widgets.labels import Placeholder

_STEPS = 100
"""Of the scroll bar to a row, whatever its height."""
_NOTCH = 90


def margins(widget: QWidget) -> tuple[int, int]:
    """The room for a row's number and for its state, which grows with the desktop's font."""
    line = widget.fontMetrics().height()
    return 3 * line, 11 * line // 2


class Row(QWidget):
    def __init__(self, desk: Desk, parent: QWidget) -> None:
        super().__init__(parent)
        self._desk = desk
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.cells = SourceCell(desk, self.tr("Source")), TargetCell(desk, self.tr("Translation"))
        for cell in self.cells:
            cell.setParent(self)
        self._states = {
            "draft": (self.tr("○ Draft"), "muted"),
            "edited": (self.tr("✎ Edited"), "warning"),
            "confirmed": (self.tr("✓ Confirmed"), "good"),
            "memory": (self.tr("≡ Memory"), "accent"),
            "repeat": (self.tr("≡ Repeat"), "accent"),
            "xliff": (self.tr("✎ XLIFF"), "warning"),
        }

    def show_unit(self, index: int, width: int) -> None:
        left, right = margins(self)
        half = max(40, (width - left - right) // 2)
        for side, cell in enumerate(self.cells):
            cell.setGeometry(left + side * half, 0, half, cell.height())
            cell.show_unit(index)
        height = max(cell.needed_height() for cell in self.cells)
        for cell in self.cells:
            cell.resize(half, height)
            cell.verticalScrollBar().setValue(0)
        self.resize(width, height + 1)
        self.update()

    def state_of(self, unit: Unit) -> tuple[str, str]:
        """The label at the end of the row, and the meaning that gives its colour."""
        if unit.state != "edited":
            return self._states[unit.state]
        if unit.score:
            return self.tr("≈ {0}% match").format(unit.score), "warning"
        return self._states[unit.origin or unit.state]

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._desk.go(Place(self.cells[SOURCE].index, TARGET, (0, 0)))

    def paintEvent(self, event: QPaintEvent) -> None:
        index, unit = self.cells[SOURCE].index, self.cells[SOURCE].unit
        if not unit:
            return
        width, height, line = self.width(), self.height(), self.cells[SOURCE].fontMetrics().height()
        state, meaning = self.state_of(unit)
        left, right = margins(self)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self.palette().base())
            if index == self._desk.index:
                painter.fillRect(self.rect(), tint("accent", 0.07))
                painter.fillRect(0, 0, 3, height, colour("accent"))
            painter.fillRect(0, height - 1, width, 1, self.palette().mid())
            painter.fillRect(self.cells[TARGET].x(), 0, 1, height, self.palette().mid())
            middle = Qt.AlignmentFlag.AlignVCenter
            painter.setPen(colour("muted"))
            painter.drawText(
                QRect(0, 8, left - 6, line), middle | Qt.AlignmentFlag.AlignRight, str(index + 1)
            )
            painter.setPen(colour(meaning))
            painter.drawText(QRect(width - right, 8, right, line), middle, state)


class Grid(QAbstractScrollArea):
    """The view is anchored to a row and a distance into it, so no row is measured before it is seen."""

    looked = Signal(object)
    """The units with these indexes are in view."""
    built = Signal(object)
    """A new `Cell`. It will show many units in turn."""

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self.shown: dict[int, Row] = {}
        """By unit. The current one is among them even when out of view, since it may have the focus."""
        self.side = TARGET
        self._spare: list[Row] = []
        self._top, self._into = 0, 0
        self._in_view: list[int] = []
        self._cell_font = QFont(self.font())
        self._later = QTimer(self, singleShot=True)
        self._later.timeout.connect(self._report_view)
        self.setAccessibleName(self.tr("Segments"))
        self._nothing = Placeholder(self.viewport(), self.tr("No segment passes this filter."))
        self._nothing.hide()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalScrollBar().valueChanged.connect(self._follow_bar)
        desk.loaded.connect(self._restart)
        desk.listed.connect(self._relist)
        desk.changed.connect(self._update)
        desk.moved.connect(self._leave_others)
        desk.sent.connect(self._send_caret)
        desk.shell.selection.changed.connect(self._light)

    def cell(self, side: int) -> Cell:
        """Of the current unit."""
        return self._row(self._desk.index).cells[side]

    @property
    def active(self) -> Cell:
        """The cell that has the caret, or last had it."""
        row = self._row(self._desk.index)
        self.side = next((cell.side for cell in row.cells if cell.hasFocus()), self.side)
        return row.cells[self.side]

    def set_scale(self, scale: float) -> None:
        self._cell_font.setPointSizeF(self.font().pointSizeF() * 1.2 * scale)
        for row in [*self.shown.values(), *self._spare]:
            for cell in row.cells:
                cell.setFont(self._cell_font)
        self._update(list(self.shown))

    def refresh(self) -> None:
        for row in self.shown.values():
            row.update()
            for cell in row.cells:
                cell.refresh()

    def step(self, rows: int) -> None:
        if listed := self._desk.rows:
            position = bisect_left(listed, self._desk.index) + rows
            self._desk.go(Place(listed[max(0, min(position, len(listed) - 1))], self.active.side, (0, 0)))

    def travel(self, back: bool) -> None:
        """Undo or redo, and take the caret to what changed."""
        desk, before = self._desk, list(self._desk.units)
        if touched := desk.travel(back):
            index = desk.index if desk.index in touched else touched[0]
            old, new = before[min(index, len(before) - 1)], desk.units[index]
            side = SOURCE if old.source != new.source else TARGET
            texts = [(unit.source, unit.target)[side].text for unit in (old, new)]
            start, _, text = change_between(*texts)
            desk.go(Place(index, side, (start + len(text),) * 2))

    def scroll_by(self, pixels: int) -> None:
        self._into += pixels
        self._lay_out()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.scroll_by(-(event.pixelDelta().y() or event.angleDelta().y() * _NOTCH // 120))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._update(list(self.shown))

    def showEvent(self, event: QShowEvent) -> None:
        self._update(list(self.shown))

    def focusInEvent(self, event: QFocusEvent) -> None:
        if self._desk.rows:
            self.active.setFocus()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        """The rows are placed by `_lay_out`."""

    def _row(self, index: int) -> Row:
        if index not in self.shown:
            row = self.shown[index] = self._spare.pop() if self._spare else self._new_row()
            row.move(0, -row.height() - 10_000)
            row.show()
            row.show_unit(index, self.viewport().width())
        return self.shown[index]

    def _new_row(self) -> Row:
        row = Row(self._desk, self.viewport())
        for cell in row.cells:
            cell.setFont(self._cell_font)
            cell.stepped.connect(self.step)
            cell.travelled.connect(self.travel)
            cell.moved.connect(self._keep_caret_in_view)
            self.built.emit(cell)
        row.cells[SOURCE].setPlaceholderText(self.tr("Type or paste the text to translate."))
        return row

    def _leave_others(self) -> None:
        """Only the current unit shows a selection."""
        for index, row in self.shown.items():
            for cell in row.cells:
                if index != self._desk.index and cell.textCursor().hasSelection():
                    cell.move_caret(cell.caret)
        self.refresh()

    def _restart(self) -> None:
        self._top, self._into = max(0, self._desk.index - 1), 0
        self._in_view = []

    def _relist(self) -> None:
        if self._in_view:
            self._top = bisect_left(self._desk.rows, self._in_view[0])
        self._nothing.setVisible(not self._desk.rows)
        self._update(list(self.shown))
        self.viewport().update()

    def _update(self, indexes: list[int]) -> None:
        touched = self.shown.keys() & indexes
        for index in touched:
            if index < len(self._desk.units):
                self.shown[index].show_unit(index, self.viewport().width())
        if touched or len(indexes) == len(self.shown):
            self._lay_out()

    def _height(self, position: int) -> int:
        return self._row(self._desk.rows[position]).height()

    def _lay_out(self) -> None:
        rows, room = self._desk.rows, self.viewport().height()
        top, into = max(0, min(self._top, len(rows) - 1)), self._into
        while top < len(rows) - 1 and into >= self._height(top):
            top, into = top + 1, into - self._height(top)
        end, bottom = top, -into
        while end < len(rows) and bottom < room:
            end, bottom = end + 1, bottom + self._height(end)
        into -= max(0, room - bottom)
        while top and into < 0:
            top, into = top - 1, into + self._height(top - 1)
        self._top, self._into = top, max(0, into)
        self._slide()
        self._in_view, y = [], -self._into
        for position in range(top, len(rows)):
            if y >= room:
                break
            self._row(rows[position]).move(0, y)
            self._in_view.append(rows[position])
            y += self._height(position)
        self._release_others()
        self._place_bar(y - room if self._in_view[-1:] == rows[-1:] else None)
        self._later.start()

    def _slide(self) -> None:
        """Copy the pixels of the rows that stay in view, which is far quicker than painting them again."""
        rows, y = self._desk.rows, -self._into
        for index in rows[self._top : self._top + len(self._in_view)]:
            if y >= self.viewport().height():
                break
            if index in self._in_view and index in self.shown:
                self.viewport().scroll(0, y - self.shown[index].y())
                break
            y += self._row(index).height()

    def _release_others(self) -> None:
        for index in self.shown.keys() - self._in_view:
            row = self.shown[index]
            row.move(0, -row.height() - 10_000)
            if index != self._desk.index and not any(cell.hasFocus() for cell in row.cells):
                self._spare.append(self.shown.pop(index))
                row.hide()

    def _place_bar(self, overhang: int | None) -> None:
        """The bar's end is only known when the last row is in view, `overhang` pixels too low."""
        bar, rows = self.verticalScrollBar(), self._desk.rows
        value = self._top * _STEPS + self._into * _STEPS // self._height(self._top) if rows else 0
        rest = (
            (len(rows) - self._top - len(self._in_view) + 1) * _STEPS
            if overhang is None
            else max(0, overhang)
        )
        if not bar.isSliderDown():
            bar.blockSignals(True)
            bar.setRange(0, value + rest)
            bar.setEnabled(value + rest > 0)
            bar.setPageStep(max(1, len(self._in_view) - 1) * _STEPS)
            bar.setSingleStep(_STEPS // 2)
            bar.setValue(value)
            bar.blockSignals(False)

    def _follow_bar(self, value: int) -> None:
        if rows := self._desk.rows:
            is_at_end = value == self.verticalScrollBar().maximum()
            top, share = (
                (len(rows) - 1, _STEPS) if is_at_end else divmod(min(value, len(rows) * _STEPS - 1), _STEPS)
            )
            if abs(top - self._top) > len(self._in_view):
                self._in_view = []
                self._release_others()
            self._top, self._into = top, share * self._height(top) // _STEPS
            self._lay_out()

    def _report_view(self) -> None:
        self.looked.emit(self._in_view)

    def _light(self) -> None:
        if row := self.shown.get(self._desk.index):
            for cell in row.cells:
                cell.refresh()

    def _send_caret(self, place: Place) -> None:
        cell, self.side = self.cell(place.side), place.side
        cell.setFocus()
        cell.setTextCursor(cell.cursor_over(place.span))
        row, room = self.shown[place.unit], self.viewport().height()
        if place.unit not in self._in_view:
            self._top, self._into = bisect_left(self._desk.rows, place.unit), -room // 3
        else:  # with a glimpse of the rows around it
            margin = max(0, min(60, (room - row.height()) // 2))
            self._into += min(row.y() - margin, max(0, row.geometry().bottom() + margin - room))
        self._lay_out()
        cell.moved.emit(place.span[0])

    def _keep_caret_in_view(self) -> None:
        row = self.shown.get(self._desk.index)
        for cell in row.cells if row else ():
            if row and cell.hasFocus():
                self.side = cell.side
                if cell.index not in self._in_view and cell.index in self._desk.rows:
                    self._top, self._into = bisect_left(self._desk.rows, cell.index), 0
                    self._lay_out()
                caret = cell.cursorRect().translated(0, row.y())
                if beyond := min(0, caret.top()) or max(0, caret.bottom() + 8 - self.viewport().height()):
                    self.scroll_by(beyond)
