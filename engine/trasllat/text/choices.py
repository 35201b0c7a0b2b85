"""A user's decision, as an input to translation."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Choice:
    """A decision about the characters `start` to `end` of the source text.

    A choice that fits no word there is ignored, so choices may outlive a change to the dictionaries.
    Of two that contradict each other, the later holds.
    """

    start: int
    end: int
    reading: str | None = None
    """Pin this reading, such as `vino<n><m><sg>`. Pinning one word of a multiword breaks it up."""
    equivalent: str | None = None
    """Pin this equivalent: a target lemma with any number of its first tags, such as `carnet<n>`."""
    untranslated: bool = False
    """Copy the span as it is."""
    variety: str | None = None
    """Inflect its translation as this variety does; `""` is the general one."""

    def __post_init__(self) -> None:
        if not 0 <= self.start < self.end:
            raise ValueError(f"a choice needs 0 <= start < end, not {self.start} and {self.end}")

    def overlaps(self, start: int, end: int) -> bool:
        return self.start < end and start < self.end


@dataclass(frozen=True)
class Attachment(Choice):
    """What another parser decided about one word. Only the dependency parser heeds it."""

    head: int = 0
    """The place of the word that it depends on among the sentence's attachments, from 1; 0 for the root."""
    relation: str = ""
    chunk_type: str = ""
    in_chunk: bool = False
    """It belongs to its head's chunk."""
