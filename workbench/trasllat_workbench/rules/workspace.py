"""The pair's files, their editors, and a test text that is translated as you type. It only assembles."""

from collections.abc import Iterator
from functools import cached_property

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QStackedWidget

from trasllat.text.diagnostics import Location
from trasllat_workbench.rules.dictionary.form import EntryForm
from trasllat_workbench.rules.dictionary.page import DictionaryPage
from trasllat_workbench.rules.editor import Editor
from trasllat_workbench.rules.editor_tabs import EditorTabs
from trasllat_workbench.rules.new_pair import NewPairDialog
from trasllat_workbench.rules.outline import Outline
from trasllat_workbench.rules.problems import ProblemsPanel
from trasllat_workbench.rules.review import Review
from trasllat_workbench.rules.rule_starter import RuleStarter
from trasllat_workbench.rules.training import TrainingDialog
from trasllat_workbench.shell.passage import Passage
from trasllat_workbench.shell.workspace import Workspace
from trasllat_workbench.trials.impact import ImpactPanel
from trasllat_workbench.trials.switches import Switches
from trasllat_workbench.trials.testbed import TestbedPanel
from trasllat_workbench.widgets.actions import Key, action, separator
from trasllat_workbench.widgets.hover import Found, attach
from trasllat_workbench.widgets.panel import Pane, fill, split
from trasllat_workbench.widgets.passage_panes import DraftPane, SourcePane

_DICTIONARY_DELAY = 500
"""Milliseconds until each half of its page is built unasked: all at once, it would stall the window."""


