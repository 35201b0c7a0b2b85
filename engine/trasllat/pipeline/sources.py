"""The files that a pair may read: those in its own folder and in the bundled data, and no others."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path, PurePosixPath, PureWindowsPath

import trasllat_pairs
from trasllat.text.diagnostics import Location, error
from trasllat.text.files import data_text, read_bytes

BUNDLED = Path(trasllat_pairs.__file__).resolve().parent


@dataclass(frozen=True)
class SourceFile:
    name: str
    """As manifests give it: relative, with forward slashes."""
    path: str
    data: bytes

    @cached_property
    def text(self) -> str:
        return data_text(self.data, self.path)


class Sources:
    def __init__(self, folders: Sequence[Path], edits: Mapping[str, str] | None = None) -> None:
        """A name is looked for in `folders`, then in the bundled data. `edits` is unsaved text, by name."""
        self.folders = [*(folder.resolve() for folder in folders), BUNDLED]
        self.edits = dict(edits or {})
        self.log: list[SourceFile] = []
        """Every read, in order, so that what is built from files can know which."""
        self._files: dict[str, SourceFile] = {}

    def find(self, name: str, named_at: Location) -> Path:
        relative = PurePosixPath(name.replace("\\", "/"))
        if PureWindowsPath(name).anchor or ".." in relative.parts or "\0" in name or not relative.parts:
            raise error(
                named_at, f"'{name}' is outside the pair's folder; copy the file there and name it so"
            )
        for folder in self.folders:
            path = folder / relative
            if os.path.isfile(path):  # noqa: PTH113 (unlike Path.is_file, it is false on any failure)
                if not path.resolve().is_relative_to(folder):
                    raise error(
                        named_at, f"'{name}' is a link that leads out of the pair's folder; copy the file"
                    )
                return path
        if name in self.edits:  # it has not been saved yet
            return self.folders[0] / relative
        raise error(named_at, f"there is no file '{name}' in {self.folders[0]}")

    def read(self, name: str, named_at: Location) -> SourceFile:
        if name not in self._files:
            path = self.find(name, named_at)
            data = self.edits[name].encode("utf-8", "replace") if name in self.edits else read_bytes(path)
            self._files[name] = SourceFile(name, str(path), data)
        self.log.append(self._files[name])
        return self._files[name]

    def read_so_far(self) -> dict[str, SourceFile]:
        return dict(self._files)

    def read_beside(self, name: str, named_at: Location) -> SourceFile:
        """`name` is relative to the file in which it stands, at `named_at`."""
        folder = PurePosixPath(self.name_of(named_at.file) or "").parent
        if PureWindowsPath(name).anchor:
            return self.read(name, named_at)
        return self.read(os.path.normpath(folder / name).replace("\\", "/"), named_at)

    def name_of(self, path: str) -> str | None:
        """The name by which a manifest would call the file at `path`."""
        whole = Path(path).parent.resolve() / Path(path).name
        return next((whole.relative_to(f).as_posix() for f in self.folders if whole.is_relative_to(f)), None)
