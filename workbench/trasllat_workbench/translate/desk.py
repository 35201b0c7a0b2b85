"""The open job and the user's place in it: the model that the workspace's widgets show and change."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from trasllat.assist.advice.alternatives import Alternative
from trasllat.assist.jobs.finding import FILTERS, TARGET, Place, Query
from trasllat.assist.jobs.job import Job
from trasllat.assist.jobs.throughout import DocumentChoice
from trasllat.assist.jobs.unit import Unit
from trasllat.assist.memory.entry import entry_of
from trasllat.assist.memory.store import Memory, memory_path
from trasllat.pipeline.pair import Pair
from trasllat.pipeline.translation import SegmentTranslation
from trasllat.text.choices import Choice
from trasllat.text.diagnostics import TrasllatError
from trasllat.text.words import SourceText, Span
from trasllat_workbench.shell.selection import Selected
from trasllat_workbench.shell.workspace import Shell

Finder = Callable[[Pair, SegmentTranslation, Span], list[Alternative]]


class Desk(QObject):
    loaded = Signal()
    """`job` is another."""
    listed = Signal()
    """`rows` are others."""
    changed = Signal(object)
    """The units with these indexes are new, by the user's hand or the engine's."""
    worked = Signal()
    """The user has changed the job."""
    settled = Signal()
    """The user has done something that must be on disk at once."""
    moved = Signal()
    """`index` is another."""
    sent = Signal(object)
    """The caret is to go to this `Place`."""
    remembered = Signal()
    """The memory has changed."""
    memory_failed = Signal(object, object)
    """The `TrasllatError` that kept the memory from changing, and the confirmed units that missed it."""

    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self.shell = shell
        self.job: Job | None = None
        self.memory: Memory | None = None
        self.pair: Pair | None = None
        """The window's pair with the job's variety and domain. Call it only in the worker's jobs."""
        self.index = 0
        self.rows: list[int] = []
        """The indexes of the units that pass the filter. A unit stays when an edit makes it fail."""
        self.filter = "all"
        self.query = Query()
        self._size = 0
        self._offset = 0
        self._uncounted: DocumentChoice | None = None
        """The last choice for the whole document, until every unit has followed it."""
        shell.selection.changed.connect(self._follow_selection)

    @property
    def units(self) -> Sequence[Unit]:
        return self.job.units if self.job else ()

    @property
    def unit(self) -> Unit:
        return self.units[self.index]

    @property
    def word(self) -> Span | None:
        """The selected word of the current unit's source."""
        return self.shell.selection.span_in(self)

    def load(self, job: Job) -> None:
        self.job, self.pair, self.filter, self._offset = job, None, "all", 0
        self._uncounted = None
        path = memory_path(job.brief.source, job.brief.target)
        if not self.memory or self.memory.path != path:
            self.memory = Memory(path)
        self.index = max(0, min(job.brief.place, len(job.units) - 1))
        self.rows, self._size = list(range(len(job.units))), len(job.units)
        for signal in (self.loaded, self.listed, self.moved):
            signal.emit()

    def show_only(self, name: str) -> None:
        """One of `FILTERS`, or `found`."""
        self.filter = name
        passes = FILTERS.get(name) or (lambda unit: any(self.query.spans(unit, side) for side in (0, 1)))
        self.rows = [index for index, unit in enumerate(self.units) if passes(unit)]
        self._size = len(self.units)
        self.listed.emit()
        if self.rows and self.index not in self.rows:
            self.enter(next((index for index in self.rows if index > self.index), self.rows[0]))

    def enter(self, index: int) -> None:
        if self.job and index != self.index:
            self.index, self._offset = index, 0
            self.job.brief = replace(self.job.brief, place=index)
            self.job.end_gesture()
            self.shell.worker.cancel((self, "find"))
            self.moved.emit()
            self.select()

    def go(self, place: Place) -> None:
        if place.unit not in self.rows:
            self.show_only("all")
        self.enter(place.unit)
        self.sent.emit(place)

    def select(self, offset: int | None = None) -> None:
        """Take the window's selection to a word of the current source, or back to the last."""
        if self.job:
            unit, self._offset = self.unit, self._offset if offset is None else offset
            lemma = unit.current.lemma_at(self._offset) if unit.current else None
            sentence, choices = SourceText(unit.source.text), (*unit.kept, *unit.choices)
            own = None if self.pair is self.shell.session.pair else self.pair
            selected = Selected(sentence, choices, lemma.span if lemma else None, own)
            self.shell.selection.set(self, selected if sentence.text else None)

    def find(self, finder: Finder, done: Callable[[list[Alternative]], object]) -> None:
        """Look for other ways to take the selected word."""
        pair, span, unit = self.pair, self.word, self.unit
        if pair and span:
            self.shell.worker.submit(
                (self, "find"),
                lambda: finder(pair, unit.segment.translate(pair, unit.choices), span),
                lambda found: (self.word, self.unit.source) == (span, unit.source) and done(found),
            )

    def do(self, step: Callable[[Job], list[int]]) -> list[int]:
        """Make a change of the user's. Returns the units that it touched."""
        touched = step(self.job) if self.job else []
        if touched:
            if len(self.units) != self._size:
                self.index = min(self.index, len(self.units) - 1)
                self.show_only("all")
            self.announce(touched)
            self.worked.emit()
        return touched

    def put(self, unit: Unit) -> None:
        """In the place of the current one."""
        self.do(lambda job: job.change({self.index: unit}))

    def choose(self, choice: Choice, everywhere: bool = False) -> None:
        """Make a choice in the current unit. One for the whole document is counted once it has worked."""
        if everywhere:
            self._uncounted = DocumentChoice.made_in(self.unit, choice)
            self.shell.status.emit(self.tr("The segments take this choice as they are translated."))
        self.do(lambda job: job.choose(self.index, choice, everywhere))

    def announce(self, touched: list[int]) -> None:
        self.changed.emit(touched)
        if self.index in touched and self.shell.selection.owner is self:
            self.select()
        if self._uncounted and all(unit.current for unit in self.units):
            choice, self._uncounted = self._uncounted, None
            self._report_reach(choice)

    def confirm(self) -> None:
        """Then go on to the next unit that is not confirmed."""
        if not self.job or not self.rows or (self.unit.state == "draft" and self.unit.machine is None):
            return
        if repeats := len(self.do(lambda job: job.confirm(self.index))) - 1:
            self.shell.status.emit(self.tr("Repeats given this translation: {0}").format(repeats))
        self.settled.emit()
        self.remember([self.unit])
        if not self.go_to_unconfirmed():
            self.shell.status.emit(
                self.tr("All these segments are confirmed. Ctrl+E exports the translation.")
            )

    def go_to_unconfirmed(self) -> bool:
        units = self.units
        waiting = [index for index in self.rows if units[index].state != "confirmed"]
        if waiting:
            self.go(
                Place(next((index for index in waiting if index > self.index), waiting[0]), TARGET, (0, 0))
            )
        return bool(waiting)

    def remember(self, units: Sequence[Unit]) -> None:
        """Store the confirmed ones in the memory, beside the job's other translations of their sources."""
        confirmed = [unit for unit in units if unit.state == "confirmed"]
        sources = {unit.source.text for unit in confirmed}
        if self.job and self.memory and confirmed:
            others = [own for own in self.units if own.state == "confirmed" and own.source.text in sources]
            entries = [entry_of(unit.source, unit.target) for unit in [*others, *confirmed]]
            try:
                latest = {entry.texts: entry for entry in reversed(entries)}
                self.memory.add(reversed(latest.values()), self.job.brief.name, correcting=True)
            except TrasllatError as failure:
                self.memory_failed.emit(failure, confirmed)
            else:
                self.remembered.emit()

    def travel(self, back: bool) -> list[int]:
        """Undo or redo. The memory follows, so that it keeps no confirmation that was taken back."""
        before, self._uncounted = list(self.units), None
        touched = self.do(Job.undo if back else Job.redo)
        for index in touched if back and self.memory and len(before) == len(self.units) else ():
            if self.memory and before[index].state == "confirmed" != self.units[index].state:
                try:
                    self.memory.forget(entry_of(before[index].source, before[index].target))
                except TrasllatError as failure:
                    self.memory_failed.emit(failure, [])
        sources = {self.units[index].source.text for index in touched}
        self.remember([unit for unit in self.units if unit.source.text in sources])
        return touched

    def _report_reach(self, choice: DocumentChoice) -> None:
        holding = Counter(choice.holds_in(unit) for unit in self.units)
        parts = [self.tr("Segments with this choice: {0}").format(holding[True])]
        if holding[False]:
            text = self.tr("Left as they are, since you confirmed them or decided otherwise: {0}")
            parts.append(text.format(holding[False]))
        self.shell.status.emit(". ".join(parts))

    def _follow_selection(self) -> None:
        if (span := self.word) and not span[0] <= self._offset <= span[1]:
            self._offset = span[0]
