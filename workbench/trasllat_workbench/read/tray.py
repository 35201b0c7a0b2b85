"""The tray mode: a popup for text that is selected or copied in another application.

It is off at every start, watches nothing while it is off, and keeps no text once the popup has gone.
"""

from functools import partial

from PySide6.QtCore import QObject, QPoint, QRect, QSize, QTimer
from PySide6.QtGui import QAction, QClipboard, QCursor
from PySide6.QtWidgets import QApplication, QMenu, QSystemTrayIcon, QWidget

from trasllat.assist.reading.gloss import Gloss, gloss_at
from trasllat.pipeline.pair import Pair
from trasllat.text.diagnostics import TrasllatError
from trasllat_workbench.languages import localised
from trasllat_workbench.shell.workspace import Shell
from trasllat_workbench.widgets.actions import action
from trasllat_workbench.widgets.popup import Popup

LONGEST = 1000
"""Characters. Of a longer text, the beginning is translated."""
_SETTLING = 250
"""Milliseconds. A selection changes all the while that it is dragged."""
_SECRETS = ("x-kde-passwordManagerHint", "ExcludeClipboardContentFromMonitorProcessing", "ConcealedType")
"""Formats by which password managers ask not to be watched."""
Mode = QClipboard.Mode


def _understood(pair: Pair, text: str) -> Gloss | str:
    """A single word gets all that can be said of it."""
    translation = pair.translate(text, marks=False)
    if len(text.split()) == 1:
        first = next(offset for offset, letter in enumerate(text) if letter.isalpha())
        gloss = gloss_at(pair, translation.segments[0], first)
        if gloss and not any(map(str.isalpha, text[gloss.word.source[1] :])):
            return gloss
    return translation.text


class Tray(QObject):
    def __init__(self, shell: Shell, window: QWidget) -> None:
        super().__init__(window)
        self._shell, self._window = shell, window
        self.switch = QAction(self.tr("Translate in Other A&pplications"), self, checkable=True)
        self.switch.toggled.connect(self._set_on)
        self.popup: Popup | None = None
        self._icon: QSystemTrayIcon | None = None
        self._sources = {
            mode: QAction(text, self, checkable=True, checked=True)
            for mode, text in (
                (Mode.Selection, self.tr("&Selected Text")),
                (Mode.Clipboard, self.tr("&Copied Text")),
            )
        }
        self._mode = Mode.Clipboard
        self._settling = QTimer(self, singleShot=True, interval=_SETTLING)
        self._settling.timeout.connect(self._read)
        self._fading = QTimer(self, singleShot=True)
        self._fading.timeout.connect(self._dismiss)
        shell.closing.connect(self._close)

    def start_alone(self) -> None:
        """Without the window, unless the desktop has no tray to get it back from."""
        self.switch.setChecked(True)
        self._window.setVisible(not QSystemTrayIcon.isSystemTrayAvailable())

    def _set_on(self, is_on: bool) -> None:
        clipboard = QApplication.clipboard()
        self._icon = self._icon or self._build_icon()
        self._icon.setVisible(is_on and QSystemTrayIcon.isSystemTrayAvailable())
        if is_on:
            clipboard.changed.connect(self._notice)
            self._shell.status.emit(
                self.tr("Select or copy text in any other application to see it translated.")
            )
        else:
            clipboard.changed.disconnect(self._notice)
            self._settling.stop()
            self._dismiss()

    def _build_icon(self) -> QSystemTrayIcon:
        self._sources[Mode.Selection].setVisible(QApplication.clipboard().supportsSelection())
        menu = QMenu(self._window)
        menu.addActions(list(self._sources.values()))
        menu.addSeparator()
        menu.addAction(action(self, self.tr("Show or Hide the &Window"), self._toggle_window))
        menu.addAction(action(self, self.tr("Turn &Off"), self._turn_off))
        menu.addAction(action(self, self.tr("&Quit"), self._quit))
        icon = QSystemTrayIcon(self._window.windowIcon(), self)
        icon.setToolTip(self.tr("Trasllat is translating what you select or copy"))
        icon.setContextMenu(menu)
        icon.activated.connect(self._take_click)
        return icon

    def _take_click(self, kind: QSystemTrayIcon.ActivationReason) -> None:
        if kind == QSystemTrayIcon.ActivationReason.Trigger:
            self._toggle_window()

    def _toggle_window(self) -> None:
        self._window.setVisible(not self._window.isVisible())

    def _turn_off(self) -> None:
        self._window.show()
        self.switch.setChecked(False)

    def _quit(self) -> None:
        """Only the closing of a visible window ends the application."""
        self._window.show()
        self._window.close()

    def _close(self) -> None:
        self.switch.setChecked(False)

    def _notice(self, mode: Mode) -> None:
        if mode in self._sources and self._sources[mode].isChecked():
            self._mode = mode
            self._settling.start()

    def _read(self) -> None:
        clipboard, pair = QApplication.clipboard(), self._shell.session.pair
        is_ours = clipboard.ownsSelection() if self._mode == Mode.Selection else clipboard.ownsClipboard()
        data = None if is_ours else clipboard.mimeData(self._mode)
        self._dismiss()
        if not pair or not data or any(secret in kind for kind in data.formats() for secret in _SECRETS):
            return
        whole = "" if data.hasUrls() else data.text().strip()
        text = whole if len(whole) <= LONGEST else whole[:LONGEST].rsplit(None, 1)[0] + " …"
        if any(map(str.isalpha, text)):
            show = partial(self._show, localised(pair.title), QCursor.pos())
            self._shell.worker.submit(self, partial(_understood, pair, text), show, self._report)

    def _report(self, failure: TrasllatError) -> None:
        self._shell.status.emit(str(failure))

    def _show(self, title: str, pointer: QPoint, found: Gloss | str) -> None:
        if not self.popup:
            # With the window for a parent, it would be hidden and raised along with it.
            self.popup = Popup()
            self.destroyed.connect(self.popup.deleteLater)
            self.popup.clicked.connect(self._dismiss)
            self.popup.entered.connect(self._fading.stop)
            self.popup.left.connect(partial(self._fading.start, 600))
        beside, hint = (
            QRect(pointer - QPoint(0, 12), QSize(1, 30)),
            self.tr("{0} · click to close").format(title),
        )
        if isinstance(found, Gloss):
            self.popup.show_gloss(found, beside, hint, alone=True)
        else:
            self.popup.show_translation(found, beside, hint)
        self._fading.start(5000 + (60 * len(found) if isinstance(found, str) else 2000))

    def _dismiss(self) -> None:
        self._shell.worker.cancel(self)
        if self.popup:
            self.popup.dismiss()
