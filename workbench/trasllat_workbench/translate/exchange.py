"""What leaves a job or enters it: the translated document, XLIFF, TMX, the testbed and the effort report."""

from collections.abc import Callable
from functools import partial
from itertools import pairwise
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QApplication, QMessageBox

from trasllat.assist.jobs.effort import Effort, effort_of
from trasllat.assist.jobs.overwriting import check_destination
from trasllat.assist.jobs.quality import faults_in
from trasllat.assist.memory.entry import Entry
from trasllat.assist.memory.sentences import with_sentences
from trasllat.assist.memory.tmx import read_tmx, write_tmx
from trasllat.assist.trials.testbed import Testbed
from trasllat.formats.detection import FORMATS
from trasllat.text.diagnostics import TrasllatError
from trasllat.text.files import read_bytes, replacing
from trasllat_workbench.translate.desk import Desk
from trasllat_workbench.translate.drafting import Drafting
from trasllat_workbench.trials.testbed_file import rewrite_testbed

_TESTBED_GROUP = "From translators"


class Exchange(QObject):
    faults_wanted = Signal()
    """The user would rather see what the checks found than export."""

    def __init__(self, desk: Desk, drafting: Drafting) -> None:
        super().__init__()
        self._desk, self._drafting, self._shell = desk, drafting, desk.shell
        self._dialogs, self._worker = desk.shell.dialogs, desk.shell.worker

    def export(self) -> None:
        self._drafting.when_done(self._export)

    def copy(self) -> None:
        def copy() -> None:
            units = self._desk.units
            ends = [*(a.paragraph is not b.paragraph for a, b in pairwise(units)), False]
            is_plain = bool(self._desk.job and self._desk.job.is_plain)
            texts = (
                u.target.text + ("\n" if end and not is_plain else u.tail)
                for u, end in zip(units, ends, strict=True)
            )
            QApplication.clipboard().setText("".join(texts))
            self._shell.status.emit(self.tr("The translation is on the clipboard."))

        self._drafting.when_done(copy)

    def export_xliff(self) -> None:
        self._drafting.when_done(self._export_xliff)

    def import_xliff(self) -> None:
        if path := self._dialogs.file_to_open(self.tr("Import XLIFF"), self._xliff_kinds()):
            self._drafting.when_done(partial(self._receive, path))

    def import_tmx(self) -> None:
        memory, setup = self._desk.memory, self._drafting.setup
        if (
            memory
            and setup
            and (path := self._dialogs.file_to_open(self.tr("Import TMX"), self._tmx_kinds()))
        ):
            sources = list({unit.source.text for unit in self._desk.units if unit.is_untouched})

            def read() -> tuple[int, dict[str, Entry]]:
                entries = read_tmx(read_bytes(path), str(path), setup.tags)
                added = memory.add(with_sentences(entries, setup.pair.modules.fragmenter()), str(path))
                return added, memory.exact(sources)

            self._worker.submit((self, "tmx", path), read, self._take_tmx)

    def export_tmx(self) -> None:
        memory, setup = self._desk.memory, self._drafting.setup
        if memory and setup and (path := self._destination(self.tr("Export TMX"), self._tmx_kinds(), ".tmx")):
            self._write(path, lambda: write_tmx(memory.entries(), setup.tags))

    def send_to_testbed(self) -> None:
        """It is saved at once, unless that would also save a linguist's unfinished edits."""
        session = self._shell.session
        if not (session.manifest and self._desk.job):
            return
        unit, brief, had_edits = self._desk.unit, self._desk.job.brief, bool(session.edits)
        used = self._desk.pair.modules.options.domain if self._desk.pair else ""
        options = {key: value for key, value in (("variety", brief.variety), ("domain", used)) if value}
        group = " ".join([_TESTBED_GROUP, *options.values()])
        heading = " ".join([f"[{group}]", *(f"{key}={value}" for key, value in options.items())])

        def added(testbed: Testbed) -> str:
            text = testbed.added(group, unit.source.text, unit.target.text)
            return text.replace(f"\n[{group}]\n", f"\n{heading}\n")

        try:
            file = rewrite_testbed(session, added)
        except TrasllatError as failure:
            self._dialogs.refuse(failure)
            return
        if had_edits or self._shell.save_pair():
            self._shell.status.emit(self.tr("The segment is in {0}, under “{1}”.").format(file, group))

    def report_effort(self) -> None:
        self._worker.submit_steps((self, "effort"), effort_of(list(self._desk.units)), self._show_effort)

    def _xliff_kinds(self) -> str:
        return self.tr("XLIFF 1.2 (*.xlf *.xliff);;All files (*)")

    def _tmx_kinds(self) -> str:
        return self.tr("Translation memories (*.tmx);;All files (*)")

    def _export(self) -> None:
        if not (job := self._desk.job):
            return
        units = list(job.units)
        if found := [f"{index + 1}: {fault.message}" for index, fault in faults_in(units)]:
            listed = "\n".join(found[:6] + ["…"] * (len(found) > 6))
            question = self.tr("Problems found by the checks: {0}\n\n{1}\n\nExport anyway?")
            if not self._dialogs.confirm(question.format(len(found), listed), self.tr("Export")):
                self.faults_wanted.emit()
                return
        title, suffixes = FORMATS[job.brief.format]
        own = Path(job.brief.name).suffix
        kinds = f"{title} ({' '.join('*' + suffix for suffix in suffixes)});;" + self.tr("All files (*)")
        if path := self._destination(self.tr("Export Translation"), kinds, own or suffixes[0]):
            self._write(path, partial(job.written, units))

    def _export_xliff(self) -> None:
        from trasllat.assist.jobs.xliff import fingerprints, write_xliff

        job, setup = self._desk.job, self._drafting.setup
        if (
            job
            and setup
            and (path := self._destination(self.tr("Export XLIFF"), self._xliff_kinds(), ".xlf"))
        ):
            # The job is saved with what it exports before the file exists, so that no crash can part them.
            job.note_export(fingerprints(job.units))
            self._desk.worked.emit()
            self._desk.settled.emit()
            self._write(path, partial(write_xliff, job.brief, list(job.units), setup.tags))

    def _destination(self, title: str, kinds: str, suffix: str) -> Path | None:
        """Ask where to export. It is None if the user cancels, or names a file that must not be replaced."""
        job = self._desk.job
        assert job is not None
        source = Path(job.brief.name or self.tr("translation"))
        suggestion = source.with_name(f"{source.stem}.{job.brief.target}{suffix}")
        try:
            if path := self._dialogs.file_to_save(title, kinds, suggestion):
                check_destination(path, job)
        except TrasllatError as failure:
            self._dialogs.refuse(failure)
            return None
        return path

    def _write(self, path: Path, make: Callable[[], bytes]) -> None:
        def write() -> None:
            data = make()
            with replacing(path) as file:
                file.write(data)

        done = self.tr("Exported {0}").format(path)
        self._worker.submit((self, path), write, lambda _: self._shell.status.emit(done))

    def _receive(self, path: Path) -> None:
        from trasllat_workbench.translate.xliff_import import XliffImport

        assert self._drafting.setup is not None
        XliffImport(self._desk, path, self._drafting.setup.tags[1]).start()

    def _take_tmx(self, result: tuple[int, dict[str, Entry]]) -> None:
        added, known = result
        filled = self._desk.do(lambda job: job.prefill(known))
        self._desk.remembered.emit()
        message = self.tr("Units added to the memory: {0}. Segments filled from it: {1}.")
        self._shell.status.emit(message.format(added, len(filled)))

    def _show_effort(self, effort: Effort) -> None:
        text = self.tr(
            "Edits per 100 words: {0:.1f}\nHTER: {1:.1f}%\n\n"
            "Confirmed segments measured: {2}\nConfirmed without a change: {3}\nWords in them: {4}\n"
            "Words inserted, deleted or replaced: {5}\nChoices made: {6}\n"
            "Not measured, since they came from the memory, a repeat or XLIFF: {7}"
        ).format(effort.edits_per_100_words, effort.hter, *effort[:4], effort.choices, effort.reused)
        nothing = self.tr("Effort is measured on confirmed drafts, and there is none yet.")
        self._dialogs.tell(text if effort.segments else nothing, icon=QMessageBox.Icon.Information)
