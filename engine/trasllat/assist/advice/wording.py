"""Lexical forms in plain words, by the labels of their language."""

from collections.abc import Mapping

from trasllat.text.forms import KEPT, UNKNOWN, LexicalForm
from trasllat.text.words import Reading


def describe_tags(form: LexicalForm, labels: Mapping[str, str]) -> str:
    """The longest run of tags that has a label is worded first. An empty label says nothing."""
    tags = [f"<{name}>" for name in form.tag_names]
    words = []
    while tags:
        size = next((size for size in range(len(tags), 1, -1) if "".join(tags[:size]) in labels), 1)
        words.append(labels.get("".join(tags[:size]), tags[0][1:-1]))
        del tags[:size]
    return ", ".join(filter(None, words))


def describe(reading: Reading, labels: Mapping[str, str]) -> str:
    """Such as `vino: noun, masculine, singular`."""

    def one(form: LexicalForm) -> str:
        said = {UNKNOWN: "unknown word", KEPT: "left as it is"}.get(form.mark) or describe_tags(form, labels)
        return f"{form.lemma}{form.tail}: {said}"

    return " + ".join(map(one, reading.forms))
