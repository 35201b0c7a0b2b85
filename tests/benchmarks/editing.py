"""The waits and stalls of editing a pair in the real window, and how good the suggested paradigms are.

    python tests/benchmarks/editing.py [bundled|imported]

The imported pair is Apertium's spa-cat. A wait for an edit ends with the new translation and its trace.
"""

import os
import random
import sys
from functools import partial
from pathlib import Path

from stopwatch import edit, measure, rule_edits, window_on

ENTRIES = [
    ("zurriburri", "xivarri"),
    ("desgoogleizar", "desgooglitzar"),
    ("de chiripa total", "de pura xamba"),
    ("hacer# la cobra", "fer# la cobra"),
    ("ultracongelable", "ultracongelable"),
]
RUNAWAY = r'category slow := "\*(x|xx|x+)+(x+x+)+[yz]"; detect slow { drop $1 }'


def rules(user, shown):
    front, session, trace = user.front, user.session, user.window.trace
    lines = Path(os.environ["TRASLLAT_TEST_DATA"], "corpora/ntrex/tune.spa").read_text().splitlines()
    paragraph = " ".join(lines[1:6])
    measure(
        user,
        f"a paragraph of {len(paragraph.split())} words",
        partial(front.passage.load, paragraph),
        until=shown,
    )
    name, texts = rule_edits(session, session.rules[-1])
    for title, text in texts.items():
        measure(user, title, partial(edit, session, name, text), until=shown)
        assert session.is_current, session.diagnostics
        session.revert(name)
        user.settle()
    measure(user, "all rules off", front.switches.all_off.trigger, until=shown)
    measure(user, "all rules on", front.switches.all_off.trigger, until=shown)
    measure(user, "completion", front.editor.complete)
    for index in [n for n in range(trace.tabs.count()) if trace.tabs.isTabVisible(n)][::-1]:
        measure(user, f"the trace's {trace.tabs.tabText(index)}", partial(trace.tabs.setCurrentIndex, index))
    front.passage.load("x" * 60)
    measure(
        user, "a runaway expression", partial(edit, session, name, session.text(name) + RUNAWAY), until=shown
    )
    session.revert(name)
    front.passage.load(paragraph)
    user.settle()


def dictionary(user, shown):
    from PySide6.QtTest import QTest

    front = user.front
    for name in ("languages/spa/paradigms.txt", "languages/spa/tagger.tsv", "lexicon/nouns.tsv"):
        title = f"open {name.rpartition('/')[2]}"
        measure(user, title, partial(front.editors.open, name), lambda: front.editor.is_loading)
    measure(user, "a key in it, then all checks", lambda: QTest.keyClicks(front.editor, "#"))
    measure(user, "open the dictionary", user.button(user.window, "Dictionary").click)
    page = front.dictionary
    measure(user, "search", lambda: QTest.keyClicks(page.query, "a"))
    for words in ENTRIES:
        page.start()
        for side, word in zip(page.form.sides, words, strict=True):
            side.lemma.insert(word)
        front.source.insertPlainText(words[0].replace("#", "") + ". ")
        user.settle()
        measure(user, f"add {words[0]}", page.form.apply.click, until=shown)
        assert words[1].replace("#", "") in front.translation.text.lower()
    measure(user, "save", user.window.shell.save_pair, until=shown)


def suggestions():
    import trasllat
    from trasllat.assist.dictionary.wordlist import SOURCE, TARGET, Wordlist
    from trasllat.text.diagnostics import Problems

    files = trasllat.load_pair("spa-cat").modules.lexicon_files()
    rows = files.rows(Problems())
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


def main(kind="bundled"):
    with window_on(kind) as user:
        measure(user, "then the sample is translated", lambda: None)
        measure(
            user,
            "first switch to Rules",
            lambda: user.window.tabs.setCurrentIndex(0),
            lambda: user.window.is_switching,
            [user.window.centralWidget().currentChanged],
        )
        shown = [user.front.passage.translated, user.window.trace.table.model().modelReset]
        rules(user, shown)
        if kind == "bundled":
            dictionary(user, shown)
            suggestions()


if __name__ == "__main__":
    main(*sys.argv[1:])
