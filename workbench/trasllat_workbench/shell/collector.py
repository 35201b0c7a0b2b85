"""Python's garbage collector, kept to the GUI thread and to short pauses."""

import gc
from collections.abc import Callable

from PySide6.QtCore import QObject, QTimer

_INTERVAL = 250
_MOST_WALKED = 30_000
"""More objects than this take too long to walk. Most are a dictionary or a document, and will live long."""
_WORTH_A_SWEEP = 500_000
_MOST_UNSWEPT = 10_000_000
_IDLE_TICKS = 60_000 // _INTERVAL


class Collector(QObject):
    """Left alone, the collector runs on whichever thread allocates, so the engine's thread could destroy
    a widget. It would also walk the dictionaries again and again, holding the interpreter's lock.

    So objects are set aside in bulk. Those that die later wait for a sweep, which is slow: it comes after a
    minute of idleness, or when memory can wait no longer.
    """

    def __init__(self, is_busy: Callable[[], bool]) -> None:
        super().__init__()
        self._is_busy = is_busy
        self._unswept = self._idle = 0
        self._timer = QTimer(self, interval=_INTERVAL)
        self._timer.timeout.connect(self._collect)
        self._timer.start()
        gc.disable()
        gc.freeze()

    def stop(self) -> None:
        self._timer.stop()
        gc.unfreeze()
        gc.enable()

    def _collect(self) -> None:
        is_active = self._is_busy() or gc.get_count()[0] > 1000
        self._idle = 0 if is_active else self._idle + 1
        if self._unswept > (_WORTH_A_SWEEP if self._idle > _IDLE_TICKS else _MOST_UNSWEPT):
            gc.unfreeze()
            gc.collect()
            gc.freeze()
            self._unswept = 0
        elif is_active:
            # In one call from C, so that no other thread runs while its half-made objects are listed.
            size = sum(map(len, map(gc.get_objects, range(3))))
            if size > _MOST_WALKED:
                gc.freeze()
                self._unswept += size
            elif gc.get_count()[0] > 1000 and not self._is_busy():
                gc.collect(1)
