"""The input of `translate` and `trace`: a document of any format, or text that is read as it arrives."""

import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from io import BufferedReader
from pathlib import Path
from typing import Annotated, cast

from trasllat.cli.parameters import Option
from trasllat.formats.detection import FORMATS, LARGEST_DOCUMENT, format_of, is_archive
from trasllat.pipeline.pair import Pair
from trasllat.pipeline.parsed_input import PARSED_FORMATS
from trasllat.text.decoding import decode
from trasllat.text.diagnostics import Diagnostic, Location, error

Format = Annotated[
    str | None,
    Option(
        "-f",
        "--format",
        metavar="|".join([*FORMATS, *PARSED_FORMATS]),
        help="The input's format, if it is not to be detected.",
    ),
]
_CHUNK = 65_536


class Incoming:
    def __init__(self, file: BufferedReader, name: str) -> None:
        self.name = name
        self._file = file
        self._status = os.fstat(file.fileno())
        self.size = self._status.st_size if stat.S_ISREG(self._status.st_mode) else None
        self._head = self._read()
        # A pipe may deliver less than a signature at first.
        while len(self._head) < 64 and b"\n" not in self._head and (more := self._read()):
            self._head += more

    def format(self, asked: str | None) -> str:
        return format_of(self.whole() if is_archive(self._head) else self._head, self.name, asked)

    def chunks(self) -> Iterator[bytes]:
        yield self._head
        yield from iter(self._read, b"")

    def whole(self) -> bytes:
        data = bytearray()
        for chunk in self.chunks():
            data += chunk
            if max(len(data), self.size or 0) > LARGEST_DOCUMENT:
                raise error(
                    Location(self.name),
                    f"this file is larger than the limit of {LARGEST_DOCUMENT // 10**6} MB",
                )
        self._head = bytes(data)
        return self._head

    def text(self, pair: Pair, encoding: str | None, warnings: list[Diagnostic]) -> str:
        """The whole input, as text in the source language of `pair`."""
        return decode(self.whole(), self.name, encoding, is_known=pair.knows, warnings=warnings)

    def protect_from(self, output: Path | None) -> None:
        """Raise if writing to `output`, or else to standard output, would change this very file."""
        try:
            written = output.stat() if output else os.fstat(sys.stdout.fileno())
        except (OSError, ValueError):
            return
        if self.size is not None and os.path.samestat(written, self._status):
            raise error(
                Location(str(output or self.name)), "this is the input file; name another for the output"
            )

    def _read(self) -> bytes:
        try:
            return self._file.read1(_CHUNK)
        except OSError as cause:
            raise error(
                Location(self.name), f"cannot read this file: {str(cause.strerror).lower()}"
            ) from None


@contextmanager
def incoming(path: Path | None) -> Iterator[Incoming]:
    if path is None or path == Path("-"):
        yield Incoming(cast("BufferedReader", sys.stdin.buffer), "<stdin>")
        return
    try:
        file = path.open("rb")
    except OSError as cause:
        raise error(Location(str(path)), f"cannot read this file: {str(cause.strerror).lower()}") from None
    with file:
        yield Incoming(file, str(path))
