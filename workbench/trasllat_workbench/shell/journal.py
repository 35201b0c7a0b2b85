"""A copy of the unsaved edits on disk, so that they outlive a crash or a kill."""

import hashlib
import json
import os
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QLockFile

from trasllat.pipeline.own_copy import data_folder
from trasllat.text.diagnostics import TrasllatError
from trasllat.text.files import make_folder, read_bytes, write_text

FORMAT = 1


class Unsaved(NamedTuple):
    text: str
    base: str
    """The digest of the saved file that the edits started from."""


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


class Journal:
    """Each window has its own, locked while it lives, so that no other takes its edits for orphans."""

    def __init__(self) -> None:
        self._folder = data_folder() / "unsaved"
        self._path = self._folder / f"{os.urandom(8).hex()}.json"
        self._lock = _lock_of(self._path)
        # Not the engine's thread, which may be the very thing that hangs.
        self._writer = ThreadPoolExecutor(1, "journal")

    def keep(self, manifest: Path, edits: Mapping[str, Unsaved]) -> None:
        if edits and not self._lock.isLocked():
            with suppress(TrasllatError):
                make_folder(self._folder)
                self._lock.tryLock(0)
        self._writer.submit(self._write, manifest, dict(edits))

    def recover(self, manifest: Path) -> dict[str, Unsaved]:
        """Take over the edits to this pair that the last window to die left behind."""
        with suppress(OSError):
            for path in sorted(self._folder.glob("*.json"), key=os.path.getmtime, reverse=True):
                lock = _lock_of(path)
                if path != self._path and (edits := _read(path, manifest)) and lock.tryLock(0):
                    self._lock.tryLock(0)
                    self._writer.submit(path.replace, self._path).result()
                    lock.unlock()
                    return edits
        return {}

    def close(self) -> None:
        self._writer.submit(self._write, Path(), {}).result()
        self._lock.unlock()

    def _write(self, manifest: Path, edits: dict[str, Unsaved]) -> None:
        with suppress(OSError, TrasllatError):
            if edits:
                write_text(self._path, json.dumps({"format": FORMAT, "pair": str(manifest), "files": edits}))
            else:
                self._path.unlink(missing_ok=True)


def _lock_of(path: Path) -> QLockFile:
    lock = QLockFile(str(path.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # stale only when its process is gone
    return lock


def _read(path: Path, manifest: Path) -> dict[str, Unsaved]:
    with suppress(TrasllatError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        stored = json.loads(read_bytes(path))
        if (stored["format"], stored["pair"]) == (FORMAT, str(manifest)):
            return {name: Unsaved(str(text), str(base)) for name, (text, base) in stored["files"].items()}
    return {}
