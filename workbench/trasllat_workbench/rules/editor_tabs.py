"""The open files, a tab each."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import PurePosixPath

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QKeyEvent
from PySide6.QtWidgets import QInputDialog, QSizePolicy, QStackedWidget, QTabBar, QWidget

from trasllat.assist.editing.file_types import syntax_of
from trasllat.assist.editing.index import Index
from trasllat.text.diagnostics import Diagnostic, Location, TrasllatError
from trasllat_workbench.rules.editor import Editor
from trasllat_workbench.rules.find_bar import FileFinder
from trasllat_workbench.shell.workspace import Shell
from trasllat_workbench.widgets.actions import action, menu_text, separator, tool_button
from trasllat_workbench.widgets.labels import Placeholder, plain_tip
from trasllat_workbench.widgets.panel import Heading, Pane, flat_tabs
from trasllat_workbench.widgets.text_size import TextSize


class EditorTabs(Pane):
    """Edits are the session's, so closing a tab loses none."""

    switched = Signal()

    def __init__(self, shell: Shell) -> None:
        self._stack, self.finder, self.conflict = QStackedWidget(), FileFinder(shell.worker), Heading("")
        super().__init__("", self.conflict, self._stack, self.finder)
        self._shell, self._session = shell, shell.session
        self._editors: dict[str, Editor] = {}
        self._diagnostics: list[Diagnostic] = []
        self._trail: list[Location] = []
        self._stack.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self._stack.addWidget(nothing := QWidget())
        self._hint = Placeholder(nothing)
        self.text_size = TextSize(shell.preferences, "rules-zoom", lambda scale: self._dress())
        self.tabs = flat_tabs(self.tr("Open files"), [])
        self.tabs.setUsesScrollButtons(True)
        self.tabs.setMovable(True)
        self.tabs.currentChanged.connect(self._show_current)
        self.heading.title.hide()
        self.heading.row.setContentsMargins(0, 0, 8, 0)
        self.heading.row.insertWidget(0, self.tabs)
        self.heading.note.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.conflict.title.say(self.tr("▲ Another program has changed this file."), "warning")
        self.reload = self.conflict.add_button(action(self, self.tr("Load That Version"), self._revert))
        self.keep = self.conflict.add_button(action(self, self.tr("Keep Mine"), self._keep))
        self.conflict.hide()
        self.wrapping = action(self, self.tr("&Wrap Long Lines"), self._dress, "Alt+Z")
        self.wrapping.setCheckable(True)
        self.wrapping.setChecked(shell.preferences.get("wrap", False))
        self._session.replaced.connect(self._follow)
        self._session.edits_changed.connect(self._show_state)
        self._session.checked.connect(self._show_state)
        self._session.not_opened.connect(self._show_state)

    @property
    def current(self) -> Editor | None:
        return self._editors.get(self.tabs.tabData(self.tabs.currentIndex()))

    def edit_actions(self) -> list[QAction]:
        return [
            *self.finder.commands,
            separator(self),
            self._command(self.tr("C&omplete"), Editor.complete, "Ctrl+Space"),
            self._command(self.tr("Toggle Co&mment"), Editor.toggle_comment, "Ctrl+/"),
            self._command(self.tr("&Indent"), Editor.indent, "Ctrl+]"),
            self._command(self.tr("Unin&dent"), Editor.dedent, "Ctrl+["),
        ]

    def go_actions(self) -> list[QAction]:
        return [
            self._command(self.tr("&Definition"), self._go_to_definition, "Ctrl+B"),
            action(self, self.tr("&Back"), self._go_back, "Alt+Left"),
            self._command(self.tr("&Line…"), self._go_to_line, "Ctrl+L"),
            self._command(self.tr("&Matching Bracket"), Editor.go_to_bracket, "Ctrl+M"),
            separator(self),
            action(self, self.tr("Next &Tab"), partial(self._turn, 1), "Ctrl+PgDown"),
            action(self, self.tr("Previous T&ab"), partial(self._turn, -1), "Ctrl+PgUp"),
        ]

    def index(self) -> Index:
        session = self._session
        texts = dict.fromkeys(session.files, "")
        for name in [*(name for name in texts if syntax_of(name).symbols), *self._editors]:
            with suppress(TrasllatError):
                texts[name] = session.text(name)
        return Index(texts, session.labels)

    def open(self, name: str) -> Editor | None:
        if name not in self._editors:
            try:
                editor = self._editors[name] = Editor(name, self._session.text(name), self.index)
            except TrasllatError as failure:
                self._shell.status.emit(str(failure))
                return None
            editor.edited.connect(partial(self._session.edit, name))
            editor.edited.connect(self.finder.search)
            editor.definition_wanted.connect(partial(self._go_to_definition, editor))
            self._stack.addWidget(editor)
            self._add_tab(name)
            self._dress()
            self.show_diagnostics(self._diagnostics)
        self.tabs.setCurrentIndex(self._tab_of(name))
        self._show_current()
        return self._editors[name]

    def reveal(self, location: Location) -> None:
        name = self._session.name_of(location)
        if name is None:
            advice = self.tr("Open {0} in a text editor to change it.")
            if location.file.endswith(".bin"):
                advice = self.tr("{0} is compiled. To change it, import the pair from its sources.")
            self._shell.status.emit(advice.format(location))
            return
        if here := self.current:
            self._trail.append(Location(here.name, here.line, here.textCursor().positionInBlock() + 1))
        self._visit(location._replace(file=name))

    def new_file(self) -> None:
        """It is written with the next save, and counts once the manifest or an `include` names it."""
        name, is_given = QInputDialog.getText(self, self.tr("New File"), self.tr("Name, such as verbs.trf:"))
        if is_given and name.strip():
            try:
                self.reveal(Location(self._session.create(name.strip())))
            except TrasllatError as failure:
                self._shell.dialogs.refuse(failure)

    def close_file(self, name: str) -> None:
        if editor := self._editors.pop(name, None):
            self.finder.attach(None)
            self.tabs.removeTab(self._tab_of(name))
            self._stack.removeWidget(editor)
            editor.deleteLater()
            self._show_current()

    def close_all(self) -> None:
        self._trail.clear()
        for name in list(self._editors):
            self.close_file(name)

    def show_diagnostics(self, diagnostics: list[Diagnostic]) -> None:
        self._diagnostics = diagnostics
        names = {
            file: self._session.name_of(Location(file)) for file in {d.location.file for d in diagnostics}
        }
        for name, editor in self._editors.items():
            editor.show_diagnostics([found for found in diagnostics if names[found.location.file] == name])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.finder.dismiss()
        else:
            super().keyPressEvent(event)

    def _command(self, text: str, run: Callable[[Editor], None], keys: str) -> QAction:
        return action(self, text, lambda: run(self.current) if self.current else None, keys)

    def _dress(self) -> None:
        is_on, modes = self.wrapping.isChecked(), Editor.LineWrapMode
        self._shell.preferences.set("wrap", is_on)
        for editor in self._editors.values():
            editor.setLineWrapMode(modes.WidgetWidth if is_on else modes.NoWrap)
            editor.set_scale(self.text_size.scale)

    def _add_tab(self, name: str) -> None:
        index = self.tabs.addTab("")
        self.tabs.setTabData(index, name)
        self.tabs.setTabToolTip(index, plain_tip(name))
        title = self.tr("Close {0}").format(menu_text(name))
        button = tool_button(action(self._editors[name], title, lambda: self.close_file(name), icon="close"))
        button.setToolTip(plain_tip(self.tr("Close {0}").format(name)))
        button.setFixedSize(18, 18)
        self.tabs.setTabButton(index, QTabBar.ButtonPosition.RightSide, button)

    def _tab_of(self, name: str) -> int:
        return [self.tabs.tabData(index) for index in range(self.tabs.count())].index(name)

    def _turn(self, way: int) -> None:
        self.tabs.setCurrentIndex((self.tabs.currentIndex() + way) % max(1, self.tabs.count()))

    def _visit(self, place: Location) -> None:
        if editor := self.open(place.file):
            editor.setFocus()
            if place.line:
                editor.go_to(place)

    def _go_back(self) -> None:
        if self._trail:
            self._visit(self._trail.pop())

    def _go_to_definition(self, editor: Editor) -> None:
        if place := self.index().definition(editor.name, editor.caret):
            self.reveal(place)
        else:
            self._shell.status.emit(self.tr("Nothing that this pair declares is at the caret."))

    def _go_to_line(self, editor: Editor) -> None:
        title, label = self.tr("Go to Line"), self.tr("Line:")
        line, is_given = QInputDialog.getInt(self, title, label, editor.line, 1, editor.blockCount())
        if is_given:
            self.reveal(Location(editor.name, line))

    def _follow(self, name: str) -> None:
        if name in self._editors:
            try:
                self._editors[name].follow(self._session.text(name))
                self.finder.search()
            except TrasllatError:  # it is text no longer, as the list of problems will say
                self.close_file(name)

    def _revert(self) -> None:
        if self.current:
            try:
                self._session.revert(self.current.name)
            except TrasllatError as failure:
                self._shell.dialogs.refuse(failure)

    def _keep(self) -> None:
        if self.current:
            self._session.keep_edits(self.current.name)

    def _show_current(self) -> None:
        if editor := self.current:
            self._stack.setCurrentWidget(editor)
        self.finder.attach(editor)
        self._show_state()
        self.switched.emit()

    def _show_state(self) -> None:
        session = self._session
        for index in range(self.tabs.count()):
            name = self.tabs.tabData(index) or ""
            short = (
                name.removeprefix("languages/") if name.startswith("languages/") else PurePosixPath(name).name
            )
            sign = "▲ " if name in session.conflicts else "● " if name in session.edits else ""
            self.tabs.setTabText(index, sign + short.replace("&", "&&"))
        self.conflict.setVisible(bool(self.current and self.current.name in session.conflicts))
        self._hint.setText(
            self.tr("Click a file or a rule in the list to open it.")
            if session.manifest
            else self.tr("Choose a pair at the top right, or start a new one.")
        )
        is_bundled = session.manifest and session.manifest.is_bundled
        self.heading.note.setText(self.tr("bundled: saving makes your own copy") if is_bundled else "")
