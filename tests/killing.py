"""Kills a window at random moments while it confirms segments, and looks at what its job then holds."""

import os
import random
import subprocess
import sys
import time
from pathlib import Path

import toy
import trasllat
from trasllat.assist.jobs.opening import find_job

SEGMENTS = 200


def kill_repeatedly(folder, times, seed=1):
    """Returns how many confirmations were seen. Raises if one is lost, or if the job cannot be opened."""
    manifest, chance, seen = toy.write(folder / "toy"), random.Random(seed), 0
    pair = trasllat.load_pair(manifest)
    environment = os.environ | {"QT_QPA_PLATFORM": "offscreen", "QT_LOGGING_RULES": "default.warning=false"}
    for turn in range(times):
        if turn % 4 == 0:  # so that some kills fall while a job's file is being made
            document, confirmed = folder / f"{turn}.txt", {}
            document.write_text("".join(f"Lo dog {number}.\n\n" for number in range(SEGMENTS)))
        command = [sys.executable, __file__, manifest, document]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as window:
            assert window.stdout.readline() == "ready\n"
            time.sleep(chance.uniform(0, 1) ** 2 * 0.8)
            window.kill()
            lines = [line.split(" ", 1) for line in window.stdout if line.endswith("\n")]
        seen += len(lines)
        confirmed |= {int(index): text.rstrip("\n") for index, text in lines}
        if file := find_job(document, pair.name).file:
            units = file.load(pair).units
            file.close()
            assert len(units) == SEGMENTS
            for index, text in confirmed.items():
                assert (units[index].state, units[index].target.text) == ("confirmed", text)
        else:
            assert not confirmed
    return seen


def _work(manifest, document):
    from PySide6.QtCore import Qt
    from PySide6.QtTest import QTest
    from PySide6.QtWidgets import QApplication

    from driver import Driver

    application = QApplication([])
    user = Driver(manifest)
    user.front.open_file(Path(document))
    desk = user.settle().front.desk
    print("ready", flush=True)
    while desk.go_to_unconfirmed():
        index = desk.index
        QTest.keyClicks(user.front.draft, "so ")
        QTest.keyClick(user.front.draft, Qt.Key.Key_Return)
        print(index, desk.units[index].target.text, flush=True)
        application.processEvents()
    time.sleep(5)


if __name__ == "__main__":
    _work(*sys.argv[1:])