class RulesWorkspace(Workspace):
    def assemble(self) -> Iterator[None]:
        shell = self.shell
        self.outline = Outline(shell)
        yield
        self.passage = Passage(shell)
        self.editors = EditorTabs(shell)
        self.source = SourcePane(self.passage, self.tr("Test text"))
        self.source.setPlaceholderText(self.tr("Type a sentence to try the rules on."))
        self.hover = attach(shell, self.source, self._sentence_at)
        self.translation = DraftPane(self.passage, self.tr("Translation"))
        self.result = Pane(self.tr("Translation"), self.translation)
        test_text = Pane(self.tr("Test text"), self.source)
        yield
        self.impact = ImpactPanel(shell)
        self.switches = Switches(shell.session, self.outline, self.impact)
        self.result.heading.add_button(self.switches.all_off)
        yield
        bench = split(Qt.Orientation.Vertical, (test_text, 1), (self.result, 1))
        files = Pane(self.tr("Files and rules"), self.outline)
        self._dictionary: DictionaryPage | None = None
        self._pages = QStackedWidget()
        self._pages.addWidget(split(Qt.Orientation.Horizontal, (files, 17), (self.editors, 53)))
        fill(self, split(Qt.Orientation.Horizontal, (self._pages, 70), (bench, 30)))
        yield
        self.problems = ProblemsPanel(shell)
        self.testbed = TestbedPanel(shell)
        self.panels = [self.problems, self.testbed, self.impact]
        self._add_actions()
        yield
        self._review = Review(shell)
        self._review.changed.connect(self._show_problems)
        shell.session.opened.connect(self._start)
        shell.session.edits_changed.connect(self._show_state)
        self.editors.switched.connect(self._show_state)
        self.passage.translated.connect(self._show_problems)
        self._start()
        yield
        self.ensurePolished()
        QTimer.singleShot(_DICTIONARY_DELAY, self, lambda: self._form)
        QTimer.singleShot(2 * _DICTIONARY_DELAY, self, lambda: self.dictionary)

    @property
    def editor(self) -> Editor | None:
        return self.editors.current

    @property
    def dictionary(self) -> DictionaryPage:
        """Built when first wanted, if that is before its time."""
        if self._dictionary is None:
            page = self._dictionary = DictionaryPage(self.shell, self.passage, self._form, self._review.rows)
            self._pages.addWidget(page)
            page.show_corpus(self.impact.texts)
            self.impact.corpus_changed.connect(lambda: page.show_corpus(self.impact.texts))
        return self._dictionary

    @cached_property
    def _form(self) -> EntryForm:
        return EntryForm(self.shell)

    def activate(self) -> None:
        self.passage.select()
        (self.editor or self.source).setFocus()

    def guide(self) -> list[str]:
        return [
            self.tr("Type a sentence in the test text. It is translated again after every edit of the pair."),
            self.tr(
                "Click a word, and the trace shows what each stage made of it. F12 opens its rule, Shift+F12"
                " its entry, and F10 shows the rule at work, step by step."
            ),
            self.tr(
                "To add a word, click it and press Ctrl+D. Type the two lemmas, and check the forms that "
                "appear."
            ),
            self.tr(
                "To add a rule, select the words that it should take and press Ctrl+R. Ctrl+Space completes "
                "names. While there are errors, the last good rules keep running."
            ),
            self.tr(
                "F9 keeps a good translation in the testbed, which tells you when an edit changes it. Tools "
                "> Open Corpus shows what an edit changes in a whole text."
            ),
            self.tr(
                "Ctrl+S saves. A bundled pair is never overwritten: your changes go to a copy of your own."
            ),
        ]

    def document(self) -> str:
        return self.editor.name if self.editor else ""

    def reveal(self, location: Location) -> None:
        self._show_dictionary(False)
        self.editors.reveal(location)

    def _add_actions(self) -> None:
        shell, editors = self.shell, self.editors
        new_pair = action(
            self, self.tr("&New Pair…"), lambda: NewPairDialog(shell, self).open(), Key.New, "new"
        )
        self._save = action(self, self.tr("&Save"), shell.save_pair, Key.Save, "save")
        close = action(self, self.tr("&Close Tab"), lambda: editors.close_file(self.document()), "Ctrl+W")
        next_problem = action(self, self.tr("Next &Problem"), self.problems.reveal_next, "F8")
        starter = RuleStarter(shell, self.passage, self.source, editors)
        new_rule = action(self, self.tr("New &Rule from Selected Words"), starter.start, "Ctrl+R")
        train = action(self, self.tr("Train the Ta&gger…"), lambda: TrainingDialog(shell, self).open())
        self._switch = action(self, self.tr("&Dictionary"), self._toggle_dictionary, "Ctrl+D", "dictionary")
        self._switch.setCheckable(True)
        editing, going = editors.edit_actions(), editors.go_actions()
        self._of_editors = [close, *editing, *going]
        groups = (self.testbed.commands, self.impact.commands, self.switches.commands)
        trials = [command for group in groups for command in (separator(self), *group)]
        self.menus = {
            "file": [new_pair, action(self, self.tr("New &File…"), editors.new_file), self._save, close],
            "edit": editing,
            "view": [editors.wrapping, *editors.text_size.commands, separator(self)],
            "go": [next_problem, *going],
            "tools": [self._switch, new_rule, train, *trials],
        }
        self.tools = [new_pair, self._save, separator(self), self._switch]

    def _toggle_dictionary(self) -> None:
        self._show_dictionary(self._switch.isChecked())
        if not self._switch.isChecked():
            (self.editor or self.source).setFocus()
        elif self.source.hasFocus() and (span := self.shell.selection.span_in(self.passage)):
            self.dictionary.look_up(span)
        else:
            self.dictionary.query.setFocus()

    def _show_dictionary(self, is_shown: bool) -> None:
        self._switch.setChecked(is_shown)
        self._pages.setCurrentIndex(self._pages.indexOf(self.dictionary) if is_shown else 0)
        for command in self._of_editors:
            command.setEnabled(not is_shown)

    def _sentence_at(self, offset: int) -> Found | None:
        pair, passage = self.shell.session.pair, self.passage
        found = passage.between(offset, offset)
        return (pair, found[0].source, (), passage.select) if pair and found else None

    def _start(self) -> None:
        session = self.shell.session
        self.editors.close_all()
        for name in [*list(session.files)[:1], *session.edits]:  # the main rule file is the first to be read
            self.editors.open(name)
        if self.editor and self.editor.isVisible():
            self.editor.setFocus()
        self._show_state()
        self._show_problems()

    def _show_problems(self) -> None:
        """Rules that fail on the test text count, unless they are no longer the rules on screen."""
        session = self.shell.session
        sentences = self.passage.sentences if session.is_current else []
        failures = (problem for sentence in sentences for problem in sentence.rendering.problems)
        problems = list(dict.fromkeys([*session.diagnostics, *failures, *self._review.warnings]))
        self.problems.show_diagnostics(problems)
        self.editors.show_diagnostics(problems)
        is_stale = session.pair and not session.is_current
        self.result.heading.note.say(self.tr("▲ by the last good rules") if is_stale else "", "warning")

    def _show_state(self) -> None:
        self._save.setEnabled(bool(self.shell.session.edits))
        self.state_changed.emit()
