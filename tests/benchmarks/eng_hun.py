"""The quality and speed of eng-hun, and how pattern pairs scale.

    TRASLLAT_TEST_DATA=../shared python tests/benchmarks/eng_hun.py [quality] [rows] [patterns]

`quality` scores NTREX beside the same lexicon word for word. `rows` and `patterns` time the same sentences
with 2,000 and 200,000 lexical patterns, as rows of the table and as patterns of the grammar.
Time is CPU time.
"""

import os
import re
import sys
import time
from itertools import islice, product
from pathlib import Path

import sacrebleu

import trasllat
from trasllat.pipeline.manifest import bundled_pairs

NTREX = Path(os.environ["TRASLLAT_TEST_DATA"]) / "corpora/ntrex"
FOLDER = bundled_pairs()["eng-hun"].parent
GRAMMAR = [path.name for path in FOLDER.glob("*.pat")]
OPEN_CLASSES = [f"lexicon/{name}.tsv" for name in ("nouns", "adjectives", "verbs", "adverbs", "names")]
HEADER = "eng\teng paradigm\thun\thun paradigm\trank\tsense\n"
SIZES = 2_000, 200_000
# Each word keeps its own number, degree and tense, and nothing depends on another word.
ONE_WORD = """
pattern one-verb
  S = V
  -> V[tense=pst, agr=s3, def=indef] if V.form=past
  -> V[tense=ptcp] if V.form=pp
  -> V[tense=prp] if V.form=ger
  -> V[tense=prs, agr=s3, def=indef]
pattern one-pronoun
  S = PRON
  -> PRON[PRON.num]
"""


def lines(name):
    return (NTREX / name).read_text(encoding="utf-8").splitlines()


def read(name):
    return (FOLDER / name).read_text(encoding="utf-8")


def timed(pair, sentences):
    start = time.process_time()
    translations = [pair.translate(sentence, marks=False, lines=True).text for sentence in sentences]
    return translations, time.process_time() - start


def quality(pair):
    source, references = lines("report.eng"), [lines("report.hun")]
    literal = pair.edited(dict.fromkeys(GRAMMAR, "") | {"symbols.pat": read("symbols.pat") + ONE_WORD})
    print(f"copied: chrF {sacrebleu.corpus_chrf(source, references).score:.1f}")
    for name, system in (("word for word", literal), ("pattern pairs", pair)):
        system.translate("Loaded.")
        translations, seconds = timed(system, source)
        print(
            f"{name}: chrF {sacrebleu.corpus_chrf(translations, references).score:.1f},",
            f"BLEU {sacrebleu.corpus_bleu(translations, references).score:.1f},",
            f"{sum(bool(text.strip()) for text in translations)} of {len(source)} lines,",
            f"{len(' '.join(source).split()) / seconds:,.0f} words a second",
        )


def invented(count):
    syllables = ["".join(letters) for letters in product("bdgklmnprstz", "aeiou")]
    return ["".join(word) + "q" for word in islice(product(syllables, repeat=3), count)]


def with_rows(pair, sentences, size):
    """The rows that the sentences use, and invented ones up to `size`."""
    used = set(re.findall(r"\^([^<$]+)", " ".join(tagged(pair, sentences)).lower()))
    table = [row for name in OPEN_CLASSES for row in read(name).splitlines()[3:]]
    kept = [row for row in table if row.split("\t")[0].lower() in used]
    added = [f"{word}\tn\t{word}\t<n><sg><nom>" for word in invented(size - len(kept))]
    files = dict.fromkeys(OPEN_CLASSES, HEADER)
    return pair.edited(files | {OPEN_CLASSES[0]: HEADER + "\n".join(kept + added)})


def tagged(pair, sentences):
    for sentence in sentences:
        for segment in pair.translate(sentence).segments:
            yield from (f"^{word.form}$" for word in segment.outputs["tagger"].words)


def with_patterns(pair, _, size):
    """Each is a valency pattern of an invented verb."""
    added = "".join(
        f"pattern {word}\n  VP[VB.*] = VB(lex={word}) P(lex=on) NP\n  -> VB[^*] NP[case=sub]\n"
        for word in invented(size)
    )
    return pair.edited({"idioms.pat": read("idioms.pat") + added})


def scaling(pair, name, grown):
    sentences = lines("tune.eng")[:40]
    systems = []
    for size in SIZES:
        start = time.process_time()
        systems.append(grown(pair, sentences, size))
        timed(systems[-1], sentences)
        print(f"{size:,} {name}: loaded in {time.process_time() - start:.0f} s", flush=True)
    # In turns, so that a busy machine slows both alike.
    rounds = [[timed(system, sentences) for system in systems] for _ in range(3)]
    assert rounds[0][0][0] == rounds[0][1][0]
    small, large = (
        min(seconds for _, seconds in runs) / len(sentences) for runs in zip(*rounds, strict=True)
    )
    print(f"{name}: {small * 1000:.1f} and {large * 1000:.1f} ms a sentence, {large / small:.2f} times")


def main(parts):
    pair = trasllat.load_pair("eng-hun")
    if "quality" in parts:
        quality(pair)
    for name, grown in (("rows", with_rows), ("patterns", with_patterns)):
        if name in parts:
            scaling(pair, name, grown)


if __name__ == "__main__":
    main(sys.argv[1:] or ["quality", "rows", "patterns"])
