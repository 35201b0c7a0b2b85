"""Where the jobs of a document are kept, and how a job finds its document again after a move.

The jobs of `report.docx` are `report.docx.spa-cat.trjob`, `report.docx.spa-cat.2.trjob` and so on. They lie
beside the document, or in the user's data folder if they cannot.
"""

import os
import re
import sys
import time
from contextlib import suppress
from pathlib import Path, PureWindowsPath
from zlib import crc32

from trasllat.pipeline.own_copy import data_folder
from trasllat.text.diagnostics import TrasllatError
from trasllat.text.files import read_bytes
from trasllat.text.partial_files import shortened

SUFFIX = ".trjob"
_LONGEST_STEM = 255 - len(f".999{SUFFIX}-journal")
_ENDING = re.compile(rf"(?:\.(?P<number>[0-9]+))?(?P<conflict>[ ._].*[ck]onfli[ckt].*)?\{SUFFIX}", re.I)
"""What follows the stem. Sync clients keep the loser of a conflict under a name that says so."""


def own_folder() -> Path:
    return data_folder() / "jobs"


def jobs_beside(document: Path, pair: str) -> list[Path]:
    """If the document is a symbolic link, those beside its target count too."""
    places = [document, Path(os.path.realpath(document))] if os.path.islink(document) else [document]  # noqa: PTH114
    found = (path for place in places for path in _series(place.parent, *_stems(place.name, pair)))
    return list({os.path.realpath(path): path for path in found}.values())


def own_jobs(document: Path, pair: str) -> list[Path]:
    """The jobs in the data folder that were made for a document at this very path."""
    return _series(own_folder(), _own_stem(document, pair))


def jobs_of(document: Path, pair: str) -> list[Path]:
    """The jobs beside a document, and then those in the data folder."""
    return [*jobs_beside(document, pair), *own_jobs(document, pair)]


def own_namesakes(document: Path, pair: str) -> list[Path]:
    """The jobs in the data folder of documents of this name, in whichever folder."""
    start = shortened(f"{document.name}.{pair}.", _LONGEST_STEM - 20)
    names = (name for name in _names_in(own_folder()) if name.startswith(start) and name.endswith(SUFFIX))
    return [own_folder() / name for name in names]


def place_beside(document: Path, pair: str) -> Path:
    return _next_in_series(document.parent, _stems(document.name, pair)[-1])


def own_place(document: Path | None, pair: str) -> Path:
    """A free name in the data folder. A typed text has no `document`, and is named by the time."""
    stem = _own_stem(document, pair) if document else time.strftime("text-%Y-%m-%d-%H%M")
    return _next_in_series(own_folder(), stem)


def is_conflict_copy(path: Path, document: Path, pair: str) -> bool:
    ending = _ending(path.name, *_stems(document.name, pair))
    return bool(ending and ending["conflict"])


def saved_at(path: Path) -> int:
    try:
        return path.stat().st_mtime_ns
    except OSError:
        return 0


def document_of_job(path: Path, recorded: str, pair: str, data: bytes) -> str:
    """Where the document of the job at `path` is now, if it was at `recorded` and held `data`."""
    if not recorded:
        return ""
    beside = path.with_name(PureWindowsPath(recorded).name or path.name)  # it may come from any system
    renamed = path.with_name(path.name.rpartition(f".{pair}")[0] or path.name)
    is_there = os.path.exists(beside)  # noqa: PTH110 (it is false on any failure)
    if is_there and _ending(path.name, *_stems(beside.name, pair)):
        return str(beside)
    for candidate in (renamed, beside):
        with suppress(OSError, TrasllatError):
            if candidate.stat().st_size == len(data) and read_bytes(candidate) == data:
                return str(candidate)
    is_lost = not os.path.exists(Path(recorded).parent) or not Path(recorded).is_absolute()  # noqa: PTH110
    return str(beside) if is_lost and path.parent != own_folder() else recorded


class Folder:
    """A folder that is held open, so that the system can say where it has been moved to.

    Windows has no need of it, since it moves no folder in which a job is open.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self._descriptor: int | None = None
        with suppress(OSError):
            self._descriptor = os.open(path, os.O_RDONLY)

    def moved_to(self) -> Path | None:
        """None if it is where it was, or has been deleted."""
        if self._descriptor is not None:
            with suppress(OSError):
                now = _path_of(self._descriptor)
                is_same = os.path.samestat(now.stat(), os.fstat(self._descriptor))
                if is_same and now != Path(os.path.realpath(self.path)):
                    return now
        return None

    def close(self) -> None:
        if self._descriptor is not None:
            os.close(self._descriptor)
            self._descriptor = None


def _path_of(descriptor: int) -> Path:
    if sys.platform == "darwin":
        import fcntl

        return Path(os.fsdecode(fcntl.fcntl(descriptor, fcntl.F_GETPATH, bytes(1024)).rstrip(b"\0")))
    return Path(f"/proc/self/fd/{descriptor}").readlink()


def _stems(name: str, pair: str) -> tuple[str, str]:
    """What the names of a document's jobs start with: in full, and cut short if the file system needs it."""
    return f"{name}.{pair}", _fitted(f"{name}.{pair}", _LONGEST_STEM)


def _own_stem(document: Path, pair: str) -> str:
    folder = crc32(os.fsencode(os.path.realpath(document.parent)))
    return f"{_fitted(f'{document.name}.{pair}', _LONGEST_STEM - 10)}.f{folder:08x}"


def _fitted(stem: str, size: int) -> str:
    encoded = os.fsencode(stem)
    return stem if len(encoded) <= size else f"{shortened(stem, size - 9)}~{crc32(encoded):08x}"


def _ending(name: str, *stems: str) -> re.Match[str] | None:
    endings = (_ENDING.fullmatch(name, len(stem)) for stem in stems if name.startswith(stem))
    return next(filter(None, endings), None)


def _names_in(folder: Path) -> list[str]:
    try:
        return sorted(os.listdir(folder))  # noqa: PTH208 (a path for each name would be much slower)
    except OSError:
        return []


def _series(folder: Path, *stems: str) -> list[Path]:
    return [folder / name for name in _names_in(folder) if _ending(name, *stems)]


def _next_in_series(folder: Path, stem: str) -> Path:
    """The number is higher than all others, so that numbers tell the order even where there are gaps."""
    endings = filter(None, (_ending(name, stem) for name in _names_in(folder)))
    number = max((int(own["number"] or 1) for own in endings if not own["conflict"]), default=0) + 1
    while os.path.lexists(path := folder / f"{stem}{f'.{number}' if number > 1 else ''}{SUFFIX}"):
        number += 1
    return path
