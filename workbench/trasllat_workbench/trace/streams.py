"""Each stage's stream. Typing in one runs the later stages on what was typed."""

import re
from collections.abc import Iterator, Mapping
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QPalette, QResizeEvent
from PySide6.QtWidgets import QFrame, QGridLayout, QScrollArea, QWidget

from trasllat.assist.tracing.stage_streams import Place, run_on
from trasllat.pipeline.stages import REFORMATTER
from trasllat.text.diagnostics import Diagnostic, TrasllatError
from trasllat.text.words import Span
from trasllat_workbench.shell.theme import code_font
from trasllat_workbench.shell.workspace import Shell
from trasllat_workbench.widgets.actions import action
from trasllat_workbench.widgets.labels import Label
from trasllat_workbench.widgets.text_pane import Mark, TextPane

_MOST_LINES = 8


class StreamPane(TextPane):
    """As tall as its text, up to a few lines."""

    def __init__(self, title: str) -> None:
        super().__init__(title)
        self.title, self.note = Label(title), Label()
        self.places: list[Place] = []
        self.lit: Span | None = None
        self.setFont(code_font())
        self.setTabChangesFocus(True)
        self.document().documentLayout().documentSizeChanged.connect(self._fit)

    def marks(self, start: int, end: int) -> Iterator[Mark]:
        lit = self.lit
        return (
            Mark(span, "accent", "lit") for (a, b), span in self.places if lit and lit[0] <= a < b <= lit[1]
        )

    def say(self, text: str, meaning: str = "") -> None:
        self.note.say(text, meaning)
        self.note.setVisible(bool(text))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        lines = min(_MOST_LINES, max(1, int(self.document().size().height())))
        self.setFixedHeight(lines * (self.fontMetrics().lineSpacing() + 1) + 10)


class StreamsView(QScrollArea):
    word_picked = Signal(object)

    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell = shell
        self.panes: dict[str, StreamPane] = {}
        self._traced: tuple[Mapping[str, str], Mapping[str, list[Place]]] = {}, {}
        self._edited = ""
        self._sentence: object = None
        self.restore = action(self, self.tr("Restore Streams"), self._restore)
        self.restore.setEnabled(False)
        self.setAccessibleName(self.tr("Streams"))
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setBackgroundRole(QPalette.ColorRole.Base)

    def show_streams(
        self,
        sentence: object,
        streams: Mapping[str, str],
        places: Mapping[str, list[Place]],
        titles: list[str],
    ) -> None:
        """What was typed stays while the `sentence` does, and runs through the pair as it is now."""
        if list(streams) != list(self.panes):
            self._build(dict(zip(streams, titles, strict=True)))
        elif sentence != self._sentence:
            self._edited = ""
        self._sentence, self._traced = sentence, (streams, places)
        if self._edited:
            self._run_on(self._edited)
        else:
            self._restore()

    def light(self, span: Span | None) -> None:
        for pane in self.panes.values():
            pane.lit = span
            pane.refresh()

    def _build(self, titles: Mapping[str, str]) -> None:
        self.panes, self._edited = {stage: StreamPane(title) for stage, title in titles.items()}, ""
        sheet = QWidget()
        grid = QGridLayout(sheet)
        grid.setContentsMargins(10, 4, 4, 4)
        grid.setVerticalSpacing(0)
        grid.setColumnStretch(1, 1)
        grid.setRowStretch(2 * len(titles), 1)
        for row, (stage, pane) in enumerate(self.panes.items()):
            pane.title.setContentsMargins(0, 4, 6, 0)
            pane.title.setMinimumWidth(pane.title.sizeHint().width())
            pane.note.setContentsMargins(4, 0, 0, 4)
            grid.addWidget(pane.title, 2 * row, 0, Qt.AlignmentFlag.AlignTop)
            grid.addWidget(pane, 2 * row, 1)
            grid.addWidget(pane.note, 2 * row + 1, 1)
            pane.setReadOnly(stage == REFORMATTER)
            pane.edited.connect(partial(self._typed, stage))
            pane.moved.connect(partial(self._pick, pane))
        self.setWidget(sheet)

    def _restore(self) -> None:
        self._shell.worker.cancel(self)
        self._edited = ""
        streams, places = self._traced
        for stage, pane in self.panes.items():
            pane.places = places.get(stage, [])
            pane.revise(_trimmed(streams[stage]))
            pane.say("")
            pane.refresh()
        self.restore.setEnabled(False)

    def _typed(self, stage: str, text: str) -> None:
        self.restore.setEnabled(True)
        self._edited = stage
        for name in list(self.panes)[list(self.panes).index(stage) :]:
            self.panes[name].places = []
            self.panes[name].say("")
        self._run_on(stage)

    def _run_on(self, stage: str) -> None:
        selected, pane = self._shell.selection.current, self.panes[stage]
        pair = (selected and selected.pair) or self._shell.session.pair
        problems: list[Diagnostic] = []

        def show(streams: dict[str, str]) -> None:
            for later, stream in streams.items():
                if later in self.panes:
                    self.panes[later].revise(_trimmed(stream))
            if problems:
                pane.say(f"✕ {problems[0].location.brief}: {problems[0].message}", "error")
            else:
                pane.say(self.tr("● Edited: the stages below run on from here."), "warning")

        def refuse(failure: TrasllatError) -> None:
            found = failure.diagnostics[0]
            pane.say(f"✕ {found.location}: {found.message}", "error")

        if pair:
            self._shell.worker.submit(self, partial(run_on, pair, stage, pane.text, problems), show, refuse)

    def _pick(self, pane: StreamPane, offset: int) -> None:
        if source := next((source for source, (start, end) in pane.places if start <= offset <= end), None):
            self.word_picked.emit(source)


def _trimmed(stream: str) -> str:
    """Without the white space after the sentence, which would only take up lines."""
    return re.sub(r"(?<!\\)\[\s+\]$", "", stream.rstrip())
