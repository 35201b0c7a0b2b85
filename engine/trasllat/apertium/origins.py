"""Which source a checkout's built file comes from, so that the linguist gets the one to edit.

The makefile is read as text and never run. Where it says nothing, Apertium's naming custom decides.
"""

import re
from pathlib import Path
from typing import NamedTuple

from trasllat.text.files import read_text

_VARIABLE = re.compile(r"\$[({](\w+)[)}]")
_ASSIGNMENT = re.compile(r"^(\w+)[ \t]*:?=[ \t]*(.*)", re.MULTILINE)
_RULE = re.compile(r"^([^\s#:=]+)[ \t]*:(?!=)(.*)\n((?:[\t#].*\n)*)", re.MULTILINE)
_COMPILE = re.compile(r"^\t\S*lt-comp((?: +-[avlr] +\S+| +-j)*) +(lr|rl) +(\S+) +\S+ *(\S*)", re.MULTILINE)
_FILTER = re.compile(r"^\tapertium-filter-(?:dix +(\S+) +(left|right)|rules +(\S+)) +([^\s>]+)", re.MULTILINE)
_COPY = re.compile(r"^\tcp +(\S+) +\S+ *$", re.MULTILINE)
_BUILT = re.compile(r"(\w+)-(\w+?)(?:_\w+)?\.auto(morf|bil|gen|pgen)\.bin")
_OPTIONS = {"a": "alt", "v": "v", "l": "vl", "r": "vr"}
_LONGEST_TEXT = 2_000_000


class Origin(NamedTuple):
    name: str
    settings: dict[str, str]
    """`direction`, `acx` and the variant, as a stage of the manifest has them."""


class Origins:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        makefile = next(
            (path for name in ("Makefile.am", "Makefile") if (path := folder / name).is_file()), None
        )
        text = read_text(makefile).replace("\\\n", " ") + "\n" if makefile else ""
        for _ in range(5):
            text = _expanded(text)
        self._recipes = {
            target: recipe.replace("$<", (needs.split() or [""])[0]).replace("$@", target)
            for target, needs, recipe in _RULE.findall(text)
        }

    def dictionary(self, built: str) -> Origin | None:
        """None if it is not simply one `.dix` file of this folder, compiled."""
        compiled = _COMPILE.search(self._recipes.get(built, ""))
        if compiled is None:
            return None if built in self._recipes and self._has(built) else self._by_custom(built)
        options, direction, name, acx = compiled.groups()
        settings = {_OPTIONS[letter]: value for letter, value in re.findall(r"-([avlr]) +(\S+)", options)}
        if filtered := _FILTER.search(self._recipes.get(name, "")):
            variant, side, _, name = filtered.groups()
            # The filter only stops other variants from being written: all are still read.
            if (side == "left") == (direction == "rl"):
                settings["v"] = variant
        if acx and self._has(acx):
            settings["acx"] = acx
        return Origin(name, {"direction": direction, **settings}) if self._has(name) else None

    def rules(self, built: str) -> Origin:
        recipe = self._recipes.get(built, "")
        if (filtered := _FILTER.search(recipe)) and filtered[3] and self._has(filtered[4]):
            return Origin(filtered[4], {"v": filtered[3]})
        if (copied := _COPY.search(recipe)) and self._has(copied[1]):
            return Origin(copied[1], {})
        return Origin(built if self._has(built) else self._ending(built) or built, {})

    def _by_custom(self, built: str) -> Origin | None:
        named = _BUILT.fullmatch(built)
        if named is None:
            return None
        source, target, part = named.groups()
        candidates = {
            "morf": [(source, "lr")],
            "bil": [(f"{source}-{target}", "lr"), (f"{target}-{source}", "rl")],
            "gen": [(target, "rl")],
            "pgen": [(f"post-{target}", "lr")],
        }
        for stem, direction in candidates[part]:
            if name := self._ending(f"{stem}.dix"):
                acx = self._ending(f"{stem}.acx") if part == "morf" else None
                return Origin(name, {"direction": direction} | ({"acx": acx} if acx else {}))
        return None

    def _ending(self, ending: str) -> str | None:
        names = sorted(path.name for path in self._folder.iterdir())
        return next((name for name in names if f".{name}".endswith(f".{ending}")), None)

    def _has(self, name: str) -> bool:
        return (self._folder / name).is_file()


def _expanded(text: str) -> str:
    """Only short values matter, as parts of file names; that also keeps the text from growing without end."""
    values = {name: value.strip() for name, value in _ASSIGNMENT.findall(text) if len(value) < 100}
    return _VARIABLE.sub(lambda match: values.get(match[1], match[0]), text[:_LONGEST_TEXT])
