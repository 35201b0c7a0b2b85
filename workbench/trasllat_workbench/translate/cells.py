"""The two text boxes of a segment's row."""

from collections.abc import Iterator
from math import ceil

from PySide6.QtCore import QEvent, QMimeData, QPoint, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QFocusEvent,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QTextCursor,
    QTextLayout,
    QWheelEvent,
)

from trasllat.assist.advice.alternatives import Alternative, alternatives_at, readings_at
from trasllat.assist.advice.doubts import SURE
from trasllat.assist.jobs.finding import SOURCE, TARGET, Place
from trasllat.assist.jobs.unit import Unit
from trasllat.assist.revisions import Change, change_between
from trasllat.formats.inline import OBJECT, PLACEHOLDER, STYLE, Formatted
from trasllat.text.words import Span
from trasllat_workbench.shell.theme import colour
from trasllat_workbench.translate.desk import Desk
from trasllat_workbench.translate.looks import look_of
from trasllat_workbench.widgets.faults import fault_tips
from trasllat_workbench.widgets.offsets import Offsets
from trasllat_workbench.widgets.text_pane import Mark, TextPane

_PICTURE = "▣"
_MARGIN = 8
Key = Qt.Key


class Cell(TextPane):
    """It shows one side of whichever unit its row is given, and owns no text: edits go to the job."""

    side = SOURCE
    offered = Signal(object, object)
    """The cell, and the selected word's alternatives."""
    stepped = Signal(int)
    """The caret has run off the top or the bottom, by so many rows."""
    doubt_wanted = Signal(int)
    """The next homograph or the last, asked for from a menu, which hides the window's keys."""
    travelled = Signal(bool)
    """Undo, or else redo."""

    def __init__(self, desk: Desk, name: str) -> None:
        super().__init__(name)
        self.desk = desk
        self.index = 0
        self._shown = Formatted("")
        self._is_styled = False
        self.document().setDocumentMargin(_MARGIN)
        self.setUndoRedoEnabled(False)
        self.setTabChangesFocus(True)
        self.setAcceptDrops(False)
        self.viewport().setAcceptDrops(False)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setStyleSheet("QPlainTextEdit { background: transparent; }")
        self.edited.connect(self._pass_on)
        self.moved.connect(self._follow_caret)

    @property
    def unit(self) -> Unit | None:
        return self.desk.units[self.index] if self.index < len(self.desk.units) else None

    def show_unit(self, index: int) -> None:
        is_new, self.index = index != self.index, index
        unit = self.desk.units[index]
        self._shown = (unit.source, unit.target)[self.side]
        text = self._shown.text.replace(PLACEHOLDER, _PICTURE).replace("\r", " ").replace("\u2029", " ")
        if is_new:
            self.load(text)
        else:
            self.revise(text)
        self._apply_styles()
        self.refresh()

    def tips_at(self, point: QPoint) -> list[str]:
        """A field is drawn as one sign, so its tip is the text that it displays."""
        codes = self.unit.codes if self.unit else ()
        fields = (own for own in self._shown.inlines if own.code < len(codes) and codes[own.code].shown)
        return [codes[own.code].shown for own in fields if self.is_over(own[:2], point)] + super().tips_at(
            point
        )

    def needed_height(self) -> int:
        layout, block, height = self.document().documentLayout(), self.document().firstBlock(), 0.0
        while block.isValid():
            height += layout.blockBoundingRect(block).height()
            block = block.next()
        return ceil(height) + _MARGIN + 2

    def lit(self) -> list[Span]:
        """Where the selected word is in this cell."""
        raise NotImplementedError

    def offer(self) -> None:
        """Open the menu of the word at the caret."""
        raise NotImplementedError

    def undo(self) -> None:
        self.travelled.emit(True)

    def redo(self) -> None:
        self.travelled.emit(False)

    def insertFromMimeData(self, source: QMimeData) -> None:
        self.insertPlainText(source.text().replace("\r\n", "\n").replace(PLACEHOLDER, ""))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, is_bare = event.key(), not event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
        rows = {Key.Key_Up: -1, Key.Key_Down: 1, Key.Key_PageUp: -8, Key.Key_PageDown: 8}.get(Key(key), 0)
        if event.matches(QKeySequence.StandardKey.Undo) or event.matches(QKeySequence.StandardKey.Redo):
            self.travelled.emit(event.matches(QKeySequence.StandardKey.Undo))
        elif rows and is_bare and (abs(rows) > 1 or not self._can_move(rows)):
            self.stepped.emit(rows)
        elif key in (Key.Key_Return, Key.Key_Enter):
            if self.side == TARGET and not event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
                self.desk.confirm()
            else:
                self.insertPlainText("\n")
        else:
            had_focus = self.hasFocus()
            super().keyPressEvent(event)
            if (
                had_focus and not self.hasFocus()
            ):  # the key began a segment; Qt has since lit this caret again
                self.focusOutEvent(QFocusEvent(QEvent.Type.FocusOut))

    def focusNextPrevChild(self, forward: bool) -> bool:
        """Tab goes from a source to its target and then out of the list, and Shift+Tab the other way."""
        if forward == (self.side == SOURCE):
            other = TARGET if forward else SOURCE
            unit, word = self.desk.unit, self.desk.word
            spans = [] if not word else unit.words_from(word) if forward else [word]
            self.desk.go(Place(self.index, other, (spans[0][0],) * 2 if spans else (0, 0)))
            return True
        return super().focusNextPrevChild(forward)

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if event.reason() == Qt.FocusReason.MouseFocusReason and self.unit:
            self.desk.enter(self.index)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.desk.enter(self.index)
        super().mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        if event.button() == Qt.MouseButton.LeftButton and not self.textCursor().hasSelection():
            self._follow_caret(self.caret)
            if self._invites(event.position().toPoint()):
                self.offer()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if event.reason() == QContextMenuEvent.Reason.Mouse:
            self.move_caret(self.offset_at(event.pos()))
        self.offer()

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and getattr(self, "_is_styled", False):
            self._apply_styles()

    def paintEvent(self, event: QPaintEvent) -> None:
        """An object of no width, such as a note's reference, is a small flag."""
        super().paintEvent(event)
        if (unit := self.unit) and self._shown.inlines:
            with QPainter(self.viewport()) as painter:
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(colour("keyword"))
                for start, end, code in self._shown.inlines:
                    if start == end and code < len(unit.codes) and unit.codes[code].kind == OBJECT:
                        top = self.rect_of((start, end)).topLeft()
                        painter.drawPolygon([top + QPoint(-4, -1), top + QPoint(4, -1), top + QPoint(0, 6)])

    def _shared_marks(self, unit: Unit) -> Iterator[Mark]:
        yield from (Mark(span, "keyword", "shaded") for span in self.desk.query.spans(unit, self.side))
        yield from (Mark(span, "accent", "lit") for span in self.lit())

    def _invites(self, point: QPoint) -> bool:
        return any(self.is_over(span, point) for span in self.lit())

    def _pop_up(self, alternatives: list[Alternative]) -> None:
        if alternatives and self.isVisible() and self.index == self.desk.index:
            self.offered.emit(self, alternatives)

    def _can_move(self, rows: int) -> bool:
        moves = QTextCursor.MoveOperation
        return self.textCursor().movePosition(moves.Down if rows > 0 else moves.Up)

    def _follow_caret(self, offset: int) -> None:
        if self.index == self.desk.index and self.unit:
            self._select(offset)

    def _select(self, offset: int) -> bool:
        raise NotImplementedError

    def _pass_on(self, text: str) -> None:
        """Next to a letter like the one typed, only the caret tells where the change was."""
        old, rest = self._shown.text.replace(PLACEHOLDER, _PICTURE), len(text) - self.caret
        rest = rest if rest <= len(old) and old.endswith(text[self.caret :]) else 0
        change = change_between(old[: len(old) - rest], text[: len(text) - rest])
        self.desk.enter(self.index)
        self._change(change)
        # Pictures that were typed over are put back after the new text, and typing goes on before them.
        if _PICTURE in old[change.start : change.end] and self.text != text:
            self.move_caret(change.start + len(change.text))

    def _change(self, change: Change) -> None:
        raise NotImplementedError

    def _apply_styles(self) -> None:
        """They are laid over the text, like syntax colours, so no key can reach them."""
        unit = self.unit
        if not unit or not (self._shown.inlines or self._is_styled):
            return
        self._is_styled, offsets = bool(self._shown.inlines), Offsets(self.text)
        block = self.document().firstBlock()
        while block.isValid():
            ranges = []
            for start, end, code in self._shown.inlines:
                if start < end and code < len(unit.codes):
                    styled = QTextLayout.FormatRange()
                    first, last = (max(0, offsets.position(edge) - block.position()) for edge in (start, end))
                    styled.start, styled.length = first, last - first
                    own, is_whole = unit.codes[code], end - start == len(self.text)
                    is_hidden = is_whole or any(
                        o[:2] == (start, end) and unit.codes[o.code].look for o in self._shown.inlines
                    )
                    styled.format = look_of(own.look, own.kind == STYLE, is_hidden)
                    ranges.append(styled)
            block.layout().setFormats(ranges)
            block = block.next()
        self.document().markContentsDirty(0, self.document().characterCount())


