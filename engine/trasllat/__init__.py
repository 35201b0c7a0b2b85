"""Rule-based machine translation in which every word can say why it is there.

>>> import trasllat
>>> trasllat.load_pair("spa-cat").translate("la deuda contraída").text
'el deute contret'

The names below are the whole public API; docs/api.md describes them.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from trasllat import compiled as _compiled

if TYPE_CHECKING:
    from trasllat.pipeline.pair import Pair, load_pair
    from trasllat.pipeline.translation import Translation
    from trasllat.text.choices import Choice
    from trasllat.text.diagnostics import TrasllatError

__all__ = ["Choice", "Pair", "Translation", "TrasllatError", "load_pair"]

_HOMES = {
    "Choice": "text.choices",
    "Pair": "pipeline.pair",
    "Translation": "pipeline.translation",
    "TrasllatError": "text.diagnostics",
    "load_pair": "pipeline.pair",
}
_compiled.use_if_fresh()


def __getattr__(name: str) -> object:
    """Importing one small module of the engine does not import them all."""
    if name not in _HOMES:
        raise AttributeError(f"module '{__name__}' has no attribute '{name}'")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*globals(), *__all__]
