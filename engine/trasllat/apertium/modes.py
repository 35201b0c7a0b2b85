"""Apertium's modes: the row of programs that translates in one direction. Nothing here runs them."""

import os
import shlex
from pathlib import Path
from typing import NamedTuple

from trasllat.text.diagnostics import Location, did_you_mean, error
from trasllat.text.files import read_bytes, read_text
from trasllat.text.xml_file import XmlFile

MODES_FILE = "modes.xml"
_PREFIXES = ("/usr/local/share/apertium", "/opt/homebrew/share/apertium", "/usr/share/apertium")
_PLACEHOLDERS = {"$1": ["-g"], "$2": []}
"""What `apertium` puts in place of a mode's parameters."""


class Call(NamedTuple):
    words: list[str]
    location: Location


class Mode(NamedTuple):
    name: str
    calls: list[Call]
    folder: Path
    """What its relative file names start from."""
    is_checkout: bool = False


def installed_modes() -> dict[str, Path]:
    folders = [
        Path(prefix) / "modes" for prefix in (os.environ.get("APERTIUM_DATADIR"), *_PREFIXES) if prefix
    ]
    return dict(
        sorted({path.stem: path for folder in folders[::-1] for path in folder.glob("*.mode")}.items())
    )


def find_mode(name: str, checkout: Path | None = None) -> Mode:
    """`name` is an installed mode, a mode file, a checkout with one mode, or a checkout's path and a mode."""
    path, installed = Path(name), installed_modes()
    if checkout:
        return _one_of(checkout, name)
    if path.suffix.lower() == ".mode":
        return read_mode(path)
    if name in installed:
        return read_mode(installed[name])
    if path.name == MODES_FILE or os.path.isfile(path / MODES_FILE):  # noqa: PTH113 (false on any failure)
        return _one_of(path, None)
    if os.path.isfile(path.parent / MODES_FILE):  # noqa: PTH113
        return _one_of(path.parent, path.name)
    hint = did_you_mean(name, installed) or "; install its pair, or give a folder with modes.xml as --source"
    raise error(Location(name), f"there is no such Apertium mode{hint}")


def _one_of(checkout: Path, name: str | None) -> Mode:
    modes = checkout_modes(checkout)
    if name is None and len(modes) == 1:
        return next(iter(modes.values()))
    if name not in modes:
        what = f"there is no mode '{name}' here" if name else "name one of its modes, as FOLDER/MODE"
        raise error(Location(str(checkout)), f"{what}; it has {', '.join(modes) or 'none'}")
    return modes[name]


def read_mode(path: Path) -> Mode:
    text = read_text(path).replace("\\\n", " ")
    lexer = shlex.shlex(text, posix=True, punctuation_chars=True)
    lexer.whitespace_split = True
    calls = [Call([], Location(str(path), 1))]
    try:
        for word in lexer:
            if word == "|":
                calls.append(Call([], Location(str(path), lexer.lineno)))
            elif word and not word.strip("();<>|&"):
                raise ValueError(f"'{word}' needs a shell, and only programs joined by '|' are imported")
            else:
                calls[-1].words.extend(_PLACEHOLDERS.get(word, [word]))
    except ValueError as cause:
        raise error(
            Location(str(path), lexer.lineno), f"this mode cannot be read: {str(cause).lower()}"
        ) from None
    return Mode(path.stem, calls, path.parent)


def checkout_modes(checkout: Path) -> dict[str, Mode]:
    """`checkout` is `modes.xml`, or its folder."""
    path = checkout if checkout.suffix.lower() == ".xml" else checkout / MODES_FILE
    xml = XmlFile(read_bytes(path), str(path))
    modes: list[Mode] = []

    def start(element: str, attributes: dict[str, str]) -> None:
        if element not in ("mode", "program", "file", "arg"):
            return
        name = attributes.get("name", "")
        if not name:
            raise xml.error(f"<{element}> needs the attribute 'name'")
        if element == "mode":
            if Path(name).name != name or name.startswith("."):
                raise xml.error(f"'{name}' cannot be the name of a file, so it cannot name a mode")
            modes.append(Mode(name, [], path.parent, True))
            return
        if modes and element == "program":
            modes[-1].calls.append(Call([], xml.location))
        if not modes or not modes[-1].calls:
            raise xml.error(
                f"<{element}> must be inside a {'<mode>' if element == 'program' else '<program>'}"
            )
        for word in [name] if element == "file" else name.split():
            modes[-1].calls[-1].words.extend(_PLACEHOLDERS.get(word, [word]))

    xml.parse(start)
    return {mode.name: mode for mode in modes}
