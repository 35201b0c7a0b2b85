"""One transducer that reads as two do, made without compiling either again."""

from trasllat.lexicon.transducer import END, Arc, State, Transducer, unpacked


def overlay(base: Transducer, extra: Transducer) -> Transducer:
    """`extra`'s entries come first. Neither is changed; the time depends mostly on `extra`'s size."""
    states, notes, files = len(base.states), len(base.notes), len(base.files)

    def moved(index: int, offset: int) -> int:
        return END if index == END else index + offset

    def shifted(arcs: list[Arc] | bytes) -> list[Arc]:
        return [
            (a, b, moved(call, states), moved(to, states), moved(n, notes))
            for a, b, call, to, n in unpacked(arcs)
        ]

    added: list[State] = [{label: shifted(arcs) for label, arcs in state.items()} for state in extra.states]
    start = base.states[0].copy()
    for label, arcs in added[0].items():
        start[label] = unpacked(arcs) + unpacked(start.get(label, []))
    return Transducer(
        [start, *base.states[1:], *added],
        [tuple(sorted({*base.lengths[0], *extra.lengths[0]})), *base.lengths[1:], *extra.lengths],
        base.notes + [(note[0] + files, *note[1:]) for note in extra.notes],
        [*base.files, *extra.files],
    )
