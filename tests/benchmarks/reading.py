"""How late the popup is, and how long pages take: `python tests/benchmarks/reading.py TEXT [PAIR]`."""

import os
import random
import re
import sys
import tempfile
import time
from html import escape
from pathlib import Path

from stopwatch import measure

POINTS = 100


def lateness(box, position):
    """Elapsed and CPU time from the end of the hover delay until the popup is painted, if it ever is."""
    from PySide6.QtCore import QEventLoop, QTimer
    from PySide6.QtTest import QTest

    from trasllat_workbench.widgets.hover import DELAY

    cursor = box.textCursor()
    cursor.setPosition(position)
    box.setTextCursor(cursor)
    box.hover.dismiss()
    loop, timer = QEventLoop(), QTimer(interval=1)

    spent = [time.process_time()]

    def look():
        is_shown = box.hover.popup and box.hover.popup.isVisible()
        if not is_shown and time.perf_counter() < started + DELAY / 1000:
            spent[0] = time.process_time()
        if is_shown or time.perf_counter() > started + 3:
            loop.quit()

    timer.timeout.connect(look)
    timer.start()
    started = time.perf_counter()
    QTest.mouseMove(box.viewport(), box.cursorRect().center())
    loop.exec()
    if not (box.hover.popup and box.hover.popup.isVisible()):
        return None
    box.hover.popup.repaint()
    return 1000 * (time.perf_counter() - started) - DELAY, 1000 * (time.process_time() - spent[0])


def report(name, box):
    words = [word.start() + 1 for word in re.finditer(r"[^\W\d_]{2,}", box.toPlainText())]
    times = [lateness(box, position) for position in random.Random(1).sample(words, min(POINTS, len(words)))]
    print(f"{name}: none for {times.count(None)} of {len(times)} words")
    for clock, values in zip(("elapsed", "CPU"), zip(*filter(None, times), strict=True), strict=True):
        late = sorted(values)
        median, most = late[len(late) // 2], late[len(late) * 95 // 100]
        print(f"  {clock:8}median {median:.1f} ms, 95% {most:.1f} ms, worst {late[-1]:.1f} ms")


def main(folder, text, pair="spa-cat"):
    from PySide6.QtWidgets import QApplication

    from driver import Driver
    from trasllat_workbench.application import SWITCH_INTERVAL

    sys.setswitchinterval(SWITCH_INTERVAL)
    _application = QApplication([])
    user = Driver(pair, "read").settle()
    read, page = user.front, folder / "page.html"
    lines = Path(text).read_text(encoding="utf-8").splitlines()
    page.write_text("".join(f"<p>{escape(line)}" for line in lines), encoding="utf-8")
    for name, act in (
        ("text", lambda: read.open_file(Path(text))),
        ("translated page", lambda: read.open_address(str(page))),
    ):
        measure(user, f"open the {name}", act, lambda: read.browser.is_busy)
        report(f"popup in the {name}", read.view)
    user.close()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ["TRASLLAT_DATA"] = folder
        main(Path(folder), *sys.argv[1:])
