"""A translator's job: pre-edition and post-edition, segment by segment. This module only assembles."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QDragEnterEvent, QDropEvent, QHideEvent, QKeyEvent, QShowEvent
from PySide6.QtWidgets import QApplication, QComboBox, QMenu, QWidget

from trasllat.assist.advice.alternatives import Alternative
from trasllat.assist.jobs.finding import SOURCE, TARGET, Place
from trasllat.assist.jobs.places import SUFFIX
from trasllat.formats.detection import FORMATS
from trasllat.text.words import SourceText
from trasllat_workbench.shell.workspace import Shell, Workspace
from trasllat_workbench.translate.assistants import ADVICE, CHECKS, CONCORDANCE, Assistants
from trasllat_workbench.translate.cells import Cell
from trasllat_workbench.translate.commands import Commands
from trasllat_workbench.translate.desk import Desk
from trasllat_workbench.translate.drafting import Drafting
from trasllat_workbench.translate.exchange import Exchange
from trasllat_workbench.translate.find_bar import SegmentFinder
from trasllat_workbench.translate.grid import Grid
from trasllat_workbench.translate.job_bar import ColumnTitles, JobBar
from trasllat_workbench.translate.notices import JobNotices
from trasllat_workbench.translate.opening import JobOpener
from trasllat_workbench.translate.saving import JobSaver
from trasllat_workbench.translate.word_menu import WordMenu
from trasllat_workbench.widgets.actions import Key, action, menu_text, separator
from trasllat_workbench.widgets.hover import Found, attach
from trasllat_workbench.widgets.panel import fill, split
from trasllat_workbench.widgets.text_size import TextSize


class TranslateWorkspace(Workspace):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.desk = desk = Desk(shell)
        self.drafting, self.saver = Drafting(desk), JobSaver(desk)
        self.opener, self.notices = JobOpener(desk, self.saver), JobNotices(desk, self.saver)
        self.exchange = Exchange(desk, self.drafting)
        self.bar, self.grid = JobBar(desk, self.drafting, self.opener, self.saver), Grid(desk)
        self.find_bar, self.assistants = SegmentFinder(desk, self.grid), Assistants(desk)
        self.commands = Commands(desk, self.grid, self.drafting)
        self._titles = ColumnTitles(self.grid.verticalScrollBar().sizeHint().width())
        self._size = TextSize(shell.preferences, "translate-zoom", self.grid.set_scale)
        segments = fill(QWidget(), self.bar, self.notices, self._titles, self.grid, self.find_bar)
        self._splitter = split(Qt.Orientation.Horizontal, (segments, 75), (self.assistants, 25))
        fill(self, self._splitter)
        self.setAcceptDrops(True)
        self._recent = QMenu(self.tr("&Recent Jobs"), self)
        self._add_actions()
        self._restore()
        self.grid.looked.connect(self.drafting.look_at)
        self.grid.built.connect(self._connect_cell)
        self.exchange.faults_wanted.connect(partial(self.assistants.bring, CHECKS))
        for files in (self.opener, self.saver):
            files.changed.connect(self._show_files)
            shell.closing.connect(files.close)
        desk.loaded.connect(self._begin, Qt.ConnectionType.QueuedConnection)
        shell.session.checked.connect(self._name_columns)
        self._name_columns()
        self._show_files()
        self.opener.start()

    @property
    def source(self) -> Cell:
        """Of the current segment."""
        return self.grid.cell(SOURCE)

    @property
    def draft(self) -> Cell:
        return self.grid.cell(TARGET)

    def activate(self) -> None:
        self.desk.select()
        self.grid.setFocus()
        if self.desk.job and not self.desk.unit.source.text:
            self._begin()

    def guide(self) -> list[str]:
        return [
            self.tr("Open a document (Ctrl+O) or drop it on the window. Ctrl+N starts a text to type."),
            self.tr(
                "A dotted word of the source can be read in another way. F8 takes you through them, least "
                "certain first."
            ),
            self.tr(
                "Correct each draft by typing, or click a word for its alternatives: the words around it "
                "will agree with your choice. Ctrl+G adds a term to your glossary."
            ),
            self.tr(
                "A wavy line marks style advice in the source, and an unknown or guessed word in the "
                "translation. Point at it to see why. Green marks what you chose or typed."
            ),
            self.tr("Enter confirms the segment, stores it in the memory and goes to the next."),
            self.tr(
                "Ctrl+E runs the checks and exports the document with its formatting. Your work is saved as "
                "you go."
            ),
        ]

    def document(self) -> str:
        name = Path(self.desk.job.brief.name).name if self.desk.job else ""
        return name or (self.tr("Sample") if self.opener.is_sample else self.tr("Untitled"))

    def unsaved(self) -> dict[str, str]:
        if not self.saver.is_unsaved:
            return {}
        units = self.desk.units
        return {
            "source.txt": "\n".join(unit.source.text for unit in units),
            "draft.txt": "\n".join(unit.target.text for unit in units),
        }

    def may_close(self) -> bool:
        layout = [self._splitter.sizes(), self.assistants.sizes()]
        self.shell.preferences.set("translate-layout", layout)
        return self.saver.may_leave()

    def open_file(self, path: Path) -> None:
        self.opener.open(path)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.find_bar.dismiss()
        else:
            super().keyPressEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(any(url.isLocalFile() for url in event.mimeData().urls()[:1]))

    def dropEvent(self, event: QDropEvent) -> None:
        self.open_file(Path(event.mimeData().urls()[0].toLocalFile()))

    def showEvent(self, event: QShowEvent) -> None:
        self.drafting.set_in_front(True)

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():
            self.drafting.set_in_front(False)

    def _restore(self) -> None:
        stored: list[object] = self.shell.preferences.get("translate-layout", [])
        for splitter, sizes in zip((self._splitter, self.assistants), stored, strict=False):
            if isinstance(sizes, list) and all(type(size) is int and 0 < size < 10**5 for size in sizes):
                splitter.setSizes(sizes)
        self.grid.set_scale(self._size.scale)

    def _begin(self) -> None:
        if self.isVisible():
            self.desk.go(Place(self.desk.index, TARGET if self.desk.unit.source.text else SOURCE, (0, 0)))
            self.desk.select()

    def _connect_cell(self, cell: Cell) -> None:
        cell.offered.connect(self._offer)
        cell.doubt_wanted.connect(self.commands.visit_doubt)
        if cell.side == SOURCE:
            attach(self.shell, cell, lambda offset: self._sentence_in(cell))

    def _sentence_in(self, cell: Cell) -> Found | None:
        desk, index, unit = self.desk, cell.index, cell.unit
        if not (desk.pair and unit):
            return None

        def select(offset: int) -> None:
            desk.go(Place(index, SOURCE, (offset, offset)))
            desk.select(offset)

        return desk.pair, SourceText(unit.source.text), (*unit.kept, *unit.choices), select

    def _offer(self, cell: Cell, found: list[Alternative]) -> None:
        WordMenu(cell, found, self.drafting.learn, self.commands.ask_term).pop_up()

    def _name_columns(self) -> None:
        self._titles.name_languages(self.shell.session.languages)

    def _show_files(self) -> None:
        recent = self.saver.recent
        if [entry.data() for entry in self._recent.actions()] != list(map(str, recent)):
            for old in self._recent.actions():
                self._recent.removeAction(old)
                old.deleteLater()
            for number, path in enumerate(recent, 1):
                title = f"&{number % 10}  {menu_text(path.name)}\t{menu_text(str(path.parent))}"
                entry = action(self, title, partial(self.open_file, path), "Ctrl+Shift+R" * (number == 1))
                entry.setData(str(path))
                self._recent.addAction(entry)
        self._recent.menuAction().setEnabled(bool(recent))
        self.state_changed.emit()

    def _browse(self) -> None:
        patterns = {
            title: " ".join(f"*{suffix}" for suffix in suffixes) for title, suffixes in FORMATS.values()
        }
        patterns[self.tr("Jobs")] = f"*{SUFFIX}"
        kinds = {
            self.tr("Documents and jobs"): " ".join(patterns.values()),
            **patterns,
            self.tr("All files"): "*",
        }
        listed = ";;".join(f"{title} ({pattern})" for title, pattern in kinds.items())
        if path := self.shell.dialogs.file_to_open(self.tr("Open"), listed):
            self.open_file(path)

    def _save(self) -> None:
        if not self.saver.path or not self.saver.save():
            self.saver.save_as()

    def _fix(self) -> None:
        if not self.assistants.fix(self.source.caret):
            self.shell.status.emit(self.tr("The style assistant has no fix for this segment."))

    def _concordance(self) -> None:
        word = self.desk.word
        text = self.desk.unit.source.text[slice(*word)] if word else ""
        self.assistants.bring(CONCORDANCE, self.grid.active.textCursor().selectedText() or text)

    def _add_actions(self) -> None:
        desk, opener, exchange, commands = self.desk, self.opener, self.exchange, self.commands
        bar, assistants, gap = self.bar, self.assistants, partial(separator, self)

        def entry(text: str, run: Callable[[], object], keys: str | Key = "", icon: str = "") -> QAction:
            return action(self, text, lambda: desk.job and run(), keys, icon)

        def drop_down(box: QComboBox) -> None:
            if box.isVisible():
                box.showPopup()

        new = action(self, self.tr("&New Text"), partial(opener.open_text, ""), Key.New, "new")
        browse = action(self, self.tr("&Open…"), self._browse, Key.Open, "open")
        export = entry(self.tr("&Export…"), exchange.export, "Ctrl+E", "export")
        confirm = entry(self.tr("Conf&irm"), desk.confirm, "Ctrl+Return; Ctrl+Enter", "confirm")
        doubt = entry(self.tr("Next &Doubt"), partial(commands.visit_doubt, 1), "F8", "doubt")
        confirm.setToolTip(self.tr("Confirm this segment and go to the next (Enter)"))
        doubt.setToolTip(self.tr("The next homograph, least certain first (F8)"))
        self.tools = [new, browse, export, gap(), doubt, confirm]
        self.menus = {
            "file": [
                new,
                entry(
                    self.tr("New Text from &Clipboard"),
                    lambda: opener.open_text(QApplication.clipboard().text()),
                    "Ctrl+Shift+V",
                ),
                browse,
                self._recent.menuAction(),
                entry(self.tr("&Save Job"), self._save, Key.Save),
                entry(self.tr("Save Job &As…"), self.saver.save_as, "Ctrl+Shift+S"),
                gap(),
                export,
                entry(self.tr("Cop&y the Whole Translation"), exchange.copy, "Ctrl+Shift+C"),
                entry(self.tr("Export &XLIFF…"), exchange.export_xliff),
                entry(self.tr("Import X&LIFF…"), exchange.import_xliff),
                entry(self.tr("Export the &Memory as TMX…"), exchange.export_tmx),
                entry(self.tr("Import &TMX…"), exchange.import_tmx),
            ],
            "edit": [
                confirm,
                entry(self.tr("Readings or A&lternatives"), lambda: self.grid.active.offer(), "Ctrl+Space"),
                entry(self.tr("Take the Best &Match"), partial(assistants.matches.act, 0), "Ctrl+R"),
                entry(self.tr("Apply the Style Fi&x"), self._fix, "Ctrl+."),
                entry(self.tr("F&ormatting"), commands.format, "Ctrl+B"),
                entry(
                    self.tr("Copy the &Source"),
                    lambda: desk.put(desk.unit.with_target(desk.unit.source)),
                    "Ctrl+Shift+I",
                ),
                entry(self.tr("Back to the &Draft"), lambda: desk.put(desk.unit.reset()), "Ctrl+M"),
                gap(),
                *self.find_bar.commands,
            ],
            "view": [
                entry(self.tr("&Filter"), partial(drop_down, bar.filter), "Ctrl+L"),
                entry(self.tr("&Memory Matches"), assistants.matches.setFocus, "F5"),
                entry(self.tr("&Advice"), partial(assistants.bring, ADVICE), "F6"),
                entry(self.tr("&Checks"), partial(assistants.bring, CHECKS), "F7"),
                gap(),
                *self._size.commands,
                gap(),
            ],
            "go": [
                entry(self.tr("&Next Segment"), partial(self.grid.step, 1), "Alt+Down"),
                entry(self.tr("&Previous Segment"), partial(self.grid.step, -1), "Alt+Up"),
                entry(self.tr("Next &Unconfirmed Segment"), desk.go_to_unconfirmed, "Ctrl+U"),
                entry(self.tr("&Segment Number…"), commands.ask_number, "Ctrl+J"),
                gap(),
                doubt,
                entry(self.tr("Previous D&oubt"), partial(commands.visit_doubt, -1), "Shift+F8"),
                entry(self.tr("Next &Marked Word"), commands.visit_marked_word, "F4"),
            ],
            "tools": [
                entry(self.tr("&Concordance"), self._concordance, "Ctrl+K"),
                entry(self.tr("&Always Translate It This Way…"), commands.ask_term, "Ctrl+G"),
                entry(self.tr("Send the Segment to the &Testbed"), exchange.send_to_testbed, "F9"),
                entry(self.tr("&Effort Report"), exchange.report_effort),
                gap(),
                entry(self.tr("&Variety"), partial(drop_down, bar.variety)),
                entry(self.tr("&Domain"), partial(drop_down, bar.domain)),
                entry(self.tr("Cancel or &Resume Translating"), bar.stop_or_resume, "Ctrl+Shift+."),
            ],
        }
