"""The files that an export must never replace: source documents, jobs and memories."""

import os
from pathlib import Path
from unicodedata import normalize

from trasllat.assist.database import is_own_database
from trasllat.assist.jobs.job import Job
from trasllat.assist.jobs.places import SUFFIX, jobs_beside
from trasllat.assist.memory.store import memory_path
from trasllat.text.diagnostics import Location, error
from trasllat.text.files import read_bytes


def check_destination(path: Path, job: Job) -> None:
    """Raise `TrasllatError` if an export of `job` may not be written to `path`."""
    real = Path(os.path.realpath(path))
    memories = memory_path(job.brief.source, job.brief.target).parent
    if (
        any(own.name.lower().removesuffix("-journal").endswith(SUFFIX) for own in (path, real))
        or (real.parent == memories and real.suffix == ".sqlite")
        or (os.path.isfile(real) and is_own_database(real))  # noqa: PTH113 (it is false on any failure)
    ):
        raise error(Location(str(path)), "this is a job or a memory; choose another name")
    check_not_source(path, job)


def check_not_source(path: Path, job: Job) -> None:
    """Raise `TrasllatError` if `path` is the document of `job` under any name, or that of another job."""
    if job.brief.name and (_is_same_name(path, Path(job.brief.name)) or _is_same_file(path, job)):
        raise error(Location(str(path)), "this is the source document; choose another name")
    if os.path.exists(path) and jobs_beside(path, job.brief.pair):  # noqa: PTH110
        raise error(Location(str(path)), "this is the source document of another job; choose another name")


def _is_same_name(first: Path, second: Path) -> bool:
    """To Windows and macOS, and so in a folder shared with them, letter case makes no difference."""
    return len({normalize("NFC", os.path.realpath(path)).casefold() for path in (first, second)}) == 1


def _is_same_file(path: Path, job: Job) -> bool:
    """The contents tell the document wherever it has been moved or copied to."""
    try:
        if path.is_file() and 0 < path.stat().st_size == len(job.data) and read_bytes(path) == job.data:
            return True
        return path.samefile(job.brief.name)
    except OSError:
        return False
