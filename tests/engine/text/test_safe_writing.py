"""No write replaces a read-only file, and what a killed writer leaves behind is cleared."""

import os
import subprocess
import sys

import pytest

from trasllat.assist.memory.entry import Entry
from trasllat.assist.memory.store import Memory
from trasllat.formats.inline import Formatted
from trasllat.text.diagnostics import TrasllatError
from trasllat.text.files import replacing, write_text

WRITER = """
import pathlib, sys
from trasllat.text.files import replacing
with replacing(pathlib.Path(sys.argv[1])) as file:
    print(flush=True)
    sys.stdin.readline()
    file.write(b"whole")
"""


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def test_a_read_only_file_is_not_replaced_even_through_a_link(tmp_path):
    (protected := tmp_path / "final.txt").write_text("final")
    protected.chmod(0o444)
    (tmp_path / "link.txt").symlink_to(protected)
    for name in ("final.txt", "link.txt"):
        with pytest.raises(TrasllatError, match="read-only"):
            write_text(tmp_path / name, "new")
    assert (protected.read_text(), names(tmp_path)) == ("final", ["final.txt", "link.txt"])


def test_a_file_that_is_protected_or_made_during_the_write_is_not_replaced(tmp_path):
    with pytest.raises(TrasllatError, match="read-only"), replacing(tmp_path / "a"):
        (tmp_path / "a").touch(0o444)
    with pytest.raises(TrasllatError, match="just made"), replacing(tmp_path / "b", must_be_new=True):
        (tmp_path / "b").write_text("theirs")
    assert (tmp_path / "b").read_text() == "theirs"


def test_a_read_only_memory_is_read_but_not_written(tmp_path):
    memory = Memory(tmp_path / "memory.sqlite")
    memory.add([Entry(Formatted("uno"), Formatted("u"))], "a.txt")
    memory.path.chmod(0o444)
    with pytest.raises(TrasllatError, match="read-only"):
        memory.add([Entry(Formatted("dos"), Formatted("dos"))], "a.txt")
    assert list(memory.exact(["uno", "dos"])) == ["uno"]


@pytest.mark.skipif(sys.platform == "win32", reason="there only age tells an abandoned file")
def test_the_partial_file_of_a_killed_writer_is_cleared_and_that_of_a_live_one_is_not(tmp_path):
    def writer(name):
        command = [sys.executable, "-c", WRITER, tmp_path / name]
        process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        process.stdout.readline()
        return process

    with writer("live") as live, writer("killed") as killed:
        killed.kill()
        killed.wait()
        assert len(names(tmp_path)) == 2
        for path in tmp_path.iterdir():
            os.utime(path, (0, 0))
        write_text(tmp_path / "other", "")
        assert [name.split(".")[1] for name in names(tmp_path) if name.endswith(".part")] == ["live"]
        live.communicate(b"\n")
    assert (names(tmp_path), (tmp_path / "live").read_text()) == (["live", "other"], "whole")


def test_old_partial_files_of_earlier_versions_are_cleared_and_the_users_own_are_not(tmp_path):
    own = [".notes.20240101.part", ".notes.part", "film.0a1b2c3d.part"]
    for name in [*own, ".a.trjob.0a1b2c3d.part", ".a.trjob.0a1b2c3d.part-journal", ".out.12345678.part"]:
        (tmp_path / name).touch()
        os.utime(tmp_path / name, (0, 0))
    (tmp_path / ".recent.0a1b2c3d.part").touch()
    write_text(tmp_path / "out", "")
    assert names(tmp_path) == sorted([*own, ".recent.0a1b2c3d.part", "out"])


def test_the_longest_name_can_be_written(tmp_path):
    write_text(path := tmp_path / ("語" * 85), "text")
    assert path.read_text() == "text"
