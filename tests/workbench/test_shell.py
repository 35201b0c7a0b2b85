import json
import sys
import threading
import time

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu

import toy
from driver import CONTROL, answering
from trasllat.assist.checks.review import Reviewer
from trasllat_workbench.shell.accidents import Accidents
from trasllat_workbench.shell.preferences import Preferences
from trasllat_workbench.shell.theme import colour
from trasllat_workbench.shell.worker import Worker

OPEN_PAIR = Qt.Key.Key_O, CONTROL | Qt.KeyboardModifier.ShiftModifier


def test_a_newer_request_drops_an_older_one(user):
    worker, results = user.window.shell.worker, []
    running, release = threading.Event(), threading.Event()
    worker.submit("key", lambda: (running.set(), release.wait(10)), results.append)
    assert running.wait(10)
    worker.submit("key", lambda: results.append("never run"), results.append)
    worker.submit("key", lambda: threading.current_thread().name, results.append)
    release.set()
    user.settle()
    assert results == ["engine"]


def test_endless_work_gives_way_and_can_be_cancelled(user):
    worker = user.window.shell.worker
    worker.submit_steps("long", (None for _ in iter(int, 1)), pytest.fail)
    worker.submit("short", lambda: "long", worker.cancel)
    assert not user.settle().window.shell.worker.busy


def test_opening_another_pair_asks_about_edits_and_keeps_the_text(user, tmp_path):
    other = toy.write(tmp_path / "other", {"words.tsv": toy.LEXICON.replace("hund", "wolf")})
    user.type(user.front.draft, "very ", before="guto")
    user.type(user.tab("Rules").editor, "# ")
    with answering(other, "Cancel"):
        user.press(*OPEN_PAIR)
    assert user.session.edits
    with answering(other, "Discard"):
        user.press(*OPEN_PAIR)
    assert user.front.editor.text == toy.RULES
    user.tab("Translate")
    assert "very guto. Zo wolf" in user.drafts()

    user.window.pairs.setFocus()
    user.press(Qt.Key.Key_Down)
    assert "very guto. Zo hund" in user.drafts()


def test_a_bad_manifest_leaves_the_open_pair(user, manifest, tmp_path):
    (tmp_path / "bad.toml").write_text("format = 1\n<b>")
    with answering(tmp_path / "bad.toml", "Ok") as said:
        user.press(*OPEN_PAIR)
    assert "bad.toml:2" in said[1]
    assert user.session.manifest.path == manifest


def test_the_pair_workspace_and_theme_are_remembered(user, start, manifest):
    user.tab("Rules")
    light = colour("error")
    themes = user.window.menus.menus["view"].findChild(QMenu)
    themes.popup(user.window.pos())
    user.pick(themes, "Dark")
    user.window.close()
    again = start()
    assert (again.session.manifest.path, again.front.document()) == (manifest, "rules.trf")
    assert again.front.editor.palette().base().color().lightness() < 64
    assert colour("error").lightness() > light.lightness()


@pytest.mark.parametrize("stored", ["{", "[]", '{"format": 1, "theme": 3}', '{"format": 2, "theme": "dark"}'])
def test_unusable_preferences_give_the_defaults(own_data, stored):
    (own_data / "workbench.json").write_text(stored)
    preferences = Preferences()
    assert preferences.get("theme", "system") == "system"
    preferences.save()
    assert json.loads((own_data / "workbench.json").read_text())["format"] == (2 if "2" in stored else 1)


def test_an_unexpected_exception_shows_a_dialog_and_keeps_the_work(user, own_data, monkeypatch):
    shell = user.window.shell
    monkeypatch.setattr(sys, "excepthook", Accidents(shell.dialogs, user.window.unsaved).report)
    user.type(user.front.draft, "very ", before="guto")
    with answering("Ok") as said:
        shell.worker.submit("fault", lambda: 1 / 0, print)
        user.settle()
    (rescued,) = own_data.glob("recovered/*/draft.txt")
    assert "very guto" in rescued.read_text()
    assert str(rescued.parent) in said[0]
    user.type(user.front.source, " de Roma", before=".")
    assert user.front.draft.text == "Zo gat very guto of Rom."


def test_an_error_that_keeps_coming_is_told_again_only_after_a_pause(user, monkeypatch):
    report, fault = Accidents(user.window.shell.dialogs, dict).report, (ValueError, ValueError("again"), None)
    with answering("Ok"):
        report(*fault)
        report(*fault)
    now = time.monotonic
    monkeypatch.setattr(time, "monotonic", lambda: now() + 60)
    with answering("Ok"):
        report(*fault)


def test_a_background_job_that_is_ahead_interrupts_the_others(qtbot):
    worker, finished, is_released = Worker(), [], []

    def steps(name):
        while not is_released:
            yield
        return name

    worker.submit_steps("slow", steps("slow"), finished.append, background=True)
    worker.submit_steps("quick", (None for _ in range(3)), is_released.append, background=True, ahead=True)
    qtbot.waitUntil(lambda: finished == ["slow"])
    worker.stop()


def test_warnings_are_looked_for_only_once_the_rules_are_shown(start, manifest, monkeypatch):
    reviewed, steps = [], Reviewer.steps
    monkeypatch.setattr(Reviewer, "steps", lambda self, pair: reviewed.append(pair) or steps(self, pair))
    user = start(manifest)
    assert "gat" in user.drafts() and not reviewed
    user.tab("Rules")
    assert reviewed == [user.session.pair]
