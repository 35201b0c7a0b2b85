"""The entries to search, the words that are missing, and the form that changes them."""

from collections.abc import Generator, Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QFrame,
    QHeaderView,
    QLineEdit,
    QStackedWidget,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from trasllat.assist.dictionary.rows import Rows
from trasllat.assist.dictionary.unknown_words import UnknownWord, unknown_words
from trasllat.assist.dictionary.wordlist import Wordlist
from trasllat.lexicon.model import Direction
from trasllat.lexicon.table import Row
from trasllat.pipeline.pair import Pair
from trasllat.text.diagnostics import Problems
from trasllat.text.forms import LexicalForm, parse_joined
from trasllat.text.words import Span
from trasllat_workbench.rules.dictionary.form import EntryForm
from trasllat_workbench.shell.passage import Passage
from trasllat_workbench.shell.theme import colour
from trasllat_workbench.shell.workspace import Shell
from trasllat_workbench.widgets.actions import action
from trasllat_workbench.widgets.labels import Label, Placeholder, plain_tip
from trasllat_workbench.widgets.panel import Pane, flat_tabs, split

_MOST_LISTED = 300
_ARROWS = {Direction.BOTH: "⇄", Direction.FORWARD: "→", Direction.BACKWARD: "←"}


class DictionaryPage(Pane):
    """It does no work while it is out of sight."""

    def __init__(self, shell: Shell, passage: Passage, form: EntryForm, rows: Rows) -> None:
        self.query = QLineEdit(clearButtonEnabled=True)
        self.entries, self.unknown, self.count = _list(4), _list(3), Label("", "muted")
        self.form, self._lists, left = form, QStackedWidget(), QWidget()
        super().__init__("", split(Qt.Orientation.Horizontal, (left, 46), (self.form, 54)))
        self._shell, self._session, self._passage = shell, shell.session, passage
        self._lexicon = rows
        self._words: Wordlist | None = None
        self._rows: list[Row] = []
        self._missing: list[UnknownWord] = []
        self._corpus: Sequence[str] = ()
        self.heading.title.setText(self.tr("Dictionary"))
        self.tabs = flat_tabs(self.tr("Lists"), [self.tr("Entries"), self.tr("Unknown words")])
        self.heading.row.insertWidget(1, self.tabs)
        self.new = self.heading.add_button(action(self, self.tr("New Entry"), self.start))
        self.query.setPlaceholderText(self.tr("Search both languages"))
        self.query.setAccessibleName(self.query.placeholderText())
        self.entries.setAccessibleName(self.tr("Entries"))
        self.unknown.setAccessibleName(self.tr("Unknown words"))
        self._no_entries, self._no_unknown = Placeholder(self.entries), Placeholder(self.unknown)
        self.unknown.setHeaderLabels([self.tr("Word"), self.tr("Times"), self.tr("Example")])
        for view, narrow in (self.entries, [1]), (self.unknown, [0, 1]):
            self._lists.addWidget(view)
            for index in narrow:
                view.header().setSectionResizeMode(index, QHeaderView.ResizeMode.ResizeToContents)
        column = QVBoxLayout(left)
        column.setContentsMargins(8, 8, 8, 4)
        for widget in (self.query, self._lists, self.count):
            column.addWidget(widget)
        self.query.textEdited.connect(self._search)
        self.query.returnPressed.connect(self._take_first)
        self.tabs.currentChanged.connect(self._refresh)
        self.entries.itemSelectionChanged.connect(self._open_entry)
        self.entries.itemClicked.connect(self._open_entry)
        self.unknown.itemSelectionChanged.connect(self._open_unknown)
        self.unknown.itemClicked.connect(lambda: self.form.sides[1].lemma.setFocus())
        self.form.applied.connect(self._show_applied)
        self._session.opened.connect(self._forget)
        self._session.pair_changed.connect(self._refresh)
        passage.changed.connect(self._find_unknown)

    def show_corpus(self, texts: Sequence[str]) -> None:
        """Unknown words are looked for in these, or with none in the test text."""
        self._corpus = texts
        self._find_unknown()

    def look_up(self, span: Span) -> None:
        """Search for the lemma of a word of the test text."""
        lemmas = (
            parse_joined(word.reading)[0]
            for sentence in self._passage.between(span[0], span[0])
            for word in sentence.rendering.words
            if word.source and word.source[0] + sentence.source.start == span[0]
        )
        form = next(lemmas, LexicalForm(self._passage.text[slice(*span)]))
        self.tabs.setCurrentIndex(0)
        self.query.setText(form.lemma + form.tail)
        self.query.selectAll()
        self.query.setFocus()
        self._search()

    def start(self) -> None:
        lemma = "" if self._rows else self.query.text()
        self.entries.clearSelection()
        self.form.start(lemma)
        self.form.sides[bool(lemma)].lemma.setFocus()

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _forget(self) -> None:
        for job in ("read", "search", "unknown"):
            self._shell.worker.cancel((self, job))
        self._words, self._rows = None, []
        self.entries.clear()
        for stale in (self.query, self.count, self._no_entries, self._no_unknown):
            stale.clear()
        self.unknown.clear()
        self.form.start()

    def _refresh(self) -> None:
        session, pair = self._session, self._session.pair
        self._lists.setCurrentIndex(self.tabs.currentIndex())
        if not self.isVisible():
            return
        has_tables = bool(pair and pair.modules.manifest.settings.strings("lexicon"))
        self.query.setVisible(has_tables and self.tabs.currentIndex() == 0)
        for widget in (self.form, self.entries.header(), self.new):
            widget.setVisible(has_tables)
        advice = self.tr("This pair has no lexicon table; its dictionaries are among its files.")
        self._no_entries.setText("" if has_tables else advice if pair else self.tr("Mend the errors first."))
        if pair and has_tables:
            self.entries.setHeaderLabels([session.languages[0], "", session.languages[1], self.tr("Sense")])
            self._shell.worker.submit_steps(
                (self, "read"), self._read(pair, self._words), self._use, background=True, ahead=True
            )
        self._find_unknown()

    def _read(self, pair: Pair, known: Wordlist | None) -> Generator[None, None, Wordlist]:
        files = pair.modules.lexicon_files()
        if known and known.files == files:
            return known
        return Wordlist((yield from self._lexicon.steps(files, Problems())), files)

    def _use(self, words: Wordlist) -> None:
        if words is not self._words:
            self._words = words
            self.entries.setEnabled(False)  # its rows have the lines of the last wordlist
            self.form.use(words)
        self._search()

    def _search(self) -> None:
        if self._words and self.tabs.currentIndex() == 0:
            job = partial(self._words.search, self.query.text(), _MOST_LISTED)
            self._shell.worker.submit((self, "search"), job, self._show_entries)

    def _show_entries(self, found: tuple[list[Row], int]) -> None:
        self.entries.clear()
        self._rows, total = found
        self._no_entries.setText(self.tr("No entry has this. Enter starts one."))
        for row in self._rows:
            left, right = ("  ·  ".join(filter(None, side)) for side in (row.left, row.right))
            labels = ", ".join(filter(None, (row.sense, row.domain, row.variety)))
            QTreeWidgetItem(self.entries, [left, _ARROWS[row.direction], right, labels])
        self.entries.setEnabled(True)
        self._say_count(self.tr("Entries: {0}").format(total), total)

    def _say_count(self, text: str, total: int) -> None:
        cut = self.tr("; the first {0} are listed").format(_MOST_LISTED)
        self.count.setText(text + cut * (total > _MOST_LISTED))

    def _take_first(self) -> None:
        if self._rows:
            self.entries.setCurrentIndex(self.entries.model().index(0, 0))
            self.entries.setFocus()
        else:
            self.start()

    def _open_entry(self) -> None:
        for item in self.entries.selectedItems():
            self.form.load(self._rows[self.entries.indexOfTopLevelItem(item)])

    def _show_applied(self, lemma: str) -> None:
        self.query.setText(lemma.replace("#", ""))

    def _find_unknown(self) -> None:
        if (pair := self._session.pair) and self.isVisible() and self.tabs.currentIndex() == 1:
            steps = unknown_words(pair, self._corpus or [self._passage.text])
            self._shell.worker.submit_steps((self, "unknown"), steps, self._show_unknown, background=True)

    def _show_unknown(self, words: list[UnknownWord]) -> None:
        self.unknown.clear()
        self._missing = words
        self._no_unknown.setText(self.tr("The dictionary has every word."))
        for word in words[:_MOST_LISTED]:
            item = QTreeWidgetItem(self.unknown, [word.text, str(word.frequency), word.example])
            item.setForeground(2, colour("muted"))
            item.setToolTip(2, plain_tip(word.example))
        if self.tabs.currentIndex() == 1:
            text = (
                self.tr("Unknown in the corpus: {0}")
                if self._corpus
                else self.tr("Unknown in the test text: {0}")
            )
            self._say_count(text.format(len(words)), len(words))

    def _open_unknown(self) -> None:
        for item in self.unknown.selectedItems():
            self.form.start(self._missing[self.unknown.indexOfTopLevelItem(item)].lemma)


def _list(columns: int) -> QTreeWidget:
    view = QTreeWidget(columnCount=columns)
    view.setRootIsDecorated(False)
    view.setUniformRowHeights(True)
    view.setFrameShape(QFrame.Shape.NoFrame)
    view.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
    view.header().setMinimumSectionSize(16)
    view.header().setResizeContentsPrecision(50)
    return view
