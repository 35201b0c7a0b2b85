"""Every command of the menus, tried where it has nothing to work on."""

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QDialog

import toy
from trasllat_workbench import workspaces

LEFT_OUT = ("Quit", "Translate in Other", "Float")


def dismiss():
    if popup := QApplication.activePopupWidget():
        popup.close()
    for widget in QApplication.topLevelWidgets():
        if isinstance(widget, QDialog) and widget.isVisible():
            widget.reject()


@pytest.mark.parametrize("state", ["no pair", "errors", "no text"])
def test_no_command_fails(start, tmp_path, state):
    """pytest-qt fails a test in which a slot raises."""
    manifest = toy.write(tmp_path / "toy", {"rules.trf": "rule"} if state == "errors" else {})
    dismissing = QTimer(interval=5)
    dismissing.timeout.connect(dismiss)
    dismissing.start()
    user = start(tmp_path / "none.toml" if state == "no pair" else manifest)
    for name in workspaces.titles():
        user.window.switch_to(name)
        for entry in [entry for menu in user.window.menus.menus.values() for entry in menu.actions()]:
            if not entry.text().replace("&", "").startswith(LEFT_OUT):
                user.window.switch_to(name)
                entry.trigger()
                user.settle()
    dismissing.stop()
    dismiss()
    assert user.window.isVisible()
    assert (user.session.pair is None) == (state != "no text")
