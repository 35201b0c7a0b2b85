"""Beside the segments: the memory's matches, style advice, the checks and the concordance."""

from collections.abc import Iterator
from functools import partial
from itertools import islice
from pathlib import PurePath

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QLineEdit, QSplitter, QStackedWidget, QWidget

from trasllat.assist.folding import folded
from trasllat.assist.jobs.finding import SOURCE, TARGET, Place
from trasllat.assist.jobs.quality import Fault, faults, faults_in
from trasllat.assist.memory.entry import normal
from trasllat.assist.memory.store import Match
from trasllat.assist.revisions import Change, word_changes
from trasllat.text.diagnostics import TrasllatError
from trasllat_workbench.translate.cards import Card, Cards
from trasllat_workbench.translate.desk import Desk
from trasllat_workbench.widgets.panel import Pane, fill, flat_tabs
from trasllat_workbench.widgets.runs import Run

ADVICE, CHECKS, CONCORDANCE = range(3)
_MOST_FAULTS = 100


class Assistants(QSplitter):
    def __init__(self, desk: Desk) -> None:
        super().__init__(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=1)
        self._desk, self._worker = desk, desk.shell.worker
        self.matches, self.advice = Cards(self.tr("Matches")), Cards(self.tr("Style"))
        self.checks, self.concordance = Cards(self.tr("Checks")), Cards(self.tr("Concordance"))
        self.search = QLineEdit(
            placeholderText=self.tr("Words to look for in the memory"), clearButtonEnabled=True
        )
        self.search.setAccessibleName(self.tr("Concordance search"))
        self.tabs = flat_tabs(
            self.tr("Assistants"), [self.tr("Advice"), self.tr("Checks"), self.tr("Concordance")]
        )
        self._pages = QStackedWidget()
        concordance = fill(QWidget(), self.search, self.concordance)
        self.search.setStyleSheet("QLineEdit { margin: 4px; }")
        for page in (self.advice, self.checks, concordance):
            self._pages.addWidget(page)
        memory = Pane(self.tr("Memory"), self.matches)
        self._hint = memory.heading.note
        self.addWidget(memory)
        self.addWidget(fill(QWidget(), self.tabs, self._pages))
        self.setMinimumWidth(240)
        self._asked = ""
        self._fixes: list[Change] = []
        self._checking = QTimer(self, singleShot=True, interval=400)
        self._checking.timeout.connect(self._check)
        self.tabs.currentChanged.connect(self._turn)
        self.search.textChanged.connect(self._look_up)
        self.search.returnPressed.connect(self.concordance.setFocus)
        desk.moved.connect(self._follow)
        desk.changed.connect(self._follow_change)
        desk.remembered.connect(self._follow_memory)
        desk.loaded.connect(self._follow_memory)

    def bring(self, page: int, text: str = "") -> None:
        self.tabs.setCurrentIndex(page)
        self._check()
        if text:
            self.search.setText(text)
        self.search.selectAll()
        (self.advice, self.checks, self.search)[page].setFocus()

    def fix(self, offset: int) -> bool:
        """Apply the fix of the style finding at an offset of the source, or else the first."""
        here = [fix for fix in self._fixes if fix.start <= offset <= fix.end]
        for fix in (here or self._fixes)[:1]:
            self._fix(fix)
            return True
        return False

    def _turn(self, page: int) -> None:
        self._pages.setCurrentIndex(page)
        self._check()

    def _follow_change(self, indexes: list[int]) -> None:
        if self._desk.index in indexes:
            self._follow()
        if not self._checking.isActive():
            self._checking.start()

    def _follow_memory(self) -> None:
        self._asked = ""
        self._follow()
        self._look_up()

    def _follow(self) -> None:
        source, memory = self._desk.unit.source.text, self._desk.memory
        if memory and (source != self._asked or not source):
            self._asked = source
            self.matches.show_cards([], "")  # a key must not take the last segment's match
            show = partial(self._show_matches, source)
            self._worker.submit((self, "match"), partial(memory.matches, source), show, self._show_failure)
        cards = list(self._advise())
        self.advice.show_cards(cards, self.tr("Nothing to say about this segment."))

    def _advise(self) -> Iterator[Card]:
        desk, unit, own = self._desk, self._desk.unit, self._desk.unit.current
        self._fixes = []
        for fault in faults(unit):
            go = partial(desk.go, Place(desk.index, TARGET, fault.span or (0, 0)))
            yield Card([[("▲ ", "warning"), (fault.message, "")]], go)
        for source, term in (
            {lemma.source: lemma.term for lemma in own.lemmas if lemma.term}.items() if own else ()
        ):
            yield Card([[(self.tr("Glossary  "), "muted"), (f"{source} → {term}", "")]])
        for finding in own.findings if own else ():
            text = " ".join(unit.source.text[slice(*finding.span)].split())
            title = [(_short(text), "title"), (f"  {finding.rule}", "muted")]
            yield Card(
                [title, [(finding.explanation, "")]],
                partial(desk.go, Place(desk.index, SOURCE, finding.span)),
            )
            self._fixes += finding.fixes
            for fix in finding.fixes:
                yield Card(
                    [[(self.tr("↳ Write “{0}”").format(_short(fix.text)), "good")]], partial(self._fix, fix)
                )

    def _fix(self, fix: Change) -> None:
        index = self._desk.index
        self._desk.do(lambda job: job.change({index: job.units[index].rewritten(fix)}))
        self._desk.go(Place(index, SOURCE, (fix.start + len(fix.text),) * 2))

    def _take(self, match: Match) -> None:
        self._desk.put(self._desk.unit.with_entry(match.entry, match.score))
        self._desk.go(Place(self._desk.index, TARGET, (0, 0)))

    def _show_matches(self, source: str, matches: list[Match]) -> None:
        cards = [
            Card(
                [
                    [(f"{match.score}%", "title"), (f"  {self._origin(match)}", "muted")],
                    list(_differences(match.source, normal(source))),
                    [(match.target, "")],
                ],
                partial(self._take, match),
            )
            for match in matches
        ]
        self._hint.setText(self.tr("Ctrl+R takes the best match") if cards else "")
        self.matches.show_cards(cards, self.tr("No match. The segments that you confirm are remembered."))

    def _show_failure(self, failure: TrasllatError) -> None:
        for cards in (self.matches, self.concordance):
            cards.show_cards([], str(failure))

    def _origin(self, match: Match) -> str:
        return PurePath(match.origin).name or self.tr("typed text")

    def _look_up(self) -> None:
        text = self.search.text()

        def show(matches: list[Match]) -> None:
            cards = [
                Card(
                    [
                        _marked(m.source, text, "muted"),
                        _marked(m.target, text, ""),
                        [(self._origin(m), "muted")],
                    ]
                )
                for m in matches
            ]
            self.concordance.show_cards(cards, self.tr("The memory does not have this.") if text else "")

        if memory := self._desk.memory:
            self._worker.submit((self, "search"), partial(memory.concordance, text), show, self._show_failure)

    def _check(self) -> None:
        if self.tabs.currentIndex() == CHECKS:
            found = faults_in(list(self._desk.units))
            self._worker.submit(
                (self, "check"), lambda: list(islice(found, _MOST_FAULTS + 1)), self._show_faults
            )

    def _show_faults(self, found: list[tuple[int, Fault]]) -> None:
        cards = [
            Card([[(f"{index + 1}  ", "title"), (fault.message, "")]], partial(self._visit, index, fault))
            for index, fault in found[:_MOST_FAULTS]
        ]
        if len(found) > _MOST_FAULTS:
            cards.append(Card([[(self.tr("More will be listed as these are mended."), "muted")]]))
        self.checks.show_cards(cards, self.tr("✓ Numbers, formatting, unknown words and terms are in order."))

    def _visit(self, index: int, fault: Fault) -> None:
        if index < len(self._desk.units):
            self._desk.go(Place(index, TARGET, fault.span or (0, 0)))


def _short(text: str) -> str:
    return text if len(text) < 40 else text[:36] + "…"


def _differences(old: str, new: str) -> Iterator[Run]:
    position = 0
    for start, end, text in word_changes(old, new):
        yield from ((old[position:start], "muted"), (old[start:end], "old"), (text, "new"))
        position = end
    yield old[position:], "muted"


def _marked(text: str, wanted: str, meaning: str) -> list[Run]:
    plain, wanted = folded(text), folded(normal(wanted))
    start = plain.find(wanted) if len(plain) == len(text) else -1
    end = start + len(wanted)
    return (
        [(text, meaning)]
        if start < 0
        else [(text[:start], meaning), (text[start:end], "found"), (text[end:], meaning)]
    )
