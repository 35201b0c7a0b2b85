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

from trasllat.lexicon.shelf import Packed
from trasllat.text.diagnostics import TrasllatError
from trasllat.text.expressions import SOUND
from trasllat.text.files import make_folder, replacing

FORMAT = 3
MOST_FILES = 40
_CHECKSUM_SIZE = 4
_MOST_EXPRESSIONS = 5000
_WORTH_KEEPING = 10
_KEPT: list[int] = []
"""How many expressions were known each time that the cache was read or written."""
_COMPILERS = (
    "lexicon/**/*.py",
    "pipeline/lexicon.py",
    "text/expressions.py",
    "transfer/morphtrans/*.py",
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
    return marshal.loads(cached_bytes(kind, inputs, lambda: marshal.dumps(build())))


def cached_bytes(kind: str, inputs: Iterable[bytes], build: Callable[[], bytes]) -> Packed:
    path = _path(kind, inputs)
    data: Packed | None = _load(path)
    if data is None:
        data = build()
        _store(path, data)
    return data


def recall_expressions() -> None:
    """Compiling a pair's regular expressions only to see that they are sound is a third of its start-up."""
    if not _KEPT:
        if known := _load(_path("expressions", ())):
            SOUND.update(marshal.loads(known))
        _KEPT.append(len(SOUND))


def keep_expressions() -> None:
    if len(SOUND) >= _KEPT[-1] + _WORTH_KEEPING:
        _KEPT.append(len(SOUND))
        _store(_path("expressions", ()), marshal.dumps(dict(list(SOUND.items())[-_MOST_EXPRESSIONS:])))


def _path(kind: str, inputs: Iterable[bytes]) -> Path:
    key = hashlib.sha256(_compiler_version())
    for data in inputs:
        key.update(len(data).to_bytes(8, "big"))
        key.update(data)
    return cache_folder() / f"{kind}-{key.hexdigest()[:32]}.compiled"


def _load(path: Path) -> memoryview | None:
    with suppress(OSError):
        stored = memoryview(path.read_bytes())
        if len(stored) > _CHECKSUM_SIZE and stored[:_CHECKSUM_SIZE] == _checksum(stored[_CHECKSUM_SIZE:]):
            with suppress(OSError):
                path.touch()
            return stored[_CHECKSUM_SIZE:]
    return None


@cache
def _compiler_version() -> bytes:
    """Any change to a compiler's source makes what was compiled stale."""
    engine = Path(__file__).parent.parent
    modules = [module for pattern in _COMPILERS for module in sorted(engine.glob(pattern))]
    sources = b"".join(module.read_bytes() for module in modules)
    return hashlib.sha256(f"{FORMAT} {sys.version_info[:2]} ".encode() + sources).digest()


def _checksum(data: Packed) -> bytes:
    return zlib.crc32(data).to_bytes(_CHECKSUM_SIZE, "big")


def _store(path: Path, data: bytes) -> None:
    with suppress(OSError, TrasllatError):
        make_folder(path.parent)
        with replacing(path) as file:
            file.write(_checksum(data))
            file.write(data)
        by_last_use = sorted(path.parent.glob("*.compiled"), key=lambda other: other.stat().st_mtime)
        for old in by_last_use[:-MOST_FILES]:
            old.unlink()
