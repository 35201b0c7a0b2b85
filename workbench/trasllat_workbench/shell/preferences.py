"""What the window remembers between runs."""

import json
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from trasllat.pipeline.own_copy import data_folder
from trasllat.text.diagnostics import TrasllatError
from trasllat.text.files import make_folder, read_text, write_text

FORMAT = 1
_REMEMBERED = 10
T = TypeVar("T")


class Preferences:
    """JSON values by key. Nothing here is worth a dialog: a damaged file gives the defaults."""

    def __init__(self) -> None:
        self._path = data_folder() / "workbench.json"
        self._values: dict[str, Any] = {}
        self._is_newer = False
        self._writer = ThreadPoolExecutor(1, "preferences")
        with suppress(TrasllatError, ValueError, RecursionError):
            stored = json.loads(read_text(self._path))
            if isinstance(stored, dict) and isinstance(stored.get("format"), int):
                self._is_newer = stored["format"] > FORMAT
                self._values = stored if stored["format"] == FORMAT else {}

    def get(self, key: str, default: T) -> T:
        value = self._values.get(key)
        return value if isinstance(value, type(default)) else default

    def set(self, key: str, value: object) -> None:
        self._values[key] = value

    def paths(self, key: str) -> list[Path]:
        stored: list[object] = self.get(key, [])
        return [Path(name) for name in stored if isinstance(name, str)]

    def remember(self, key: str, path: Path) -> None:
        """Put it first among the recent `paths`."""
        self.set(key, [str(own) for own in dict.fromkeys([path, *self.paths(key)])][:_REMEMBERED])

    def save(self) -> None:
        self.save_soon().result()

    def save_soon(self) -> Future[None]:
        """Without waiting for the disk."""
        return self._writer.submit(
            self._write, json.dumps(self._values | {"format": FORMAT}, indent=1) + "\n"
        )

    def _write(self, text: str) -> None:
        """A later version's file is left as it is."""
        if not self._is_newer:
            with suppress(TrasllatError):
                make_folder(self._path.parent)
                write_text(self._path, text)
