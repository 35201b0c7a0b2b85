"""Rule-based machine translation in which every word can say why it is there.

>>> import trasllat
>>> trasllat.load_pair("spa-cat").translate("la deuda contraída").text
'el deute contret'

The names below are the whole public API; docs/api.md describes them.
"""

from trasllat.pipeline.pair import Pair, load_pair
from trasllat.pipeline.translation import Translation
from trasllat.text.choices import Choice
from trasllat.text.diagnostics import TrasllatError

__all__ = ["Choice", "Pair", "Translation", "TrasllatError", "load_pair"]
