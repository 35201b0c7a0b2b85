"""Names for new files, which must suit every system that a pair may travel to."""

import re

from trasllat.text.diagnostics import Location, error

_DEVICE = re.compile(r"(?i)(con|prn|aux|nul|com[1-9]|lpt[1-9]) *(?:\..*)?")
_FORBIDDEN = re.compile(r'[<>:"|?*\x00-\x1f]|[. ]$')


def check_portable(name: str, at: Location) -> None:
    """`name` is relative, with forward slashes. What Windows writes to `aux.trf` goes to a device."""
    for part in name.split("/"):
        if device := _DEVICE.fullmatch(part):
            raise error(at, f"Windows keeps the name '{device[1]}' for itself; use one like '{device[1]}_1'")
        if found := _FORBIDDEN.search(part):
            raise error(at, f"on Windows, a file's name cannot have {found[0]!r} there; leave it out")
