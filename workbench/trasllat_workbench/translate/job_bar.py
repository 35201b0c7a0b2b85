"""Above the segments: the filter, the job's variety and domain, progress, and whether all is saved."""

from PySide6.QtWidgets import QComboBox, QHBoxLayout, QProgressBar, QToolButton, QWidget

from trasllat.pipeline.modules import AUTO
from trasllat_workbench.translate.desk import Desk
from trasllat_workbench.translate.drafting import Drafting
from trasllat_workbench.translate.grid import margins
from trasllat_workbench.translate.opening import JobOpener
from trasllat_workbench.translate.saving import JobSaver
from trasllat_workbench.widgets.labels import Label, plain_tip
from trasllat_workbench.widgets.panel import Heading

_FEW = 30
"""So many segments are translated before anyone could read a progress bar."""


class JobBar(Heading):
    def __init__(self, desk: Desk, drafting: Drafting, opener: JobOpener, saver: JobSaver) -> None:
        super().__init__("")
        self._desk, self._drafting, self._opener, self._saver = desk, drafting, opener, saver
        self.filter, self.variety, self.domain = QComboBox(), QComboBox(), QComboBox()
        self.progress = QProgressBar(textVisible=False)
        self.progress.setFixedWidth(90)
        self.progress.setAccessibleName(self.tr("Progress"))
        self.stop = QToolButton(autoRaise=True)
        self.row.insertWidget(0, self.progress)
        self.row.insertWidget(2, self.stop)
        for box, name in (
            (self.filter, self.tr("Filter")),
            (self.variety, self.tr("Variety")),
            (self.domain, self.tr("Domain")),
        ):
            box.setAccessibleName(name)
            box.setToolTip(name)
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
            self.row.addWidget(box)
        filters = {
            "all": self.tr("All segments"),
            "unconfirmed": self.tr("Not confirmed"),
            "draft": self.tr("Drafts"),
            "edited": self.tr("Edited"),
            "confirmed": self.tr("Confirmed"),
            "doubts": self.tr("With doubts"),
            "style": self.tr("With style advice"),
            "faults": self.tr("Failing a check"),
            "found": self.tr("Found by search"),
        }
        for name, title in filters.items():
            self.filter.addItem(title, name)
        self.filter.activated.connect(lambda: desk.show_only(self.filter.currentData()))
        self.variety.activated.connect(self._set_options)
        self.domain.activated.connect(self._set_options)
        self.stop.clicked.connect(self.stop_or_resume)
        drafting.prepared.connect(self._show_options)
        for signal in (drafting.progressed, opener.changed, saver.changed, desk.worked, desk.listed):
            signal.connect(self._show_state)
        for widget in (self.variety, self.domain, self.stop):
            widget.hide()

    def stop_or_resume(self) -> None:
        if self._opener.opening:
            self._opener.cancel()
        else:
            self._drafting.pause(not self._drafting.is_paused)

    def _set_options(self) -> None:
        self._drafting.set_options(self.variety.currentData(), self.domain.currentData())

    def _show_options(self) -> None:
        setup, job = self._drafting.setup, self._desk.job
        if not setup or not job:
            return
        found = setup.pair.modules.options.domain or self.tr("general")
        automatic = (
            self.tr("Detected: {0}").format(found)
            if job.brief.domain == AUTO
            else self.tr("Detect the domain")
        )
        for box, names, first, chosen in (
            (self.variety, setup.varieties, {"": self.tr("General variety")}, job.brief.variety),
            (self.domain, setup.domains, {"": self.tr("General domain"), AUTO: automatic}, job.brief.domain),
        ):
            box.clear()
            for name, title in (first | {name: name.capitalize() for name in names}).items():
                box.addItem(title, name)
            box.setCurrentIndex(max(0, box.findData(chosen)))
            box.setVisible(bool(names))

    def _show_state(self) -> None:
        drafting, opener, saver, size = self._drafting, self._opener, self._saver, len(self._desk.units)
        self.filter.setCurrentIndex(self.filter.findData(self._desk.filter))
        is_translating = drafting.waiting > _FEW or drafting.then is not None
        if not self._desk.job and not opener.opening:
            done, size, title = 0, 1, self.tr("Waiting for the pair…")
        elif opener.opening:
            done, size, title = 0, 0, self.tr("Opening {0}…").format(opener.opening)
        elif is_translating and not drafting.is_paused:
            done = size - drafting.waiting
            title = self.tr("Translating: {0} of {1}").format(done, size)
        else:
            done = [unit.state for unit in self._desk.units].count("confirmed")
            title = self.tr("{0} of {1} confirmed").format(done, size)
        self.progress.setRange(0, size)
        self.progress.setValue(done)
        self.title.say(title)
        self.stop.setVisible(bool(opener.opening) or is_translating)
        self.stop.setText(
            self.tr("Translate the Rest") if drafting.is_paused and not opener.opening else self.tr("Cancel")
        )
        if saver.trouble:
            self.note.say(self.tr("✕ Not saved: {0}").format(saver.trouble.partition(": ")[2]), "error")
        else:
            self.note.say(
                "" if not saver.path else self.tr("Saving…") if saver.is_unsaved else self.tr("Saved"),
                "muted",
            )
        self.note.setToolTip(plain_tip(saver.trouble or (str(saver.path) if saver.path else "")))


class ColumnTitles(QWidget):
    def __init__(self, scroll_bar_width: int) -> None:
        super().__init__()
        self._labels = Label("", "muted"), Label("", "muted")
        row = QHBoxLayout(self)
        left, right = margins(self)
        row.setContentsMargins(left + 8, 4, right + scroll_bar_width - 8, 4)
        row.setSpacing(0)
        for label in self._labels:
            row.addWidget(label, 1)

    def name_languages(self, languages: list[str]) -> None:
        for side, title in enumerate((self.tr("Source"), self.tr("Translation"))):
            self._labels[side].say(" · ".join([title, *languages[side : side + 1]]), "muted")
