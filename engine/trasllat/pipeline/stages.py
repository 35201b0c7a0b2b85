"""A stage between the deformatter and the reformatter takes a segment and returns one."""

from collections.abc import Callable, Sequence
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


def without_choices(run: Callable[[Any], Any]) -> Run:
    return lambda segment, choices: run(segment)
