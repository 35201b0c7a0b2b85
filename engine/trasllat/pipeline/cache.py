"""Compiled dictionaries and tagger models in the user's cache folder, keyed by what they were made from.

A file is a checksum and plain `marshal` data (numbers, strings, tuples, lists, dicts): nothing in it is ever
run. One that is missing, stale or damaged is built again, and a folder that cannot be written is no error.
"""

import hashlib
import marshal
import os
import sys
import zlib
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from trasllat.text.diagnostics import TrasllatError
from trasllat.text.files import make_folder, replacing

FORMAT = 2
MOST_FILES = 40
_CHECKSUM_SIZE = 4
_COMPILERS = (
    "lexicon/**/*.py",
    "pipeline/lexicon.py",
    "analysis/counts.py",
    "analysis/markov.py",
    "analysis/transitions.py",
)


def cache_folder() -> Path:
    if named := os.environ.get("TRASLLAT_CACHE"):
        return Path(named)
    from platformdirs import user_cache_path

    return user_cache_path("trasllat", appauthor=False)


def cached(kind: str, inputs: Iterable[bytes], build: Callable[[], Any]) -> Any:
    """What `build` returns, or returned before for the same `inputs`."""
    key = hashlib.sha256(_compiler_version())
    for data in inputs:
        key.update(len(data).to_bytes(8, "big"))
        key.update(data)
    path = cache_folder() / f"{kind}-{key.hexdigest()[:32]}.compiled"
    with suppress(OSError, ValueError, EOFError, TypeError):
        stored = memoryview(path.read_bytes())
        if stored[:_CHECKSUM_SIZE] == _checksum(stored[_CHECKSUM_SIZE:]):
            with suppress(OSError):
                path.touch()
            return marshal.loads(stored[_CHECKSUM_SIZE:])
    value = build()
    with suppress(OSError, TrasllatError):
        _store(path, marshal.dumps(value))
    return value


@cache
def _compiler_version() -> bytes:
    """Any change to a compiler's source makes what was compiled stale."""
    engine = Path(__file__).parent.parent
    modules = [module for pattern in _COMPILERS for module in sorted(engine.glob(pattern))]
    sources = b"".join(module.read_bytes() for module in modules)
    if not sources:  # an application may be built without them
        from importlib.metadata import version

        sources = version("trasllat").encode()
    return hashlib.sha256(f"{FORMAT} {sys.version_info[:2]} ".encode() + sources).digest()


def _checksum(data: bytes | memoryview) -> bytes:
    return zlib.crc32(data).to_bytes(_CHECKSUM_SIZE, "big")


def _store(path: Path, data: bytes) -> None:
    make_folder(path.parent)
    with replacing(path) as file:
        file.write(_checksum(data))
        file.write(data)
    by_last_use = sorted(path.parent.glob("*.compiled"), key=lambda other: other.stat().st_mtime)
    for old in by_last_use[:-MOST_FILES]:
        old.unlink()
