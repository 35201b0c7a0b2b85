"""Pre-edition and post-edition, side by side."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from trasllat.text.decoding import decode
from trasllat.text.diagnostics import TrasllatError
from trasllat.text.files import read_bytes, write_text
from trasllat_workbench.shell.passage import Passage
from trasllat_workbench.shell.workspace import Shell, Workspace
from trasllat_workbench.widgets.actions import Key, action
from trasllat_workbench.widgets.panel import Pane, fill, split
from trasllat_workbench.widgets.passage_panes import DraftPane, SourcePane

LARGEST_TEXT = 5_000_000


class TranslateWorkspace(Workspace):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.passage = Passage(shell)
        self.source = SourcePane(self.passage, self.tr("Source"), pre_edition=True)
        self.source.setPlaceholderText(self.tr("Type or paste the text to translate, or open a file."))
        self.draft = DraftPane(self.passage, self.tr("Draft"), post_edition=True)
        self.draft.setPlaceholderText(self.tr("The translation appears here."))
        self._panes = Pane("", self.source), Pane("", self.draft)
        self._panes[0].heading.note.setText(self.tr("Click a dotted word to choose its reading"))
        self._panes[1].heading.note.setText(self.tr("Click a word for alternatives, or type"))
        fill(self, split(Qt.Orientation.Horizontal, *((pane, 50) for pane in self._panes)))
        self._opened: Path | None = None
        self._target: Path | None = None
        self._line_end = "\n"
        self._has_work = False
        self._add_actions()
        self.source.edited.connect(self._note_work)
        self.draft.edited.connect(self._note_work)
        self.passage.chosen.connect(self._note_work)
        shell.session.checked.connect(self._name_panes)
        self._name_panes()

    def activate(self) -> None:
        self.passage.select()
        self.source.setFocus()

    def document(self) -> str:
        path = self._target or self._opened
        return path.name if path else self.tr("Sample") if self.passage.is_sample else self.tr("Untitled")

    def unsaved(self) -> dict[str, str]:
        work = {"source.txt": self.passage.text, "draft.txt": self.passage.draft.text}
        return work if self._has_work and any(work.values()) else {}

    def may_close(self) -> bool:
        return not self.unsaved() or self.shell.dialogs.may_discard(self.tr("the draft"), self._save)

    def open_file(self, path: Path) -> None:
        try:
            text = decode(read_bytes(path, LARGEST_TEXT), str(path))
        except TrasllatError as failure:
            self.shell.dialogs.refuse(failure)
        else:
            self._start(text, path)

    def _add_actions(self) -> None:
        new = action(self, self.tr("&New Text"), lambda: self._start(""), Key.New)
        browse = action(self, self.tr("&Open Text…"), self._browse, Key.Open)
        paste = action(self, self.tr("New Text from &Clipboard"), self._paste, "Ctrl+Shift+V")
        save = action(self, self.tr("&Save Draft"), self._save, Key.Save)
        save_as = action(self, self.tr("Save Draft &As…"), self._save_as, "Ctrl+Shift+S")
        offer = action(self, self.tr("Readings or A&lternatives"), self._offer, "Ctrl+Space")
        forget = action(self, self.tr("&Forget All Choices"), lambda: self.passage.set_choices(()))
        following = action(self, self.tr("Next &Homograph"), self._next_homograph, "F8")
        self.menus = {"file": [new, browse, paste, save, save_as], "edit": [offer, forget], "go": [following]}
        self.tools = [new, browse, save]

    def _start(self, text: str, path: Path | None = None) -> None:
        if self.may_close():
            self._opened, self._target, self._has_work = path, None, False
            self._line_end = "\r\n" if "\r\n" in text else "\n"
            self.passage.load(text)
            self.activate()
            self.state_changed.emit()

    def _kinds(self) -> str:
        return self.tr("Text files (*.txt);;All files (*)")

    def _browse(self) -> None:
        if path := self.shell.dialogs.file_to_open(self.tr("Open Text"), self._kinds()):
            self.open_file(path)

    def _paste(self) -> None:
        self._start(QApplication.clipboard().text())

    def _save(self) -> bool:
        return self._write(self._target) if self._target else self._save_as()

    def _save_as(self) -> bool:
        manifest, source = self.shell.session.manifest, self._opened or Path(self.tr("draft"))
        language = manifest.settings.get("target", str, "") if manifest else ""
        suggestion = self._target or source.with_name(f"{source.stem}.{language or 'translated'}.txt")
        path = self.shell.dialogs.file_to_save(self.tr("Save Draft"), self._kinds(), suggestion)
        return path is not None and self._write(path)

    def _write(self, path: Path) -> bool:
        if self.passage.is_translating:
            self.shell.dialogs.tell(self.tr("The draft is still being translated. Save it in a moment."))
            return False
        try:
            write_text(path, self.passage.draft.text.replace("\n", self._line_end))
        except TrasllatError as failure:
            self.shell.dialogs.refuse(failure)
            return False
        self._target, self._has_work = path, False
        self.shell.status.emit(self.tr("Saved {0}").format(path))
        self.state_changed.emit()
        return True

    def _offer(self) -> None:
        (self.draft if self.draft.hasFocus() else self.source).offer()

    def _next_homograph(self) -> None:
        caret, end = self.source.caret, len(self.passage.text)
        starts = [found.start for found in self.source.homographs(0, end) if not found.decided]
        if starts:
            self.source.setFocus()
            self.source.move_caret(next((start for start in starts if start > caret), starts[0]))
            self.source.offer()
        else:
            self.shell.status.emit(self.tr("No homograph is left to decide."))

    def _note_work(self) -> None:
        self._has_work = True
        self.state_changed.emit()

    def _name_panes(self) -> None:
        titles = [self.source.accessibleName(), self.draft.accessibleName()]
        for index, pane in enumerate(self._panes):
            pane.heading.title.setText(
                " · ".join([titles[index], *self.shell.session.languages[index : index + 1]])
            )
