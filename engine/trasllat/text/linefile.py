"""The layout that paradigm, tagset, selection and postgeneration files share.

One statement to a line, as fields separated by white space. A `#` that begins a line, or stands alone as
a field, starts a comment. The first statement may be `format 1`.
"""

from collections.abc import Iterator
from typing import NamedTuple

from trasllat.text.diagnostics import Location, error


class Line(NamedTuple):
    location: Location
    fields: list[str]


def check_format(version: object, supported: int, location: Location) -> None:
    if str(version) not in map(str, range(1, supported + 1)):
        raise error(
            location,
            f"format {version} is not one that this version of Trasllat reads (up to {supported}); "
            "upgrade Trasllat",
        )


def statements(text: str, file: str, version: int = 1) -> Iterator[Line]:
    first = True
    for number, line in enumerate(text.split("\n"), 1):
        fields = line.split()
        if not fields or fields[0].startswith("#"):
            continue
        if "#" in fields:
            fields = fields[: fields.index("#")]
        location = Location(file, number, len(line) - len(line.lstrip()) + 1)
        if first and len(fields) == 2 and fields[0].lower() == "format":
            check_format(fields[1], version, location)
        else:
            yield Line(location, fields)
        first = False
