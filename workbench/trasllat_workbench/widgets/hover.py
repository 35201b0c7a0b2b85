"""Gives a text box the popup: for the word under the pointer, or with F2 for the word at the caret."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QEvent, QObject, QPoint, QRect, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QTextCursor
from PySide6.QtWidgets import QApplication, QPlainTextEdit, QTextEdit, QWidget

from trasllat.assist.reading.gloss import LONGEST_SENTENCE, Aligned, Gloss, gloss_at
from trasllat.pipeline.pair import Pair
from trasllat.text.choices import Choice
from trasllat.text.words import SourceText, Span
from trasllat_workbench.shell.theme import colour, tint
from trasllat_workbench.shell.workspace import Shell
from trasllat_workbench.widgets.offsets import Offsets
from trasllat_workbench.widgets.popup import Popup
from trasllat_workbench.widgets.text_pane import TextPane

DELAY = 300
"""Milliseconds on a word. The engine works meanwhile, so the popup is ready when they are up."""
_GRACE = 250
"""For the pointer to get from the word to the popup."""
_ENDINGS = (
    QEvent.Type.MouseButtonPress,
    QEvent.Type.Wheel,
    QEvent.Type.Hide,
    QEvent.Type.FocusOut,
    QEvent.Type.WindowDeactivate,
    QEvent.Type.Resize,
    QEvent.Type.Move,
)
Key = Qt.Key
Found = tuple[Pair, SourceText, tuple[Choice, ...], Callable[[int], object]]
"""A sentence with its pair and its choices, and how to select the word at an offset."""


class Probe(NamedTuple):
    """A character of a text box, as the engine knows it."""

    pair: Pair
    sentence: SourceText
    choices: tuple[Choice, ...]
    offset: int
    """From the start of the sentence as it is shown."""
    place: Callable[[Span], Span]
    """Qt's positions for two such offsets."""
    select: Callable[[Span], object]
    """Takes the window's selection to a span of the source sentence."""
    in_target: bool = False
    notes: Sequence[str] = ()

    def gloss(self) -> Gloss | None:
        """For the worker."""
        segment = self.pair.translate_segment(self.sentence, self.choices, False)
        return gloss_at(self.pair, segment, self.offset, self.in_target)


class _Marker(QWidget):
    """Lies over the text, so that the box's own marks stay as they are."""

    def __init__(self, viewport: QWidget) -> None:
        super().__init__(viewport)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.word: list[QRect] = []
        self.phrase: list[QRect] = []

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            for line in (*self.phrase, *self.word):
                painter.fillRect(line, tint("accent", 0.16))
            for line in self.word:
                painter.fillRect(line.adjusted(0, line.height() - 2, 0, 0), colour("accent"))


