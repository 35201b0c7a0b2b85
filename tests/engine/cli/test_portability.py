"""The commands away from Linux's habits: another locale, and names that Windows keeps for itself."""

import os
import subprocess
import sys

import pytest

import toy
from trasllat.text.diagnostics import Location, TrasllatError
from trasllat.text.file_names import check_portable

NO_UTF8 = {"PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0", "LC_ALL": "C"}


@pytest.mark.parametrize("encoding", ["ascii", "cp1252"])
def test_the_locale_changes_no_output(tmp_path, encoding):
    manifest = toy.write(tmp_path / "els meus parells è")
    text = "La kata bona.\r\n\r\nŐz «è» €.\n"
    environment = os.environ | NO_UTF8 | {"PYTHONIOENCODING": encoding}
    for line in (["translate", manifest, "--jobs", "2"], ["trace", manifest]):
        code, output, errors = toy.command(*line, stdin=text, env=environment)
        assert (code, errors) == (0, "")
        assert output == toy.command(*line, stdin=text)[1]
        assert "Őz" in output


def test_all_help_can_be_shown_on_any_console():
    script = "from trasllat.cli import app\nfor name in app.list_commands(None):\n"
    script += "    app([name, '--help'], standalone_mode=False)"
    shown = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout
    assert shown.count(b"Usage:") > 10
    assert shown.isascii()


@pytest.mark.parametrize(
    "name", ["aux.trf", "rules/NUL", "con/verbs.trf", "com1.a.b", "why?.trf", "a./b.trf"]
)
def test_a_name_that_windows_cannot_hold_is_refused(name):
    with pytest.raises(TrasllatError, match="Windows"):
        check_portable(name, Location(name))
    check_portable("auxiliary/con_1 è.trf", Location(name))


def test_a_language_code_must_be_a_possible_folder(tmp_path):
    code, _, errors = toy.command("new", tmp_path / "con-spa")
    assert (code, list(tmp_path.iterdir())) == (1, [])
    assert "use one like 'con_1'" in errors


@pytest.mark.skipif(sys.platform != "win32", reason="only Windows holds on to an open file")
def test_an_output_that_another_program_holds_is_kept(tmp_path):
    output = tmp_path / "out.txt"
    output.write_bytes(b"old")
    with output.open("rb"):
        code, _, errors = toy.command("translate", toy.write(tmp_path / "toy"), "-", output, stdin="La kata.")
    assert (code, output.read_bytes(), list(tmp_path.glob("*.part"))) == (1, b"old", [])
    assert "open in another program" in errors
