"""Rewrites running text with a postgeneration dictionary, as `lt-proc -p` and `lt-proc -x` do.

Each place is tried from left to right, and the longest match replaced. What a match leaves as it was at its
end is only context, and may begin the next.
"""

from itertools import takewhile
from typing import Final, NamedTuple

from trasllat.lexicon.lttoolbox.scanner import LONGEST_WORD
from trasllat.lexicon.lttoolbox.symbols import symbols_of
from trasllat.lexicon.lttoolbox.walk import Output, Prefix, Walk, case_shown
from trasllat.text.words import EntryNote

WAKE_UP: Final = "~"
"""The generator's mark on words that postgeneration may change: `<a/>` in a dictionary."""


class Edit(NamedTuple):
    """Offsets are in the text as the edits before this one have left it."""

    start: int
    end: int
    text: str
    entry: EntryNote | None


def edits(walk: Walk, text: str) -> list[Edit]:
    """`text` has one space for each blank. `walk` must keep capitals."""
    root = walk.start()
    found = []
    start = 0
    budget = 4 * len(text) + 100
    while start < len(text):
        best, end = _longest(root, text, start) if root.after(text[start]) is not None else (None, start)
        if best is None:
            start += 1
            continue
        old = text[start:end]
        output = _output(walk, best, old)
        new = "".join(symbols_of(output.text))
        if old.endswith(" ") and new.endswith(" "):
            old, new, end = old[:-1], new[:-1], end - 1
        if new != old:
            found.append(Edit(start, end, new, output.entry))
            text = text[:start] + new + text[end:]
        # lttoolbox resumes by the old text's offsets, whatever the length of the new, but within the word.
        unchanged = sum(takewhile(bool, map(str.__eq__, old[::-1], new[::-1])))
        resume = max(start + 1, end - unchanged)
        word_end = text.find(" ", start + len(new))
        start = resume if word_end < 0 or resume < word_end else word_end + 1
        budget -= 1
        if budget < 0:  # an entry that feeds itself would never end
            break
    return found


def _longest(root: Prefix, text: str, start: int) -> tuple[Prefix | None, int]:
    best, end = None, start
    prefix: Prefix | None = root
    for position in range(start, min(len(text), start + LONGEST_WORD)):
        assert prefix is not None
        prefix = prefix.after(text[position])
        if prefix is None:
            break
        if prefix.kind >= 0:
            best, end = prefix, position + 1
    return best, end


def _output(walk: Walk, prefix: Prefix, matched: str) -> Output:
    if prefix.outputs is None:
        declared = walk.automaton.letters
        first, second, *_ = [c for c in matched if c.isalnum() or c in declared] + ["", ""]
        prefix.outputs = walk.outputs(prefix.paths, case_shown(first, second))
    return prefix.outputs[0]
