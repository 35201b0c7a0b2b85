"""The dialog that trains the source language's tagger."""

from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QCheckBox, QProgressBar, QWidget

from trasllat.assist.authoring.retraining import Training
from trasllat.text.diagnostics import TrasllatError
from trasllat_workbench.shell.worker import Worker
from trasllat_workbench.shell.workspace import Shell
from trasllat_workbench.widgets.form_dialog import FormDialog, PathField


class TrainingDialog(FormDialog):
    """The model becomes an unsaved edit, so it can be tried before it replaces the old one."""

    def __init__(self, shell: Shell, parent: QWidget) -> None:
        super().__init__(parent)
        self._shell = shell
        self._training: Training | None = None
        # Training cannot give way to other jobs, so it has a thread of its own.
        self._worker = Worker()
        self.setWindowTitle(self.tr("Train the Tagger"))
        self.go.setText(self.tr("Train"))
        self.corpus = PathField()
        self.corpus.setPlaceholderText(self.tr("CoNLL-U, or a stream of ^surface/lemma<tags>$"))
        self.raw = QCheckBox(self.tr("It is &plain text, with no tags"))
        self.progress = QProgressBar(maximum=100, value=0, textVisible=False)
        self.form.addRow(self.tr("&Corpus"), self.corpus)
        self.form.addRow("", self.raw)
        self.progress.setAccessibleName(self.tr("Progress"))
        self.form.addRow(self.progress)
        self.say(self.tr("The new model is used at once, and replaces the old one when you save the pair."))
        self._ticker = QTimer(self, interval=50)
        self._ticker.timeout.connect(self._show_progress)

    def accept(self) -> None:
        session, corpus = self._shell.session, self.corpus.path
        if corpus is None:
            self.say(self.tr("Name a corpus."), "error")
        elif not (session.pair and session.is_current):
            self.say(self.tr("Mend the pair's errors first."), "error")
        else:
            self._training = Training(session.pair, dict(session.edits))
            job = partial(self._training.run, corpus, self.raw.isChecked())
            self._worker.submit(self, job, self._finish, self.refuse)
            self._ticker.start()
            self.go.setEnabled(False)
            self.say(self.tr("Training…"))

    def refuse(self, failure: TrasllatError) -> None:
        self._ticker.stop()
        self.go.setEnabled(True)
        self.progress.setValue(0)
        super().refuse(failure)

    def done(self, result: int) -> None:
        if self._training:
            self._training.is_cancelled = True
        self._worker.stop()
        super().done(result)

    def _show_progress(self) -> None:
        if self._training:
            self.progress.setValue(int(100 * self._training.share))

    def _finish(self, files: dict[str, str]) -> None:
        for name, text in files.items():
            self._shell.session.write(name, text)
        self._shell.status.emit(self.tr("The new tagger is running. Save the pair to keep it."))
        super().accept()
