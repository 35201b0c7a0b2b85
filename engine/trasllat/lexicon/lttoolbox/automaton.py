"""What the walk needs of a dictionary, whether it was compiled by `lt-comp` or by us."""

from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple, Protocol

LOOP = "arcs that read nothing form an epsilon loop, so a word never ends"

Arc = tuple[str, str, Any, float, int]
"""The symbols read and written (either may be empty), the target, the weight, and the entry's line or 0."""


class Finish(NamedTuple):
    kind: int
    """The section's place in `SECTION_KINDS`."""
    weight: float
    line: int


class Automaton(Protocol):
    """A letter transducer whose states are made only when a walk comes to them."""

    file: str
    letters: str

    @property
    def roots(self) -> Sequence[Hashable]:
        """The initial state of each section."""

    def expand(self, state: Any) -> tuple[list[Arc], Finish | None]:
        """The order of the arcs decides the order of the results, on which later stages rely."""

    def place(self, state: Any) -> str:
        """Where the state is in the file, as words for a message."""
