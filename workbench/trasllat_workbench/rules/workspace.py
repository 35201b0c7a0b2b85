"""The pair's files, their editors, and a test text that is translated as you type. It only assembles."""

from PySide6.QtCore import Qt

from trasllat.text.diagnostics import Location
from trasllat_workbench.rules.editor import Editor
from trasllat_workbench.rules.editor_tabs import EditorTabs
from trasllat_workbench.rules.outline import Outline
from trasllat_workbench.rules.problems import ProblemsPanel
from trasllat_workbench.shell.passage import Passage
from trasllat_workbench.shell.workspace import Shell, Workspace
from trasllat_workbench.trials.impact import ImpactPane
from trasllat_workbench.trials.switches import Switches
from trasllat_workbench.trials.testbed import TestbedPanel
from trasllat_workbench.widgets.actions import Key, action
from trasllat_workbench.widgets.panel import Pane, fill, split
from trasllat_workbench.widgets.passage_panes import DraftPane, SourcePane


class RulesWorkspace(Workspace):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.passage = Passage(shell)
        self.outline = Outline(shell)
        self.editors = EditorTabs(shell)
        self.source = SourcePane(self.passage, self.tr("Test text"), pre_edition=False)
        self.source.setPlaceholderText(self.tr("Type a sentence to try the rules on."))
        self.translation = DraftPane(self.passage, self.tr("Translation"), post_edition=False)
        self.result = Pane(self.tr("Translation"), self.translation)
        test_text = Pane(self.tr("Test text"), self.source)
        self.impact = ImpactPane(shell)
        self.switches = Switches(shell.session, self.outline, self.impact)
        self.result.heading.add_button(self.switches.all_off)
        self.bench = split(Qt.Orientation.Vertical, (test_text, 3), (self.result, 3), (self.impact, 2))
        files = Pane(self.tr("Files and rules"), self.outline)
        fill(self, split(Qt.Orientation.Horizontal, (files, 17), (self.editors, 53), (self.bench, 30)))

        self.problems = ProblemsPanel(shell)
        self.testbed = TestbedPanel(shell)
        self.panels = [self.problems, self.testbed]

        self._save = action(self, self.tr("&Save"), shell.save_pair, Key.Save)
        close = action(
            self, self.tr("&Close Tab"), lambda: self.editors.close_file(self.document()), "Ctrl+W"
        )
        next_problem = action(self, self.tr("Next &Problem"), self.problems.reveal_next, "F8")
        self.menus = {
            "file": [self._save, close],
            "edit": self.editors.edit_actions(),
            "go": [next_problem, *self.editors.go_actions()],
            "tools": [*self.testbed.commands, *self.impact.commands, *self.switches.commands],
        }
        self.tools = [self._save]

        shell.session.opened.connect(self._start)
        shell.session.checked.connect(self._show_problems)
        shell.session.reviewed.connect(self._show_problems)
        shell.session.edits_changed.connect(self._show_state)
        self.editors.switched.connect(self._show_state)
        self.passage.translated.connect(self._show_problems)
        self._start()

    @property
    def editor(self) -> Editor | None:
        return self.editors.current

    def activate(self) -> None:
        self.passage.select()
        (self.editor or self.source).setFocus()

    def document(self) -> str:
        return self.editor.name if self.editor else ""

    def reveal(self, location: Location) -> None:
        self.editors.reveal(location)

    def _start(self) -> None:
        session = self.shell.session
        self.editors.close_all()
        for name in [*list(session.files)[:1], *session.edits]:  # the main rule file is the first to be read
            self.editors.open(name)
        self._show_state()
        self._show_problems()

    def _show_problems(self) -> None:
        """Rules that fail on the test text count, unless they are no longer the rules on screen."""
        session = self.shell.session
        sentences = self.passage.sentences if session.is_current else []
        failures = (problem for sentence in sentences for problem in sentence.rendering.problems)
        problems = list(dict.fromkeys([*session.diagnostics, *failures, *session.warnings]))
        self.problems.show_diagnostics(problems)
        self.editors.show_diagnostics(problems)
        is_stale = session.pair and not session.is_current
        self.result.heading.note.say(self.tr("▲ by the last good rules") if is_stale else "", "warning")

    def _show_state(self) -> None:
        self._save.setEnabled(bool(self.shell.session.edits))
        self.state_changed.emit()
