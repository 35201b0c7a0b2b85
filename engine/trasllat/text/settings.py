"""Typed access to a TOML file, with errors that name the line."""

import re
import tomllib
from collections.abc import Iterable
from typing import Any, TypeVar

from trasllat.text.diagnostics import Location, did_you_mean, error, locate
from trasllat.text.expressions import Expression, FormPattern
from trasllat.text.linefile import check_format

T = TypeVar("T")
_KINDS = {
    str: "text in quotes",
    int: "a whole number",
    bool: "true or false",
    list: "a list",
    dict: "a table",
}
_BEFORE_KEY = re.compile(r"""[ \t]*(?:\[+(?:[\w-]+\.)*)?["']?""")
_AFTER_KEY = re.compile(r"""["']?[ \t]*[=\]]""")


class Settings:
    """One table of the file."""

    def __init__(self, values: dict[str, Any], file: str, text: str, offset: int = 0) -> None:
        self._values = values
        self._file = file
        self.text = text
        self._offset = offset

    @classmethod
    def parse(cls, text: str, file: str, version: int) -> "Settings":
        try:
            settings = cls(tomllib.loads(text), file, text)
        except (ValueError, RecursionError) as cause:
            place = re.search(r" \(at line (\d+), column (\d+)\)", str(cause))
            location = Location(file, int(place[1]), int(place[2])) if place else Location(file)
            raise error(location, f"this is not valid TOML: {str(cause).partition(' (at line')[0]}") from None
        check_format(settings.get("format", int), version, settings.location("format"))
        return settings

    def __contains__(self, key: str) -> bool:
        return key in self._values

    def location(self, key: str) -> Location:
        return locate(self._file, self.text, self._find(key))

    def allow(self, keys: Iterable[str]) -> None:
        """Refuse any other key: a misspelt one would be ignored in silence."""
        known = list(keys)
        for key in self._values:
            if key not in known:
                raise error(self.location(key), f"unknown key '{key}'{did_you_mean(key, known)}")

    def get(self, key: str, kind: type[T], default: T | None = None) -> T:
        value = self._values.get(key, default)
        if value is None:
            raise error(self.location(key), f"the key '{key}' is missing; it should be {_KINDS[kind]}")
        if not isinstance(value, kind):
            raise error(self.location(key), f"'{key}' should be {_KINDS[kind]}")
        return value

    def strings(self, key: str) -> list[str]:
        """A list of texts, of which a single one may stand alone."""
        if isinstance(self._values.get(key), str):
            return [self._values[key]]
        values = self.get(key, list, [])
        if not all(isinstance(value, str) for value in values):
            raise error(self.location(key), f"'{key}' should be a list of texts in quotes")
        return values

    def mapping(self, key: str) -> dict[str, str]:
        table = self.table(key)
        return {name: table.get(name, str) for name in table._values}

    def table(self, key: str) -> "Settings":
        return Settings(self.get(key, dict, {}), self._file, self.text, self._find(key))

    def tables(self, key: str) -> list["Settings"]:
        tables = []
        offset = self._offset
        for values in self.get(key, list, []):
            if not isinstance(values, dict):
                raise error(self.location(key), f"'{key}' should be a list of tables")
            offset = max(offset, self.text.find(f"{key}]]", offset)) + 1
            tables.append(Settings(values, self._file, self.text, offset))
        return tables

    def expression(self, key: str, default: str | None = None) -> Expression:
        return Expression(self.get(key, str, default), self.location(key))

    def pattern(self, key: str) -> FormPattern | None:
        return FormPattern(self.get(key, str), self.location(key)) if key in self else None

    def _find(self, key: str) -> int:
        """tomllib keeps no positions: this is the first line from the table's start that names `key`."""
        text, start = self.text, self._offset
        while key and (found := text.find(key, start)) >= 0:
            line, start = text.rfind("\n", 0, found) + 1, found + 1
            is_key = _BEFORE_KEY.fullmatch(text, line, found) and _AFTER_KEY.match(text, found + len(key))
            if is_key and line >= self._offset:
                return line
        return self._offset
