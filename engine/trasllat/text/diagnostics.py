"""Places in files, and what is wrong at them."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Literal, NamedTuple


class Location(NamedTuple):
    """Lines and columns count from 1, in code points; 0 means "not known"."""

    file: str
    line: int = 0
    column: int = 0

    @property
    def brief(self) -> str:
        """The file without its folder, and the line."""
        path = self.file.replace("\\", "/")
        end = path.rfind("(") if path.endswith(")") else len(path)  # the part of an archive has folders too
        return str(Location(path[path.rfind("/", 0, end) + 1 :], self.line))

    def __str__(self) -> str:
        return ":".join([self.file, *(str(n) for n in (self.line, self.column) if n)])


@dataclass(frozen=True)
class Diagnostic:
    location: Location
    message: str
    severity: Literal["error", "warning"] = "error"
    length: int = 0
    """How many characters an editor should underline; 0 for the rest of the line."""

    def __str__(self) -> str:
        return f"{self.location}: {self.severity}: {self.message}"


class TrasllatError(Exception):
    """Input that cannot be used. `diagnostics` says where, why and how to mend it."""

    def __init__(self, *diagnostics: Diagnostic) -> None:
        super().__init__(*diagnostics)
        self.diagnostics = diagnostics

    def __str__(self) -> str:
        return "\n".join(map(str, self.diagnostics))


def error(location: Location, message: str) -> TrasllatError:
    return TrasllatError(Diagnostic(location, message))


def warning(location: Location, message: str, length: int = 0) -> Diagnostic:
    return Diagnostic(location, message, "warning", length)


class Problems(list[Diagnostic]):
    """Collects diagnostics, so that one pass over a file reports all of them."""

    def error(self, location: Location, message: str, length: int = 0) -> None:
        self.append(Diagnostic(location, message, "error", length))

    def warn(self, location: Location, message: str, length: int = 0) -> None:
        self.append(warning(location, message, length))

    @contextmanager
    def collecting(self) -> Iterator[None]:
        """A `TrasllatError` ends the block, and its diagnostics are added to these."""
        try:
            yield
        except TrasllatError as failure:
            self.extend(failure.diagnostics)

    def ordered(self) -> list[Diagnostic]:
        return sorted(dict.fromkeys(self), key=lambda diagnostic: diagnostic.location)

    def raise_errors(self) -> None:
        """If any is an error, raise them all, warnings included."""
        if any(diagnostic.severity == "error" for diagnostic in self):
            raise TrasllatError(*self.ordered())


def abridged(warnings: Iterable[Diagnostic], most: int) -> list[Diagnostic]:
    """The first distinct `warnings`, and then one that says how many were left out."""
    distinct = list(dict.fromkeys(warnings))
    if len(distinct) <= most + 1:
        return distinct
    message = f"{len(distinct) - most} more warnings about this file are not shown"
    return [*distinct[:most], warning(Location(distinct[most].location.file), message)]


def did_you_mean(name: str, known: Iterable[str]) -> str:
    """A clause to end a message about the unknown `name` with; empty if nothing is close."""
    from difflib import get_close_matches

    close = get_close_matches(name[:80], list(known), n=1)
    return f"; did you mean '{close[0]}'?" if close else ""


def locate(file: str, text: str, offset: int) -> Location:
    """A line ends with LF, CR LF or a lone CR."""
    lone_returns = text.count("\r", 0, offset) - text.count("\r\n", 0, offset + 1)
    start = max(text.rfind("\n", 0, offset), text.rfind("\r", 0, offset) if lone_returns else -1)
    return Location(file, text.count("\n", 0, offset) + lone_returns + 1, offset - start)


def advanced(place: Location, by: Location) -> Location:
    """Where `by` is in the file, if it was located in a piece of text that starts at `place`."""
    column = by.column if by.line > 1 else place.column + by.column - 1
    return Location(place.file, place.line + by.line - 1, column) if by.line else by
