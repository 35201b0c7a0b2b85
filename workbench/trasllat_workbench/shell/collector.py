"""Python's garbage collector, kept to the GUI thread and to short pauses."""

import gc

from PySide6.QtCore import QObject, QTimer

_BULK = 100_000
"""This many new objects at once are a dictionary or a document, which will live long."""
_BULKS_BETWEEN_SWEEPS = 8


class Collector(QObject):
    """Left alone, the collector runs on whichever thread allocates, so the engine's thread could destroy
    a widget. It would also walk the dictionaries again and again, holding the interpreter's lock.
    """

    def __init__(self) -> None:
        super().__init__()
        self._bulks = 0
        self._timer = QTimer(self, interval=500)
        self._timer.timeout.connect(self._collect)
        self._timer.start()
        gc.disable()

    def stop(self) -> None:
        self._timer.stop()
        gc.enable()

    def _collect(self) -> None:
        young, middle, old = gc.get_count()
        if young > _BULK:
            self._bulks += 1
            if self._bulks % _BULKS_BETWEEN_SWEEPS == 0:  # or replaced dictionaries would stay for good
                gc.unfreeze()
                gc.collect()
            gc.freeze()
        elif young > 1000:
            gc.collect(2 if old > 10 else 1 if middle > 10 else 0)
