"""Compiles the engine's hot modules to machine code with mypyc, from the very source that Python would run.

Installing runs this as a Hatchling build hook, and goes on without it where there is no C compiler.
TRASLLAT_PLAIN=1 skips it. `trasllat.compiled` loads the result.
"""

import os
import runpy
import shutil
import subprocess
import sys
import tempfile
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

ENGINE = Path(__file__).resolve().parent.parent / "engine"
LOADER = runpy.run_path(str(ENGINE / "trasllat/compiled.py"))
FOLDER = Path(LOADER["FOLDER"])
MODULES = LOADER["MODULES"]

SETUP = Path(__file__).resolve().with_name("mypyc_setup.py")


def compile_engine() -> None:
    """Raises `CalledProcessError`, with the compiler's words, and leaves what was there."""
    fingerprint = LOADER["fingerprint"]()
    with tempfile.TemporaryDirectory() as temporary:
        work = Path(temporary)
        shutil.copytree(ENGINE / "trasllat", work / "trasllat", ignore=shutil.ignore_patterns("_compiled"))
        sources = [name.replace(".", "/") + ".py" for name in MODULES]
        command = [sys.executable, str(SETUP), *sources]
        subprocess.run(command, cwd=work, check=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        shutil.rmtree(FOLDER, ignore_errors=True)
        FOLDER.mkdir()
        for name in [*MODULES, LOADER["LIBRARY"]]:
            built = work / "built" / (name.replace(".", "/") + EXTENSION_SUFFIXES[0])
            shutil.copy(built, FOLDER / (name + EXTENSION_SUFFIXES[0]))
    Path(LOADER["STAMP"]).write_text(fingerprint, "ascii")


class CompileEngine(BuildHookInterface):
    def initialize(self, version: str, build_data: dict) -> None:
        if os.environ.get("TRASLLAT_PLAIN"):
            return
        if not LOADER["is_fresh"]():
            self.app.display_waiting("Compiling the engine; this takes about a minute.")
            try:
                compile_engine()
            except (subprocess.CalledProcessError, OSError) as failure:
                said = getattr(failure, "output", b"").decode(errors="replace")[-1000:] or failure
                self.app.display_warning(f"{said}\nThe engine was not compiled. It works, but more slowly.")
                return
        if version != "editable":
            build_data["pure_python"], build_data["infer_tag"] = False, True
            build_data["force_include"][str(FOLDER)] = "trasllat/_compiled"
