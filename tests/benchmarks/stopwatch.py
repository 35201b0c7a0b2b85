"""What the benchmarks of the window share: waits and stalls, measured in its own event loop."""

import os
import sys
import tempfile
import time
from contextlib import contextmanager
from itertools import pairwise
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

_QUIET = 0.3
"""Seconds without work that end a measurement. The garbage collector has had its turn by then."""


def now():
    return time.perf_counter(), time.process_time(), time.thread_time()


def measure(user, name, act, is_busy=lambda: False, until=None):
    """Print the wait until the last signal of `until`, or until the work ends, and the longest stall.

    A stall is the longest gap between the beats of a fast timer on the GUI thread. Since other programs may
    be at work, the brackets give CPU time: the process's for a wait, and the GUI thread's for a stall.
    """
    from PySide6.QtCore import QEventLoop, QTimer

    beats, ends, loop, timer = [now()], [], QEventLoop(), QTimer(interval=2)
    last_work = [0]

    def beat():
        beats.append(now())
        if user.window.shell.worker.busy or user.session.is_waiting or is_busy():
            last_work[0] = len(beats) - 1
        elif beats[-1][0] - beats[last_work[0]][0] > _QUIET and len(beats) > last_work[0] + 2:
            loop.quit()

    def mark(*_):
        """At the next turn of the event loop, when the widgets have been filled."""
        QTimer.singleShot(0, lambda: ends.append(now()))

    links = [(signal, signal.connect(mark)) for signal in until or ()]
    timer.timeout.connect(beat)
    timer.start()
    act()
    loop.exec()
    timer.stop()
    for signal, link in links:
        signal.disconnect(link)
    wait = _span(beats[0], ends[-1] if until else beats[last_work[0] + 1])
    stall = [max(gaps) for gaps in zip(*(_span(*gap) for gap in pairwise(beats)), strict=True)]
    print(
        f"{name:40}{wait[0]:6.0f} ms ({wait[1]:4.0f}), longest stall {stall[0]:4.0f} ms ({stall[2]:3.0f})",
        flush=True,
    )


def _span(start, end):
    return [1000 * (later - earlier) for earlier, later in zip(start, end, strict=True)]


@contextmanager
def window_on(kind):
    """The window, with a data folder of its own, on the `bundled` spa-cat or on Apertium's, `imported`."""
    from PySide6.QtWidgets import QApplication

    import toy
    from driver import Driver
    from trasllat_workbench.application import SWITCH_INTERVAL

    started = time.process_time()
    sum(number * number for number in range(3_000_000))
    print(
        f"\n{kind} spa-cat; a fixed loop, to compare runs by: {1000 * (time.process_time() - started):.0f} ms"
    )
    with tempfile.TemporaryDirectory() as folder:
        os.environ["TRASLLAT_DATA"] = folder
        if kind == "imported" and (imported := toy.command("import-apertium", "spa-cat", folder))[0]:
            sys.exit(imported[2])
        sys.setswitchinterval(SWITCH_INTERVAL)
        application, start = QApplication([]), now()
        application.setStyle("Fusion")
        user = Driver("spa-cat" if kind == "bundled" else Path(folder, "spa-cat.toml"))
        application.processEvents()
        print("{:40}{:6.0f} ms ({:4.0f})".format("the window is built and shown", *_span(start, now())))
        yield user
        user.close()
        application.processEvents()


def edit(session, name, text):
    """Without the pause that waits for more typing."""
    session.edit(name, text)
    session.recompile()


def rule_edits(session, rule):
    """The file of `rule`, and its text after each of several edits."""
    name = session.name_of(rule.location)
    text, line = session.text(name), rule.location.line - 1
    before, rest = "".join(text.splitlines(True)[:line]), "".join(text.splitlines(True)[line:])
    return name, {
        "a comment": text + "# A note.",
        "a new rule": text + 'category its-own := "ayer<adv>"; detect its-own { send "avui<adv>" }',
        "a new first line, which moves all": "\n" + text,
        "a word more in a rule": before + rest.replace("{", '{ send "molt<adv>" " ";', 1),
        "a new attribute": text + 'attribute its-own := "<acr>";',
    }