class SourceCell(Cell):
    def lit(self) -> list[Span]:
        word = self.desk.word
        return [word] if word and self.index == self.desk.index else []

    def offer(self) -> None:
        self._select(self.caret)
        self.desk.find(readings_at, self._pop_up)

    def marks(self, start: int, end: int) -> Iterator[Mark]:
        if not (unit := self.unit):
            return
        own = unit.current if unit.state != "confirmed" else None
        for finding in own.findings if own else ():
            is_long = finding.span[1] - finding.span[0] > 40
            if finding.rule != "homograph" and not is_long:
                yield Mark(finding.span, "tag", "wavy", finding.explanation)
        for doubt in own.doubts if own else ():
            if not doubt.decided:
                span, is_sure = (doubt.start, doubt.end), doubt.certainty > SURE
                tip = self.tr("Another reading would change the translation. This one is {0:.0%} likely.")
                yield Mark(
                    span, "muted" if is_sure else "warning", "dotted", tip.format(min(doubt.certainty, 0.99))
                )
                if not is_sure:
                    yield Mark(span, "warning", "shaded")
        for choice in unit.choices:
            yield Mark((choice.start, choice.end), "good", "solid", self.tr("You chose how to take this."))
        yield from self._shared_marks(unit)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        index = self.index
        if event.key() == Key.Key_Backspace and not self.text and self.desk.do(lambda job: job.remove(index)):
            self.desk.go(Place(index - 1, SOURCE, (len(self.desk.units[index - 1].source.text),) * 2))
        else:
            super().keyPressEvent(event)

    def _invites(self, point: QPoint) -> bool:
        marked = (mark.span for mark in self.marks(0, 0) if mark.look in ("dotted", "solid"))
        return any(self.is_over(span, point) for span in marked)

    def _select(self, offset: int) -> bool:
        self.desk.select(offset)
        return True

    def _change(self, change: Change) -> None:
        index, caret = self.index, self.caret
        parts = self.desk.do(lambda job: job.rewrite(index, change))
        for index in parts if len(parts) > 1 else ():
            unit = self.desk.units[index]
            if caret < len(unit.original.text) or index == parts[-1]:
                self.desk.go(Place(index, SOURCE, (min(caret, len(unit.source.text)),) * 2))
                break
            caret -= len(unit.original.text)


