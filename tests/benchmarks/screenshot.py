"""Regenerates docs/screenshot.png: `python tests/benchmarks/screenshot.py [PICTURE]`. It needs no display."""

import os
import sys
import tempfile
from pathlib import Path

TESTS = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(TESTS))
os.environ["QT_QPA_PLATFORM"] = "offscreen"


def main(picture):
    from PySide6.QtCore import Qt
    from PySide6.QtGui import QFont
    from PySide6.QtWidgets import QApplication

    from driver import Driver

    application = QApplication([])
    application.setStyle("Fusion")
    application.setFont(QFont(["Noto Sans", "DejaVu Sans"], 9))
    user = Driver("spa-cat", "rules")
    user.window.resize(1340, 820)
    user.settle().click_word(user.front.source, "deuda")
    user.press(Qt.Key.Key_F12)
    user.window.grab().save(picture)
    user.close()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ["TRASLLAT_DATA"] = folder
        main(sys.argv[1] if sys.argv[1:] else str(TESTS.parent / "docs" / "screenshot.png"))
