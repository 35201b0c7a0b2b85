"""The pair's testbed, run after every edit. Changes to it are unsaved edits of its file, like any others."""

from collections.abc import Callable, Generator

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QToolBar, QWidget

from trasllat.assist.tracing.debugging import switched_off
from trasllat.assist.trials.impact import first_change
from trasllat.assist.trials.testbed import Case, Group, Outcome, Testbed, run_cases, testbed_of
from trasllat.pipeline.pair import Pair
from trasllat.text.diagnostics import Location, TrasllatError
from trasllat_workbench.shell.selection import Selected
from trasllat_workbench.shell.workspace import Shell
from trasllat_workbench.trials.differences import Difference, DifferenceList
from trasllat_workbench.trials.testbed_file import rewrite_testbed
from trasllat_workbench.widgets.actions import action
from trasllat_workbench.widgets.labels import Placeholder
from trasllat_workbench.widgets.panel import Panel, fill

_Key = tuple[str, str]
"""A case's group and source, which outlast changes to the file."""


class TestbedPanel(Panel):
    __test__ = False  # not one of pytest's

    def __init__(self, shell: Shell) -> None:
        super().__init__("testbed")
        self.set_title(self.tr("Testbed"))
        self._shell, self._session = shell, shell.session
        self._outcomes: list[Outcome] = []
        self._rejected: set[tuple[_Key, str]] = set()
        self._pairs: dict[tuple[str, ...], Pair] = {}
        self._wanted: _Key | None = None
        self.list = DifferenceList(self.windowTitle())
        self.add = action(self, self.tr("&Add the Sentence to the Testbed"), self._add, "F9", "add")
        self.run = action(self, self.tr("Run the &Testbed"), self._run_in_view, "F6", "run")
        self.accept = action(self, self.tr("Accept"), self._accept)
        self.reject = action(self, self.tr("Reject"), self._reject)
        self.remove = action(self, self.tr("Remove"), self._remove, icon="remove")
        self.commands = [self.add, self.run]
        self.add.setToolTip(self.tr("Add the selected sentence, with its translation (F9)"))
        self.accept.setToolTip(self.tr("Expect the new translation from now on"))
        self.reject.setToolTip(self.tr("Keep expecting the old translation, and go to the next change"))
        buttons = QToolBar(iconSize=QSize(16, 16))
        buttons.addActions([*self.commands, self.remove, self.accept, self.reject])
        buttons.insertSeparator(self.accept)
        Placeholder(self.list, self.tr("F9 adds the selected sentence. The testbed runs after every edit."))
        self.setWidget(fill(QWidget(), buttons, self.list))
        self.list.picked.connect(self._pick)
        self.list.followed.connect(lambda row: shell.reveal.emit(self._outcomes[row].case.location))
        self._session.opened.connect(self._forget)
        self._session.pair_changed.connect(lambda: self._run())
        self._forget()
        self._run()

    def _forget(self) -> None:
        self._shell.worker.cancel(self)
        self._rejected, self._pairs = set(), {}
        self._show([])

    def _run_in_view(self) -> None:
        self.bring_forward()
        self._run(background=False)

    def _run(self, background: bool = True) -> None:
        pair, earlier = self._session.pair, self._pairs
        if pair is None:
            return

        def steps() -> Generator[None, None, list[Outcome]]:
            outcomes = []
            for outcome in run_cases(switched_off(pair, frozenset()), testbed_of(pair).cases, earlier):
                outcomes.append(outcome)
                yield
            return outcomes

        self._shell.worker.submit_steps(self, steps(), self._show, self._show_failure, background)

    def _show(self, outcomes: list[Outcome]) -> None:
        """Changes that await a decision come first, then those rejected, and then the cases that pass."""
        wanted = self._wanted or (_key(self._outcomes[self.list.row].case) if self.list.row >= 0 else None)
        self._outcomes = sorted(outcomes, key=lambda outcome: (outcome.passed, self._is_rejected(outcome)))
        keys = [_key(outcome.case) for outcome in self._outcomes]
        self._wanted = None
        self.list.show_rows(
            list(map(self._describe, self._outcomes)), keys.index(wanted) if wanted in keys else -1
        )
        passed = sum(outcome.passed for outcome in outcomes)
        if not outcomes:
            self.heading.note.say("")
        else:
            sign, meaning = ("✓", "good") if passed == len(outcomes) else ("✕", "error")
            self.heading.note.say(self.tr("{0} {1} of {2} pass").format(sign, passed, len(outcomes)), meaning)
        failing = len(outcomes) - passed
        self.set_tally(f"✕ {failing}" if failing else "")
        self._enable()

    def _show_failure(self, failure: TrasllatError) -> None:
        self._show([])
        found = failure.diagnostics[0]
        self.heading.note.say(f"✕ {found.location.brief}: {found.message}", "error")

    def _describe(self, outcome: Outcome) -> Difference:
        case, new = outcome.case, outcome.translation
        details = [(self.tr("Group"), case.group.name), (self.tr("Source"), case.source)]
        if outcome.passed:
            return Difference(("✓", "good"), case.source, new, new, [*details, (self.tr("Now"), new)])
        expected = outcome.expected
        details += [(self.tr("Expected"), expected), (self.tr("Now"), new)]
        details += [(found.location.brief, found.message) for found in outcome.problems]
        if outcome.problems:
            verdict = self.tr("✕ a rule fails"), "error"
        else:
            verdict = (
                (self.tr("✕ rejected"), "error")
                if self._is_rejected(outcome)
                else (self.tr("● changed"), "warning")
            )
        return Difference(verdict, case.source, expected, new, details)

    def _is_rejected(self, outcome: Outcome) -> bool:
        return not outcome.passed and (_key(outcome.case), outcome.translation) in self._rejected

    @property
    def _current(self) -> Outcome | None:
        return self._outcomes[self.list.row] if self.list.row >= 0 else None

    def _enable(self) -> None:
        outcome = self._current
        self.remove.setEnabled(outcome is not None)
        self.accept.setEnabled(bool(outcome and not outcome.passed and not outcome.problems))
        self.reject.setEnabled(bool(outcome and not outcome.passed and not self._is_rejected(outcome)))

    def _pick(self, row: int) -> None:
        self._enable()
        outcome, selection = self._outcomes[row], self._shell.selection
        if pair := self._session.pair:
            self._shell.worker.submit(
                (self, "trace"),
                lambda: first_change(pair, outcome.case.source, outcome.expected),
                lambda found: selection.set(self, Selected(found[0], (), found[1])),
            )

    def _add(self) -> None:
        """To the group of the current row, whose options it is translated with."""
        selected, pair = self._shell.selection.current, self._session.pair
        if not (pair and selected and selected.sentence.text.strip()):
            self._shell.status.emit(self.tr("Select a word of the sentence to add first."))
            return
        group = self._current.case.group if self._current else Group(self.tr("Unsorted"), 0)
        case, earlier = (
            Case(group, selected.sentence.text.strip().replace("\n", " "), Location("")),
            self._pairs,
        )

        def write(outcome: Outcome) -> None:
            self._wanted = _key(case)
            self._rewrite(lambda testbed: testbed.added(group.name, case.source, outcome.translation))
            self.bring_forward()

        self._shell.worker.submit(
            (self, "add"), lambda: next(run_cases(switched_off(pair, frozenset()), [case], earlier)), write
        )

    def _accept(self) -> None:
        if outcome := self._current:
            self._rewrite_case(outcome, lambda testbed, case: testbed.accepted(case, outcome.translation))

    def _remove(self) -> None:
        if outcome := self._current:
            self._rewrite_case(outcome, Testbed.removed)

    def _reject(self) -> None:
        if outcome := self._current:
            self._rejected.add((_key(outcome.case), outcome.translation))
            self._move_on(outcome)
            self._show(self._outcomes)

    def _move_on(self, decided: Outcome) -> None:
        waiting = (o for o in self._outcomes if not (o is decided or o.passed or self._is_rejected(o)))
        self._wanted = _key(next(waiting, decided).case)

    def _rewrite_case(self, outcome: Outcome, change: Callable[[Testbed, Case], str]) -> None:
        """The file may have been edited since the run, so the case is looked up again."""

        def rewritten(testbed: Testbed) -> str:
            cases = [case for case in testbed.cases if _key(case) == _key(outcome.case)]
            cases.sort(key=lambda case: abs(case.location.line - outcome.case.location.line))
            return change(testbed, cases[0]) if cases else testbed.text

        self._move_on(outcome)
        self._rewrite(rewritten)

    def _rewrite(self, change: Callable[[Testbed], str]) -> None:
        try:
            rewrite_testbed(self._session, change)
        except TrasllatError as failure:
            self._shell.dialogs.refuse(failure)


def _key(case: Case) -> _Key:
    return case.group.name, " ".join(case.source.split())
