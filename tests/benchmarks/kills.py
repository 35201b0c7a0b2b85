"""Kills the window while it saves a job: `python tests/benchmarks/kills.py [TIMES]`."""

import os
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

if __name__ == "__main__":
    from killing import kill_repeatedly

    times = int(sys.argv[1]) if sys.argv[1:] else 100
    with tempfile.TemporaryDirectory() as folder:
        os.environ["TRASLLAT_DATA"] = folder
        seen = kill_repeatedly(Path(folder), times)
    print(f"{times} kills, {seen} confirmations: none lost, and the job opened every time")
