"""Trees as the trace shows them, whichever strategy built them."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from trasllat.text.diagnostics import Location

DEEPEST = 60
"""Below this a tree is not drawn."""


@dataclass
class Branch:
    label: str
    detail: str = ""
    """Its features or attributes."""
    span: tuple[int, int] | None = None
    """The source text that it stands for, from the start of the segment."""
    location: Location | None = None
    """The pattern or rule that made it or last changed it."""
    changed: bool = False
    children: list["Branch"] = field(default_factory=list)

    def outline(self, depth: int = 0) -> Iterator[str]:
        yield "  " * depth + " ".join(filter(None, ("*" * self.changed, self.label, self.detail)))
        for child in self.children:
            yield from child.outline(depth + 1)


@dataclass
class Event:
    """Something that a pattern or a rule did, in words."""

    text: str
    location: Location
    span: tuple[int, int] | None = None


@dataclass
class Drawing:
    title: str
    roots: list[Branch]
    events: list[Event] = field(default_factory=list)
