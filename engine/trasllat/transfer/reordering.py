"""Blanks and capitals for words that a tree has put in a new order."""

import unicodedata
from collections.abc import Callable, Sequence
from typing import NamedTuple

from trasllat.text.blanks import PLAIN, rehome
from trasllat.text.case import CAPITAL, LOWER, UPPER, case_of, is_wordlike
from trasllat.text.forms import LexicalForm
from trasllat.text.words import BilingualWord, Firing, Segment, Span, TargetWord

IsName = Callable[[LexicalForm], bool]
_DASH = "Pd"


class Leaf(NamedTuple):
    """A target form with no capitals but its own, and the index of the source word that it stands for."""

    form: LexicalForm
    origin: int
    firing: Firing | None = None
    inserted: bool = False


def span_of(words: Sequence[BilingualWord]) -> Span | None:
    """The source text from the first of them to the last."""
    return (min(w.source.start for w in words), max(w.source.end for w in words)) if words else None


def without_capitals(word: BilingualWord, form: LexicalForm, is_name: IsName) -> LexicalForm:
    """`form`, the word's own or an equivalent, without the capitals that it has from the text."""
    if _case(word, is_name) == LOWER:
        return form
    return form._replace(lemma=form.lemma.lower(), tail=form.tail.lower())


def arrange(segment: Segment[BilingualWord], leaves: Sequence[Leaf], is_name: IsName) -> Segment[TargetWord]:
    """Punctuation keeps to the side that it touched; line ends stay about where they were in the sentence."""
    words = segment.words
    leaves = [leaf for leaf in leaves if leaf.form.lemma]
    wordlike = [is_wordlike(word.source.form.lemma) for word in words]
    cases = [_case(word, is_name) for word in words]
    shouting = UPPER in cases and all(
        word.source.form.lemma == word.source.form.lemma.upper() for word in words
    )
    # A capital that opens the sentence, or follows a mark, belongs to that place and not to its word.
    placed = {n for n, case in enumerate(cases) if case == CAPITAL and not (n and wordlike[n - 1])}
    first = wordlike.index(True) if True in wordlike else 0
    capital = bool(words) and words[first].source.form.lemma[:1].isupper()
    sent: list[TargetWord] = []
    for leaf, before in zip(leaves, [None, *leaves], strict=False):
        own = LOWER if leaf.inserted or leaf.origin in placed else cases[leaf.origin]
        form = leaf.form.raised(UPPER if shouting else own)
        if not is_wordlike(form.lemma):
            capital |= not leaf.inserted and leaf.origin + 1 in placed
        elif capital:
            form, capital = form if form.mark else form.raised(CAPITAL), False
        blank = _space(before, leaf, words, wordlike) if before else words[0].blank
        sent.append(TargetWord(blank, form, words[leaf.origin], leaf.firing))
    orphans = [
        (max(1, index * len(sent) // len(words)), word.blank)
        for index, word in enumerate(words)
        if word.blank not in PLAIN and (index or not sent)
    ]
    return Segment(sent, rehome(sent, orphans, segment.trailing))


def _case(word: BilingualWord, is_name: IsName) -> str:
    form = word.source.form
    return LOWER if form.mark or is_name(form) else case_of(form.lemma)


def _space(before: Leaf, leaf: Leaf, words: Sequence[BilingualWord], wordlike: Sequence[bool]) -> str:
    if leaf.inserted:
        if not is_wordlike(leaf.form.lemma):
            return " " if unicodedata.category(leaf.form.lemma[0]) == _DASH else ""
    elif not words[leaf.origin].blank and leaf.origin:
        still_neighbours = before.origin == leaf.origin - 1 and not before.inserted
        if still_neighbours or not wordlike[leaf.origin]:
            return ""
    following = before.origin + 1
    opens = not before.inserted and not wordlike[before.origin] and following < len(words)
    return "" if opens and not words[following].blank and wordlike[following] else " "
