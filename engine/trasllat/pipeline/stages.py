"""The stages between the deformatter and the reformatter, in order. Each takes a segment and returns one."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from trasllat.pipeline.modules import Modules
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


def stages_of(modules: Modules) -> list[Stage]:
    return [
        Stage("analyser", modules.analyser, views.GRAPH),
        Stage("tagger", modules.tagger, views.TAGGED),
        Stage("bilingual", modules.bilingual, views.BILINGUAL),
        Stage("transfer", _without_choices(modules.transfer), views.TARGET),
        Stage("generator", _without_choices(modules.generator), views.GENERATED),
        Stage("postgenerator", _without_choices(modules.postgenerator), views.WRITTEN),
    ]


def _without_choices(load: Callable[[], Callable[[Any], Any]]) -> Callable[[], Run]:
    def loaded() -> Run:
        run = load()
        return lambda segment, choices: run(segment)

    return loaded
