"""The ZIP archives that DOCX and ODT documents are. Nothing is unpacked to disk."""

import io
import zipfile
import zlib
from collections.abc import Mapping
from copy import copy

from trasllat.text.diagnostics import Location, TrasllatError, error

LARGEST_UNPACKED = 1_000_000_000
LARGEST_XML = 100_000_000
"""Bytes, of all the parts that are read as text."""
MOST_ENTRIES = 10_000

_ODT = b"application/vnd.oasis.opendocument.text"
_OTHERS = {"xl/": "a spreadsheet", "ppt/": "a presentation"}


class Package:
    def __init__(self, data: bytes, name: str) -> None:
        self.name = name
        self._data = data
        self._unpacked = 0
        try:
            self._archive = zipfile.ZipFile(io.BytesIO(data))
        except (zipfile.BadZipFile, ValueError, NotImplementedError, OSError):
            raise self.damaged("it is cut short, or not a ZIP archive at all") from None
        entries = self._archive.infolist()
        self.names = list(dict.fromkeys(entry.filename for entry in entries))
        if len(entries) > MOST_ENTRIES:
            raise self._refusal(f"this archive has more than the limit of {MOST_ENTRIES:,} entries")
        # zipfile stops at the size that an entry declares, so the declared sizes can be trusted.
        if sum(entry.file_size for entry in entries) > LARGEST_UNPACKED:
            raise self._refusal(
                f"this archive unpacks to more than the limit of {LARGEST_UNPACKED // 10**6} MB"
            )
        if any(entry.flag_bits & 1 for entry in entries):
            raise self.encrypted()

    def format(self) -> str:
        if "content.xml" in self.names:
            kind = self.read("mimetype") if "mimetype" in self.names else _ODT
            if kind.startswith(_ODT):
                return "odt"
            what = "an OpenDocument spreadsheet, presentation or drawing"
        elif any(name.startswith("word/") for name in self.names):
            return "docx"
        elif "encrypted-package" in self.names:
            raise self.encrypted()
        else:
            found = (
                what for folder, what in _OTHERS.items() for name in self.names if name.startswith(folder)
            )
            what = next(found, "a ZIP archive")
        raise self._refusal(f"this is {what}, not a DOCX or ODT text document")

    def read(self, name: str) -> bytes:
        if name not in self.names:
            raise self.damaged(f"it has no {name}")
        self._count(self._archive.getinfo(name).file_size)
        return self._entry(name)

    def inner(self, name: str) -> "Package":
        """An entry that is an archive too. All that it unpacks to counts towards this one's limit."""
        package = Package(self.read(name), f"{self.name}({name})")
        self._count(sum(entry.file_size for entry in package._archive.infolist()))
        return package

    def _count(self, size: int) -> None:
        self._unpacked += size
        if self._unpacked > LARGEST_XML:
            raise self._refusal(
                f"its text and markup unpack to more than the limit of {LARGEST_XML // 10**6} MB"
            )

    def repacked(self, parts: Mapping[str, bytes]) -> bytes:
        """The archive with new contents for some entries. All keep their order, dates and compression."""
        if not parts:
            return self._data
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w") as archive:
            for name in self.names:
                entry = copy(self._archive.getinfo(name))
                entry.extra = b""
                archive.writestr(entry, parts[name] if name in parts else self._entry(name))
        return packed.getvalue()

    def check(self) -> None:
        """Find a damaged picture now, rather than when the work of translating is done."""
        for name in self.names:
            self._entry(name)

    def _entry(self, name: str) -> bytes:
        entry = self._archive.getinfo(name)
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise self.damaged(f"{name} is compressed in a way that documents do not use")
        try:
            with self._archive.open(entry) as file:
                return file.read(entry.file_size + 1)
        except (zipfile.BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError, OSError):
            raise self.damaged(f"{name} cannot be unpacked") from None

    def damaged(self, cause: str) -> TrasllatError:
        return self._refusal(f"this document is damaged: {cause}; get another copy, or save it again")

    def encrypted(self) -> TrasllatError:
        return self._refusal("this document is encrypted; save a copy without its password")

    def _refusal(self, message: str) -> TrasllatError:
        return error(Location(self.name), message)
