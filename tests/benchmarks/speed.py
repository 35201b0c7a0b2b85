"""Trasllat beside Apertium, as whole processes run in turn.

    TRASLLAT_TEST_DATA=../shared python tests/benchmarks/speed.py [--rounds N] [ROW ...]

Each figure is the median of the rounds: time on the clock, with CPU time in brackets. The text is news
that does not repeat (NTREX's tuning half, then AnCora), except where a row says otherwise.
"""

import argparse
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path
from statistics import median
from typing import NamedTuple

from trasllat import compiled
from trasllat.pipeline.sources import BUNDLED

CORPORA = Path(os.environ["TRASLLAT_TEST_DATA"], "corpora")
TRASLLAT = [sys.executable, "-m", "trasllat"]
WORDS = 48_600
PEAK = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""
WINDOW = """
import os
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
from PySide6.QtCore import QTimer
from trasllat_workbench import application
from trasllat_workbench.window import MainWindow

def look(window):
    grid = getattr(window.centralWidget().currentWidget(), "grid", None)
    if grid and grid.shown and all(row.cells[1].text for row in grid.shown.values()):
        window.repaint()
        os._exit(0)

def show(window, show=MainWindow.show):
    show(window)
    QTimer(window, interval=5, timeout=lambda: look(window)).start()

MainWindow.show = show
application.main()
"""
"""The command itself, until it has painted a draft in each row in view."""


class Cost(NamedTuple):
    seconds: float
    cpu: float
    output: bytes

    def __str__(self):
        return f"{self.seconds:.2f} s ({self.cpu:.2f})"


def cost(command, source=os.devnull, **environment):
    with Path(source).open("rb") as text, tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=text, stdout=output, env=os.environ | environment)
        _, status, used = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            sys.exit(f"failed: {command}")
        output.seek(0)
        return Cost(seconds, used.ru_utime + used.ru_stime, output.read())


def megabytes(command, source):
    """The peak. A process inherits its parent's, so a small one stands between."""
    return int(cost([sys.executable, "-S", "-c", PEAK, *command], source).output) / 1024


def in_turn(commands, source, rounds):
    runs = [[cost(command, source) for command in commands] for _ in range(rounds)]
    return [
        Cost(*map(median, list(zip(*own, strict=True))[:2]), own[0].output) for own in zip(*runs, strict=True)
    ]


def news(language, words=None):
    lines = (CORPORA / f"ntrex/tune.{language}").read_text("utf-8").splitlines()
    lines += re.findall(r"(?m)^# text = (.*)", (CORPORA / f"ancora/{language}.conllu").read_text("utf-8"))
    chosen, count = [], 0
    for line in dict.fromkeys(lines):
        if words is None or count < words:
            chosen.append(line + "\n")
            count += len(line.split())
    return "".join(chosen)


def longer_news(times):
    """There is not enough news for a large file. So it is repeated, and in each further copy the words that
    occur once are replaced by others of the lexicon, so that new words keep coming at the same rate."""
    text = news("spa", WORDS)
    counts = Counter(re.findall(r"\w+", text))
    rows = (
        line
        for file in sorted(BUNDLED.glob("pairs/spa-cat/lexicon/*.tsv"))
        for line in file.read_text("utf-8").splitlines()
    )
    lemmas = [lemma for row in rows if (lemma := row.partition("\t")[0]).isalpha()]
    draw = random.Random(0).choice

    def replaced(word):
        return draw(lemmas) if counts[word[0]] == 1 else word[0]

    return text + "".join(re.sub(r"\w+", replaced, text) for _ in range(times - 1))


def saved(folder, text):
    path = folder / "text.txt"
    path.write_text(text, "utf-8")
    return path


def translate(pair, *options):
    """The command, once its cache is warm."""
    command = [*TRASLLAT, "translate", str(pair), "-u", "--lines", *options]
    subprocess.run(command, input=b"casa\n", stdout=subprocess.DEVNULL, check=True)
    return command


def say(title, found, target):
    print(f"{title:38}{found}; target: {target}", flush=True)


def against_apertium(title, pair, mode, source, rounds, target):
    """Apertium's pipeline takes both cores, so a long text is also translated with two jobs."""
    is_long = len(source.read_bytes().split()) > 1000
    commands = [translate(pair), *[translate(pair, "--jobs", "2")] * is_long]
    theirs, *runs = in_turn([["apertium", "-u", mode], *commands], source, rounds)
    for name, ours in zip([title, "  with --jobs 2"], runs, strict=False):
        say(name, f"{ours}; Apertium {theirs}: {theirs.seconds / ours.seconds:.2f} times as fast", target)


def bundled(folder, rounds):
    against_apertium(
        f"spa-cat, {WORDS:,} words", "spa-cat", "spa-cat", saved(folder, news("spa", WORDS)), rounds, 4
    )


def half(folder, rounds):
    for pair in ("spa-cat", "cat-spa"):
        source = saved(folder, news(pair[:3], 24_000))
        (ours,) = in_turn([translate(pair)], source, rounds)
        say(f"{pair}, 24,000 words", f"{ours}, {24_000 / ours.seconds:,.0f} words/s", "10,000")


