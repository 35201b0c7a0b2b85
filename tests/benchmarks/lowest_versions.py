"""Checks that Trasllat works with the lowest version of every library that pyproject.toml declares.

    python tests/benchmarks/lowest_versions.py [--folder DIR] [PYTEST ARGUMENTS]

It makes a virtual environment with exactly those versions of the libraries of the program and of its server,
and runs tests there against this checkout. Without arguments they are the tests of the server and a few for
each other library; `tests` runs them all. Use the oldest Python that the project supports, because the old
versions have no wheels for a newer one. `--folder` keeps the environment for another run.
"""

import argparse
import os
import re
import subprocess
import sys
import tempfile
import tomllib
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
TESTS = [
    "tests/engine/cli/test_server.py",  # starlette, uvicorn, python-multipart
    "tests/engine/cli/test_documents.py",  # click, rich, lxml
    "tests/engine/cli/test_evaluate.py",  # sacrebleu
    "tests/engine/assist/test_editing.py",  # Pygments
    "tests/engine/assist/test_memory.py",  # rapidfuzz
    "tests/engine/assist/test_testbed.py",  # tomlkit
    "tests/engine/formats",  # the readers of documents
    "tests/engine/pipeline/test_glossary.py",  # Babel, langcodes
    "tests/engine/text",  # regex, platformdirs
    "tests/workbench/test_shell.py",  # PySide6
]


def requirements():
    """The program's libraries, each pinned to its lower bound, and the test tools as they are declared."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    extras = project["optional-dependencies"]
    pinned = []
    for requirement in [*project["dependencies"], *extras["server"]]:
        bound = re.fullmatch(r"([\w.\[\]-]+)\s*>=\s*([\w.]+)[^;]*(;.*)?", requirement)
        if bound is None:
            sys.exit(f"pyproject.toml gives no lower bound in '{requirement}'")
        pinned.append(f"{bound[1]}=={bound[2]}{bound[3] or ''}")
    return pinned, [tool for tool in extras["test"] if not tool.startswith(project["name"])]


def check(folder, pytest_arguments):
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    if not python.exists():
        venv.create(folder, with_pip=True)
    pinned, tools = requirements()
    print(*pinned, sep="\n", flush=True)
    pip = [python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-compile"]
    if subprocess.run([*pip, *pinned, *tools]).returncode:
        sys.exit("These versions cannot be installed together.")
    # The tests import the checkout. The installed copy only supplies the version and the entry points.
    subprocess.run([*pip, "--no-deps", ROOT], check=True)
    path = os.pathsep.join(str(ROOT / name) for name in ("engine", "workbench", "resources"))
    pytest = [python, "-m", "pytest", "-q", *(pytest_arguments or TESTS)]
    return subprocess.run(pytest, cwd=ROOT, env=os.environ | {"PYTHONPATH": path}).returncode


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0], allow_abbrev=False)
    parser.add_argument("--folder", type=Path, help="where the environment is made and kept")
    options, pytest_arguments = parser.parse_known_args()
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(check((options.folder or Path(scratch)).absolute(), pytest_arguments))


if __name__ == "__main__":
    main()
