"""A 100,000-word job and a 100,000-unit memory: `python tests/benchmarks/job.py SPANISH.txt`.

The text has a sentence to a line. It is repeated to make the document, and spliced to make the memory.
"""

import os
import random
import resource
import sys
import tempfile
import time
from html import escape
from itertools import cycle
from pathlib import Path
from statistics import median, quantiles

from trasllat.assist.memory.entry import Entry
from trasllat.formats.inline import Formatted

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
WORDS = UNITS = 100_000


def report(name, times):
    """Each time is by the clock, and in this process's CPU, which other programs do not inflate."""
    seconds, cpu = [wall for wall, _ in times], f" (CPU {1000 * median(own for _, own in times):.0f} ms)"
    spread = f", 95% under {1000 * quantiles(seconds, n=20)[-1]:.0f} ms" if len(seconds) > 1 else ""
    print(f"{name:44}{1000 * median(seconds):8.0f} ms{spread}{cpu}", flush=True)


def clocks(since=(0, 0)):
    return time.perf_counter() - since[0], time.process_time() - since[1]


def timed(act, is_done=lambda: True):
    from PySide6.QtWidgets import QApplication

    start = clocks()
    act()
    QApplication.processEvents()
    while not is_done():
        time.sleep(0.002)
        QApplication.processEvents()
    return clocks(start)


def write_document(path, lines):
    from documents import docx, run

    paragraphs, size, source = [], 0, cycle(lines)
    while size < WORDS:
        first, second = next(source), next(source)
        head, _, rest = escape(second).partition(" ")
        paragraphs.append(f"<w:p>{run(escape(first) + ' ')}{run(head, '<w:b/>')}{run(' ' + rest)}</w:p>")
        size += len(first.split()) + len(second.split())
    path.write_bytes(docx("".join(paragraphs)))


def measure_job(user, path):
    from PySide6.QtWidgets import QApplication

    front, chance = user.front, random.Random(1)
    desk, grid = front.desk, front.grid

    def is_shown():
        return desk.job.brief.name and all(row.cells[1].text for row in grid.shown.values())

    def alternatives():
        front.draft.move_caret(chance.choice([word for word in desk.unit.words() if word.source]).span[0])
        moved = time.perf_counter()
        timed(bool, lambda: time.perf_counter() > moved + 0.15)  # between the arrow key and Ctrl+Space
        seconds = timed(front.draft.offer, QApplication.activePopupWidget)
        QApplication.activePopupWidget().close()
        grid.step(1)
        return seconds

    start = clocks()
    report("first screen, translated", [timed(lambda: front.open_file(path), is_shown)])
    report("a scroll step, while translating", [timed(lambda: grid.scroll_by(40)) for _ in range(100)])
    report("alternatives, while translating", [alternatives() for _ in range(20) if desk.unit.current])
    timed(bool, lambda: not front.drafting.waiting)
    report(f"all {len(desk.units)} segments translated", [clocks(start)])
    timed(bool, lambda: not user.window.shell.worker.busy)
    report("and searched for doubts and style", [clocks(start)])
    report("a scroll step", [timed(lambda: grid.scroll_by(40)) for _ in range(100)])
    report("alternatives", [alternatives() for _ in range(60)])
    report("a key", [timed(lambda: front.draft.insertPlainText("x")) for _ in range(40)])
    report("confirming, with the save", [timed(desk.confirm) for _ in range(40)])


def measure_memory(memory, lines):
    chance = random.Random(1)

    def spliced():
        first, second = (chance.choice(lines).split() for _ in range(2))
        return " ".join(
            [*first[: len(first) // 2], str(chance.randrange(10**6)), *second[len(second) // 2 :]]
        )

    sources = [spliced() for _ in range(UNITS)]
    report(
        f"adding {UNITS} units",
        [timed(lambda: memory.add((Entry(Formatted(s), Formatted(s[::-1])) for s in sources), "benchmark"))],
    )
    report("the first fuzzy search", [timed(lambda: memory.matches(lines[0]))])
    report("a fuzzy search", [timed(lambda line=line: memory.matches(line)) for line in lines[:60]])
    report("a concordance search with no hit", [timed(lambda: memory.concordance("qqq")) for _ in range(5)])


def main(folder, text):
    from PySide6.QtWidgets import QApplication

    from driver import Driver
    from trasllat_workbench.application import SWITCH_INTERVAL

    sys.setswitchinterval(SWITCH_INTERVAL)
    lines = [line for line in text.read_text(encoding="utf-8").splitlines() if line.strip()]
    write_document(folder / "long.docx", lines)
    application = QApplication([])
    application.setStyle("Fusion")
    user = Driver("spa-cat").settle()
    measure_job(user, folder / "long.docx")
    measure_memory(user.settle().front.desk.memory, lines)
    print(f"{'peak memory':44}{resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024:8} MB")
    user.close()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as own:
        os.environ["TRASLLAT_DATA"] = own
        main(Path(own), Path(sys.argv[1]))
