"""Completion, definitions and help, from the names that all the files of a pair declare."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from pkgutil import resolve_name
from posixpath import dirname, join, normpath
from typing import NamedTuple

from trasllat.assist.editing.file_types import syntax_of
from trasllat.assist.editing.syntax import KEYWORD, TAG, Expected, Symbol
from trasllat.assist.steps import Steps
from trasllat.pipeline.sources import SourceFile
from trasllat.text.diagnostics import Location, TrasllatError, locate
from trasllat.text.words import Span

_TAG = re.compile(r"<\w[\w.-]*>")
_STRING = re.compile(r'"([^"\n]*)"')
_MOST_LINES = 12


class Completion(NamedTuple):
    text: str
    kind: str


@lru_cache(maxsize=128)
def symbols_in(name: str, text: str) -> list[Symbol]:
    read = syntax_of(name).symbols
    return read(text) if read else []


@lru_cache(maxsize=128)
def _tags_in(text: str) -> frozenset[str]:
    return frozenset(_TAG.findall(text))


def preparing(files: Sequence[SourceFile]) -> Steps[None]:
    """Does ahead, in steps, what the first look at these files would wait for."""
    for file in files:
        syntax = syntax_of(file.name)
        if syntax.symbols:
            with suppress(TrasllatError):
                symbols_in(file.name, file.text)
        if syntax.lexer:
            resolve_name(syntax.lexer)()  # Pygments compiles a lexer's expressions for its first instance
        yield


class Index:
    """Files are called by their names in the pair, also in the locations that it gives."""

    def __init__(self, texts: Mapping[str, str], labels: Mapping[str, str]) -> None:
        """`labels` has tags in plain words."""
        self._texts, self._labels = texts, labels

    def word_at(self, name: str, offset: int) -> Span:
        """The name or tag around `offset`; an empty span if there is none."""
        text = self._texts[name]
        start, end = _line_around(text, offset)
        character = syntax_of(name).word
        for match in re.compile(f"<{character}*>?|{character}+").finditer(text, start, end):
            if match.start() <= offset < match.end() + (not match[0].endswith(">")):
                is_tag_next = offset == match.end() and text.startswith("<", offset)
                if not is_tag_next or match[0].startswith("<"):
                    return match.span()
        return offset, offset

    def completions(self, name: str, offset: int) -> tuple[int, list[Completion]]:
        """Where the word being typed begins, and what it may become."""
        text, syntax = self._texts[name], syntax_of(name)
        start = self.word_at(name, offset)[0]
        typed, expected = text[start:offset].lower(), syntax.expects(text, start)
        offers = [Completion(symbol.name, symbol.kind) for _, symbol in self._visible(name, expected)]
        words = [*expected.words, *(syntax.glossary if KEYWORD in expected.kinds else ())]
        offers += [Completion(word, KEYWORD if word in syntax.glossary else "") for word in words]
        if TAG in expected.kinds:
            offers += [Completion(tag, self._labels.get(tag, TAG)) for tag in self._tags(name)]
        return start, [offer for offer in dict.fromkeys(offers) if offer.text.lower().startswith(typed)]

    def definition(self, name: str, offset: int) -> Location | None:
        """Of the name at `offset`, or of the file that a string there names."""
        if found := self._declared(name, offset):
            return locate(found[0], self._texts[found[0]], found[1].offset)
        text = self._texts[name]
        for match in _STRING.finditer(text, *_line_around(text, offset)):
            if match.start() <= offset < match.end():
                files = normpath(join(dirname(name), match[1])), f"languages/{match[1]}/language.toml"
                return next((Location(file, 1, 1) for file in files if file in self._texts), None)
        return None

    def help(self, name: str, offset: int) -> str:
        if found := self._declared(name, offset):
            file, symbol = found
            text = self._texts[file]
            return f"{_excerpt(text, symbol.start)}\n\n{file}:{locate(file, text, symbol.start).line}"
        text, syntax = self._texts[name], syntax_of(name)
        start, end = self.word_at(name, offset)
        if text.startswith("<", start):
            return self._labels.get(text[start:end], "")
        expected = syntax.expects(text, start)
        is_code = expected.words or set(expected.kinds) - {TAG}
        return syntax.glossary.get(text[start:end], "") if is_code else ""

    def _declared(self, name: str, offset: int) -> tuple[str, Symbol] | None:
        text = self._texts[name]
        start, end = self.word_at(name, offset)
        visible = self._visible(name, syntax_of(name).expects(text, start))
        return next((found for found in visible if found[1].name == text[start:end]), None)

    def _visible(self, name: str, expected: Expected) -> Iterator[tuple[str, Symbol]]:
        """Those of the file itself come first: both languages may have a paradigm of one name."""
        if expected.folder:
            files = [file for file in self._texts if file.startswith(expected.folder)]
        else:
            is_alone = name.startswith("languages/")
            files = [name, *(f for f in self._texts if not is_alone and syntax_of(f) is syntax_of(name))]
        for kind in expected.kinds:
            for file in dict.fromkeys(files):
                yield from ((file, s) for s in symbols_in(file, self._texts[file]) if s.kind == kind)

    def _tags(self, name: str) -> list[str]:
        """Those of the files that declare something; a tagger's counts are large, and add none."""
        texts = [text for file, text in self._texts.items() if file == name or symbols_in(file, text)]
        return sorted(frozenset[str]().union(*map(_tags_in, [*texts, "".join(self._labels)])))


def _line_around(text: str, offset: int) -> Span:
    end = text.find("\n", offset)
    return text.rfind("\n", 0, offset) + 1, len(text) if end < 0 else end


def _excerpt(text: str, start: int) -> str:
    """A declaration with the comment above it and its indented body."""
    start = _line_around(text, start)[0]
    above = text[max(0, start - 1000) : start].split("\n")[:-1]
    comment: list[str] = []
    while above and above[-1].startswith("#") and len(comment) < 3:
        comment.insert(0, above.pop())
    first, *rest = text[start : start + 2000].split("\n")
    lines = [*comment, first]
    for line in rest:
        if not line.startswith((" ", "\t", "}")):
            break
        lines.append(line)
    return "\n".join(lines[:_MOST_LINES] + ["…"] * (len(lines) > _MOST_LINES))
