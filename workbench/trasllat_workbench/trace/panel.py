"""The trace of the selected sentence, in several views. Only the one in front is kept filled."""

from functools import partial
from typing import NamedTuple

from PySide6.QtWidgets import QStackedWidget, QWidget

from trasllat.assist.tracing.debugging import Candidate, candidates, rule_stage
from trasllat.assist.tracing.stage_streams import Place, places_in
from trasllat.assist.tracing.word_graph import Graph, graph_of
from trasllat.pipeline.pair import Pair
from trasllat.pipeline.trace import Trace, trace_of
from trasllat.text.diagnostics import Location
from trasllat_workbench.shell.selection import Selected
from trasllat_workbench.shell.workspace import Shell
from trasllat_workbench.trace.debugger import DebuggerView
from trasllat_workbench.trace.graph import GraphView
from trasllat_workbench.trace.placement import Placement
from trasllat_workbench.trace.streams import StreamsView
from trasllat_workbench.trace.table import RULE_ROW, TraceTable
from trasllat_workbench.trace.trees import TreesView
from trasllat_workbench.widgets.actions import action
from trasllat_workbench.widgets.labels import Placeholder
from trasllat_workbench.widgets.panel import Panel, flat_tabs


class Traced(NamedTuple):
    selected: Selected | None
    trace: Trace
    graph: Graph
    places: dict[str, list[Place]]
    candidates: list[Candidate]
    has_steps: bool
    has_rules: bool


_NOTHING = Traced(None, Trace({}, [], []), Graph([], []), {}, [], True, True)


def traced(pair: Pair, selected: Selected, steps: bool) -> Traced:
    segment = pair.translate_segment(selected.sentence, selected.choices)
    trace = trace_of(pair, segment)
    places, matched = places_in(pair, segment, trace.streams), candidates(pair, segment, steps)
    return Traced(
        selected, trace, graph_of(pair, segment), places, matched, steps, rule_stage(pair) is not None
    )


