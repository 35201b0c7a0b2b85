"""Find in sources and targets, and replace in targets."""

from PySide6.QtWidgets import QComboBox

from trasllat.assist.jobs.finding import SOURCE, TARGET, Place, Query
from trasllat_workbench.translate.desk import Desk
from trasllat_workbench.translate.grid import Grid
from trasllat_workbench.widgets.search_bar import SearchBar

_SIDES = [(SOURCE, TARGET), (SOURCE,), (TARGET,)]


class SegmentFinder(SearchBar):
    def __init__(self, desk: Desk, grid: Grid) -> None:
        super().__init__()
        self._desk, self._grid = desk, grid
        self.replacement.setPlaceholderText(self.tr("Replace in translations with"))
        self.sides = QComboBox()
        self.sides.setAccessibleName(self.tr("Where to look"))
        self.sides.addItems([self.tr("Both sides"), self.tr("Sources"), self.tr("Translations")])
        self.options.insertWidget(0, self.sides)
        self.sides.activated.connect(self.search)
        self.query.textEdited.connect(self.search)

    def selected_text(self) -> str:
        return self._grid.active.textCursor().selectedText() if self._desk.job else ""

    def search(self) -> None:
        sides, text = _SIDES[self.sides.currentIndex()], self.query.text()
        self._desk.query = Query(text, sides, self.exact_case.isChecked(), self.whole_words.isChecked())
        if self._desk.filter == "found":
            self._desk.show_only("found")
        self._grid.refresh()
        if len(text) == 1 and len(self._desk.rows) > 500:  # a letter is everywhere, and slow to count
            self.count.say("")
        else:
            self.say_place(0, len(self._places()))

    def step(self, way: int) -> None:
        """The focus stays in the bar if it is there."""
        if self.isHidden():
            self.show()
            self.search()
        if not (places := self._places()):
            return
        cell = self._grid.active
        focus = self.focusWidget() if self.isAncestorOf(self.window().focusWidget()) else None
        here = Place(self._desk.index, cell.side, cell.selection)
        ahead = [place for place in places if (place > here if way > 0 else place < here)] or places
        place = ahead[0 if way > 0 else -1]
        self._desk.go(place)
        self.say_place(places.index(place) + 1, len(places))
        if focus:
            focus.setFocus()

    def replace(self, every: bool) -> None:
        desk, text = self._desk, self.replacement.text()
        if every:
            places = [place for place in self._places() if place.side == TARGET]
            changed = {place.unit: desk.query.replaced(desk.units[place.unit], text) for place in places}
            desk.do(lambda job: job.change(changed))
            self.say_replaced(len(places))
            return
        if desk.job and (cell := self._grid.active).side == TARGET:
            start, unit = cell.selection[0], desk.query.replaced(desk.unit, text, cell.selection)
            if unit is not desk.unit:
                desk.put(unit)
                cell.move_caret(start + len(text))
        self.step(1)

    def dismiss(self) -> None:
        self.hide()
        self._desk.query = Query()
        if self._desk.filter == "found":
            self._desk.show_only("all")
        self._grid.refresh()
        self._grid.setFocus()

    def _places(self) -> list[Place]:
        return list(self._desk.query.places(self._desk.units, self._desk.rows))
