"""Reading and writing files, with failures as diagnostics."""

import os
import stat
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from trasllat.text.decoding import decode
from trasllat.text.diagnostics import Location, error

LARGEST_DATA_FILE = 200_000_000


def read_bytes(path: Path, limit: int = LARGEST_DATA_FILE) -> bytes:
    try:
        with path.open("rb") as file:
            size = os.fstat(file.fileno()).st_size
            # Windows commits memory for all that is asked for, however little there is to read.
            data = b"" if size > limit else file.read(size + 1)
            if len(data) > size:  # a pipe has no size
                data += file.read(limit - size)
    except (OSError, ValueError) as cause:
        raise error(Location(str(path)), f"cannot read this file: {_reason(cause)}") from None
    if max(size, len(data)) > limit:
        raise error(Location(str(path)), f"this file is larger than the limit of {limit // 10**6} MB")
    return data


def read_text(path: Path) -> str:
    """The text of a rule or data file, with its line ends made `\\n`."""
    return data_text(read_bytes(path), str(path))


def data_text(data: bytes, name: str) -> str:
    from unicodedata import normalize

    return normalize("NFC", decode(data, name).replace("\r\n", "\n").replace("\r", "\n"))


def is_read_only(path: Path) -> bool:
    """Whether a file or folder is there and is not to be written. Its mode counts for root too."""
    try:
        mode = path.stat().st_mode
    except OSError:
        return False
    return not (mode & 0o222 and os.access(path, os.W_OK, effective_ids=sys.platform != "win32"))


@contextmanager
def replacing(path: Path, must_be_new: bool = False) -> Iterator[BinaryIO]:
    """A file that takes the place of `path` once it is complete, and vanishes otherwise.

    It never replaces a read-only file, and with `must_be_new` it replaces none at all.
    """
    from trasllat.text.partial_files import partial_file

    try:
        if path.exists() and not path.is_file():  # a device or a pipe cannot be replaced
            with path.open("wb") as file:
                yield file
            return
        target = Path(os.path.realpath(path))
        _refuse_read_only(target)
        with partial_file(target) as (draft, file):
            yield file
            file.flush()
            os.fsync(file.fileno())
            if sys.platform == "win32":  # it renames no file that is open
                file.close()
            (_put_in_free_place if must_be_new else _put_in_place)(draft, target)
    except OSError as cause:
        raise error(Location(str(path)), f"cannot write this file: {_reason(cause)}") from None


def _refuse_read_only(path: Path) -> None:
    if is_read_only(path):
        raise PermissionError("it is read-only; choose another name, or allow writing to it")


def _put_in_free_place(draft: Path, target: Path) -> None:
    """Of two processes that make the same link, only one succeeds."""
    try:
        target.hardlink_to(draft)
    except OSError:  # the name is taken, or this disk has no links
        if os.path.lexists(target):
            raise FileExistsError("another program has just made a file of this name") from None
        _put_in_place(draft, target)


def _put_in_place(draft: Path, target: Path) -> None:
    _refuse_read_only(target)  # it may have been protected during a long translation
    if sys.platform != "win32":
        if target.exists():
            draft.chmod(stat.S_IMODE(target.stat().st_mode))
        draft.replace(target)
        return
    # Windows replaces no file that is open, and a virus scanner or an indexer opens each for a moment.
    for pause in (0.02, 0.1, 0.3, 0):
        with suppress(PermissionError):
            draft.replace(target)
            return
        time.sleep(pause)
    raise PermissionError("it is read-only, or open in another program")


def write_text(path: Path, text: str) -> None:
    with replacing(path) as file:
        file.write(text.encode("utf-8", "replace"))


def make_folder(path: Path) -> None:
    try:
        path.mkdir(parents=True, exist_ok=True)
    except OSError as cause:
        raise error(Location(str(path)), f"cannot make this folder: {_reason(cause)}") from None


def _reason(cause: Exception) -> str:
    return str(getattr(cause, "strerror", None) or cause).lower()
