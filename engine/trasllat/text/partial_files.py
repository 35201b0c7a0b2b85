"""The hidden `.part` files in which a file is written before it takes its name.

A writer holds a lock on its partial file, and the system releases the lock when the process dies. So one
that nobody holds was abandoned, and can be removed.
"""

import os
import re
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

_NAME = re.compile(r"\.(?P<target>.+)\.(?P<mark>trasllat-)?(?P<number>[0-9a-f]{8})\.part(-journal)?", re.S)
_LONGEST_WRITE = 3600
"""Seconds after which a partial file counts as abandoned, where no lock can tell."""


def shortened(name: str, size: int) -> str:
    """The start of `name` that fits in `size` bytes, which is how file systems measure names."""
    name = name[:size]
    while len(os.fsencode(name)) > size:
        name = name[:-1]
    return name


@contextmanager
def partial_file(target: Path) -> Iterator[tuple[Path, BinaryIO]]:
    """A new, open file beside `target`. It is removed at the end, unless it has been renamed."""
    remove_abandoned(target)
    while True:
        path = target.with_name(f".{shortened(target.name, 80)}.trasllat-{os.urandom(4).hex()}.part")
        file = path.open("xb")
        try:
            with file:
                _lock(file.fileno(), wait=True)
                if path.exists():  # another process may have removed it just before it was locked
                    yield path, file
                    return
        finally:
            with suppress(OSError):
                path.unlink()


def remove_abandoned(target: Path) -> None:
    """Remove the partial files that killed processes have left in the folder of `target`."""
    with suppress(OSError):
        for name in os.listdir(target.parent):  # noqa: PTH208 (a path for each name would be much slower)
            if name.startswith(".") and (match := _NAME.fullmatch(name)):
                # Earlier versions did not mark the name, so a number such as a date may be the user's own.
                is_ours = match["mark"] or not match["number"].isdigit() or match["target"] == target.name
                if is_ours:
                    with suppress(OSError):
                        _remove_if_abandoned(target.with_name(name), bool(match["mark"]))


def _remove_if_abandoned(path: Path, writer_locks: bool) -> None:
    if path.is_symlink() or not path.is_file():
        return
    with path.open("rb") as file:
        if _lock(file.fileno(), wait=False) and writer_locks:
            path.unlink()  # while it is locked, so that a writer that has only just made it notices
            return
    if time.time() - path.stat().st_mtime > _LONGEST_WRITE:
        path.unlink()


def _lock(descriptor: int, wait: bool) -> bool:
    """False if this system or disk has no such locks. Raises `BlockingIOError` if another holds the lock."""
    if sys.platform == "win32":
        return False
    import fcntl

    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX | (0 if wait else fcntl.LOCK_NB))
    except BlockingIOError:
        raise
    except OSError:
        return False
    return True
