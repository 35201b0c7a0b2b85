"""How long the window takes, and how long it stalls: `python tests/benchmarks/window.py [TEXT]`."""

import os
import sys
import tempfile
import time
from itertools import pairwise
from pathlib import Path

STARTED = time.perf_counter()
sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")


def measure(user, name, act, is_busy=lambda: False):
    """A stall is the longest gap between the beats of a fast timer on the GUI thread."""
    from PySide6.QtCore import QEventLoop, QTimer

    beats, loop, timer = [time.perf_counter()], QEventLoop(), QTimer(interval=2)

    def beat():
        beats.append(time.perf_counter())
        if not (user.window.shell.worker.busy or user.session.is_waiting or is_busy()):
            loop.quit()

    timer.timeout.connect(beat)
    timer.start()
    act()
    loop.exec()
    timer.stop()
    stall = max(later - earlier for earlier, later in pairwise(beats))
    print(f"{name:32}{1000 * (beats[-1] - beats[0]):7.0f} ms, longest stall {1000 * stall:4.0f} ms")


def main(texts):
    from PySide6.QtWidgets import QApplication

    from driver import Driver
    from trasllat_workbench.application import SWITCH_INTERVAL

    sys.setswitchinterval(SWITCH_INTERVAL)
    application = QApplication([])
    user = Driver("spa-cat")
    application.processEvents()
    print(f"{'window shown':32}{1000 * (time.perf_counter() - STARTED):7.0f} ms")
    measure(user, "then the sample translated", lambda: None)
    measure(user, "first switch to Rules", lambda: user.window.switch_to("rules"))
    measure(user, "a key in the rules, with delay", lambda: user.front.editor.insertPlainText(" "))
    translate = user.window.switch_to("translate")
    user.window.shell.dialogs.may_discard = lambda what, save: True
    for text in texts:
        measure(user, f"open {text.name}", lambda text=text: translate.open_file(text))
        measure(user, "a key in its first source", lambda: translate.source.insertPlainText("y"))
    user.close()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ["TRASLLAT_DATA"] = folder
        main([Path(name) for name in sys.argv[1:]])
