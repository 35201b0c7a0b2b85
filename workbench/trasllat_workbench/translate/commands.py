"""The commands that act at the caret, or move it."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QInputDialog

from trasllat.assist.jobs.finding import SOURCE, TARGET, Place, marked_words, open_doubts
from trasllat_workbench.translate.desk import Desk
from trasllat_workbench.translate.drafting import Drafting
from trasllat_workbench.translate.grid import Grid
from trasllat_workbench.translate.term_dialog import TermDialog
from trasllat_workbench.translate.word_menu import offer_formatting


class Commands(QObject):
    def __init__(self, desk: Desk, grid: Grid, drafting: Drafting) -> None:
        super().__init__(grid)
        self._desk, self._grid, self._drafting = desk, grid, drafting
        self._last: Place | None = None
        self._rank = 0
        desk.loaded.connect(self._restart)

    def visit_doubt(self, direction: int) -> None:
        """Once a doubt is decided it leaves the list, and the next has its rank."""
        desk = self._desk
        places = open_doubts(desk.units, desk.rows)
        if not places:
            desk.shell.status.emit(self.tr("No homograph is left to decide."))
            return
        if self._last in places:
            self._rank = places.index(self._last) + direction
        elif direction < 0:
            self._rank -= 1
        self._rank %= len(places)
        self._last = place = places[self._rank]
        desk.go(place._replace(span=(place.span[0],) * 2))
        desk.shell.status.emit(
            self.tr("Doubt {0} of {1}, least certain first").format(self._rank + 1, len(places))
        )
        self._grid.cell(SOURCE).offer()

    def _restart(self) -> None:
        self._last, self._rank = None, 0

    def visit_marked_word(self) -> None:
        desk = self._desk
        here = Place(desk.index, TARGET, self._grid.cell(TARGET).selection)
        if places := list(marked_words(desk.units, desk.rows)):
            desk.go(next((place for place in places if place > here), places[0]))
        else:
            desk.shell.status.emit(self.tr("No unknown, guessed or doubtful word is left."))

    def ask_number(self) -> None:
        desk, title = self._desk, self.tr("Go to Segment")
        number, is_given = QInputDialog.getInt(
            self._grid, title, self.tr("Number:"), desk.index + 1, 1, len(desk.units)
        )
        if is_given and number <= len(desk.units):
            desk.go(Place(number - 1, TARGET, (0, 0)))

    def ask_term(self) -> None:
        """It proposes what is selected on each side, or else the selected word and what it has become."""
        unit, word = self._desk.unit, self._desk.word
        lemma = unit.current.lemma_at(word[0]) if unit.current and word else None
        source, target = (self._grid.cell(side).textCursor().selectedText() for side in (SOURCE, TARGET))
        if lemma:
            cursor = self._grid.cell(TARGET).textCursor()
            cursor.select(cursor.SelectionType.WordUnderCursor)
            is_typed_over = not unit.words_from(lemma.span)
            source, target = (
                source or lemma.source,
                target or (cursor.selectedText() if is_typed_over else lemma.target),
            )
        TermDialog(self._grid, source, target, self._drafting.learn).open()

    def format(self) -> None:
        if not offer_formatting(self._grid.cell(TARGET)):
            self._desk.shell.status.emit(self.tr("The source of this segment has no formatting."))
