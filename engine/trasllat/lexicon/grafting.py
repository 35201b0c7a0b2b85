"""Replaces part of a compiled transducer, so that changing a word does not compile them all again.

What lies under one label of the start state depends only on the entries that open with that label, and on
their order. Compiling those entries alone therefore gives the same arcs as compiling the whole dictionary.
"""

from collections.abc import Collection, Mapping, Sequence

from trasllat.lexicon.shelf import Shelf
from trasllat.lexicon.transducer import END, Arc, Arcs, PackedNote, Transducer, merged


def graft(
    stock: Transducer, scion: Transducer, labels: Collection[str], moved: Mapping[int, Sequence[int]]
) -> Transducer:
    """`stock`, but with what `scion` has under the start state's `labels`. Neither is changed.

    `moved` has, for the index of each file that changed, the new number of each old line.
    """
    states, notes = stock.states.copy(), _renumbered(stock.notes, moved)
    new_states, new_notes = {END: END}, {END: END}

    def state(old: int) -> int:
        if old not in new_states:
            labels, lengths, separates = scion.states.at(old)
            arcs: Arcs = {}
            new_states[old] = states.add((arcs, lengths, separates))
            arcs |= {label: copied(old, label) for label in labels}
        return new_states[old]

    def note(old: int) -> int:
        if old not in new_notes:
            new_notes[old] = notes.add(scion.notes.at(old))
        return new_notes[old]

    def copied(old: int, label: str) -> list[Arc]:
        return [
            (read, out, state(call), state(to), note(n)) for read, out, call, to, n in scion.arcs(old, label)
        ]

    start = states.at(0)[0] | {label: copied(0, label) for label in labels}
    states.put(0, merged(start, states.at(0), scion.states.at(0)))
    return Transducer(states, notes, scion.files, stock.first_arcs)


def _renumbered(shelf: Shelf[PackedNote], moved: Mapping[int, Sequence[int]]) -> Shelf[PackedNote]:
    notes = shelf.all()
    for file, lines in moved.items():
        notes = [n if n[0] != file or lines[n[1]] == n[1] else _moved(n, lines[n[1]]) for n in notes]
    return Shelf(notes)


def _moved(note: PackedNote, line: int) -> PackedNote:
    """The note of a row that is gone keeps its index, but no label: the domains are listed from the notes."""
    return (note[0], line, *note[2:]) if line else (note[0], 0, 1, "", "", "")
