"""Finite-state transducers whose paradigms are shared sub-transducers, as in TAVAL.

Arcs carry strings, not letters: in Python one dictionary lookup for a stem is much cheaper than one for
each letter. A label is a run of letters and digits, a run of tags, or one other character, so a walk
can stop at the end of any word and go on with the next. An arc may call a paradigm, which is expanded
only while a word is being looked up.
"""

# ruff: noqa: RUF005 (compiled, adding two tuples is quicker than unpacking one into another)

from collections.abc import Iterator, Sequence
from typing import Final

from trasllat.lexicon.shelf import GROUPED, Index, Packed, Shelf, joined, pack, pack_index, pieces_of
from trasllat.text.case import LOWER, case_of
from trasllat.text.diagnostics import Location
from trasllat.text.forms import make
from trasllat.text.memo import remember
from trasllat.text.words import EntryNote

END: Final = -1
"""As a target: return from the paradigm, or accept. As a call or a note: none."""
LONGEST_PATH: Final = 500
"""Arcs, which is an entry of some 250 words."""
_SHORT_LABEL: Final = 4

Arc = tuple[str, str, int, int, int]
"""The label as the dictionary spells it, the output, the state to call, the target and the note."""
Arcs = dict[str, list[Arc]]
"""By their label in lower case. The start state has more, so read them with `Transducer.arcs`."""
State = tuple[Arcs, tuple[int, ...], bool]
"""Its arcs; the lengths of their labels, ascending; and whether any is a space, a hyphen or the like."""
PackedNote = tuple[int, int, float, str, str, str]
"""An `EntryNote` with its file as an index, so that a compiled dictionary does not depend on its path."""


def state_of(arcs: Arcs) -> State:
    lengths = tuple(sorted({len(label) for label in arcs}))
    return arcs, lengths, any(len(label) == 1 and not label.isalnum() for label in arcs)


def merged(arcs: Arcs, one: State, other: State) -> State:
    """The state of `arcs`, whose labels are among those of the other two.

    A length that no label has any more costs a walk one lookup; finding that out would cost far more.
    """
    return arcs, tuple(sorted({*one[1], *other[1]})), one[2] or other[2]


class Path:
    """How far a walk has come. `returns` is the stack of states to go on from after each open call."""

    __slots__ = ("notes", "output", "returns", "spelling", "state")

    def __init__(
        self, state: int, returns: tuple[int, ...], spelling: str, output: str, notes: tuple[int, ...]
    ) -> None:
        self.state = state
        self.returns = returns
        self.spelling = spelling
        self.output = output
        self.notes = notes


START: Final = [Path(0, (), "", "", ())]


class Result:
    __slots__ = ("case", "note", "output")

    def __init__(self, output: str, case: str, note: EntryNote | None) -> None:
        self.output = output
        self.case = case
        """The capitals that the input has and the entry lacks."""
        self.note = note


class FirstArcs:
    """The start state has most of the arcs, and a text needs few. Those with long labels wait here."""

    def __init__(self, places: Index[int], arcs: Shelf[list[Arc]]) -> None:
        self.places = places
        self._arcs = arcs

    def at(self, place: int, label: str) -> list[Arc]:
        """Many words begin with a short label, and few with a long one."""
        return self._arcs.at(place) if len(label) <= _SHORT_LABEL else self._arcs.read(place)


