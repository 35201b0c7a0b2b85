"""The objects that pass between stages.

Each word points to the word of the stage before that it came from, so a word of the translation leads
to its rule, its dictionary entries, its reading and its place in the source. Offsets count code points
from the start of the segment. A word's `blank` is the one before it (see `trasllat.text.blanks`).
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Generic, NamedTuple, TypeVar

from trasllat.text.diagnostics import Diagnostic, Location
from trasllat.text.drawing import Drawing
from trasllat.text.forms import LexicalForm

Span = tuple[int, int]


class EntryNote(NamedTuple):
    """What a dictionary says of an entry, beside its forms."""

    location: Location
    rank: float = 1
    domain: str = ""
    variety: str = ""
    sense: str = ""


@dataclass(slots=True)
class SourceText:
    """A segment of the document, as the deformatter leaves it. `start` is its offset there."""

    text: str
    start: int = 0
    superblanks: tuple[Span, ...] = ()


class Reading(NamedTuple):
    """One analysis of a surface form: several lexical forms for a contraction or a verb with enclitics."""

    forms: tuple[LexicalForm, ...]
    entry: EntryNote | None = None
    guessed: bool = False
    regional: bool = False
    """Only one variety of the language writes it so."""

    def __str__(self) -> str:
        """A multiword's tail comes after its enclitics, where `parse_joined` looks for it."""
        first, *others = self.forms
        return "+".join([first.head_text + first.tags, *map(str, others)]) + first.tail_text


@dataclass(slots=True, eq=False)
class Analysis:
    """A surface form with all its readings. Occurrences share one, so stages can cache by identity."""

    surface: str
    readings: tuple[Reading, ...]


@dataclass(slots=True, eq=False)
class Token:
    blank: str
    start: int
    end: int
    analysis: Analysis


@dataclass(slots=True, eq=False)
class Multiword:
    """An arc over tokens `first` to `last`. The `gap` tokens after the first are not part of it."""

    first: int
    last: int
    analysis: Analysis
    gap: int = 0


@dataclass(slots=True)
class WordGraph:
    """The analyser's output: the word-by-word path, and the multiwords that run beside it."""

    tokens: list[Token]
    multiwords: list[Multiword]
    trailing: str


@dataclass(slots=True, eq=False)
class SourceWord:
    """A lexical form of the reading that the tagger chose. A contraction's forms share one span."""

    blank: str
    form: LexicalForm
    start: int
    end: int
    reading: Reading
    surface: str = ""
    """As it is written; not known if the word was read from a stream."""


class Equivalent(NamedTuple):
    form: LexicalForm
    entry: EntryNote | None = None


@dataclass(slots=True, eq=False)
class BilingualWord:
    """A source word with its equivalents. The first is the one in use."""

    blank: str
    source: SourceWord
    equivalents: tuple[Equivalent, ...]
    selected_by: Location | None = None
    """The lexical selection rule that put it first, if one did."""


class RuleNote(NamedTuple):
    name: str
    location: Location


@dataclass(slots=True, eq=False)
class Firing:
    """One application of a transfer rule to the words that it consumed."""

    rule: RuleNote
    words: list[BilingualWord]


@dataclass(slots=True, eq=False)
class TargetWord:
    """`firing` is None where the word was translated on its own.

    A word that a rule made up has the `origin` of the word that it goes with.
    """

    blank: str
    form: LexicalForm
    origin: BilingualWord | None = None
    firing: Firing | None = None


@dataclass(slots=True, eq=False)
class SurfaceWord:
    """A written word of the translation. A multiword gives several, each with the same `target`."""

    blank: str
    text: str
    mark: str
    target: TargetWord
    entry: EntryNote | None = None
    respelled_by: Location | None = None
    absorbed: tuple[TargetWord, ...] = ()
    """The other words that the postgenerator contracted into this one."""


W = TypeVar("W")


@dataclass(slots=True)
class Segment(Generic[W]):
    words: list[W]
    trailing: str
    problems: list[Diagnostic] = field(default_factory=list)
    """What went wrong in the stage that made this segment, without stopping it."""
    firings: list[Firing] = field(default_factory=list)
    """The rules that made it, also those that sent nothing."""
    drawings: Callable[[], list[Drawing]] = list
    """Its trees, if the stage has any. They are drawn only for the trace."""
