"""What an editor is told about one kind of file."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

KEYWORD = "keyword"
TAG = "tag"
RULE = "rule"


class Symbol(NamedTuple):
    """A declared name. `offset` is that of the name, and `start` that of its declaration."""

    kind: str
    name: str
    offset: int
    start: int


class Expected(NamedTuple):
    """What may stand at a place."""

    kinds: Sequence[str] = ()
    """Of symbols, the likeliest first; `KEYWORD` stands for all the words of the glossary."""
    words: Sequence[str] = ()
    folder: str = ""
    """Only the symbols of the files whose names begin so."""


@dataclass(frozen=True)
class Syntax:
    lexer: str = ""
    """A Pygments lexer as `module:class`. It is given a line at a time."""
    comment: tuple[str, str] = ("#", "")
    indent: str = "    "
    """What the Tab key types."""
    opener: str = r"[{(\[]$"
    """How a line ends if the next is to be indented."""
    word: str = r"[\w·-]"
    """A character of a name."""
    symbols: Callable[[str], list[Symbol]] | None = None
    expects: Callable[[str, int], Expected] = lambda text, offset: Expected()
    """Given a text, and the offset at which a name begins."""
    glossary: Mapping[str, str] = field(default_factory=dict)
    """Keywords, each with its help."""