class Hover(QObject):
    def __init__(
        self, shell: Shell, box: QPlainTextEdit | QTextEdit, probe: Callable[[int], Probe | None]
    ) -> None:
        """`probe` is given the position of a character."""
        super().__init__(box)
        self._shell, self._box, self._probe, self._viewport = shell, box, probe, box.viewport()
        self.popup: Popup | None = None
        self.phrase: list[Span] = []
        """The positions that are highlighted."""
        self._marker: _Marker | None = None
        self._shown: tuple[Probe, Gloss] | None = None
        self._ready: tuple[Probe, Gloss] | None = None
        self._word: Span | None = None
        """The run of letters that was last asked about."""
        self._position = 0
        self._by_keys = False
        self._delay = QTimer(self, singleShot=True, interval=DELAY, timerType=Qt.TimerType.PreciseTimer)
        self._delay.timeout.connect(self._show)
        self._leaving = QTimer(self, singleShot=True, interval=_GRACE)
        self._leaving.timeout.connect(self._hide)
        self._viewport.setMouseTracking(True)
        self._viewport.installEventFilter(self)
        box.installEventFilter(self)
        for change in (box.textChanged, box.verticalScrollBar().valueChanged, shell.session.pair_changed):
            change.connect(self.dismiss)

    def explain(self) -> None:
        """The word at the caret, or else the next. A caret that is out of view starts from the top."""
        self._box.setFocus()
        caret = self._box.textCursor().position()
        if not self._viewport.rect().intersects(self._box.cursorRect()):
            caret = self._box.cursorForPosition(QPoint(0, 0)).position()
        self._go(caret - 1 if self._is_letter(caret - 1) and not self._is_letter(caret) else caret, 1)

    def select_at(self, point: QPoint) -> None:
        """Take the window's selection to the word under a point of the viewport."""
        position = self._character_at(point)
        if position is not None and (probe := self._probe(position)):
            self._shell.worker.submit(
                (self, "select"), probe.gloss, lambda gloss: gloss and probe.select(gloss.word.source)
            )

    def dismiss(self) -> None:
        self._forget()
        self._hide()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if kind == QEvent.Type.MouseMove and isinstance(event, QMouseEvent) and watched is self._viewport:
            if event.buttons() == Qt.MouseButton.NoButton:
                self._point(self._character_at(event.position().toPoint()))
        elif kind == QEvent.Type.Leave and not self._by_keys:
            self._point(None)
        elif kind in _ENDINGS:
            self.dismiss()
        elif kind == QEvent.Type.ToolTip:
            return bool(self._shown or self._word)
        elif kind in (QEvent.Type.KeyPress, QEvent.Type.ShortcutOverride) and isinstance(event, QKeyEvent):
            return self._take_key(event)
        return False

    def _take_key(self, event: QKeyEvent) -> bool:
        commands: dict[int, Callable[[], None]] = {Key.Key_F2: self.explain}
        if self._shown:
            commands[Key.Key_Escape] = self.dismiss
        if self._shown and self._by_keys:
            commands[Key.Key_Right], commands[Key.Key_Left] = lambda: self._step(1), lambda: self._step(-1)
            commands[Key.Key_Return] = commands[Key.Key_Enter] = self._trace
        is_bare = not event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
        command = commands.get(event.key()) if is_bare else None
        if command:
            event.accept()
        if event.type() == QEvent.Type.KeyPress:
            (command or self.dismiss)()
        return command is not None

    def _is_letter(self, position: int) -> bool:
        return position >= 0 and self._box.document().characterAt(position).isalnum()

    def _run_at(self, position: int) -> Span:
        start, end = position, position + 1
        while position - start < 100 and self._is_letter(start - 1):
            start -= 1
        while end - position < 100 and self._is_letter(end):
            end += 1
        return start, end

    def _character_at(self, point: QPoint) -> int | None:
        """Qt gives the nearest place for the caret, however far that is."""
        nearest = self._box.cursorForPosition(point).position()
        for position in filter(self._is_letter, (nearest, nearest - 1)):
            if any(
                line.adjusted(-1, -2, 1, 2).contains(point) for line in self._lines((position, position + 1))
            ):
                return position
        return None

    def _cursor(self, position: int) -> QTextCursor:
        cursor = QTextCursor(self._box.document())
        cursor.setPosition(min(position, self._box.document().characterCount() - 1))
        return cursor

    def _lines(self, span: Span) -> list[QRect]:
        """A span's rectangle on each of its lines, in the viewport."""
        found, (position, end) = [], span
        while position < end:
            cursor = self._cursor(position)
            block, edge = cursor.block(), self._box.cursorRect(cursor)
            line = block.layout().lineForTextPosition(cursor.positionInBlock())
            if not line.isValid():
                break
            last = min(end, block.position() + line.textStart() + line.textLength())
            left, right = (line.cursorToX(at - block.position())[0] for at in (position, last))  # type: ignore[index]
            found.append(QRect(edge.left(), edge.top(), round(right - left), edge.height()).normalized())
            position = max(last, position + 1)
        return found

    def _point(self, position: int | None) -> None:
        word = None if position is None else self._run_at(position)
        if word == self._word:
            return
        self._forget()
        if position is not None and self._shown and any(a <= position < b for a, b in self._places()):
            self._word = word
            self._leaving.stop()
            return
        if self._shown and not self._leaving.isActive():
            self._leaving.start()
        if position is not None and not QApplication.activePopupWidget():
            self._delay.start()
            self._ask(position, by_keys=False)

    def _step(self, direction: int) -> None:
        start, end = self._run_at(self._position)
        for first, last in self._places():
            if first <= self._position < last:
                start, end = first, last
        self._go(end if direction > 0 else start - 1, direction)

    def _go(self, position: int, direction: int) -> None:
        limit = self._box.document().characterCount() if direction > 0 else -1
        letters = filter(self._is_letter, range(position, limit, direction)[:500])
        found = next(filter(self._probe, letters), None)
        if found is not None:
            self._box.setTextCursor(self._cursor(self._run_at(found)[0]))
            self._forget()
            self._ask(found, by_keys=True)

    def _ask(self, position: int, by_keys: bool) -> None:
        self._word, self._position = self._run_at(position), position
        probe = self._probe(position)
        if not probe or len(probe.sentence.text) > LONGEST_SENTENCE:
            return

        def take(gloss: Gloss | None) -> None:
            self._ready, self._by_keys = gloss and (probe, gloss), by_keys
            if not self._delay.isActive():
                self._show()

        self._shell.worker.submit(
            self, probe.gloss, take, lambda failure: self._shell.status.emit(str(failure))
        )

    def _places(self, part: Aligned | None = None) -> list[Span]:
        """Of the word that is shown, or of another part of its sentence."""
        if not self._shown:
            return []
        probe, gloss = self._shown
        part = part or gloss.word
        return [probe.place(span) for span in (part.targets if probe.in_target else [part.source])]

    def _show(self) -> None:
        if not self._ready or not self._box.isVisible():
            return
        (probe, gloss), self._shown, self._ready = self._ready, self._ready, None
        self._leaving.stop()
        self.phrase = self._places(gloss.phrase)
        marker = self._marker = self._marker or _Marker(self._viewport)
        marker.word = [line for span in self._places() for line in self._lines(span)]
        marker.phrase = [line for span in self.phrase for line in self._lines(span)]
        marker.setGeometry(self._viewport.rect())
        marker.show()
        marker.update()
        beside = next(iter(self._lines(self._run_at(self._position))), QRect())
        beside.moveTopLeft(self._viewport.mapToGlobal(beside.topLeft()))
        hint = (
            self.tr("← → other words · Enter trace · Esc close") if self._by_keys else self.tr("Keyboard: F2")
        )
        self.popup = self.popup or self._build()
        self.popup.show_gloss(gloss, beside, hint, probe.in_target, probe.notes)

    def _build(self) -> Popup:
        popup = Popup(self._box)
        popup.trace_wanted.connect(self._trace)
        popup.entered.connect(self._stay)
        popup.left.connect(self._leaving.start)
        return popup

    def _stay(self) -> None:
        self._forget()
        self._leaving.stop()

    def _trace(self) -> None:
        if shown := self._shown:
            self.dismiss()
            shown[0].select(shown[1].word.source)
            self._shell.trace_wanted.emit()

    def _forget(self) -> None:
        """The word that was asked about, but not the one that is shown."""
        self._word = self._ready = None
        self._delay.stop()
        self._shell.worker.cancel(self)

    def _hide(self) -> None:
        if self._shown and self.popup and self._marker:
            self._shown, self.phrase, self._by_keys = None, [], False
            self.popup.dismiss()
            self._marker.hide()


def attach(shell: Shell, pane: TextPane, sentence_at: Callable[[int], Found | None]) -> Hover:
    """For a pane of source text, whose offsets are its sentences'. The popup tells its marks' tips."""

    def probe(position: int) -> Probe | None:
        offsets = Offsets(pane.text)
        offset = offsets.offset(position)
        if not (found := sentence_at(offset)):
            return None
        pair, sentence, choices, select = found
        base = sentence.start
        return Probe(
            pair,
            sentence,
            choices,
            offset - base,
            lambda span: (offsets.position(base + span[0]), offsets.position(base + span[1])),
            lambda span: select(base + span[0]),
            notes=[
                mark.tip for mark in pane.shown_marks if mark.tip and mark.span[0] <= offset < mark.span[1]
            ],
        )

    return Hover(shell, pane, probe)
