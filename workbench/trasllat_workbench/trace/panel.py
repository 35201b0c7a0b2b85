"""The trace of the selected sentence, by word and as streams."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtWidgets import QStackedWidget

from trasllat.pipeline.trace import Trace, trace_of
from trasllat.text.diagnostics import Location
from trasllat.text.words import Span
from trasllat_workbench.shell.theme import code_font
from trasllat_workbench.shell.workspace import Shell
from trasllat_workbench.trace.table import RULE_ROW, TraceTable
from trasllat_workbench.widgets.actions import action
from trasllat_workbench.widgets.panel import Panel, flat_tabs
from trasllat_workbench.widgets.text_pane import Mark, TextPane


class _Streams(TextPane):
    def __init__(self, name: str) -> None:
        super().__init__(name)
        self._titles: list[Span] = []
        self.setReadOnly(True)
        self.setFont(code_font())
        self.document().setDocumentMargin(10)

    def show_streams(self, streams: dict[str, str]) -> None:
        text, self._titles = "", []
        for title, stream in streams.items():
            self._titles.append((len(text), len(text) + len(title)))
            text += f"{title}\n{stream.strip()}\n\n"
        self.revise(text.rstrip())

    def marks(self, start: int, end: int) -> Iterator[Mark]:
        return (Mark(span, "accent", "shaded") for span in self._titles)


class TracePanel(Panel):
    def __init__(self, shell: Shell) -> None:
        super().__init__("trace")
        self.set_title(self.tr("Trace"))
        self._shell = shell
        self._traced: object = None
        self.table = TraceTable()
        self.streams = _Streams(self.tr("Streams"))
        pages = QStackedWidget()
        pages.addWidget(self.table)
        pages.addWidget(self.streams)
        self.setWidget(pages)
        self.tabs = flat_tabs(self.tr("Trace views"), [self.tr("By word"), self.tr("Streams")])
        self.tabs.currentChanged.connect(pages.setCurrentIndex)
        self.heading.row.insertWidget(1, self.tabs)
        self._jumps = {
            stage: action(self, text, partial(self._jump, stage), keys)
            for stage, text, keys in (
                (RULE_ROW, self.tr("Go to &Rule"), "F12"),
                ("bilingual", self.tr("Go to &Entry"), "Shift+F12"),
            )
        }
        self.jumps = list(self._jumps.values())
        for jump in self.jumps:
            self.heading.add_button(jump)
        self.toggleViewAction().setShortcut("Ctrl+T")
        self.table.word_picked.connect(shell.selection.move)
        self.table.place_picked.connect(shell.reveal)
        shell.selection.changed.connect(self._follow)
        shell.session.pair_changed.connect(self._follow)
        self._light()

    def _follow(self) -> None:
        pair, selected = self._shell.session.pair, self._shell.selection.current
        wanted = selected and (pair, selected.sentence, selected.choices)
        if wanted == self._traced:
            self._light()
        elif pair and selected:
            sentence, choices, _ = selected
            self._shell.worker.submit(
                self, lambda: trace_of(pair, pair.translate_segment(sentence, choices)), self._show
            )
        else:
            self._shell.worker.cancel(self)
            self._show(Trace({}, [], []))
        self._traced = wanted

    def _show(self, trace: Trace) -> None:
        self.table.show_trace(trace)
        self.streams.show_streams({self.table.title_of(stage): text for stage, text in trace.streams.items()})
        self._light()

    def _light(self) -> None:
        selected = self._shell.selection.current
        self.table.light(selected.span if selected else None)
        for stage, jump in self._jumps.items():
            jump.setEnabled(self._place(stage) is not None)
        if self.table.lit < 0:
            self.heading.note.setText(self.tr("Select a word to see why it is there"))
        elif rules := self.table.lit_items(RULE_ROW):
            self.heading.note.setText(self.tr("Translated by the rule {0}").format(rules[0].text))
        else:
            self.heading.note.setText(self.tr("Translated on its own: no rule matched"))

    def _place(self, stage: str) -> Location | None:
        return next((item.location for item in self.table.lit_items(stage) if item.location), None)

    def _jump(self, stage: str) -> None:
        if place := self._place(stage):
            self._shell.reveal.emit(place)