def imported(folder, rounds):
    cost([*TRASLLAT, "import-apertium", "es-pt", folder / "es-pt"])
    source = saved(folder, news("spa", WORDS))
    against_apertium(
        f"imported es-pt, {WORDS:,} words", folder / "es-pt/es-pt.toml", "es-pt", source, rounds, 1
    )


def sentence(folder, rounds):
    against_apertium(
        "one sentence", "spa-cat", "spa-cat", saved(folder, news("spa", 1)), 3 * rounds, "over 1"
    )


def grammar(size, lemmas):
    """The same 25 patterns, after special cases of them for single nouns: `size` rules in all."""
    kinds = {"det": "<det>", "noun": "<n>", "adj": "<adj>", "adv": "<adv>", "prep": "<pr>", "verb": "<vblex>"}
    openings, closings = ["", "det", "adj", "prep det", "det adj"], ["", "adj", "adv adj", "verb", "adj adj"]
    shapes = [(opening.split(), closing.split()) for opening in openings for closing in closings]
    lines = [
        'attribute gender := {"<m>", "<f>"};',
        *(f'category {k} := "{tag}";' for k, tag in kinds.items()),
    ]
    lines += [f'category noun{n} := "{lemma}<n>";' for n, lemma in enumerate(lemmas[: (size - 25) // 5])]
    for n in range(size):
        before, after = shapes[n % 25]
        pattern = [*before, f"noun{n // 5}" if n < size - 25 else "noun", *after]
        agreeing = [place for place, kind in enumerate(pattern, 1) if kind in ("det", "adj")]
        action = [f"${place}.target.gender := ${len(before) + 1}.target.gender" for place in agreeing]
        action.append("send $1.target" + "".join(f" &{p} ${p + 1}.target" for p in range(1, len(pattern))))
        lines.append(f"detect {' '.join(pattern)} {{ {'; '.join(action)} }}")
    return "\n".join(lines)


def rules(folder, rounds):
    treebank = (CORPORA / "ancora/spa.conllu").read_text("utf-8")
    nouns = [lemma for lemma, _ in Counter(re.findall(r"\t(\w+)\tNOUN\t", treebank)).most_common()]
    commands = []
    for size in (25, 1000):
        copy = shutil.copytree(BUNDLED / "pairs/spa-cat", folder / f"rules{size}")
        (copy / "spa-cat.trf").write_text(grammar(size, nouns), "utf-8")
        commands.append(translate(copy / "spa-cat.toml"))
    few, many = in_turn(commands, saved(folder, news("spa", WORDS)), rounds)
    assert few.output == many.output
    say(
        "1,000 rules against 25", f"{many} against {few}: {many.seconds / few.seconds:.2f} times as long", 1.2
    )


def jobs(folder, rounds):
    text = longer_news(20)
    one, two = in_turn([translate("spa-cat", "--jobs", n) for n in "12"], saved(folder, text), rounds)
    assert one.output == two.output
    found = f"{two} against {one}: {one.seconds / two.seconds:.2f} times as fast, the same output"
    say(f"--jobs 2, {len(text.split()):,} words", found, 1.7)


def memory(folder, rounds):
    """The caches of words grow with the vocabulary, up to their bounds, and not with the length."""
    command, whole = translate("spa-cat"), news("spa")
    for texts in (news("spa", WORDS), longer_news(10)), (news("spa", len(whole.split()) // 10), whole):
        small, large = (megabytes(command, saved(folder, text)) for text in texts)
        found = f"{large:.0f} MB against {small:.0f} MB: {large / small - 1:+.0%}"
        say(f"memory, ten times {len(texts[0].split()):,} words", found, "+20%, under 300 MB")


def first(folder, rounds):
    empty = str(folder / "first")
    found = cost(translate("spa-cat"), saved(folder, news("spa", 1)), TRASLLAT_CACHE=empty)
    say("one sentence, empty cache", found, "none")


def window(folder, rounds):
    command = [sys.executable, "-c", WINDOW]
    cold, *warm = [cost(command, TRASLLAT_CACHE=str(folder / "window")) for _ in range(1 + rounds)]
    found = f"{median(run.seconds for run in warm):.2f} s; the first time {cold.seconds:.2f} s"
    say("window, to a translated sample", found, "1.5 s; 5 s")


def main():
    rows = {
        row.__name__: row for row in (half, bundled, imported, sentence, rules, jobs, memory, first, window)
    }
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("rows", nargs="*", metavar="ROW", help=", ".join(rows))
    parser.add_argument("--rounds", type=int, default=1)
    options = parser.parse_args()
    if unknown := set(options.rows) - set(rows):
        parser.error(f"no such row: {', '.join(unknown)}")
    print("The engine is compiled." if compiled.in_use() else "The engine is not compiled.")
    with tempfile.TemporaryDirectory() as folder:
        os.environ["TRASLLAT_DATA"] = folder  # not the user's glossaries
        for name in options.rows or rows:
            rows[name](Path(folder), options.rounds)


if __name__ == "__main__":
    main()
