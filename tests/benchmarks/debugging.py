"""From an edit to its translation, trace and impact, in the real window, and the longest stalls.

    python tests/benchmarks/debugging.py [bundled|imported]

The imported pair is Apertium's spa-cat. The corpus is NTREX's tuning half with its references, filled up to
2,000 lines from AnCora; those lines have no translation, so each stands in as its own reference.
Each time is given by the clock and, since other programs may be at work, as this process's CPU time.
"""

import os
import re
import subprocess
import sys
import tempfile
import time
from itertools import pairwise
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

LINES = 2000
RUNAWAY = r'category slow := "\*(x|xx|x+)+(x+x+)+[yz]"; detect slow { drop $1 }'


def now():
    return time.perf_counter(), time.process_time()


def span(start, end):
    return tuple(1000 * (b - a) for a, b in zip(start, end, strict=True))


class Stopwatch:
    def __init__(self, user):
        self.user, self.marks = user, {}
        titles = ("text and trace", "first impact", "all impact", "longest stall")
        print(f"{'ms by the clock (CPU)':44}" + "".join(f"{title:>16}" for title in titles))

    def watch_rules(self):
        front = self.user.front
        front.passage.translated.connect(lambda: self.mark("text"))
        self.user.window.trace.table.model().modelReset.connect(lambda: self.mark("text"))
        front.impact.counted.connect(lambda: self.mark("impact"))
        front.impact.counted.connect(lambda: self.marks.setdefault("first", now()))

    def mark(self, name):
        """At the next turn of the event loop, when the widgets have been filled."""
        from PySide6.QtCore import QTimer

        QTimer.singleShot(0, lambda: self.marks.update({name: now()}))

    def measure(self, name, act):
        """A stall is the longest gap between the beats of a fast timer on the GUI thread."""
        from PySide6.QtCore import QEventLoop, QTimer

        beats, loop, timer, user = [now()], QEventLoop(), QTimer(interval=2), self.user
        self.marks, last_work = {}, [beats[0][0]]

        def beat():
            beats.append(now())
            if user.window.shell.worker.busy or user.session.is_waiting:
                last_work[0] = beats[-1][0]
            elif beats[-1][0] - last_work[0] > 0.6:  # the garbage collector has had its turn
                loop.quit()

        timer.timeout.connect(beat)
        timer.start()
        act()
        loop.exec()
        timer.stop()
        stall = tuple(map(max, zip(*(span(*gap) for gap in pairwise(beats)), strict=True)))
        times = [key in self.marks and span(beats[0], self.marks[key]) for key in ("text", "first", "impact")]
        cells = (f"{cell[0]:.0f} ({cell[1]:.0f})" if cell else "" for cell in [*times, stall])
        print(f"{name:44}" + "".join(f"{cell:>16}" for cell in cells), flush=True)


def write_corpus(folder):
    corpora = Path(os.environ["TRASLLAT_TEST_DATA"], "corpora")
    more = re.findall(r"(?m)^# text = (.*)", (corpora / "ancora/spa.conllu").read_text())
    for code in ("spa", "cat"):
        lines = [*(corpora / f"ntrex/tune.{code}").read_text().splitlines(), *more][:LINES]
        assert len(lines) == LINES
        (folder / f"corpus.{code}").write_text("\n".join(lines))
    return folder / "corpus.spa", folder / "corpus.cat"


def edits_of(text, busiest):
    """Each is made to the saved text. `busiest` is the line of the rule that fires most."""
    lines = text.split("\n")
    before, rule = "\n".join(lines[: busiest - 1]) + "\n", "\n".join(lines[busiest - 1 :])
    return {
        "a comment": text + "# A note.",
        "a new rule": text + 'category its-own := "ayer<adv>"; detect its-own { send "avui<adv>" }',
        "a new first line, which moves all": "\n" + text,
        "a word more in the busiest rule": before + rule.replace("{", '{ send "molt<adv>" " ";', 1),
        "a new attribute": text + 'attribute its-own := "<acr>";',
    }


def run(pair, corpus):
    from driver import Driver

    started = time.process_time()
    sum(number * number for number in range(3_000_000))
    print(f"a fixed loop, to compare runs by: {1000 * (time.process_time() - started):.0f} ms")
    user = Driver(pair)
    watch, session = Stopwatch(user), user.session
    watch.measure("the pair loads", lambda: None)
    watch.measure("first switch to Rules", lambda: user.window.switch_to("rules"))
    watch.watch_rules()
    front, trace = user.front, user.window.trace
    paragraph = " ".join(corpus[0].read_text().splitlines()[1:6])
    watch.measure(f"a paragraph of {len(paragraph.split())} words", lambda: front.passage.load(paragraph))
    watch.measure(f"{LINES:,} sentences open", lambda: front.impact.open(*corpus))
    name = next(iter(session.files))
    own = [rule for rule in session.rules if session.name_of(rule.location) == name]
    saved, busiest = session.text(name), max(own, key=lambda rule: front.impact.hits[rule.name])
    for title, text in edits_of(saved, busiest.location.line).items():
        watch.measure(title, lambda text=text: edit(session, name, text))
        assert session.is_current, session.diagnostics
        print(f"{'':4}{front.impact.summary.text()}")
        edit(session, name, saved)
        user.settle()
    watch.measure("all rules off", front.switches.all_off.trigger)
    watch.measure("all rules on", front.switches.all_off.trigger)
    for table in [file for file in session.files if file.endswith("nouns.tsv")]:
        rows = session.text(table).splitlines()
        last = next(row for row in reversed(rows) if row.count("\t") > 2 and not row.startswith("#"))
        entry = "\n".join([*rows, "x" + last, ""])
        watch.measure("a new dictionary entry", lambda table=table, entry=entry: edit(session, table, entry))
    watch.measure("the gaps", lambda: front.impact.tabs.setCurrentIndex(2))
    front.impact.tabs.setCurrentIndex(0)
    for index in (n for n in range(1, trace.tabs.count()) if trace.tabs.isTabVisible(n)):
        watch.measure(
            f"the trace's {trace.tabs.tabText(index)}", lambda n=index: trace.tabs.setCurrentIndex(n)
        )
    front.passage.load("x" * 60)
    watch.measure("a runaway expression", lambda: edit(session, name, saved + RUNAWAY))
    user.close()


def edit(session, name, text):
    """Without the pause that waits for more typing."""
    session.edit(name, text)
    session.recompile()


def main(kind, folder):
    from PySide6.QtWidgets import QApplication

    import toy
    from trasllat_workbench.application import SWITCH_INTERVAL

    sys.setswitchinterval(SWITCH_INTERVAL)
    application, corpus = QApplication([]), write_corpus(folder)
    print(f"\n{kind} spa-cat")
    if kind == "bundled":
        run("spa-cat", corpus)
    elif (imported := toy.command("import-apertium", "spa-cat", folder))[0] == 0:
        run(folder / "spa-cat.toml", corpus)
    else:
        print(imported[2])
    application.processEvents()


if __name__ == "__main__" and sys.argv[1:]:
    with tempfile.TemporaryDirectory() as temporary:
        os.environ["TRASLLAT_DATA"] = temporary
        main(sys.argv[1], Path(temporary))
elif __name__ == "__main__":
    for each in ("bundled", "imported"):
        subprocess.run([sys.executable, __file__, each], check=True)
