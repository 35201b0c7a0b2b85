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
from trasllat.text.diagnostics import Location, TrasllatError, error

T = TypeVar("T")
R = TypeVar("R")

MOST_JOBS = 32
_AHEAD = 2
"""Pieces in hand for each other process, so that none waits while this one works."""
_MOST_WAITING = 20
"""Pieces for each job that may wait to be given in order: what one does while the others start."""


def spread(pair: Pair, work: Callable[[Pair, T], R], pieces: Iterable[T], jobs: int) -> Iterator[R]:
    """`work(pair, piece)` for each piece, in order. `work` must be picklable, and `pair` as it is on disk.

    This process is one of the `jobs`: it takes a piece whenever the others have enough.
    """
    if jobs == 1:
        yield from (work(pair, piece) for piece in pieces)
        return
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
    from multiprocessing import get_context

    path, options = pair.modules.manifest.path, pair.modules.options
    pool = ProcessPoolExecutor(jobs - 1, get_context("spawn"), _start, (gc.get_threshold(),))
    pending: deque[Future[R]] = deque()
    try:
        for piece in pieces:
            if sum(not future.done() for future in pending) < _AHEAD * (jobs - 1):
                pending.append(pool.submit(_work, path, options, work, piece))
            else:
                pending.append(own := Future[R]())
                try:
                    own.set_result(work(pair, piece))
                except TrasllatError as failure:  # the pieces before it are still owed
                    own.set_exception(failure)
            while pending and (pending[0].done() or len(pending) >= _MOST_WAITING * jobs):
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
