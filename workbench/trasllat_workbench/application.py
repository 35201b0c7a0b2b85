"""The `trasllat-workbench` command."""

import argparse
import signal
import sys
from functools import partial
from pathlib import Path

SWITCH_INTERVAL = 0.0002
"""Each call from Qt into Python waits this long for the lock while the engine works. Python's is 5 ms."""
RULE_SUFFIXES = (".trf", ".pat")


def main() -> None:
    parser = argparse.ArgumentParser(prog="trasllat-workbench", description="Open the Trasllat window.")
    parser.add_argument(
        "file", nargs="?", type=Path, metavar="FILE", help="a text, a job, rules or a manifest"
    )
    parser.add_argument("--pair", help="a bundled name, such as spa-cat, or the path of a manifest")
    parser.add_argument("--tray", action="store_true", help="translate what is selected or copied elsewhere")
    arguments = parser.parse_args()
    file, pair = arguments.file, arguments.pair
    if file and not pair and file.suffix.lower() == ".toml":
        file, pair = None, file
    sys.exit(_run(file, pair, arguments.tray))


def _run(file: Path | None, pair: str | Path | None, tray: bool) -> int:
    from PySide6.QtCore import Qt, QTimer
    from PySide6.QtWidgets import QApplication

    from trasllat.text.diagnostics import Location, TrasllatError
    from trasllat_workbench import languages
    from trasllat_workbench.shell.accidents import Accidents
    from trasllat_workbench.shell.preferences import Preferences
    from trasllat_workbench.window import MainWindow
    from trasllat_workbench.workspaces import DOCUMENTS, EDITOR

    sys.setswitchinterval(SWITCH_INTERVAL)
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    application = QApplication(sys.argv[:1])
    application.setApplicationName("Trasllat")
    application.setStyle("Fusion")
    languages.install(application, Preferences().get("language", "system"))
    is_rules, refusal = file is not None and file.suffix.lower() in RULE_SUFFIXES, None
    if file and is_rules and not pair:
        from trasllat.assist.authoring.inspection import manifest_for

        try:
            pair = manifest_for(file)
        except TrasllatError as failure:
            refusal = failure
    window = MainWindow(pair, EDITOR if is_rules else DOCUMENTS if file else "")
    sys.excepthook = Accidents(window.shell.dialogs, window.unsaved).report
    if tray:
        window.tray.start_alone()
    if file or not tray:
        window.show()
    if refusal:
        QTimer.singleShot(0, window, partial(window.shell.dialogs.refuse, refusal))
    elif file and is_rules:
        reveal = partial(window.shell.reveal.emit, Location(str(file.resolve())))
        window.shell.session.opened.connect(reveal, Qt.ConnectionType.SingleShotConnection)
    elif file:
        window.switch_to(DOCUMENTS).open_file(file)
    return application.exec()
