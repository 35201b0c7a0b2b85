"""One lexicon table gives the three dictionaries of a direction, as in TAVAL."""

from collections.abc import Sequence
from typing import NamedTuple

from trasllat.lexicon.bilingual import BilingualBuilder
from trasllat.lexicon.compiler import opening
from trasllat.lexicon.model import Dictionary, Direction
from trasllat.lexicon.monolingual import MonolingualBuilder, split_lemma
from trasllat.lexicon.paradigms import Misfit, Morphology
from trasllat.lexicon.table import Row, Side
from trasllat.text.diagnostics import Location, Problems
from trasllat.text.words import EntryNote

Openings = dict[Location, tuple[str, ...]]
"""For each row, the labels of the three start states under which its entries lie."""


class Dictionaries(NamedTuple):
    source: Dictionary
    bilingual: Dictionary
    target: Dictionary
    """Of a multiword it has the head alone, since rules may put other words before the tail."""


def derive(
    rows: Sequence[Row],
    source: Morphology,
    target: Morphology,
    problems: Problems,
    openings: Openings | None = None,
) -> Dictionaries:
    """`rows` have the source language on the left. Those that cannot be used go to `problems`."""
    analysis, generation = MonolingualBuilder(source), MonolingualBuilder(target)
    bilingual = BilingualBuilder(source, target)

    def add(builder: MonolingualBuilder, side: Side, note: EntryNote) -> bool:
        try:
            builder.add(side, note)
        except Misfit as misfit:
            problems.error(note.location, f"'{side.lemma}' cannot take '{side.paradigm}': {misfit}")
            return False
        return True

    # Words of the other direction are generated too, since rules may ask for them; but they come last,
    # so that a variant spelling which is only to be understood is never the one written.
    for row in sorted(rows, key=lambda row: row.direction is Direction.BACKWARD):
        note = EntryNote(row.location, row.rank, row.domain, row.variety, row.sense)
        left, right = row.left, row.right
        head = Side(split_lemma(right.lemma).lemma, right.paradigm) if "#" in right.lemma else right
        usable = not right.lemma or add(generation, head, EntryNote(row.location))
        if left.lemma and row.direction is not Direction.BACKWARD and add(analysis, left, note) and usable:
            paradigm = generation.cells[right.paradigm].paradigm if right.lemma else None
            bilingual.add(row, analysis.cells[left.paradigm].paradigm, paradigm, note)
        if openings is not None:
            # A row counts even where an earlier one gave the same word: that one may be taken away.
            lemmas = [split_lemma(side.lemma).key for side in (left, head) if side.lemma]
            openings[row.location] = tuple(set(map(opening, (*lemmas, *analysis.beginnings.get(left, ())))))
    return Dictionaries(analysis.dictionary, bilingual.dictionary, generation.dictionary)
