"""Compiles a dictionary to a transducer for one direction."""

import re
from collections.abc import Sequence

from trasllat.lexicon.model import Call, Dictionary, Direction, Entry, Pattern
from trasllat.lexicon.shelf import Shelf
from trasllat.lexicon.transducer import END, Arc, PackedNote, Transducer, state_of
from trasllat.text.words import EntryNote

_LABEL = re.compile(r"[^\W_]+|(?:<[^<>]*>)+|.", re.DOTALL)


def compile_dictionary(dictionary: Dictionary, direction: Direction, files: Sequence[str]) -> Transducer:
    """`files` lists every file that the entries' notes name."""
    builder = _Builder(dictionary, direction, files)
    builder.add_all(dictionary.entries)
    states = Shelf([state_of(arcs) for arcs in builder.states])
    return Transducer(states, Shelf(builder.notes), files)


def opening(text: str) -> str:
    """The label of the start state under which an entry that reads `text` lies."""
    return (text if text.isalnum() or not text else _LABEL.findall(text)[0]).lower()


class _Builder:
    """Entries share their first words, as in a prefix tree; output waits for an entry's own arc."""

    def __init__(self, dictionary: Dictionary, direction: Direction, files: Sequence[str]) -> None:
        self.states: list[dict[str, list[Arc]]] = []
        self.notes: list[PackedNote] = []
        self._dictionary = dictionary
        self._forward = direction is Direction.FORWARD
        self._opposite = Direction.BACKWARD if self._forward else Direction.FORWARD
        self._files = {file: index for index, file in enumerate(files)}
        self._paradigms: dict[str, int] = {}
        self._prefixes: dict[tuple[int, str], int] = {}
        self._last_note: EntryNote | None = None

    def add_all(self, entries: Sequence[Entry]) -> int:
        start = self._new_state()
        for entry in entries:
            if entry.direction is not self._opposite:
                self._add(start, entry)
        return start

    def _add(self, state: int, entry: Entry) -> None:
        note = self._note(entry.note)
        read = written = ""
        last = len(entry.items) - 1
        for index, item in enumerate(entry.items):
            if isinstance(item, Call):
                target = END if index == last else self._new_state()
                self._connect(state, read, written, self._paradigm(item.paradigm), target, note)
                if target == END:
                    return
                state, read, written, note = target, "", "", END
            elif isinstance(item, Pattern):
                raise TypeError("only a letter transducer can hold a pattern")
            elif self._forward:
                read, written = read + item.left, written + item.right
            else:
                read, written = read + item.right, written + item.left
        self._connect(state, read, written, END, END, note)

    def _connect(self, state: int, read: str, written: str, call: int, target: int, note: int) -> None:
        if read and not read.isalnum():
            *prefix, read = _LABEL.findall(read)
            for label in prefix:
                following = self._prefixes.get((state, label))
                if following is None:
                    following = self._prefixes[state, label] = self._new_state()
                    self.states[state].setdefault(label.lower(), []).append((label, "", END, following, END))
                state = following
        key = read.lower()
        # One string object for both where they are equal: it halves their share of the cache.
        self.states[state].setdefault(read if key == read else key, []).append(
            (read, written, call, target, note)
        )

    def _paradigm(self, name: str) -> int:
        if name not in self._paradigms:
            self._paradigms[name] = self.add_all(self._dictionary.paradigms[name])
        return self._paradigms[name]

    def _note(self, note: EntryNote | None) -> int:
        if note is None:
            return END
        if note is not self._last_note:  # the stems of one word come together
            self._last_note = note
            self.notes.append((self._files[note.location.file], note.location.line, *note[1:]))
        return len(self.notes) - 1

    def _new_state(self) -> int:
        self.states.append({})
        return len(self.states) - 1
