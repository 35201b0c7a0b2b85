"""A web page's `lang` attributes under the policy of `language_marks`: what is kept, and which change."""

from collections import Counter
from collections.abc import Iterator
from html import unescape
from itertools import groupby
from typing import NamedTuple

from trasllat.formats.html_attributes import READABLE, uses_in
from trasllat.formats.html_scopes import Mark
from trasllat.formats.html_tokens import EMPTY, SPACE, START, TEXT
from trasllat.formats.html_tree import Locate, Tree
from trasllat.formats.language_marks import LanguageMarks, Passage
from trasllat.formats.skeleton import Request


class _Marked(NamedTuple):
    passage: Passage
    mark: Mark
    starts: list[int]
    """Where its tokens, or its attribute's value, start in the page."""


class PageLanguages:
    def __init__(self, tree: Tree, request: Request, locate: Locate) -> None:
        self._request = request
        tags = {scope.mark.tag for scope in tree.scopes}
        has_foreign = any(map(LanguageMarks(request, ()).is_foreign, tags))
        marked = [*_texts(tree, locate), *_attributes(tree, locate)] if has_foreign else []
        marked.sort(key=lambda own: own.starts[0])
        self._marks = LanguageMarks(request, (own.passage for own in marked))
        self.warnings = self._marks.warnings
        self.kept: set[int] = set()
        """Where the texts and attribute values start that are left alone because of their mark."""
        self._translated: Counter[Mark] = Counter()
        """For each mark, how many more of its characters are translated than kept."""
        for passage, mark, starts in marked:
            is_kept = self._marks.keeps(passage)
            self.kept.update(starts if is_kept else ())
            self._translated[mark] += -len(passage.text) if is_kept else len(passage.text)

    def becomes_target(self, tag: str, mark: Mark) -> bool:
        """Whether the attribute `tag` changes on the element that has `mark`."""
        if mark.is_default or mark not in self._translated or not self._marks.is_other_language(tag):
            return self._marks.becomes_target(tag, mark.is_default)
        return self._request.changes_language and self._translated[mark] > 0


def _texts(tree: Tree, locate: Locate) -> Iterator[_Marked]:
    tokens, scopes, _ = tree
    worded = [
        index
        for index, token in enumerate(tokens)
        if token.has_text and not (scopes[index].is_kept or scopes[index].is_code)
    ]
    for (_, mark), group in groupby(worded, lambda index: (scopes[index].block, scopes[index].mark)):
        first, *rest = group
        own = [
            token
            for token in tokens[first : (rest[-1] if rest else first) + 1]
            if token.has_text or token.kind == TEXT or token.name == "br"
        ]
        counted = {tokens[index].start for index in (first, *rest)}
        text = "".join(token.characters if token.start in counted else " " for token in own)
        start = tokens[first].start + len(tokens[first].raw) - len(tokens[first].raw.lstrip(SPACE))
        passage = Passage(unescape(text), mark.tag, locate(start), mark.is_default)
        yield _Marked(passage, mark, [token.start for token in own])


def _attributes(tree: Tree, locate: Locate) -> Iterator[_Marked]:
    for token, scope in zip(tree.tokens, tree.scopes, strict=True):
        if token.kind in (START, EMPTY) and not scope.is_kept:
            for use, attribute in uses_in(token, scope):
                if use == READABLE:
                    start, mark = token.start + attribute.start, scope.mark
                    passage = Passage(unescape(attribute.value), mark.tag, locate(start), mark.is_default)
                    yield _Marked(passage, mark, [start])
