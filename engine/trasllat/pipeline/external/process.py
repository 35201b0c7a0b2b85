"""A program kept running between requests. A request and its answer each end in a terminator."""

import os
import shutil
import subprocess
import sys
import tempfile
import weakref
from contextlib import suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from threading import Thread
from typing import IO, NamedTuple

from trasllat.pipeline.external.programs import Command
from trasllat.text.diagnostics import TrasllatError, error

SECONDS = 20.0
"""The longest that a program may take over one segment, loading its files included."""
LONGEST_ANSWER = 50_000_000

_FITS_IN_PIPE = 4000
_NULL_STAND_IN = "\U0010fffd"
_LAST_BLANK = "[\U0010fffc]".encode()
_NO_CONSOLE = getattr(subprocess, "CREATE_NO_WINDOW", 0)
"""Windows would open a console beside the window for each program."""


class Protocol(NamedTuple):
    options: tuple[str, ...]
    """They make the program answer each request at once."""
    request_end: bytes
    answer_end: bytes


NULL_FLUSH = Protocol(("-z",), _LAST_BLANK + b"\0", _LAST_BLANK)
"""Some programs write more nulls than they read, or hold back a word that no blank follows. So a request
ends in a superblank of ours, and the answer is complete when that comes back."""


def _environment() -> dict[str, str]:
    environment = os.environ | {"LC_ALL": "C.UTF-8"}
    if getattr(sys, "frozen", False):  # the application's own libraries may not suit the system's programs
        environment["LD_LIBRARY_PATH"] = environment.get("LD_LIBRARY_PATH_ORIG", "")
    return environment


class _Running:
    """Threads do the waiting, because not every system can wait on a pipe with a time limit."""

    def __init__(self, arguments: list[str], terminator: bytes) -> None:
        self.owner = os.getpid()
        self.answers: SimpleQueue[bytes | None] = SimpleQueue()
        self.complaints = tempfile.TemporaryFile("a+b", buffering=0)  # noqa: SIM115
        try:
            self.child = subprocess.Popen(
                arguments,
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self.complaints,
                env=_environment(),
                creationflags=_NO_CONSOLE,
            )
        except OSError:
            self.complaints.close()
            raise
        Thread(target=self._listen, args=(self.child.stdout, terminator), daemon=True).start()

    def _listen(self, output: IO[bytes], terminator: bytes) -> None:
        pending = b""
        with output, suppress(OSError):
            while len(pending) < LONGEST_ANSWER and (data := output.read(1 << 16)):
                *answers, pending = (pending + data.replace(b"\0", b"")).split(terminator)
                if answers:
                    self.answers.put(b"".join(answers))
        self.answers.put(None)

    def send(self, data: bytes) -> None:
        if len(data) <= _FITS_IN_PIPE:
            self._write(data)
        else:
            Thread(target=self._write, args=(data,), daemon=True).start()

    def _write(self, data: bytes) -> None:
        assert self.child.stdin is not None
        with suppress(OSError, ValueError):  # the listener reports that the program has ended
            while data:
                data = data[self.child.stdin.write(data) :]

    def take_remarks(self) -> str:
        """What the program has written to standard error since this was last asked."""
        size = self.complaints.seek(0, os.SEEK_END)
        if not size:
            return ""
        self.complaints.seek(max(0, size - LONGEST_ANSWER))
        remarks = self.complaints.read()
        self.complaints.truncate(0)
        self.complaints.seek(0)  # on Windows the program writes from here, and not from the end
        return remarks.decode("utf-8", "replace")

    def stop(self) -> None:
        if self.owner == os.getpid():
            self.child.kill()
            self.child.wait()
        assert self.child.stdin is not None
        self.child.stdin.close()
        self.complaints.close()


class Process:
    """Starts at its first request, and again after a failure. It ends with this object, or with Python.

    It serves one thread at a time.
    """

    def __init__(self, command: Command, protocol: Protocol = NULL_FLUSH) -> None:
        self.command = command
        self._protocol = protocol
        self.remarks = ""
        """Its standard error during the last request."""
        self._running: _Running | None = None
        self._stop: weakref.finalize[[], Process] | None = None

    def __call__(self, request: str) -> str:
        data = request.replace("\0", _NULL_STAND_IN).encode("utf-8", "replace") + self._protocol.request_end
        running = self._running
        if running is None or running.owner != os.getpid() or not running.answers.empty():
            running = self._start()
        try:
            running.send(data)
            answer = running.answers.get(timeout=SECONDS)
            if answer is None:
                raise self._ended(running)
            self.remarks = running.take_remarks()
        except Empty:
            self.close()
            raise self._failure(f"gave no answer in {SECONDS:g} s, and was stopped") from None
        except BaseException:  # an answer still to come would be taken for that of the next request
            self.close()
            raise
        return answer.decode("utf-8", "replace").replace(_NULL_STAND_IN, "\0")

    def close(self) -> None:
        if self._stop is not None:
            self._stop()
        self._running = self._stop = None

    def _start(self) -> _Running:
        self.close()
        command = self.command
        executable = shutil.which(command.program)
        if executable is None:
            message = (
                f"this pair needs the program '{command.program}'; install the package {command.package}"
            )
            raise error(command.location, message)
        try:
            arguments = [executable, *self._protocol.options, *command.options, *command.files]
            running = _Running(arguments, self._protocol.answer_end)
        except OSError as cause:
            raise self._failure(f"could not start: {cause.strerror}") from None
        self._running, self._stop = running, weakref.finalize(self, running.stop)
        return running

    def _ended(self, running: _Running) -> TrasllatError:
        try:
            status = running.child.wait(1)
        except subprocess.TimeoutExpired:
            return self._failure("wrote no proper answer, and was stopped")
        how = f"crashed with signal {-status}" if status < 0 else f"ended with status {status}"
        said = " ".join(running.take_remarks()[-300:].split())
        return self._failure(f"{how}: {said}" if said else how)

    def _failure(self, what: str) -> TrasllatError:
        command = self.command
        files = ", ".join(Path(file).name for file in command.files)
        advice = f"; check {files}" if files else ""
        return error(command.location, f"'{command.program}' (package {command.package}) {what}{advice}")
