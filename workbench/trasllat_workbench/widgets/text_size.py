"""Larger Text and Smaller Text, remembered for each workspace."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject

from trasllat_workbench.shell.preferences import Preferences
from trasllat_workbench.widgets.actions import action

_LEAST, _MOST = -4, 12


class TextSize(QObject):
    def __init__(self, preferences: Preferences, key: str, apply: Callable[[float], None]) -> None:
        """`apply` is given the `scale` when it changes."""
        super().__init__()
        self._preferences, self._key, self._apply = preferences, key, apply
        self.commands = [
            action(self, self.tr("&Larger Text"), partial(self.change, 1), "Ctrl++; Ctrl+="),
            action(self, self.tr("&Smaller Text"), partial(self.change, -1), "Ctrl+-"),
        ]

    @property
    def scale(self) -> float:
        return 1.1 ** self._steps(0)

    def change(self, steps: int) -> None:
        self._preferences.set(self._key, self._steps(steps))
        self._apply(self.scale)

    def _steps(self, more: int) -> int:
        return max(_LEAST, min(_MOST, self._preferences.get(self._key, 0) + more))
