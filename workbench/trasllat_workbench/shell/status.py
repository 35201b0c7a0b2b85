"""The status bar: passing messages, whether the engine is at work, and which rules are running."""

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QProgressBar, QStatusBar

from trasllat_workbench.shell.glossary_notice import GlossaryNotice
from trasllat_workbench.shell.workspace import Shell
from trasllat_workbench.widgets.actions import tool_button
from trasllat_workbench.widgets.labels import Label


class StatusBar(QStatusBar):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._session = shell.session
        self.setSizeGripEnabled(False)
        self.health = Label()
        self.health.setContentsMargins(8, 0, 8, 0)
        self._progress = QProgressBar(maximum=0, textVisible=False)
        self._progress.setFixedWidth(90)
        self._progress.setAccessibleName(self.tr("Working"))
        self.addPermanentWidget(self._progress)
        self.glossary = GlossaryNotice(shell)
        self.addPermanentWidget(self.glossary)
        self.addPermanentWidget(self.health)
        self._progress.hide()
        # Most jobs end before anyone could read a progress bar, which would only flicker.
        self._patience = QTimer(self, singleShot=True, interval=300)
        self._patience.timeout.connect(self._progress.show)
        shell.worker.busy_changed.connect(self._show_busy)
        shell.status.connect(self._say)
        shell.session.opening.connect(lambda: self.health.say(self.tr("Loading the pair…"), "muted"))
        shell.session.checked.connect(self._show_health)
        shell.session.switched.connect(self._show_health)
        shell.session.not_opened.connect(self._show_health)

    def add_switch(self, switch: QAction) -> None:
        button = tool_button(switch)
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        button.setIconSize(QSize(20, 14))
        self.addPermanentWidget(button)

    def _say(self, message: str) -> None:
        self.showMessage(message, 8000)

    def _show_busy(self, busy: bool) -> None:
        if not busy:
            self._patience.stop()
            self._progress.hide()
        elif not self._patience.isActive():
            self._patience.start()

    def _show_health(self) -> None:
        session = self._session
        off = sum(rule.name in session.off for rule in session.rules)
        if not session.manifest:
            self.health.say(self.tr("No pair is open"), "muted")
        elif session.is_current and off:
            self.health.say(
                self.tr("▲ Rules switched off: {0} of {1}").format(off, len(session.rules)), "warning"
            )
        elif session.is_current:
            self.health.say(self.tr("✓ Rules running: {0}").format(len(session.rules)), "good")
        elif session.pair:
            self.health.say(self.tr("✕ Errors: the last good rules are still running"), "error")
        else:
            self.health.say(self.tr("✕ This pair cannot translate until its errors are mended"), "error")
