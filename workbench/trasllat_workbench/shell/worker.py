"""The one thread on which the engine's objects are used."""

import threading
import time
from collections import deque
from collections.abc import Callable, Generator, Hashable
from dataclasses import dataclass
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from trasllat.text.diagnostics import TrasllatError

T = TypeVar("T")
Failed = Callable[[TrasllatError], object]


@dataclass(eq=False)
class _Request:
    key: Hashable
    steps: Generator[None, None, Any]
    done: Callable[[Any], object]
    failed: Failed | None
    background: bool
    ahead: bool = False
    result: Any = None
    failure: Exception | None = None


class Worker(QObject):
    """Runs jobs off the GUI thread, and calls back on it.

    A request cancels the older one with the same key, whose callbacks then never run. A job must touch
    no widget, and no model that the GUI thread changes: give it values.
    """

    busy_changed = Signal(bool)
    refused = Signal(object)
    """A `TrasllatError` from a job with no `failed` of its own."""
    _finished = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._latest: dict[Hashable, _Request] = {}
        self._queue: deque[_Request | None] = deque()
        self._background: deque[_Request | None] = deque()
        self._ahead: deque[_Request | None] = deque()
        self._waiting = threading.Semaphore(0)
        self._stopped = False
        self._finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)
        # A daemon, so that quitting never waits for a dictionary to compile.
        threading.Thread(target=self._serve, name="engine", daemon=True).start()

    @property
    def busy(self) -> bool:
        return bool(self._latest)

    def is_pending(self, key: Hashable) -> bool:
        return key in self._latest

    def submit(
        self, key: Hashable, job: Callable[[], T], done: Callable[[T], object], failed: Failed | None = None
    ) -> None:
        def steps() -> Generator[None, None, T]:
            yield from ()
            return job()

        self.submit_steps(key, steps(), done, failed)

    def submit_steps(
        self,
        key: Hashable,
        steps: Generator[None, None, T],
        done: Callable[[T], object],
        failed: Failed | None = None,
        background: bool = False,
        ahead: bool = False,
        delay: int = 0,
    ) -> None:
        """For long work: at each `yield` it can be cancelled, and other jobs get their turn.

        In the `background`, it goes on only while no other job waits; such jobs run one after another,
        except that those `ahead` interrupt the rest. With a `delay`, it is queued so many milliseconds later.
        """
        if not self._stopped:
            request = self._latest[key] = _Request(key, steps, done, failed, background, ahead=ahead)
            if delay:
                QTimer.singleShot(delay, self, lambda: self._enqueue(request))
            else:
                self._enqueue(request)
            self.busy_changed.emit(True)

    def cancel(self, key: Hashable) -> None:
        if self._latest.pop(key, None):
            self.busy_changed.emit(self.busy)

    def stop(self) -> None:
        self._stopped = True
        self._latest.clear()
        self._enqueue(None)

    def _enqueue(self, request: _Request | None, resuming: bool = False) -> None:
        if not (request and request.background):
            self._queue.append(request)
        else:
            queue = self._ahead if request.ahead else self._background
            (queue.appendleft if resuming else queue.append)(request)
        self._waiting.release()

    def _is_wanted(self, request: _Request) -> bool:
        return self._latest.get(request.key) is request

    def _serve(self) -> None:
        while self._waiting.acquire() and (
            request := (self._queue or self._ahead or self._background).popleft()
        ):
            if not self._is_wanted(request):
                continue
            if request.background and not all(other.background for other in list(self._latest.values())):
                time.sleep(0.002)  # a result is on its way to the screen, and needs the interpreter
                self._enqueue(request, resuming=True)
                continue
            try:
                next(request.steps)
                self._enqueue(request, resuming=True)
                continue
            except StopIteration as end:
                request.result = end.value
            except Exception as failure:
                request.failure = failure
            if self._is_wanted(request):
                self._finished.emit(request)

    def _deliver(self, request: _Request) -> None:
        if not self._is_wanted(request):
            return
        del self._latest[request.key]
        try:
            if isinstance(request.failure, TrasllatError):
                (request.failed or self.refused.emit)(request.failure)
            elif request.failure:
                raise request.failure
            else:
                request.done(request.result)
        finally:
            self.busy_changed.emit(self.busy)