class Transducer:
    def __init__(
        self,
        states: Shelf[State],
        notes: Shelf[PackedNote],
        files: Sequence[str],
        first_arcs: FirstArcs | None = None,
    ) -> None:
        """What the start state has itself, even an empty list, takes the place of what `first_arcs` has."""
        self.states = states
        self.notes = notes
        self.files = list(files)
        self.first_arcs = first_arcs or FirstArcs(Index(), Shelf())
        self._entries: dict[int, EntryNote] = {}

    def packed(self) -> bytes:
        """For `unpack`."""
        (_, lengths, separates), *others = self.states.all()
        labels = self.labels(0)
        start = {label: self.arcs(0, label) for label in labels if len(label) < GROUPED}
        waiting = [label for label in labels if label not in start]
        return joined(
            [
                pack([(start, lengths, separates), *others]),
                pack(self.notes.all()),
                pack_index({label: place for place, label in enumerate(waiting)}),
                pack([self.arcs(0, label) for label in waiting]),
            ]
        )

    def labels(self, state: int) -> list[str]:
        own = self.states.at(state)[0]
        waiting = [] if state else self.first_arcs.places.all_keys()
        return [label for label in own if own[label]] + [label for label in waiting if label not in own]

    def arcs(self, state: int, label: str) -> list[Arc]:
        arcs = self.states.at(state)[0].get(label)
        if arcs is None and not state and (place := self.first_arcs.places.get(label)) is not None:
            return self.first_arcs.at(place, label)
        return arcs or []

    def advance(self, paths: list[Path], text: str) -> list[Path]:
        """Every path that `paths` lead to by reading exactly `text`, in any letter case."""
        walk = _Walk(self, text, True)
        for path in paths:
            walk.go(path.state, path.returns, path.spelling, path.output, path.notes, 0, 0)
        return walk.found

    def results(self, paths: list[Path], text: str) -> list[Result]:
        """What the finished ones among `paths` give, having read `text` in all."""
        found = []
        for path in paths:
            if path.state == END:
                case = LOWER if text == path.spelling else _added_case(text, path.spelling)
                if case is not None:
                    found.append(Result(path.output, case, self._note(path.notes)))
        return found

    def lookup(self, text: str) -> list[Result]:
        return self.results(self.advance(START, text), text)

    def lookup_prefix(self, text: str) -> list[tuple[Result, str]]:
        """Entries that match `text` but for some last tags, each with the tags that it left."""
        walk = _Walk(self, text, False)
        walk.go(0, (), "", "", (), 0, 0)
        found = []
        for index, path in enumerate(walk.found):
            rest = text[len(text) - walk.lefts[index] :]
            if path.state == END and (not rest or rest[0] == "<"):
                found += [(result, rest) for result in self.results([path], text.removesuffix(rest))]
        return found

    def completions(self, start: Path, opening: str) -> Iterator[str]:
        """Every text that begins with `opening` and takes `start` to its end."""
        agenda = [(start, "")]
        while agenda:
            path, text = agenda.pop()
            if path.state == END:
                yield text
                continue
            for key in self.labels(path.state):
                if key and (text or key.startswith(opening)):
                    longer = self.advance([path], key)
                    agenda += [(other, text + other.spelling[len(path.spelling) :]) for other in longer]

    def beginnings(self, paths: list[Path], size: int) -> set[str]:
        """Of the labels that `paths` could read next, in lower case. They have taken every empty arc."""
        states = [path.state for path in paths if path.state != END]
        return {label[:size] for state in states for label in self.labels(state) if label}

    def can_continue(self, path: Path) -> bool:
        """Whether `path` could read more than the word that it has read: a space, a hyphen, a stop."""
        return path.state != END and self.states.at(path.state)[2]

    def _note(self, indexes: tuple[int, ...]) -> EntryNote | None:
        """The word's own note, which outranks those of its endings, with the variety of any that has one."""
        if not indexes:
            return None
        best = self._entry(indexes[0])
        variety = best.variety
        for index in range(1, len(indexes)):
            note = self._entry(indexes[index])
            best, variety = note if note.rank > best.rank else best, note.variety or variety
        return best if variety == best.variety else best._replace(variety=variety)

    def _entry(self, index: int) -> EntryNote:
        if (known := self._entries.get(index)) is not None:
            return known
        file, line, rank, domain, variety, sense = self.notes.read(index)
        location = make(Location, (self.files[file], line, 0))
        return remember(self._entries, index, make(EntryNote, (location, rank, domain, variety, sense)))


class _Walk:
    """Finds the paths that use up a text and, unless it must be read `whole`, those that finish early.

    The search is depth first, with the longest labels first and otherwise in the dictionary's order.
    """

    __slots__ = ("_is_lexical", "_text", "_transducer", "_whole", "found", "lefts")

    def __init__(self, transducer: Transducer, text: str, whole: bool) -> None:
        self._transducer = transducer
        self._text = text.lower()
        self._whole = whole
        self._is_lexical = text.endswith(">")
        self.found: list[Path] = []
        self.lefts: list[int] = []
        """How much of the text each has left."""

    def go(
        self,
        state: int,
        returns: tuple[int, ...],
        spelling: str,
        output: str,
        notes: tuple[int, ...],
        position: int,
        depth: int,
    ) -> None:
        text, size = self._text, len(self._text)
        if position == size or (state == END and not self._whole):
            self.found.append(Path(state, returns, spelling, output, notes))
            self.lefts.append(size - position)
        if state == END or depth > LONGEST_PATH:
            return
        arcs, lengths, _ = self._transducer.states.at(state)
        waiting = None if state else self._transducer.first_arcs.places.group(text[position:])
        # Only a surface form is cut into stems and endings: a lexical form's labels are whole words and tags.
        bracket = text.find("<", position) if self._is_lexical else -1
        word_end = position
        while self._is_lexical and word_end < size and text[word_end].isalnum():
            word_end += 1
        for index in range(len(lengths) - 1, -1, -1):
            end = position + lengths[index]
            if end > size or (position < end < word_end) or (position < bracket < end):
                continue
            if bracket == position and end > position + 1 and text[end - 1] != ">":
                continue
            key = text[position:end]
            taken = arcs.get(key)
            if taken is None:
                place = None if waiting is None else waiting.get(key)
                if place is None:
                    continue
                taken = self._transducer.first_arcs.at(place, key)
            for arc in taken:
                label, written, call, target, note = arc
                stack = returns
                if call != END:
                    stack, target = stack if target == END else stack + (target,), call
                elif target == END and stack:
                    stack, target = stack[:-1], stack[-1]
                if target != END or end == size or not self._whole:
                    noted = notes if note == END else notes + (note,)
                    self.go(target, stack, spelling + label, output + written, noted, end, depth + 1)


def unpack(packed: Packed, files: Sequence[str]) -> Transducer:
    pieces = pieces_of(packed)
    states: Shelf[State] = Shelf((), pieces[0])
    states.put(0, states.read(0))  # it stays unpacked, so that a changed copy shares its arcs
    return Transducer(states, Shelf((), pieces[1]), files, FirstArcs(Index(pieces[2]), Shelf((), pieces[3])))


def _added_case(text: str, spelling: str) -> str | None:
    """Capitals in the text match small letters in the dictionary, but not the other way round."""
    if not spelling.islower():
        for read, entry in zip(text, spelling, strict=False):
            if entry.isupper() and not read.isupper():
                return None
    return case_of(text.partition("<")[0])
