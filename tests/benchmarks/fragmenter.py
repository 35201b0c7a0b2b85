"""Wrong sentence boundaries on AnCora's sentences, joined into paragraphs.

    TRASLLAT_TEST_DATA=../shared python tests/benchmarks/fragmenter.py [--show]

A paragraph is eight sentences, or ends sooner with one that has no final punctuation. Missed and spurious
boundaries both count as wrong. The two halves of each corpus are also given apart: the rules were written
with the errors of the first in view, and `--show` lists only those.
"""

import os
import sys
from itertools import accumulate
from pathlib import Path

import trasllat

CLOSERS = "\"'»”’)] "


def paragraphs(sentences):
    paragraph = []
    for sentence in sentences:
        paragraph.append(sentence)
        if len(paragraph) == 8 or not sentence.rstrip(CLOSERS).endswith(tuple(".!?…")):
            yield paragraph
            paragraph = []
    if paragraph:
        yield paragraph


def measure(pair, sentences, show=False):
    """The numbers of boundaries inside paragraphs, of those missed, and of those made up."""
    total = missed = spurious = 0
    for paragraph in paragraphs(sentences):
        text = " ".join(paragraph)
        right = set(accumulate(len(sentence) + 1 for sentence in paragraph[:-1]))
        found = {segment.start for segment in pair.segments(text)} - {0}
        total, missed, spurious = total + len(right), missed + len(right - found), spurious + len(found - right)
        for offset in sorted(right ^ found) if show else ():
            print("missed  " if offset in right else "spurious", f"{text[max(0, offset - 60) : offset]}|{text[offset:][:40]}")
    return total, missed, spurious


def sentences_of(path):
    lines = path.read_text(encoding="utf-8").splitlines()
    return [line.partition("=")[2].strip() for line in lines if line.startswith("# text =")]


def main():
    for name in ("spa-cat", "cat-spa"):
        pair = trasllat.load_pair(name)
        sentences = sentences_of(Path(os.environ["TRASLLAT_TEST_DATA"], "corpora/ancora", f"{name[:3]}.conllu"))
        half = len(sentences) // 2
        for part, chosen in (("first half", sentences[:half]), ("second half", sentences[half:]), ("all", sentences)):
            total, missed, spurious = measure(pair, chosen, "--show" in sys.argv and part == "first half")
            print(f"{name[:3]} {part:12}{total:5} boundaries, {missed} missed, {spurious} spurious: {(missed + spurious) / total:.2%}")


if __name__ == "__main__":
    main()
