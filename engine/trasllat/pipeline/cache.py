"""Compiled dictionaries in the user's cache folder, keyed by what they were made from.

A file is a digest and plain `marshal` data (numbers, strings, tuples, lists, dicts): nothing in it is ever
run. One that is missing, stale or damaged is built again, and a folder that cannot be written is no error.
"""

import hashlib
import marshal
import os
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

import trasllat.lexicon
from trasllat.text.diagnostics import TrasllatError
from trasllat.text.files import make_folder, replacing

FORMAT = 1
MOST_FILES = 40
_DIGEST_SIZE = hashlib.sha256().digest_size


def cache_folder() -> Path:
    from platformdirs import user_cache_path

    return Path(os.environ.get("TRASLLAT_CACHE") or user_cache_path("trasllat", appauthor=False))


def cached(kind: str, inputs: Iterable[bytes], build: Callable[[], Any]) -> Any:
    """What `build` returns, or returned before for the same `inputs`."""
    key = hashlib.sha256(_compiler_version())
    for data in inputs:
        key.update(len(data).to_bytes(8, "big"))
        key.update(data)
    path = cache_folder() / f"{kind}-{key.hexdigest()[:32]}.compiled"
    with suppress(OSError, ValueError, EOFError, TypeError):
        stored = memoryview(path.read_bytes())
        if stored[:_DIGEST_SIZE] == hashlib.sha256(stored[_DIGEST_SIZE:]).digest():
            with suppress(OSError):
                path.touch()
            return marshal.loads(stored[_DIGEST_SIZE:])
    value = build()
    with suppress(OSError, TrasllatError):
        _store(path, marshal.dumps(value))
    return value


def _compiler_version() -> bytes:
    """Any change to the compiler's source makes what it compiled stale."""
    modules = sorted(Path(trasllat.lexicon.__file__).parent.rglob("*.py"))
    return f"{FORMAT} {sys.version_info[:2]} ".encode() + b"".join(module.read_bytes() for module in modules)


def _store(path: Path, data: bytes) -> None:
    make_folder(path.parent)
    with replacing(path) as file:
        file.write(hashlib.sha256(data).digest())
        file.write(data)
    by_last_use = sorted(path.parent.glob("*.compiled"), key=lambda other: other.stat().st_mtime)
    for old in by_last_use[:-MOST_FILES]:
        old.unlink()
