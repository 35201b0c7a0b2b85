"""The card that says what a word or a text means. It never takes the focus, and never leaves the screen."""

from collections.abc import Sequence
from html import escape

from PySide6.QtCore import QEvent, QPoint, QRect, Qt, Signal
from PySide6.QtGui import QEnterEvent, QGuiApplication, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication, QHBoxLayout, QLabel, QToolButton, QVBoxLayout, QWidget

from trasllat.assist.reading.gloss import Gloss, excerpt
from trasllat.text.words import Span
from trasllat_workbench.shell.theme import colour, tint
from trasllat_workbench.widgets.labels import Label

_GAP = 3
_WIDTH = 27
"""In heights of a line."""
_SENTENCE = 320
"""Characters. Of a longer sentence or phrase, the part around the word is shown."""


def _in(meaning: str, text: str) -> str:
    return f'<span style="color: {colour(meaning).name()}">{escape(text)}</span>'


def _marked(text: str, spans: Sequence[Span] = (), room: int = _SENTENCE) -> str:
    pieces = excerpt(text.rstrip().replace("\ufffc", "▣"), spans, room)
    return "".join(f"<b>{_in('accent', piece)}</b>" if lit else escape(piece) for piece, lit in pieces)


class Popup(QWidget):
    trace_wanted = Signal()
    entered = Signal()
    left = Signal()
    clicked = Signal()

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent, Qt.WindowType.ToolTip | Qt.WindowType.WindowDoesNotAcceptFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_ShowWithoutActivating)
        self.setAccessibleName(self.tr("Translation"))
        self.body = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.body.setTextInteractionFlags(Qt.TextInteractionFlag.NoTextInteraction)
        self.body.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.body.setContentsMargins(14, 10, 14, 10)
        self._hint = Label()
        self.trace = QToolButton(autoRaise=True)
        self.trace.setText(self.tr("Show the Trace"))
        self.trace.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.trace.clicked.connect(self.trace_wanted)
        self._foot = QWidget()
        row = QHBoxLayout(self._foot)
        row.setContentsMargins(14, 3, 6, 3)
        row.addWidget(self._hint, 1)
        row.addWidget(self.trace)
        column = QVBoxLayout(self)
        column.setContentsMargins(1, 1, 1, 1)
        column.setSpacing(0)
        column.addWidget(self.body, 1)
        column.addWidget(self._foot)

    def show_gloss(
        self,
        gloss: Gloss,
        beside: QRect,
        hint: str,
        in_target: bool = False,
        notes: Sequence[str] = (),
        alone: bool = False,
    ) -> None:
        """`in_target`, the reader wants the original of a translation. A word `alone` has no sentence."""
        word, phrase = gloss.word, gloss.phrase
        source, target = gloss.source_of(word)[:80], gloss.target_of(word)[:80]
        big, small = (source, target) if in_target else (target, source)
        headline = f"<b>{_in('accent', big)}</b>" if big else _in("muted", self.tr("no word of its own"))
        form = gloss.form if gloss.is_known else self.tr("Not in the dictionary")
        form += self.tr(" (guessed)") if gloss.is_guessed else ""
        rows = []
        if gloss.senses:
            senses = (f"{escape(text[:80])} &nbsp;{_in('muted', note[:120])}" for text, note in gloss.senses)
            rows.append((self.tr("Or"), "<br>".join(senses)))
        if phrase:
            sides = (
                _marked(side(phrase), room=_SENTENCE // 2) for side in (gloss.source_of, gloss.target_of)
            )
            rows.append((self.tr("Phrase"), f" {_in('muted', '→')} ".join(sides)))
        if in_target:
            rows.append((self.tr("Original"), _marked(gloss.sentence, [word.source])))
        elif not alone:
            rows.append((self.tr("Sentence"), _marked(gloss.translation, word.targets)))
        rows += [(self.tr("Note"), _marked(note)) for note in notes[:2]]
        cell = '<td style="padding: 6px 12px 0 0">{}</td>'
        table = "".join(
            f"<tr>{cell.format(_in('muted', name))}{cell.format(text)}</tr>" for name, text in rows
        )
        self._present(
            f'<div><span style="font-size: x-large">{headline}</span> &nbsp; {escape(small)}</div>'
            f'<div style="margin: 2px 0 4px 0">{_in("muted", form[:240])}</div>'
            f'<table cellspacing="0">{table}</table>',
            beside,
            hint,
            not alone,
        )

    def show_translation(self, text: str, beside: QRect, hint: str) -> None:
        body = f'<div style="font-size: large; white-space: pre-line">{escape(text.strip())}</div>'
        self._present(body, beside, hint, False)

    def dismiss(self) -> None:
        self.hide()
        self.body.clear()

    def paintEvent(self, event: QPaintEvent) -> None:
        palette = QApplication.palette()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), palette.base())
            painter.fillRect(self._foot.geometry(), palette.window())
            painter.setPen(tint("muted", 0.6))
            painter.drawRect(self.rect().adjusted(0, 0, -1, -1))

    def enterEvent(self, event: QEnterEvent) -> None:
        self.entered.emit()

    def leaveEvent(self, event: QEvent) -> None:
        self.left.emit()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.clicked.emit()

    def _present(self, body: str, beside: QRect, hint: str, has_trace: bool) -> None:
        """Under `beside`, or else over it."""
        self.setPalette(QApplication.palette())
        self.body.setText(body)
        self._hint.say(hint, "muted")
        self.trace.setVisible(has_trace)
        room = (QGuiApplication.screenAt(beside.center()) or self.screen()).availableGeometry()
        room = room.adjusted(_GAP, _GAP, -_GAP, -_GAP)
        width = min(_WIDTH * self.fontMetrics().height(), room.width())
        height = min(self.body.heightForWidth(width - 2) + self._foot.sizeHint().height() + 2, room.height())
        below, above = beside.bottom() + _GAP, beside.top() - _GAP - height
        top = below if below + height <= room.bottom() or above < room.top() else above
        corner = QPoint(
            max(room.left(), min(beside.left() - 15, room.right() + 1 - width)),
            max(room.top(), min(top, room.bottom() + 1 - height)),
        )
        self.setFixedSize(width, height)
        self.move(corner)
        self.show()
