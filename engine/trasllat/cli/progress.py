"""How far a long run has come, and how it ends when it is cancelled."""

import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from time import monotonic

PATIENCE = 1.0
"""Seconds. A run that ends sooner shows nothing."""


@contextmanager
def progress(total: int | None, wanted: bool = True) -> Iterator[Callable[[int], None]]:
    """Gives a function to call with each amount of work done. The bar appears only on a terminal."""
    if not wanted or not sys.stderr.isatty():
        yield lambda amount: None
        return
    started, done = monotonic(), 0
    shown: Callable[[int], None] | None = None
    with ExitStack() as stack:

        def advance(amount: int) -> None:
            nonlocal done, shown
            done += amount
            if shown:
                shown(amount)
            elif monotonic() - started > PATIENCE:
                from rich.console import Console
                from rich.progress import Progress

                bar = Progress(console=Console(stderr=True), transient=True, redirect_stdout=False)
                task = bar.add_task("Translating (Ctrl+C cancels)", total=total, completed=done)
                shown = partial(stack.enter_context(bar).advance, task)

        yield advance


@contextmanager
def cancellable() -> Iterator[None]:
    """Ctrl+C, or a request to terminate, unwinds the run, so that an unfinished file is removed."""
    previous = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        yield
    except KeyboardInterrupt:
        print("cancelled", file=sys.stderr)
        raise SystemExit(130) from None
    finally:
        signal.signal(signal.SIGTERM, previous)
