"""From an edit to the whole list of what it changes in 2,000 lines, in the real window.

    python tests/benchmarks/impact.py [bundled|imported]

The corpus is NTREX's tuning half with its references, filled up from AnCora; those lines have no translation,
so each stands in as its own reference. The rule that gets a word more is the one that fires most.
"""

import os
import re
import sys
from functools import partial
from pathlib import Path

from stopwatch import edit, measure, rule_edits, window_on

LINES = 2000


def write_corpus(folder):
    corpora = Path(os.environ["TRASLLAT_TEST_DATA"], "corpora")
    more = re.findall(r"(?m)^# text = (.*)", (corpora / "ancora/spa.conllu").read_text())
    for code in ("spa", "cat"):
        lines = [*(corpora / f"ntrex/tune.{code}").read_text().splitlines(), *more][:LINES]
        assert len(lines) == LINES
        (folder / f"corpus.{code}").write_text("\n".join(lines))
    return folder / "corpus.spa", folder / "corpus.cat"


def main(kind="bundled"):
    with window_on(kind) as user:
        front, session = user.settle().window.switch_to("rules"), user.session
        impact, corpus = front.impact, write_corpus(Path(os.environ["TRASLLAT_DATA"]))

        def compare(title, act):
            measure(user, title, act, until=[impact.counted])
            assert session.is_current, session.diagnostics
            print(f"{'':4}{impact.summary.text()}")

        user.settle()
        compare(f"{LINES:,} lines open", partial(impact.open, *corpus))
        name, texts = rule_edits(session, max(session.rules, key=lambda rule: impact.hits[rule.name]))
        edits = [(title, name, text) for title, text in texts.items()]
        if (table := "lexicon/nouns.tsv") in session.files:
            rows = session.text(table)
            edits.append(("a new dictionary entry", table, rows + "zurriburri\tm\txivarri\tm\n"))
            edits.append(("a frequent word's entry goes", table, re.sub(r"(?m)^año\t.*\n", "", rows)))
        for title, name, text in edits:
            compare(title, partial(edit, session, name, text))
            session.revert(name)
            user.settle()
        compare("all rules off", front.switches.all_off.trigger)
        compare("all rules on", front.switches.all_off.trigger)
        measure(user, "the gaps", lambda: impact.tabs.setCurrentIndex(2))


if __name__ == "__main__":
    main(*sys.argv[1:])
