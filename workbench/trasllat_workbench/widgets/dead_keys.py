"""Finishes an accented letter whose dead key was pressed while a menu had the keyboard.

The system composes letters only for a widget that has the focus, so it never learns of that key.
"""

import unicodedata

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QInputMethodEvent, QKeyEvent
from PySide6.QtWidgets import QApplication, QWidget

_ACCENTS = {
    Qt.Key.Key_Dead_Grave: ("\u0300", "`"),
    Qt.Key.Key_Dead_Acute: ("\u0301", "´"),
    Qt.Key.Key_Dead_Circumflex: ("\u0302", "^"),
    Qt.Key.Key_Dead_Tilde: ("\u0303", "~"),
    Qt.Key.Key_Dead_Macron: ("\u0304", "¯"),
    Qt.Key.Key_Dead_Breve: ("\u0306", "˘"),
    Qt.Key.Key_Dead_Abovedot: ("\u0307", "˙"),
    Qt.Key.Key_Dead_Diaeresis: ("\u0308", "¨"),
    Qt.Key.Key_Dead_Abovering: ("\u030a", "˚"),
    Qt.Key.Key_Dead_Doubleacute: ("\u030b", "˝"),
    Qt.Key.Key_Dead_Caron: ("\u030c", "ˇ"),
    Qt.Key.Key_Dead_Belowdot: ("\u0323", "."),
    Qt.Key.Key_Dead_Cedilla: ("\u0327", "¸"),
    Qt.Key.Key_Dead_Ogonek: ("\u0328", "˛"),
}
"""For each dead key, its combining accent and the accent as it is written alone."""
MODIFIER_KEYS = (
    Qt.Key.Key_Shift,
    Qt.Key.Key_Control,
    Qt.Key.Key_Alt,
    Qt.Key.Key_AltGr,
    Qt.Key.Key_Meta,
    Qt.Key.Key_CapsLock,
)


def pass_on(event: QKeyEvent, editor: QWidget) -> None:
    """Give `editor` a key that was pressed in a menu."""
    for key, (combining, alone) in _ACCENTS.items():
        if event.key() == key:
            editor.installEventFilter(_PendingAccent(editor, combining, alone))
            return
    QApplication.sendEvent(editor, event)


class _PendingAccent(QObject):
    def __init__(self, editor: QWidget, combining: str, alone: str) -> None:
        super().__init__(editor)
        self._combining = combining
        self._alone = alone

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        is_press = event.type() == QEvent.Type.KeyPress
        if isinstance(event, QInputMethodEvent) and event.commitString():
            self._end(watched)
            event.setCommitString(self._composed(event.commitString(), or_else=""))
        elif event.type() == QEvent.Type.FocusOut:
            self._end(watched)
        elif is_press and isinstance(event, QKeyEvent) and event.key() not in MODIFIER_KEYS:
            self._end(watched)
            if event.text() and event.text().isprintable():
                text = self._alone if event.text() == " " else self._composed(event.text(), self._alone)
                QApplication.sendEvent(watched, QKeyEvent(event.type(), 0, event.modifiers(), text))
                return True
        return False

    def _composed(self, letter: str, or_else: str) -> str:
        """The accented letter. If there is none, `or_else` stands before the letter."""
        composed = unicodedata.normalize("NFC", letter + self._combining)
        return composed if len(composed) == 1 else or_else + letter

    def _end(self, watched: QObject) -> None:
        watched.removeEventFilter(self)
        self.deleteLater()
