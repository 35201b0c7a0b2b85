"""Spreads independent pieces of a translation over several processes, each with its own copy of the pair."""

import gc
import os
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import TypeVar

from trasllat.pipeline.modules import Options
from trasllat.pipeline.pair import Pair, open_pair
from trasllat.text.diagnostics import Location, error

T = TypeVar("T")
R = TypeVar("R")

MOST_JOBS = 32
_AHEAD = 3
"""Pieces in hand for each process: enough that none waits, and few enough to keep memory flat."""


def spread(pair: Pair, work: Callable[[Pair, T], R], pieces: Iterable[T], jobs: int) -> Iterator[R]:
    """`work(pair, piece)` for each piece, in order. `work` must be picklable, and `pair` as it is on disk."""
    if jobs == 1:
        yield from (work(pair, piece) for piece in pieces)
        return
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
    from multiprocessing import get_context

    path, options = pair.modules.manifest.path, pair.modules.options
    pool = ProcessPoolExecutor(jobs, get_context("spawn"), _start, (gc.get_threshold(),))
    pending: deque[Future[R]] = deque()
    try:
        for piece in pieces:
            pending.append(pool.submit(_work, path, options, work, piece))
            while pending and (pending[0].done() or len(pending) >= _AHEAD * jobs):
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    except BrokenExecutor:
        message = "a process ended before its work was done; if memory is short, ask for fewer jobs"
        raise error(Location(pair.name), message) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start(collector_pace: tuple[int, int, int]) -> None:
    import atexit
    from multiprocessing import parent_process
    from threading import Thread

    def end_with_parent() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    gc.set_threshold(*collector_pace)
    atexit.register(gc.freeze)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the parent's to answer
    Thread(target=end_with_parent, daemon=True).start()


_opened = cache(open_pair)


def _work(path: Path, options: Options, work: Callable[[Pair, T], R], piece: T) -> R:
    return work(_opened(path, options), piece)
