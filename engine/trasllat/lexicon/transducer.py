"""Finite-state transducers whose paradigms are shared sub-transducers, as in TAVAL.

Arcs carry strings, not letters: in Python one dictionary lookup for a stem is much cheaper than one for
each letter. A label is a run of letters and digits, a run of tags, or one other character, so a walk
can stop at the end of any word and go on with the next. An arc may call a paradigm, which is expanded
only while a word is being looked up.
"""

import marshal
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from operator import itemgetter
from typing import NamedTuple

from trasllat.text.case import LOWER, case_of
from trasllat.text.diagnostics import Location
from trasllat.text.memo import Memo
from trasllat.text.words import EntryNote

END = -1
"""As a target: return from the paradigm, or accept. As a call or a note: none."""

Arc = tuple[str, str, int, int, int]
"""The label as the dictionary spells it, the output, the state to call, the target and the note."""
State = dict[str, list[Arc] | bytes]
"""Arcs by their label in lower case. Some may be `packed`, so they are read through `unpacked`."""
PackedNote = tuple[int, int, float, str, str, str]
"""An `EntryNote` with its file as an index, so that a compiled dictionary does not depend on its path."""


def packed(state: State) -> State:
    """A start state has most of the arcs and a text needs few of them, so it loads much faster like this."""
    return {label: marshal.dumps(unpacked(arcs)) for label, arcs in state.items()}


def unpacked(arcs: list[Arc] | bytes) -> list[Arc]:
    return marshal.loads(arcs) if isinstance(arcs, bytes) else arcs


class Path(NamedTuple):
    """How far a walk has come. `returns` is the stack of states to go on from after each open call."""

    state: int = 0
    returns: tuple[int, ...] = ()
    spelling: str = ""
    output: str = ""
    notes: tuple[int, ...] = ()


START = (Path(),)
_AT_START = (*Path(), 0)


class Result(NamedTuple):
    output: str
    case: str
    """The capitals that the input has and the entry lacks."""
    note: EntryNote | None


@dataclass
class Transducer:
    states: list[State]
    lengths: list[tuple[int, ...]]
    """For each state, the lengths of its labels, ascending."""
    notes: list[PackedNote]
    files: Sequence[str]

    def __post_init__(self) -> None:
        self._entries = Memo(self._note)
        self._has_separator: Memo[int, bool] = Memo(
            lambda state: any(len(label) == 1 and not label.isalnum() for label in self.states[state])
        )

    def advance(self, paths: Sequence[Path], text: str) -> list[Path]:
        """Every path that `paths` lead to by reading exactly `text`, in any letter case."""
        return [path for path, _ in self._walk(paths, text.lower(), True)]

    def results(self, paths: Sequence[Path], text: str) -> list[Result]:
        """What the finished ones among `paths` give, having read `text` in all."""
        return [
            Result(output, case, self._entries[notes])
            for state, _, spelling, output, notes in paths
            if state == END and (case := LOWER if text == spelling else _added_case(text, spelling))
        ]

    def lookup(self, text: str) -> list[Result]:
        return self.results(self.advance(START, text), text)

    def lookup_prefix(self, text: str) -> list[tuple[Result, str]]:
        """Entries that match `text` but for some last tags, each with the tags that it left."""
        lowered = text.lower()
        found = []
        for path, left in self._walk(START, lowered, False):
            rest = text[len(text) - left :]
            if path.state == END and rest[:1] in ("", "<"):
                found += [(result, rest) for result in self.results([path], text.removesuffix(rest))]
        return found

    def _walk(self, paths: Sequence[Path], text: str, whole: bool) -> list[tuple[Path, int]]:
        """The paths that use up `text` and, unless it must be read `whole`, those that finish early.

        Each comes with the length of what it left. The search is depth first, with the longest labels first
        and otherwise in the dictionary's order.
        """
        size = len(text)
        states, lengths = self.states, self.lengths
        found = []
        agenda = [_AT_START] if paths is START else [(*path, 0) for path in reversed(paths)]
        while agenda:
            state, returns, spelling, output, notes, position = agenda.pop()
            if state == END or position == size:
                if position == size or not whole:
                    found.append((Path(state, returns, spelling, output, notes), size - position))
                if state == END:
                    continue
            arcs = states[state]
            for length in lengths[state]:
                end = position + length
                if end > size:
                    break
                if (key := text[position:end]) not in arcs:
                    continue
                if isinstance(taken := arcs[key], bytes):
                    taken = arcs[key] = unpacked(taken)
                for label, written, call, target, note in taken[::-1]:
                    stack = returns
                    if call != END:
                        stack = returns if target == END else (*returns, target)
                        target = call
                    elif target == END and returns:
                        stack, target = returns[:-1], returns[-1]
                    noted = notes if note == END else (*notes, note)
                    agenda.append((target, stack, spelling + label, output + written, noted, end))
        return found

    def completions(self, path: Path, opening: str) -> Iterator[str]:
        """Every text that begins with `opening` and takes `path` to its end."""
        agenda = [(path, "")]
        while agenda:
            path, text = agenda.pop()
            if path.state == END:
                yield text
                continue
            for key in self.states[path.state]:
                if key and (text or key.startswith(opening)):
                    longer = self.advance([path], key)
                    agenda += [(other, text + other.spelling[len(path.spelling) :]) for other in longer]

    def can_continue(self, path: Path) -> bool:
        """Whether `path` could read more than the word that it has read: a space, a hyphen, a stop."""
        return path.state != END and self._has_separator[path.state]

    def _note(self, indexes: tuple[int, ...]) -> EntryNote | None:
        """The word's own note, which outranks those of its endings, with the variety of any that has one."""
        if not indexes:
            return None
        file, line, rank, domain, variety, sense = self.notes[indexes[0]]
        if len(indexes) > 1:
            notes = [self.notes[index] for index in indexes]
            file, line, rank, domain, variety, sense = max(notes, key=itemgetter(2))
            for note in notes:
                variety = note[4] or variety
        return EntryNote(Location(self.files[file], line), rank, domain, variety, sense)


def _added_case(text: str, spelling: str) -> str | None:
    """Capitals in the text match small letters in the dictionary, but not the other way round."""
    pairs = () if spelling.islower() else zip(text, spelling, strict=False)
    if any(entry.isupper() and not read.isupper() for read, entry in pairs):
        return None
    return case_of(text.partition("<")[0])
