"""The pair's files, an editor, and a test text that is translated as you type."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QStackedWidget

from trasllat.text.diagnostics import Diagnostic, Location, TrasllatError
from trasllat_workbench.rules.editor import Editor
from trasllat_workbench.rules.outline import Outline
from trasllat_workbench.rules.problems import ProblemsPanel
from trasllat_workbench.shell.passage import Passage
from trasllat_workbench.shell.workspace import Shell, Workspace
from trasllat_workbench.widgets.actions import Key, action
from trasllat_workbench.widgets.panel import Pane, fill, split
from trasllat_workbench.widgets.passage_panes import DraftPane, SourcePane


class RulesWorkspace(Workspace):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.passage = Passage(shell)
        self.outline = Outline(shell)
        self.source = SourcePane(self.passage, self.tr("Test text"), pre_edition=False)
        self.source.setPlaceholderText(self.tr("Type a sentence to try the rules on."))
        self.translation = DraftPane(self.passage, self.tr("Translation"), post_edition=False)
        self.problems = ProblemsPanel(shell)
        self._editors: dict[str, Editor] = {}
        self._stack = QStackedWidget()
        self._file = Pane("", self._stack)
        self.result = Pane(self.tr("Translation"), self.translation)
        bench = split(Qt.Orientation.Vertical, (Pane(self.tr("Test text"), self.source), 1), (self.result, 1))
        files = Pane(self.tr("Files and rules"), self.outline)
        fill(self, split(Qt.Orientation.Horizontal, (files, 15), (self._file, 53), (bench, 32)))

        self._save = action(self, self.tr("&Save"), shell.save_pair, Key.Save)
        next_problem = action(self, self.tr("Next &Problem"), self.problems.reveal_next, "F8")
        self.menus = {"file": [self._save], "go": [next_problem]}
        self.tools = [self._save]
        self.panels = [self.problems]

        shell.session.opened.connect(self._start)
        shell.session.checked.connect(self._show_problems)
        shell.session.checked.connect(self._show_state)
        shell.session.edits_changed.connect(self._show_state)
        self.passage.translated.connect(self._show_problems)
        self._start()

    @property
    def editor(self) -> Editor | None:
        current = self._stack.currentWidget()
        return current if isinstance(current, Editor) else None

    def activate(self) -> None:
        self.passage.select()
        (self.editor or self.source).setFocus()

    def document(self) -> str:
        return self.editor.name if self.editor else ""

    def reveal(self, location: Location) -> None:
        name = self.shell.session.name_of(location)
        if name is None:
            self.shell.status.emit(self.tr("Open {0} in a text editor to change it.").format(location))
        elif editor := self._open(name):
            editor.setFocus()
            if location.line:
                editor.go_to(location)

    def _start(self) -> None:
        for editor in self._editors.values():
            self._stack.removeWidget(editor)
            editor.deleteLater()
        self._editors.clear()
        for name in list(self.shell.session.files)[:1]:  # the main rule file is the first to be read
            self._open(name)
        self._show_state()
        self._show_problems()

    def _open(self, name: str) -> Editor | None:
        session = self.shell.session
        if name not in self._editors:
            try:
                editor = self._editors[name] = Editor(name, session.text(name))
            except TrasllatError as failure:
                self.shell.status.emit(str(failure))
                return None
            editor.edited.connect(partial(session.edit, name))
            self._stack.addWidget(editor)
            editor.show_diagnostics(self._problems_in(name))
        self._stack.setCurrentWidget(self._editors[name])
        self._show_state()
        return self._editors[name]

    def _all_problems(self) -> list[Diagnostic]:
        """Rules that fail on the test text count, unless they are no longer the rules on screen."""
        session = self.shell.session
        sentences = self.passage.sentences if session.is_current else []
        failures = (problem for sentence in sentences for problem in sentence.rendering.problems)
        return list(dict.fromkeys([*session.diagnostics, *failures]))

    def _problems_in(self, name: str) -> list[Diagnostic]:
        path = self.shell.session.files[name].path
        return [found for found in self._all_problems() if found.location.file == path]

    def _show_problems(self) -> None:
        session = self.shell.session
        self.problems.show_diagnostics(self._all_problems())
        for name, editor in self._editors.items():
            editor.show_diagnostics(self._problems_in(name))
        is_stale = session.pair and not session.is_current
        self.result.heading.note.say(self.tr("▲ by the last good rules") if is_stale else "", "warning")

    def _show_state(self) -> None:
        session, name = self.shell.session, self.document()
        notes = [self.tr("● not saved")] if name in session.edits else []
        if session.manifest and session.manifest.is_bundled:
            notes.append(self.tr("bundled: saving makes your own copy"))
        self._file.heading.title.setText(name)
        self._file.heading.note.setText(" · ".join(notes))
        self._save.setEnabled(bool(session.edits))
        self.state_changed.emit()
