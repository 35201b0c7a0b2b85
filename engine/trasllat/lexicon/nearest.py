"""The dictionary's words that are nearest in spelling to a text, by an error-tolerant walk (Oflazer).

A path is given up as soon as what it has spelt is too far from every beginning of the text.
"""

from trasllat.lexicon.transducer import END, Transducer


def nearest_words(transducer: Transducer, text: str, limit: int) -> dict[str, int]:
    """Single words within `limit` insertions, deletions, replacements and swaps, with their distances."""
    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    text = text.lower()
    found: dict[str, int] = {}
    seen = set()
    agenda: list[tuple[int, tuple[int, ...], str]] = [(0, (), "")]
    while agenda:
        state, returns, spelt = place = agenda.pop()
        if place in seen:
            continue
        seen.add(place)
        if state == END:
            if (distance := OSA.distance(spelt.lower(), text)) <= limit:
                found[spelt] = distance
            continue
        by_size: dict[int, list[str]] = {}
        for key in transducer.labels(state):
            if " " not in key:
                by_size.setdefault(len(spelt) + len(key), []).append(spelt.lower() + key)
        close = {
            longer
            for size, spellings in by_size.items()
            for end in range(max(0, size - limit), min(len(text), size + limit) + 1)
            for longer, _, _ in process.extract(
                text[:end], spellings, scorer=OSA.distance, score_cutoff=limit, limit=None
            )
        }
        for longer in close:
            for label, _, call, target, _ in transducer.arcs(state, longer[len(spelt) :]):
                if call != END:
                    agenda.append((call, returns if target == END else (*returns, target), spelt + label))
                elif target == END and returns:
                    agenda.append((returns[-1], returns[:-1], spelt + label))
                else:
                    agenda.append((target, returns, spelt + label))
    return found
