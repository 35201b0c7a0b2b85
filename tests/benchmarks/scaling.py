"""How the time and the memory of `trasllat translate` grow with ten times the input.

    TRASLLAT_TEST_DATA=../shared python tests/benchmarks/scaling.py [WORDS]

Time is CPU time, the least of three runs in one process whose caches of words are warm: loading the pair
would only flatter the ratio. Memory is the peak of the real command, reading plain text from a pipe.
"""

import gc
import os
import re
import subprocess
import sys
import time
from html import escape
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent))

import trasllat
from documents import docx, odt, rtf, run, translated


def styled(lines, plain, bold, paragraph):
    def words(line):
        return "".join((plain if n % 7 else bold)(word + " ") for n, word in enumerate(line.split(), 1))

    return "".join(paragraph % words(line) for line in lines)


def unpunctuated(lines):
    return " ".join(re.findall(r"\w+", " ".join(lines)))


def page(lines):
    return styled(lines, escape, lambda word: f"<b>{escape(word)}</b>", "<p>%s</p>\n").encode()


def rich_text(lines):
    def spelled(word):
        return re.sub(r"[^\w .,]|[^ -~]", lambda letter: f"\\u{ord(letter[0])}?", word)

    return rtf(styled(lines, spelled, lambda word: f"{{\\b {spelled(word)}}}", "%s\\par\n"))


def word(lines):
    return docx(styled(lines, lambda w: run(escape(w)), lambda w: run(escape(w), "<w:b/>"), "<w:p>%s</w:p>"))


def open_text(lines):
    return odt(styled(lines, escape, lambda w: f"<text:span>{escape(w)}</text:span>", "<text:p>%s</text:p>"))


CASES = {
    "txt": lambda lines: "\n\n".join(lines).encode(),
    "txt, one line with no punctuation": lambda lines: unpunctuated(lines).encode(),
    "html": page,
    "html, one line with no punctuation": lambda lines: page([unpunctuated(lines)]),
    "rtf": rich_text,
    "docx": word,
    "odt": open_text,
}


def seconds(pair, data, kind, times):
    gc.collect()
    start = time.process_time()
    for _ in range(times):
        translated(pair, data, format=kind)
    return (time.process_time() - start) / times


def peak_megabytes(data):
    line = [sys.executable, "-m", "trasllat", "translate", "spa-cat"]
    with subprocess.Popen(line, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL) as process:
        process.stdin.write(data)
        process.stdin.flush()
        return int(re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{process.pid}/status").read_text())[1]) / 1024


def main():
    gc.set_threshold(200_000, 50, 100)  # as the command does
    text = Path(os.environ["TRASLLAT_TEST_DATA"], "corpora/ntrex/tune.spa").read_text("utf-8")
    lines = text.splitlines()[: int(sys.argv[1] if sys.argv[1:] else 3000) // 25]
    pair = trasllat.load_pair("spa-cat")
    count = sum(len(line.split()) for line in lines)
    for name, make in CASES.items():
        # The small input runs ten times over, so that both timings are exposed to the same noise.
        inputs = (make(lines), 10), (make(lines * 10), 1)
        times = [[seconds(pair, data, name.split(",")[0], n) for data, n in inputs] for _ in range(3)]
        small, large = map(min, zip(*times, strict=True))
        speed = 10 * count / large
        print(f"{name:36}{small:6.2f} s,{large:6.2f} s: {large / small:4.1f} times; {speed:,.0f} words/s")
    peak_megabytes(b" " * 100_000)  # compiles the pair if its cache is stale
    for times in (20, 200):
        data = unpunctuated(lines * times).encode()
        print(f"{len(data) / 1e6:.1f} MB as one line from a pipe: {peak_megabytes(data):.0f} MB of memory")


if __name__ == "__main__":
    main()
