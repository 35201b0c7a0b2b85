"""The rules that matched at the selected word, and what one of them did, step by step."""

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtWidgets import QHeaderView, QTreeWidgetItem, QWidget

from trasllat.assist.tracing.debugging import Candidate
from trasllat.text.words import Span
from trasllat.transfer.morphtrans.probe import MOST_STEPS, Step
from trasllat_workbench.shell.session import PairSession
from trasllat_workbench.trace.verdicts import explained
from trasllat_workbench.widgets.panel import fill, split
from trasllat_workbench.widgets.rows import add_row, columns

_MEANINGS = {"fired": "good", "failed": "error", "declined": "warning"}


class DebuggerView(QWidget):
    place_picked = Signal(object)

    def __init__(self, session: PairSession) -> None:
        super().__init__()
        self._session = session
        self._all: list[Candidate] = []
        self._listed: list[Candidate] = []
        self._span: Span | None = None
        self.rules = columns(self.tr("Rule"), self.tr("Outcome"), self.tr("Words"))
        self.steps = columns(self.tr("Step"), self.tr("Result"))
        self.state = columns(self.tr("Variable"), self.tr("Value"))
        self.steps.setRootIsDecorated(True)
        for view in (self.steps, self.state):
            view.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        fill(self, split(Qt.Orientation.Horizontal, (self.rules, 29), (self.steps, 50), (self.state, 21)))
        self.rules.currentItemChanged.connect(self._show_attempt)
        self.rules.itemChanged.connect(self._switch)
        for view in (self.rules, self.steps):
            view.itemActivated.connect(lambda item: self.place_picked.emit(item.value))

    def show_candidates(self, candidates: list[Candidate]) -> None:
        self._all = candidates
        self._list()

    def light(self, span: Span | None) -> None:
        if span != self._span:
            self._span = span
            self._list()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            self._list()

    def _list(self) -> None:
        """The rule in view stays so if it is still there, as after an edit of it."""
        current = self.rules.currentItem()
        kept = current.text(0) if current and any(self._span in c.spans for c in self._listed[:1]) else None
        order = ("failed", "fired", "declined", "off")
        self._listed = sorted(
            (candidate for candidate in self._all if self._span in candidate.spans),
            key=lambda c: order.index(c.attempt.verdict) if c.attempt.verdict in order else len(order),
        )
        self.rules.blockSignals(True)
        self.rules.clear()
        for attempt, _, text in self._listed:
            word, why = explained(attempt.verdict)
            cells = (attempt.rule.name, ""), (word, _MEANINGS.get(attempt.verdict, "muted")), (text, "")
            item = add_row(self.rules, cells, attempt.rule.location, f"{why}\n{attempt.rule.location.brief}")
            is_off = attempt.rule.name in self._session.off
            item.setCheckState(0, Qt.CheckState.Unchecked if is_off else Qt.CheckState.Checked)
        names = [candidate.attempt.rule.name for candidate in self._listed]
        self.rules.setCurrentIndex(self.rules.model().index(names.index(kept) if kept in names else 0, 0))
        self.rules.blockSignals(False)
        self._show_attempt()

    def _show_attempt(self) -> None:
        row, scrolled = self.rules.currentIndex().row(), self.steps.verticalScrollBar().value()
        self.steps.clear()
        self.state.clear()
        if not 0 <= row < len(self._listed):
            hint = self.tr("No rule matches this word.") if self._span else self.tr("Select a word.")
            add_row(self.steps, [(hint, "muted")]).setDisabled(True)
            return
        attempt = self._listed[row].attempt
        parents: list[QTreeWidgetItem] = []
        for step in attempt.steps:
            del parents[step.depth :]
            cells = (
                (step.text, "muted" if step.kind == "branch" and not step.taken else ""),
                self._result(step),
            )
            parents.append(
                add_row(parents[-1] if parents else self.steps, cells, step.location, step.location.brief)
            )
        ending = [explained(attempt.verdict)[1], attempt.sent]
        if len(attempt.steps) >= MOST_STEPS:
            ending[0] += " " + self.tr("Only the first {0} steps are listed.").format(MOST_STEPS)
        meaning = _MEANINGS.get(attempt.verdict, "muted")
        last = add_row(self.steps, [(ending[0], meaning), (ending[1], "")], attempt.rule.location)
        last.setFirstColumnSpanned(not attempt.sent)
        self.steps.expandAll()
        self.steps.verticalScrollBar().setValue(scrolled)
        for name in sorted(attempt.after, key=lambda name: attempt.before.get(name) == attempt.after[name]):
            old, new = attempt.before.get(name, ""), attempt.after[name]
            add_row(
                self.state,
                [(name, ""), (_change(old, new), "accent") if old != new else (_shown(new), "muted")],
            )

    def _result(self, step: Step) -> tuple[str, str]:
        match step.kind:
            case "branch":
                word = self.tr("✓ taken") if step.taken else self.tr("✕ not taken")
                values = ", ".join(f"{name} = {_shown(value)}" for name, value in step.read.items())
                return f"{word}: {values}" if values else word, "good" if step.taken else "muted"
            case "assignment" if step.old != step.new:
                return _change(step.old, step.new), "accent"
            case "assignment":
                return self.tr("stays {0}").format(_shown(step.new)), "muted"
            case "send":
                return (f"⇒ {step.new}", "") if step.new else (self.tr("no word"), "muted")
            case "failure":
                return self.tr("✕ failed at line {0}").format(step.location.line), "error"
        return step.new, "muted"

    def _switch(self, item: QTreeWidgetItem) -> None:
        off, name = self._session.off, item.text(0)
        self._session.switch_off(
            off - {name} if item.checkState(0) == Qt.CheckState.Checked else off | {name}
        )


def _shown(value: str) -> str:
    return value or '""'


def _change(old: str, new: str) -> str:
    return f"{_shown(old)} → {_shown(new)}"