class TracePanel(Panel):
    def __init__(self, shell: Shell) -> None:
        super().__init__("trace")
        self.set_title(self.tr("Trace"))
        self._shell = shell
        self._wanted: object = None
        self._traced = _NOTHING
        self._filled: set[QWidget] = set()
        self.table, self.streams, self.trees = TraceTable(), StreamsView(shell), TreesView()
        self.graph, self.debugger = GraphView(self.tr("Word graph")), DebuggerView(shell.session)
        self._views: dict[str, TraceTable | GraphView | DebuggerView | TreesView | StreamsView] = {
            self.tr("By word"): self.table,
            self.tr("Word graph"): self.graph,
            self.tr("Debugger"): self.debugger,
            self.tr("Trees"): self.trees,
            self.tr("Streams"): self.streams,
        }
        Placeholder(
            self.table, self.tr("Click a word of any text to see what each stage made of its sentence.")
        )
        self._pages = QStackedWidget()
        for view in self._views.values():
            self._pages.addWidget(view)
        self.setWidget(self._pages)
        self.tabs = flat_tabs(self.tr("Trace views"), list(self._views))
        self.heading.row.insertWidget(1, self.tabs)
        self._add_actions()
        for picking in (self.table, self.graph, self.trees, self.streams):
            picking.word_picked.connect(shell.selection.move)
        for leading in (self.table, self.graph, self.trees, self.debugger):
            leading.place_picked.connect(shell.reveal)
        self.tabs.currentChanged.connect(self._turn)
        shell.selection.changed.connect(self._follow)
        shell.session.pair_changed.connect(self._follow)
        self._show(_NOTHING)

    def _add_actions(self) -> None:
        self._jumps = {
            stage: action(self, text, partial(self._jump, stage), keys)
            for stage, text, keys in (
                (RULE_ROW, self.tr("Go to &Rule"), "F12"),
                ("bilingual", self.tr("Go to &Entry"), "Shift+F12"),
            )
        }
        self.jumps = [
            *self._jumps.values(),
            action(self, self.tr("Debu&g the Word's Rule"), self._debug, "F10"),
        ]
        self.placement = Placement(self)
        self._restore = self.heading.add_button(self.streams.restore)
        self._restore.hide()
        for button in (*self._jumps.values(), *self.placement.actions, self.placement.close):
            self.heading.add_button(button)

    def _turn(self, index: int) -> None:
        self._pages.setCurrentIndex(index)
        self._restore.setVisible(self._pages.currentWidget() is self.streams)
        self._follow()

    def _debug(self) -> None:
        if self._traced.has_rules:
            self.show()
            self.tabs.setCurrentIndex(self._pages.indexOf(self.debugger))

    def _follow(self) -> None:
        selected = self._shell.selection.current
        pair = (selected and selected.pair) or self._shell.session.pair
        wanted = selected and (pair, selected.sentence, selected.choices)
        steps = self._pages.currentWidget() is self.debugger
        if (
            wanted == self._wanted
            and (self._traced.has_steps or not steps)
            and not self._shell.worker.is_pending(self)
        ):
            self._light()
        elif pair and selected:
            self._shell.worker.submit(self, partial(traced, pair, selected, steps), self._show)
        else:
            self._shell.worker.cancel(self)
            self._show(_NOTHING)
        self._wanted = wanted

    def _show(self, result: Traced) -> None:
        self._traced, self._filled = result, set()
        self.table.show_trace(result.trace, result.candidates)
        if result.selected or not self._shell.session.pair:
            self.tabs.setTabVisible(self._pages.indexOf(self.debugger), result.has_rules)
            self.tabs.setTabVisible(self._pages.indexOf(self.trees), bool(result.trace.drawings))
        self._light()

    def _fill(self, view: QWidget) -> None:
        selected, trace = self._traced.selected, self._traced.trace
        self._filled.add(view)
        if view is self.graph:
            self.graph.show_graph(self._traced.graph)
        elif view is self.debugger:
            self.debugger.show_candidates(self._traced.candidates)
        elif view is self.trees:
            self.trees.show_drawings(trace.drawings, selected.sentence.start if selected else 0)
        elif view is self.streams:
            titles = [self.table.title_of(stage) for stage in trace.streams]
            self.streams.show_streams(selected and selected[:2], trace.streams, self._traced.places, titles)

    def _light(self) -> None:
        selected, view = self._shell.selection.current, list(self._views.values())[self._pages.currentIndex()]
        if view not in self._filled:
            self._fill(view)
        for lit in (self.table, view):
            lit.light(selected.span if selected else None)
        for stage, jump in self._jumps.items():
            jump.setEnabled(self._place(stage) is not None)
        self._show_note()

    def _show_note(self) -> None:
        note, span = self.heading.note, self.table.spans[self.table.lit] if self.table.lit >= 0 else None
        failed = [
            c.attempt for c in self._traced.candidates if c.attempt.verdict == "failed" and span in c.spans
        ]
        if span is None:
            note.say(self.tr("Select a word to see why it is there") if self.table.spans else "", "muted")
        elif failed:
            place = failed[0].steps[-1].location.brief
            note.say(self.tr("✕ The rule {0} failed at {1}").format(failed[0].rule.name, place), "error")
        elif len(rules := self.table.lit_items(RULE_ROW)) > 1:
            note.say(
                self.tr("Taken by the rule {0} and {1} more").format(rules[0].text, len(rules) - 1), "muted"
            )
        elif rules:
            note.say(self.tr("Translated by the rule {0}").format(rules[0].text), "muted")
        else:
            note.say(self.tr("No rule took this word"), "muted")

    def _place(self, stage: str) -> Location | None:
        return next((item.location for item in self.table.lit_items(stage) if item.location), None)

    def _jump(self, stage: str) -> None:
        if place := self._place(stage):
            self._shell.reveal.emit(place)
