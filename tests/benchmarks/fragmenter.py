"""Wrong sentence boundaries on AnCora's sentences, joined into paragraphs.

    TRASLLAT_TEST_DATA=../shared python tests/benchmarks/fragmenter.py [--show]

A paragraph is eight sentences, or ends sooner with one that has no final punctuation. Missed and spurious
boundaries both count as wrong. The rules were written with their errors on AnCora in view (`--show`), so
NTREX's tuning lines are joined too, as a check on other text. A line of those may hold several sentences,
so only missed boundaries can be counted there.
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
        total, missed, spurious = (
            total + len(right),
            missed + len(right - found),
            spurious + len(found - right),
        )
        for offset in sorted(right ^ found) if show else ():
            print(
                "missed  " if offset in right else "spurious",
                f"{text[max(0, offset - 60) : offset]}|{text[offset:][:40]}",
            )
    return total, missed, spurious


def sentences_of(path):
    lines = path.read_text(encoding="utf-8").splitlines()
    return [line.partition("=")[2].strip() for line in lines if line.startswith("# text =")]


def main():
    corpora = Path(os.environ["TRASLLAT_TEST_DATA"], "corpora")
    for name in ("spa-cat", "cat-spa"):
        pair, language = trasllat.load_pair(name), name[:3]
        texts = {
            "AnCora": sentences_of(corpora / f"ancora/{language}.conllu"),
            "NTREX": [
                line.strip() for line in (corpora / f"ntrex/tune.{language}").read_text("utf-8").splitlines()
            ],
        }
        for corpus, sentences in texts.items():
            total, missed, spurious = measure(pair, sentences, "--show" in sys.argv and corpus == "AnCora")
            counts = f"{language} {corpus:7}{total:5} boundaries, {missed} missed"
            wrong = f", {spurious} spurious: {(missed + spurious) / total:.2%} wrong"
            print(counts + (wrong if corpus == "AnCora" else ""))


if __name__ == "__main__":
    main()
