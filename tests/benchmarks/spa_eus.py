"""Quality and speed of `spa-eus` on NTREX.

    TRASLLAT_TEST_DATA=../shared python tests/benchmarks/spa_eus.py [tune|report]

Word for word is each word's first equivalent in the same lexicon, in its citation form and in the Spanish
order; an equivalent that is only a suffix is left out. Speed is CPU time, after loading, with nothing
remembered from an earlier pass.
"""

import os
import sys
import time
from pathlib import Path

from sacrebleu import corpus_chrf

import trasllat
from trasllat.text.blanks import blank_text


def word_for_word(translation):
    words = [word for segment in translation.segments for word in segment.outputs["bilingual"].words]
    forms = [(word, word.equivalents[0].form) for word in words]
    return "".join(
        blank_text(word.blank)
        + ("" if form.lemma.strip("-") != form.lemma != "-" else form.lemma + form.tail)
        for word, form in forms
    )


def main(part="report"):
    folder = Path(os.environ["TRASLLAT_TEST_DATA"]) / "corpora/ntrex"
    source, reference = (
        (folder / f"{part}.{code}").read_text(encoding="utf-8").splitlines() for code in ("spa", "eus")
    )
    pair = trasllat.load_pair("spa-eus")
    pair.translate("Hola.")
    start = time.process_time()
    texts, literal, failed = [], [], 0
    for line in source:
        translation = pair.translate(line, marks=False)
        texts.append(translation.text)
        literal.append(word_for_word(translation))
        outputs = [output for segment in translation.segments for output in segment.outputs.values()]
        failed += not translation.text.strip() or any(getattr(output, "problems", ()) for output in outputs)
    seconds = time.process_time() - start
    for name, lines in (("spa-eus", texts), ("word for word", literal), ("source copied", source)):
        print(f"{name:14} chrF {corpus_chrf(lines, [reference]).score:.1f}")
    print(f"{failed} of {len(source)} lines are empty or had a rule fail")
    print(f"{sum(len(line.split()) for line in source) / seconds:,.0f} words a second")


if __name__ == "__main__":
    main(*sys.argv[1:])
