"""Replaces part of a compiled transducer, so that changing a word does not compile them all again.

What lies under one label of the start state depends only on the entries that open with that label, and on
their order. Compiling those entries alone therefore gives the same arcs as compiling the whole dictionary.
"""

from collections.abc import Collection, Mapping, Sequence

from trasllat.lexicon.transducer import END, Arc, PackedNote, Transducer, unpacked


def graft(
    stock: Transducer, scion: Transducer, labels: Collection[str], moved: Mapping[int, Sequence[int]]
) -> Transducer:
    """`stock`, but with what `scion` has under the start state's `labels`. Neither is changed.

    `moved` has, for the index of each file that changed, the new number of each old line.
    """
    states, lengths, notes = list(stock.states), list(stock.lengths), _renumbered(stock.notes, moved)
    new_states, new_notes = {END: END}, {END: END}

    def state(old: int) -> int:
        if old not in new_states:
            index = new_states[old] = len(states)
            states.append({})
            lengths.append(scion.lengths[old])
            states[index] = {label: copied(arcs) for label, arcs in scion.states[old].items()}
        return new_states[old]

    def note(old: int) -> int:
        if old not in new_notes:
            new_notes[old] = len(notes)
            notes.append(scion.notes[old])
        return new_notes[old]

    def copied(arcs: list[Arc] | bytes) -> list[Arc]:
        return [(read, out, state(call), state(to), note(n)) for read, out, call, to, n in unpacked(arcs)]

    start = states[0] = dict(states[0])
    for label in labels:
        if label in scion.states[0]:
            start[label] = copied(scion.states[0][label])
        else:
            start.pop(label, None)
    # A length that no label has any more costs a walk one lookup; finding that out would cost far more.
    lengths[0] = tuple(sorted({*lengths[0], *scion.lengths[0]}))
    return Transducer(states, lengths, notes, scion.files)


def _renumbered(notes: list[PackedNote], moved: Mapping[int, Sequence[int]]) -> list[PackedNote]:
    for file, lines in moved.items():
        notes = [n if n[0] != file or lines[n[1]] == n[1] else _moved(n, lines[n[1]]) for n in notes]
    return list(notes)


def _moved(note: PackedNote, line: int) -> PackedNote:
    """The note of a row that is gone keeps its index, but no label: the domains are listed from the notes."""
    return (note[0], line, *note[2:]) if line else (note[0], 0, 1, "", "", "")
