"""One transducer that reads as two do, made without compiling either again."""

from trasllat.lexicon.transducer import END, Arc, Transducer, merged


def overlay(base: Transducer, extra: Transducer) -> Transducer:
    """`extra`'s entries come first. Neither is changed; the time depends mostly on `extra`'s size."""
    states, notes = base.states.copy(), base.notes.copy()

    def moved(index: int, offset: int) -> int:
        return END if index == END else index + offset

    def shifted(state: int, label: str) -> list[Arc]:
        return [
            (a, b, moved(call, len(base.states)), moved(to, len(base.states)), moved(n, len(base.notes)))
            for a, b, call, to, n in extra.arcs(state, label)
        ]

    for state, (labels, lengths, separates) in enumerate(extra.states.all()):
        states.add(({label: shifted(state, label) for label in labels} if state else {}, lengths, separates))
    for note in extra.notes.all():
        notes.add((note[0] + len(base.files), *note[1:]))
    start = base.states.at(0)[0].copy()
    for label in extra.labels(0):
        start[label] = shifted(0, label) + base.arcs(0, label)
    states.put(0, merged(start, base.states.at(0), extra.states.at(0)))
    return Transducer(states, notes, [*base.files, *extra.files], base.first_arcs)
