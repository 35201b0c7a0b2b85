"""The tray mode on a real X server, against a second program."""

import json
import os
import shutil
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import pytest

OTHER = """
import sys
from PySide6.QtCore import QMimeData, QSocketNotifier, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit

def obey():
    command, _, text = sys.stdin.readline().strip().partition(" ")
    if command == "select":
        box.setText(text)
        QTest.keyClick(box, Qt.Key.Key_Home, Qt.KeyboardModifier.ShiftModifier)
    else:
        data = QMimeData()
        data.setText(text)
        if command == "hide":
            data.setData("x-kde-passwordManagerHint", b"secret")
        application.clipboard().setMimeData(data)
    print("done", flush=True)

application = QApplication([])
box = QLineEdit()
box.show()
orders = QSocketNotifier(0, QSocketNotifier.Type.Read)
orders.activated.connect(obey)
print("ready", flush=True)
application.exec()
"""

WORKBENCH = """
import json, sys
from PySide6.QtGui import QTextDocument
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from driver import LEFT, Driver

application = QApplication([])
user = Driver(sys.argv[1]).settle()
tray = user.window.tray
print("ready", flush=True)
for command in map(str.strip, sys.stdin):
    if command == "switch":
        tray.switch.trigger()
    elif command == "click":
        QTest.mouseClick(tray.popup, LEFT)
    elif command == "quit":
        user.close()
    else:
        for _ in range(600 if command == "await" else 25):
            QTest.qWait(20)
            if tray.popup and tray.popup.isVisible():
                break
    document = QTextDocument()
    document.setHtml(tray.popup.body.text() if tray.popup else "")
    print(json.dumps(" ".join(document.toPlainText().split())), flush=True)
"""


@pytest.fixture
def run():
    """Starts programs on an X server of their own."""
    if not shutil.which("Xvfb"):
        pytest.skip("Xvfb is not installed")
    with ExitStack() as stack:

        def spawn(*line, **options):
            pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
            process = stack.enter_context(subprocess.Popen(line, **pipes, **options))
            stack.callback(process.terminate)
            return process

        display = spawn("Xvfb", "-displayfd", "1", "-nolisten", "tcp").stdout.readline().strip()
        if not display:
            pytest.skip("Xvfb cannot start here")
        paths = filter(None, [str(Path(__file__).parents[1]), os.environ.get("PYTHONPATH")])
        settings = {"DISPLAY": f":{display}", "QT_QPA_PLATFORM": "xcb", "PYTHONPATH": os.pathsep.join(paths)}

        def run(program, *arguments):
            process = spawn(sys.executable, "-c", program, *arguments, env=os.environ | settings)
            is_ready = process.stdout.readline() == "ready\n"
            if not is_ready and program is OTHER:
                pytest.skip("the libraries of Qt's xcb plugin are not installed")
            assert is_ready

            def tell(command):
                print(command, file=process.stdin, flush=True)
                return process.stdout.readline()

            return tell

        yield run


def test_text_selected_or_copied_in_another_program(run, manifest, own_data):
    other, tell = run(OTHER), run(WORKBENCH, str(manifest))

    def workbench(command):
        return json.loads(tell(command))

    other("select La kata.")
    assert workbench("look") == ""
    workbench("switch")
    other("select Lo dog <b>qwertz</b>.")
    assert workbench("await") == "Zo hund <b>qwertz</b>."
    assert workbench("click") == ""
    other("copy kata")
    assert workbench("await") == "gat kata kata: noun, f, singular Or arpa tool"
    workbench("click")
    other("hide La kata.")
    assert workbench("look") == ""
    workbench("switch")
    other("copy La kata.")
    assert workbench("look") == ""
    workbench("quit")
    folders = own_data, Path(os.environ["TRASLLAT_CACHE"])
    files = [path for folder in folders for path in folder.rglob("*") if path.is_file()]
    assert own_data / "workbench.json" in files
    assert not [path for path in files if b"qwertz" in path.read_bytes()]
