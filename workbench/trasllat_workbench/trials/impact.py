"""With a corpus open: the sentences that unsaved edits change, the hits of rules, and what none covers."""

from collections import Counter
from collections.abc import Generator
from functools import partial
from math import inf
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QEvent, QTimer, Signal
from PySide6.QtWidgets import QMenu, QStackedWidget, QToolButton, QWidget

from trasllat.assist.trials.corpus import Line, read_corpus
from trasllat.assist.trials.impact import Changed, Gap, Impact, Report, first_change
from trasllat.text.words import SourceText, Span
from trasllat_workbench.shell.selection import Selected
from trasllat_workbench.shell.worker import Failed
from trasllat_workbench.shell.workspace import Shell
from trasllat_workbench.trials.differences import Difference, DifferenceList
from trasllat_workbench.widgets.actions import action
from trasllat_workbench.widgets.labels import Label, Placeholder
from trasllat_workbench.widgets.panel import Panel, fill, flat_tabs
from trasllat_workbench.widgets.rows import Row, add_row, columns

_FIRST_LOOK = 0.7
"""Seconds after which the changes found so far are shown."""


class ImpactPanel(Panel):
    counted = Signal()
    """`hits` are new."""
    corpus_changed = Signal()

    def __init__(self, shell: Shell) -> None:
        super().__init__("impact")
        self.set_title(self.tr("Impact"))
        self._pages, self.summary = QStackedWidget(), Label()
        self.setWidget(fill(QWidget(), self.summary, self._pages))
        self._shell, self._session, self._worker = shell, shell.session, shell.worker
        self._impact: Impact | None = None
        self._files: list[Path] = []
        self.texts: list[str] = []
        self._changes: list[Changed] = []
        self._is_complete = True
        self._saves = self._seen_saves = 0
        self.hits: Counter[str] | None = None
        self.summary.setContentsMargins(10, 4, 6, 4)
        self.changes = DifferenceList(self.tr("Changed sentences"))
        self._hint = Placeholder(self.changes)
        self.rules = columns(self.tr("Rule"), self.tr("Hits"))
        self.gaps = columns(self.tr("Word classes"), self.tr("Times"), self.tr("Example"))
        self.tabs = flat_tabs(self.tr("Impact views"), [self.tr("Changes"), self.tr("Hits"), self.tr("Gaps")])
        self.tabs.setTabToolTip(2, self.tr("Frequent sequences of word classes that no rule takes together"))
        self.heading.row.insertWidget(1, self.tabs)
        self._add_actions()
        for page in (self.changes, self.rules, self.gaps):
            self._pages.addWidget(page)
        self._ticking = QTimer(self, interval=250)
        self._ticking.timeout.connect(self._show_progress)
        self.tabs.currentChanged.connect(self._show_page)
        self.changes.picked.connect(self._trace_change)
        self.rules.itemClicked.connect(lambda row: shell.reveal.emit(row.value))
        self.rules.itemActivated.connect(lambda row: shell.reveal.emit(row.value))
        self.gaps.currentItemChanged.connect(self._trace_gap)
        self._session.opened.connect(self._reopen)
        self._session.saved.connect(self._count_save)
        self._session.checked.connect(self._see_saves)
        self._session.pair_changed.connect(lambda: self._compare())
        self._reopen()

    def open(self, corpus: Path, references: Path | None = None) -> None:
        self._read([corpus, references] if references else [corpus], self._shell.dialogs.refuse)
        self.bring_forward()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.isVisible():
            self._show_page()

    def _add_actions(self) -> None:
        self._open = action(self, self.tr("Open &Corpus…"), self._browse)
        self._refer = action(self, self.tr("Open &Its References…"), self._browse_references)
        self._close = action(self, self.tr("Cl&ose Corpus"), partial(self._start, [], []))
        self.commands = [self._open, self._refer, self._close]
        self._menu = QToolButton(autoRaise=True, popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self._menu.setText(self.tr("Corpus") + "  ")
        self._menu.setMenu(QMenu(self._menu))
        self._menu.menu().addActions(self.commands)
        self.heading.row.addWidget(self._menu)
        self._invitation = self.heading.add_button(action(self, self.tr("Open Corpus…"), self._browse))
        self._invitation.defaultAction().setIconText(self.tr("Open Corpus…"))  # or Qt drops the dots

    def _browse(self) -> None:
        title = self.tr("Open a corpus, with a sentence on each line")
        if path := self._shell.dialogs.file_to_open(title, self.tr("All files (*)")):
            self.open(path)

    def _browse_references(self) -> None:
        title = self.tr("Open its translation, line for line")
        if path := self._shell.dialogs.file_to_open(title, self.tr("All files (*)")):
            self.open(self._files[0], path)

    @property
    def _key(self) -> str:
        return f"corpus {self._session.manifest.name if self._session.manifest else ''}"

    def _reopen(self) -> None:
        """The corpus that was last used with this pair."""
        files = self._shell.preferences.paths(self._key)[:2]
        self._start([], [])
        if files:
            self._shell.preferences.set(self._key, list(map(str, files)))
            self._read(files, lambda failure: self._shell.status.emit(str(failure)))

    def _read(self, files: list[Path], failed: Failed) -> None:
        self._worker.submit((self, "read"), partial(read_corpus, *files), partial(self._start, files), failed)

    def _start(self, files: list[Path], lines: list[Line]) -> None:
        for job in ("read", "compare", "gaps"):
            self._worker.cancel((self, job))
        self._shell.preferences.set(self._key, [str(file.resolve()) for file in files])
        old, self._impact = self._impact, Impact(lines, self._impact) if lines else None
        if old:
            self._worker.submit_steps(old, old.discard(), lambda _: None, background=True)
        self._files, self._changes, self.hits = files, [], None
        self.texts = [line.source for line in lines]
        self.corpus_changed.emit()
        self.changes.show_rows([])
        for needing in (self._refer, self._close):
            needing.setEnabled(bool(lines))
        self._show_controls(bool(lines))
        self._show_page()
        self.counted.emit()
        self._compare()

    def _show_controls(self, has_corpus: bool) -> None:
        for part in (self.tabs, self._menu, self.summary):
            part.setVisible(has_corpus)
        self._invitation.setVisible(not has_corpus)
        self._hint.setText(
            "" if has_corpus else self.tr("See what each edit changes in a corpus of your own.")
        )
        self.summary.say("")
        self.set_tally("")
        if not has_corpus:
            self.tabs.setCurrentIndex(0)

    def _count_save(self) -> None:
        self._saves += 1

    def _see_saves(self) -> None:
        """Only a pair compiled after a save knows where its files now are."""
        if self._session.is_current:
            self._seen_saves = self._saves

    def _compare(self, seconds: float = _FIRST_LOOK) -> None:
        impact, pair, saves = self._impact, self._session.pair, self._seen_saves
        if not (impact and pair):
            return
        describe = _Describer()

        def steps() -> Generator[None, None, tuple[Report, list[Difference]]]:
            report = yield from impact.steps(pair, saves, seconds)
            return report, list(map(describe, report.changes))

        self._worker.cancel((self, "gaps"))
        self._worker.submit_steps((self, "compare"), steps(), self._show_report, background=True, ahead=True)
        self._ticking.start()

    def _show_progress(self) -> None:
        impact = self._impact
        if not (impact and self._worker.is_pending((self, "compare"))):
            self._ticking.stop()
        elif impact.progress < len(impact.lines):
            self.summary.say(
                self.tr("Translating: {0:,} of {1:,}").format(impact.progress, len(impact.lines)), "muted"
            )
        elif self._is_complete:
            self.summary.say(self.tr("Comparing…"), "muted")

    def _show_report(self, result: tuple[Report, list[Difference]]) -> None:
        (self._changes, self.hits, self._is_complete), rows = result
        self.changes.show_rows(rows)
        self.set_tally(f"● {len(rows):,}" if rows else "")
        self._show_page()
        self.counted.emit()
        if not self._is_complete:
            self._compare(inf)

    def _show_page(self) -> None:
        self._pages.setCurrentIndex(self.tabs.currentIndex())
        page = self._pages.currentWidget()
        if self._impact is None or self.hits is None:
            self.rules.clear()
            self.gaps.clear()
        elif page is self.rules:
            self._show_hits(self.hits)
        elif page is self.gaps and self._is_complete:
            self._worker.submit_steps((self, "gaps"), self._impact.gaps(), self._show_gaps, background=True)
        else:
            self._summarise(len(self._impact.lines))

    def _summarise(self, total: int) -> None:
        verdicts = Counter(change.verdict for change in self._changes)
        if not self._is_complete:
            text = self.tr("{0:,} of {1:,} changed so far; checking the rest…").format(
                len(self._changes), total
            )
        elif not self._changes:
            text = self.tr("No change since the last save in {0} (lines: {1:,})").format(
                self._files[0].name, total
            )
        elif len(self._files) == 1:
            text = self.tr("{0:,} of {1:,} changed since the last save").format(len(self._changes), total)
        else:
            text = self.tr("{0:,} of {1:,} changed: ▲ {2:,} better, ▼ {3:,} worse")
            text = text.format(len(self._changes), total, verdicts["better"], verdicts["worse"])
        self.summary.say(text, "" if self._changes else "muted")

    def _show_hits(self, hits: Counter[str]) -> None:
        rules = sorted(self._session.rules, key=lambda rule: (hits[rule.name] > 0, -hits[rule.name]))
        scrolled = self.rules.verticalScrollBar().value()
        self.rules.clear()
        for name, location in rules:
            count = (f"{hits[name]:,}", "") if hits[name] else (self.tr("never"), "warning")
            add_row(
                self.rules,
                [(name, ""), (self.tr("off"), "muted") if name in self._session.off else count],
                location,
            )
        self.rules.verticalScrollBar().setValue(scrolled)
        never = sum(not hits[rule.name] for rule in rules)
        self.summary.say(
            self.tr("Rules that never fire in this corpus: {0} of {1}").format(never, len(rules))
        )

    def _show_gaps(self, gaps: list[Gap]) -> None:
        self.gaps.blockSignals(True)
        self.gaps.clear()
        for gap in gaps:
            add_row(self.gaps, [(gap.tags, "tag"), (f"{gap.occurrences:,}", ""), (gap.example, "muted")], gap)
        self.gaps.blockSignals(False)
        if self._pages.currentWidget() is self.gaps:
            self.summary.say(self.tr("Neighbours that no one rule takes together"))

    def _trace_change(self, row: int) -> None:
        change = self._changes[row]
        if pair := self._session.pair:
            job = partial(first_change, pair, change.line.source, change.old)
            self._worker.submit((self, "trace"), job, lambda found: self._select(*found))

    def _trace_gap(self, row: Row | None) -> None:
        if row and isinstance(row.value, Gap):
            self._select(row.value.sentence, row.value.span)

    def _select(self, sentence: SourceText, span: Span | None) -> None:
        self._shell.selection.set(self, Selected(sentence, (), span))


class _Describer:
    """Holds the words, so that the engine's thread can make the rows."""

    def __init__(self) -> None:
        self._verdicts = {
            "better": (QCoreApplication.translate("ImpactPanel", "▲ better"), "good"),
            "worse": (QCoreApplication.translate("ImpactPanel", "▼ worse"), "error"),
            "level": (QCoreApplication.translate("ImpactPanel", "= as near"), ""),
            "": (QCoreApplication.translate("ImpactPanel", "changed"), ""),
        }
        self._titles = (
            QCoreApplication.translate("ImpactPanel", "Source"),
            QCoreApplication.translate("ImpactPanel", "Saved"),
            QCoreApplication.translate("ImpactPanel", "Now"),
            QCoreApplication.translate("ImpactPanel", "Reference"),
        )

    def __call__(self, change: Changed) -> Difference:
        line = change.line
        details = list(zip(self._titles, (line.source, change.old, change.new, line.reference), strict=True))
        return Difference(
            self._verdicts[change.verdict], f"{line.number}: {line.source}", change.old, change.new, details
        )
