"""Reads CoNLL-U, the format of the Universal Dependencies treebanks."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from trasllat.text.diagnostics import Location, error


class Annotated(NamedTuple):
    """A syntactic word. The parts of a contraction share the span of their token."""

    start: int
    end: int
    form: str
    lemma: str
    upos: str
    features: frozenset[str]
    head: int
    relation: str


@dataclass
class Sentence:
    text: str = ""
    words: list[Annotated] = field(default_factory=list)
    opens_document: bool = False


def is_conllu(text: str) -> bool:
    first = next((line for line in text.split("\n", 500) if line.strip() and not line.startswith("#")), "")
    return first.split("\t")[0].strip().replace("-", "").isdecimal() and "\t" in first


def read_conllu(text: str, file: str) -> Iterator[Sentence]:
    sentence = Sentence()
    start = end = token_last = 0
    for number, line in enumerate([*text.split("\n"), ""], 1):
        if not line.strip():
            if sentence.words:
                sentence.text = sentence.text.rstrip()
                yield sentence
                sentence, token_last = Sentence(), 0
            continue
        if line.startswith("#"):
            sentence.opens_document |= line.startswith("# newdoc")
            continue
        columns = [column.strip() for column in line.rstrip().split("\t")]
        first, _, last = columns[0].partition("-")
        if len(columns) != 10 or not (first.replace(".", "") + last).isdecimal() or len(columns[0]) > 12:
            raise error(
                Location(file, number), "expected a word's number and nine more columns, between tabs"
            )
        if "." in first:  # an empty node has no text
            continue
        _, form, lemma, upos, _, features, head, relation, _, miscellany = columns
        if last or int(first) > token_last:
            start, end, token_last = len(sentence.text), len(sentence.text) + len(form), int(last or first)
            sentence.text += form if "SpaceAfter=No" in miscellany else form + " "
        if not last:
            governor = int(head) if head.isdecimal() and len(head) < 9 else 0
            word = Annotated(
                start, end, form, lemma, upos, frozenset(features.split("|")), governor, relation
            )
            sentence.words.append(word)
