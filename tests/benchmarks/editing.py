"""Editing the bundled pair: `python tests/benchmarks/editing.py`."""

import os
import random
import sys
import tempfile
import time
from statistics import median

from window import measure

ENTRIES = [
    ("zurriburri", "xivarri"),
    ("desgoogleizar", "desgooglitzar"),
    ("de chiripa total", "de pura xamba"),
    ("hacer# la cobra", "fer# la cobra"),
    ("ultracongelable", "ultracongelable"),
]
CELLS = ["m", "cantar", "adv", "{}", "adj.mf"]


def clocks():
    return time.perf_counter(), time.process_time()


def engine():
    import trasllat
    from trasllat.assist.dictionary.wordlist import SOURCE, TARGET, Wordlist
    from trasllat.pipeline.lexicon import collector_paused, transducers_of
    from trasllat.text.diagnostics import Problems

    pair = trasllat.load_pair("spa-cat")
    files, paragraph = pair.modules.lexicon_files(), pair.sample().split("\n\n")[1]
    pair.translate(paragraph)
    rows = files.rows(Problems())
    with collector_paused():
        started = time.process_time()
        transducers_of(files.dictionaries(Problems()), files)
        print(f"compile all {len(rows):,} rows{1000 * (time.process_time() - started):17.0f} ms of CPU")
        table, times = max(files.tables, key=lambda file: len(file.data)), []
        lines = table.text.split("\n")
        for words, cell in zip(ENTRIES, CELLS, strict=True):
            lines.insert(5, "\t".join(f"{word}\t{cell.format(word.partition('#')[0])}" for word in words))
            started = time.process_time()
            pair = pair.edited({table.name: "\n".join(lines)})
            text = pair.translate(f"{paragraph} {words[0].replace('#', '')}").text
            times.append(1000 * (time.process_time() - started))
            assert words[1].replace("#", "") in text.lower()
    print(f"new entry to translated paragraph{median(times):6.0f} ms of CPU, at most {max(times):.0f}")

    # Whole lemmas are held out, as a new word would be.
    held = random.Random(1).sample([row for row in rows if row.left.lemma and row.right.lemma], 100)
    lemmas = {side.lemma for row in held for side in row[:2]}
    words = Wordlist([row for row in rows if not lemmas & {row.left.lemma, row.right.lemma}], files)
    for side, name in (SOURCE, "source"), (TARGET, "target"):
        first = three = 0
        for row in held:
            offers = words.suggestions(side, row[side].lemma, row.left.paradigm if side else "")
            names, right = [offer.paradigm for offer in offers], row[side].paradigm.split()[0]
            first, three = first + (right in names[:1]), three + (right in names[:3])
        print(f"{name} paradigm of {len(held)} new words: {first} first, {three} in the first three")


def window():
    from PySide6.QtTest import QTest
    from PySide6.QtWidgets import QApplication

    from driver import Driver
    from trasllat_workbench.application import SWITCH_INTERVAL

    sys.setswitchinterval(SWITCH_INTERVAL)
    application = QApplication([])
    user = Driver("spa-cat").settle()
    QTest.qWait(1500)
    measure(user, "first switch to Rules", lambda: user.window.switch_to("rules"))
    rules = user.front
    measure(user, "completion", rules.editor.complete)
    for name in ("languages/spa/paradigms.txt", "languages/spa/tagger.tsv", "lexicon/nouns.tsv"):
        measure(
            user,
            f"open {name.rpartition('/')[2]}",
            lambda name=name: rules.editors.open(name),
            lambda: rules.editor.is_loading,
        )
    measure(user, "a key in it, then all checks", lambda: QTest.keyClicks(rules.editor, "#"))
    measure(user, "open the dictionary", rules.tools[0].trigger)
    page, waits = rules.dictionary, []
    measure(user, "search", lambda: QTest.keyClicks(page.query, "a"))
    for words in ENTRIES:
        page.start()
        for side, word in zip(page.form.sides, words, strict=True):
            side.lemma.insert(word)
        rules.source.insertPlainText(words[0].replace("#", "") + ". ")
        user.settle()
        moments = [clocks()]
        link = rules.passage.translated.connect(lambda moments=moments: moments.append(clocks()))
        measure(user, "add an entry, then all checks", page.form.apply.click)
        rules.passage.translated.disconnect(link)
        assert words[1].replace("#", "") in rules.translation.text.lower()
        waits.append([1000 * (end - start) for start, end in zip(*moments[:2], strict=True)])
    for unit, times in zip(("ms", "ms of CPU"), zip(*waits, strict=True), strict=True):
        print(f"Add to the new translation{median(times):13.0f} {unit}, at most {max(times):.0f}")
    measure(user, "save", user.window.shell.save_pair)
    user.close()
    application.processEvents()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ["TRASLLAT_DATA"] = folder
        for part in sys.argv[1:] or ["window", "engine"]:
            {"window": window, "engine": engine}[part]()
