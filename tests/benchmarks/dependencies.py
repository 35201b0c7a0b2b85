"""How many content words the Spanish dependency builder of `spa-eus` attaches to the head that AnCora gives.

    TRASLLAT_TEST_DATA=../shared python tests/benchmarks/dependencies.py [--development [--show]]

Every fifth document (index 4, 9, ...) is held out and scored; `--development` scores the others. The input is
plain text, so the errors of the analyser and the tagger count.

Content words are those that AnCora tags NOUN, PROPN, VERB, ADJ or ADV. A word is right if its head in our
tree covers the text of its head in AnCora, or if both make it the root. A word whose AnCora head lies in the
same multiword of our lexicon is not counted. A node's head is the node above it, and that of a chunk's head
is the head of the chunk above. Our trees follow Matxin, so two conventions are changed to those of UD:
a preposition gives way to its noun, and `ser` or `estar` to its predicate. Brackets are looked through.
"""

import os
import sys
from collections import Counter
from pathlib import Path

import trasllat
from trasllat.analysis.conllu import read_conllu

CONTENT = {"NOUN", "PROPN", "VERB", "ADJ", "ADV"}


def heads(root):
    """For each word's number, that of its head, or 0."""
    found = {}

    def under(node, head):
        found[int(node.get("ref"))] = head
        for child in node:
            under(child, int(node.get("ref")))

    def chunk(element, head):
        node, children = element[0], element[1:]
        if node.get("role") == "prep" and len(node):
            node = node[-1]
        predicate = element.find("CHUNK[@si='pred']") if node.get("lem") in ("ser", "estar") else None
        if predicate is not None:
            head = chunk(predicate, head)
            children.remove(predicate)
        under(node, head)
        own = head if predicate is not None or element.get("type") == "lpar" else int(node.get("ref"))
        for child in children:
            chunk(child, own)
        return own

    for top in root:
        chunk(top, 0)
    return found


def spans(pair, text):
    """Each of our words as its span, with that of its head or None."""
    for segment in pair.translate(text, lines=True).segments:
        tree = segment.outputs["parser"]
        words = [(segment.start + w.source.start, segment.start + w.source.end) for w in tree.source.words]
        for number, head in heads(tree.root).items():
            yield words[number - 1], words[head - 1] if head else None


def covers(span, word):
    return span is not None and span[0] < word.end and word.start < span[1]


def main():
    path = Path(os.environ["TRASLLAT_TEST_DATA"]) / "corpora/ancora/spa.conllu"
    pair, development = trasllat.load_pair("spa-eus"), "--development" in sys.argv
    right, total, document = Counter(), Counter(), -1
    for sentence in read_conllu(path.read_text(encoding="utf-8"), str(path)):
        document += sentence.opens_document
        if (document % 5 == 4) == development:
            continue
        ours = list(spans(pair, sentence.text))
        for word in (word for word in sentence.words if word.upos in CONTENT):
            gold = sentence.words[word.head - 1] if word.head else None
            own, head = next((item for item in ours if covers(item[0], word)), (None, None))
            if gold and covers(own, gold):
                continue
            correct = own is not None and (covers(head, gold) if gold else head is None)
            total[word.relation] += 1
            right[word.relation] += correct
            if development and not correct and "--show" in sys.argv:
                found = sentence.text[slice(*head)] if head else "ROOT"
                context = sentence.text[max(0, word.start - 60) : word.end + 30]
                print(
                    f"{word.relation}\t{word.form} -> {gold.form if gold else 'ROOT'}, not {found}\t{context}"
                )
    for relation, count in total.most_common(14):
        print(f"{relation:10} {right[relation] / count:6.1%} of {count}")
    print(f"{'all':10} {right.total() / total.total():6.1%} of {total.total()}")


if __name__ == "__main__":
    main()
