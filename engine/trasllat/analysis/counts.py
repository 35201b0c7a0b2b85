"""What a tagger has learnt, as counts in a text file. Probabilities are derived when it is loaded."""

from collections import defaultdict
from dataclasses import dataclass, field

from trasllat.text.diagnostics import Location, error
from trasllat.text.linefile import check_format
from trasllat.text.spreadsheet import protected, unprotected

FORMAT = 1
LONGEST_ENDING = 4
_WIDTHS = {"trigram": 3, "form": 3, "ending": 2}

Table = defaultdict[tuple[str, ...], float]


def _table() -> Table:
    return defaultdict(float)


@dataclass
class Counts:
    trigram: Table = field(default_factory=_table)
    """By three states."""
    form: Table = field(default_factory=_table)
    """By lemma in lower case, tags and state."""
    ending: Table = field(default_factory=_table)
    """Of rare words, by ending (see `endings_of`) and state."""


def endings_of(surface: str) -> list[str]:
    """From the empty ending to the longest, each after a sign for whether the word is capitalised."""
    sign = "A-" if surface[:1].isupper() else "a-"
    letters = surface.lower()
    return [
        sign + letters[len(letters) - size :] for size in range(min(LONGEST_ENDING, len(letters) - 1) + 1)
    ]


def write_counts(counts: Counts, credit: str = "") -> str:
    lines = [f"# {line}".rstrip() for line in credit.splitlines()] + [f"format\t{FORMAT}"]
    for kind in _WIDTHS:
        table: Table = getattr(counts, kind)
        lines += [
            "\t".join((kind, *map(protected, key), f"{round(count, 3):g}"))
            for key, count in sorted(table.items())
        ]
    return "\n".join(lines) + "\n"


def read_counts(text: str, file: str) -> Counts:
    counts = Counts()
    tables = {kind: getattr(counts, kind) for kind in _WIDTHS}
    for number, line in enumerate(text.split("\n"), 1):
        fields = line.split("\t")
        try:
            if len(fields) == _WIDTHS.get(fields[0], -9) + 2 and 0 <= (count := float(fields[-1])) < 1e15:
                if count:
                    tables[fields[0]][tuple(map(unprotected, fields[1:-1]))] += count
            elif fields[0] == "format" and len(fields) == 2:
                check_format(fields[1].strip(), FORMAT, Location(file, number))
            elif line.strip() and not line.startswith("#"):
                raise ValueError
        except ValueError:
            message = "this is no line of a tagger model; make the file again with 'trasllat train-tagger'"
            raise error(Location(file, number), message) from None
    return counts
