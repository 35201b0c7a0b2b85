"""Turns the words selected in the test text into a rule."""

from functools import partial

from PySide6.QtCore import QObject

from trasllat.assist.editing.new_rule import NewRule, new_rule
from trasllat.text.diagnostics import locate
from trasllat_workbench.rules.editor_tabs import EditorTabs
from trasllat_workbench.shell.passage import Passage
from trasllat_workbench.shell.workspace import Shell
from trasllat_workbench.widgets.text_pane import TextPane


class RuleStarter(QObject):
    def __init__(self, shell: Shell, passage: Passage, source: TextPane, editors: EditorTabs) -> None:
        super().__init__(editors)
        self._shell, self._passage, self._source, self._editors = shell, passage, source, editors

    def start(self) -> None:
        session, span = self._shell.session, self._source.selection
        if span[0] == span[1]:
            span = self._shell.selection.span_in(self._passage) or span
        sentences = self._passage.between(span[0], span[0])
        if not self._rule_file():
            self._shell.status.emit(self.tr("This pair has no .trf file to put a rule in."))
        elif not (session.pair and session.is_current):
            self._shell.status.emit(self.tr("Mend the pair's errors first."))
        elif not sentences or span[0] == span[1]:
            self._shell.status.emit(self.tr("Select some words of the test text first."))
        else:
            self._shell.worker.submit(
                self, partial(new_rule, session.pair, sentences[0].source, span), self._insert
            )

    def _rule_file(self) -> str | None:
        """The one in front, or else the main one."""
        names = [*([self._editors.current.name] if self._editors.current else []), *self._shell.session.files]
        return next((name for name in names if name.lower().endswith(".trf")), None)

    def _insert(self, rule: NewRule) -> None:
        session = self._shell.session
        if name := session.name_of(rule.before) if rule.before else self._rule_file():
            old = session.text(name)
            change = rule.insertion(old)
            text = old[: change.start] + change.text + old[change.end :]
            self._editors.open(name)  # first, so that Undo takes the rule away
            session.write(name, text)
            body = change.start + change.text.rindex("{\n") + len("{\n    ")
            self._shell.reveal.emit(locate(name, text, body))
