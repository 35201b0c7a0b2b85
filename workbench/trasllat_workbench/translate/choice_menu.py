"""The menu of a word's readings or alternatives."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QActionGroup, QInputMethodEvent, QKeyEvent
from PySide6.QtWidgets import QApplication, QMenu, QWidget

from trasllat.assist.advice.alternatives import Alternative
from trasllat.text.choices import Choice
from trasllat_workbench.widgets.actions import action, menu_text
from trasllat_workbench.widgets.dead_keys import MODIFIER_KEYS, pass_on

_OWN_KEYS = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Escape)


class ChoiceMenu(QMenu):
    """A click in a text may also mean "I will type here", so typing closes the menu and goes to the text."""

    def __init__(
        self,
        pane: QWidget,
        alternatives: Sequence[Alternative],
        by_reading: bool,
        choose: Callable[[Choice], None],
    ) -> None:
        super().__init__(pane)
        self._pane = pane
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setFont(QApplication.font())
        self.setAccessibleName(self.tr("Readings") if by_reading else self.tr("Alternatives"))
        group = QActionGroup(self)
        for alternative in alternatives:
            text = self._as_reading(alternative) if by_reading else self._as_translation(alternative)
            entry = group.addAction(action(self, text, partial(choose, alternative.choice)))
            entry.setCheckable(True)
            entry.setChecked(alternative.current)
        self.addActions(group.actions())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (*_OWN_KEYS, *MODIFIER_KEYS):
            super().keyPressEvent(event)
        else:
            self.close()
            pass_on(event, self._pane)

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        self.close()
        QApplication.sendEvent(self._pane, event)

    def _as_reading(self, alternative: Alternative) -> str:
        probability = alternative.probability or 0
        share = self.tr("<1%") if probability < 0.005 else f"{probability:.0%}"
        return f"{menu_text(alternative.description)}   →   {self._result(alternative)}\t{share}"

    def _as_translation(self, alternative: Alternative) -> str:
        why = self.tr("leave untranslated") if alternative.kind == "untranslated" else alternative.description
        note = f"   ({menu_text(why)})" if why else ""
        return f"{self._result(alternative)}{note}\t{menu_text(alternative.phrase)}"

    def _result(self, alternative: Alternative) -> str:
        return menu_text(alternative.text) or self.tr("(no word)")