class TargetCell(Cell):
    side = TARGET

    def lit(self) -> list[Span]:
        word, unit = self.desk.word, self.unit
        return unit.words_from(word) if word and unit and self.index == self.desk.index else []

    def offer(self) -> None:
        if self._select(self.caret):
            self.desk.find(alternatives_at, self._pop_up)
        else:
            self.desk.shell.status.emit(self.tr("The word at the caret translates no word of the source."))

    def show_unit(self, index: int) -> None:
        super().show_unit(index)
        unit = self.desk.units[index]
        is_waiting = unit.machine is None and unit.state == "draft"
        self.setReadOnly(is_waiting)
        self.setPlaceholderText("…" if is_waiting and unit.source.text else "")

    def marks(self, start: int, end: int) -> Iterator[Mark]:
        if not (unit := self.unit):
            return
        looks = {
            **{mark: ("error", "wavy", tip) for mark, tip in fault_tips().items()},
            "guessed": ("warning", "wavy", self.tr("This word was guessed from its shape.")),
            "doubtful": ("warning", "dotted", self.tr("Its source has another likely reading.")),
        }
        yield from (Mark(span, *looks[why]) for span, why in unit.suspects() if why in looks)
        for span in unit.typing() if unit.state == "edited" else ():
            yield Mark(span, "good", "shaded", self.tr("This differs from the machine's draft, and is kept."))
        yield from self._shared_marks(unit)

    def _select(self, offset: int) -> bool:
        if source := self.desk.unit.source_of(offset):
            self.desk.select(source[0])
        return source is not None

    def _change(self, change: Change) -> None:
        self.desk.do(lambda job: job.type(self.index, change))
