"""`trasllat-workbench FILE`, as a file manager runs it."""

import json
import os
import subprocess
import sys

import pytest

import toy
from trasllat.assist.authoring.inspection import manifest_for
from trasllat.text.diagnostics import TrasllatError

WATCHER = """
import json, os
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from trasllat_workbench import application, window

def look(main):
    session, dialog = main.shell.session, QApplication.activeModalWidget()
    if dialog or (session.manifest and not main.shell.worker.busy):
        shown = [dialog.text()] if dialog else [session.manifest.name, main.windowTitle()]
        print(json.dumps(shown), flush=True)
        os._exit(0)

def show(main):
    QTimer(main, interval=20, timeout=lambda: look(main)).start()

window.MainWindow.show = show
application.main()
"""


def shown_for(path):
    environment = os.environ | {"PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0", "LC_ALL": "C"}
    line = [sys.executable, "-c", WATCHER, path]
    return json.loads(subprocess.run(line, capture_output=True, timeout=120, env=environment).stdout)


@pytest.fixture
def folder(tmp_path):
    """Two pairs, of which only the second includes `more/verbs.trf`, with an error in it."""
    files = {
        "way.toml": toy.FILES["toy.toml"].replace("rules.trf", "way.trf"),
        "way.trf": 'include "more/verbs.trf";\n',
        "more/verbs.trf": "detect {\n",
        "pyproject.toml": "[project]\n",
    }
    return toy.write(tmp_path / "two pairs", files).parent


def test_a_rule_file_opens_in_the_editor_with_the_pair_that_reads_it(folder):
    assert shown_for(folder / "more/verbs.trf") == ["way", "more/verbs.trf[*] — Trasllat"]
    assert manifest_for(folder / "rules.trf").name == "toy.toml"


def test_a_rule_file_without_a_pair_is_explained(tmp_path):
    toy.write_files(tmp_path, {"a/b/c/stray.trf": ""})
    assert "no pair is beside this rule file" in shown_for(tmp_path / "a/b/c/stray.trf")[0]
    with pytest.raises(TrasllatError, match="cannot read this file"):
        manifest_for(tmp_path / "missing.trf")


def test_a_new_file_is_one_that_every_system_can_hold(user):
    assert user.session.create("RULES.trf") == "rules.trf"
    with pytest.raises(TrasllatError, match="Windows keeps the name 'aux'"):
        user.session.create("aux.trf")
    assert not user.session.edits
