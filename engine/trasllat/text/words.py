"""The objects that pass between stages.

Each word points to the word of the stage before that it came from, so a word of the translation leads
to its rule, its dictionary entries, its reading and its place in the source. Offsets count code points
from the start of the segment. A word's `blank` is the one before it (see `trasllat.text.blanks`).

The classes that are made once for each word spell their constructors out: compiled, a dataclass's or a
named tuple's takes ten times as long. For the same reason they say how they are copied, in `__reduce__`.
"""

from collections.abc import Callable
from dataclasses import dataclass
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


class Analysis:
    """A surface form with all its readings. Occurrences share one, so stages can cache by identity."""

    __slots__ = ("readings", "surface")

    def __init__(self, surface: str, readings: tuple[Reading, ...]) -> None:
        self.surface = surface
        self.readings = readings

    def __reduce__(self) -> tuple[object, ...]:
        return Analysis, (self.surface, self.readings)


class Token:
    __slots__ = ("analysis", "blank", "end", "start")

    def __init__(self, blank: str, start: int, end: int, analysis: Analysis) -> None:
        self.blank = blank
        self.start = start
        self.end = end
        self.analysis = analysis

    def __reduce__(self) -> tuple[object, ...]:
        return Token, (self.blank, self.start, self.end, self.analysis)


class Multiword:
    """An arc over tokens `first` to `last`. The `gap` tokens after the first are not part of it."""

    __slots__ = ("analysis", "first", "gap", "last")

    def __init__(self, first: int, last: int, analysis: Analysis, gap: int = 0) -> None:
        self.first = first
        self.last = last
        self.analysis = analysis
        self.gap = gap

    def __reduce__(self) -> tuple[object, ...]:
        return Multiword, (self.first, self.last, self.analysis, self.gap)


class WordGraph:
    """The analyser's output: the word-by-word path, and the multiwords that run beside it."""

    __slots__ = ("multiwords", "tokens", "trailing")

    def __init__(self, tokens: list[Token], multiwords: list[Multiword], trailing: str) -> None:
        self.tokens = tokens
        self.multiwords = multiwords
        self.trailing = trailing

    def __reduce__(self) -> tuple[object, ...]:
        return WordGraph, (self.tokens, self.multiwords, self.trailing)


class SourceWord:
    """A lexical form of the reading that the tagger chose. A contraction's forms share one span."""

    __slots__ = ("blank", "end", "form", "reading", "start", "surface")

    def __init__(
        self, blank: str, form: LexicalForm, start: int, end: int, reading: Reading, surface: str = ""
    ) -> None:
        self.blank = blank
        self.form = form
        self.start = start
        self.end = end
        self.reading = reading
        self.surface = surface
        """As it is written; not known if the word was read from a stream."""

    def __reduce__(self) -> tuple[object, ...]:
        return SourceWord, (self.blank, self.form, self.start, self.end, self.reading, self.surface)


class Equivalent(NamedTuple):
    form: LexicalForm
    entry: EntryNote | None = None


class BilingualWord:
    """A source word with its equivalents. The first is the one in use."""

    __slots__ = ("blank", "equivalents", "selected_by", "source")

    def __init__(
        self,
        blank: str,
        source: SourceWord,
        equivalents: tuple[Equivalent, ...],
        selected_by: Location | None = None,
    ) -> None:
        self.blank = blank
        self.source = source
        self.equivalents = equivalents
        self.selected_by = selected_by
        """The lexical selection rule that put it first, if one did."""

    def __reduce__(self) -> tuple[object, ...]:
        return BilingualWord, (self.blank, self.source, self.equivalents, self.selected_by)


class RuleNote(NamedTuple):
    name: str
    location: Location


class Firing:
    """One application of a transfer rule to the words that it consumed."""

    __slots__ = ("rule", "words")

    def __init__(self, rule: RuleNote, words: list[BilingualWord]) -> None:
        self.rule = rule
        self.words = words

    def __reduce__(self) -> tuple[object, ...]:
        return Firing, (self.rule, self.words)


class TargetWord:
    """`firing` is None where the word was translated on its own.

    A word that a rule made up has the `origin` of the word that it goes with.
    """

    __slots__ = ("blank", "firing", "form", "origin")

    def __init__(
        self, blank: str, form: LexicalForm, origin: BilingualWord | None = None, firing: Firing | None = None
    ) -> None:
        self.blank = blank
        self.form = form
        self.origin = origin
        self.firing = firing

    def __reduce__(self) -> tuple[object, ...]:
        return TargetWord, (self.blank, self.form, self.origin, self.firing)


class SurfaceWord:
    """A written word of the translation. A multiword gives several, each with the same `target`."""

    __slots__ = ("absorbed", "blank", "entry", "mark", "respelled_by", "target", "text")

    def __init__(
        self,
        blank: str,
        text: str,
        mark: str,
        target: TargetWord,
        entry: EntryNote | None = None,
        respelled_by: Location | None = None,
        absorbed: tuple[TargetWord, ...] = (),
    ) -> None:
        self.blank = blank
        self.text = text
        self.mark = mark
        self.target = target
        self.entry = entry
        self.respelled_by = respelled_by
        self.absorbed = absorbed
        """The other words that the postgenerator contracted into this one."""

    def rewritten(self, blank: str, text: str) -> "SurfaceWord":
        """A copy: each stage's words stay as the trace shows them."""
        return SurfaceWord(blank, text, self.mark, self.target, self.entry, self.respelled_by, self.absorbed)

    def __reduce__(self) -> tuple[object, ...]:
        return SurfaceWord, (
            self.blank,
            self.text,
            self.mark,
            self.target,
            self.entry,
            self.respelled_by,
            self.absorbed,
        )


W = TypeVar("W")


class Segment(Generic[W]):
    __slots__ = ("drawings", "firings", "problems", "trailing", "words")

    def __init__(
        self,
        words: list[W],
        trailing: str,
        problems: list[Diagnostic] | None = None,
        firings: list[Firing] | None = None,
        drawings: Callable[[], list[Drawing]] = list,
    ) -> None:
        self.words = words
        self.trailing = trailing
        self.problems = [] if problems is None else problems
        """What went wrong in the stage that made this segment, without stopping it."""
        self.firings = [] if firings is None else firings
        """The rules that made it, also those that sent nothing."""
        self.drawings = drawings
        """Its trees, if the stage has any. They are drawn only for the trace."""

    def __reduce__(self) -> tuple[object, ...]:
        return Segment, (self.words, self.trailing, self.problems, self.firings, self.drawings)
