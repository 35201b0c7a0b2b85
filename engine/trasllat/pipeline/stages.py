"""A stage between the deformatter and the reformatter takes a segment and returns one."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from trasllat.text import views
from trasllat.text.choices import Choice

DEFORMATTER = "deformatter"
REFORMATTER = "reformatter"

Run = Callable[[Any, Sequence[Choice]], Any]


class Stage(NamedTuple):
    name: str
    load: Callable[[], Run]
    """Builds the module, so that a run which stops early needs only the files that it uses."""
    view: views.View[Any]
    """Of its output."""
    reader: views.View[Any] | None = None
    """Reads that output back from a stream, if `view` would not do."""


@dataclass(frozen=True)
class WithoutChoices:
    """A module that takes no choices, as a `Run`. Two are equal if they run the same module."""

    module: Callable[[Any], Any]

    def __call__(self, segment: Any, choices: Sequence[Choice]) -> Any:
        return self.module(segment)


def without_choices(module: Callable[[Any], Any]) -> Run:
    return WithoutChoices(module)
