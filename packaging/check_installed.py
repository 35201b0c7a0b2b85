#!/usr/bin/env python3
"""Check an installed Trasllat from the outside, whether a wheel, pip or PyInstaller put it there.

    python3 packaging/check_installed.py FOLDER

FOLDER holds the programs `trasllat` and `trasllat-workbench`. They run in a temporary folder, with nothing on
PATH and no cache. Only the standard library is needed.
"""

import io
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import ProxyHandler, build_opener

ROOT = Path(__file__).resolve().parents[1]
PACKAGES = ("engine/trasllat", "workbench/trasllat_workbench", "resources/trasllat_pairs")
SECONDS = 180
SPANISH, CATALAN = "La señal es buena.", "El senyal és bo."
_WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"


class Installation:
    def __init__(self, programs: Path, work: Path) -> None:
        self.programs, self.work = programs, work
        own = {"TRASLLAT_CACHE": str(work / "cache"), "TRASLLAT_DATA": str(work / "data"), "PATH": ""}
        self._environment = {"QT_QPA_PLATFORM": "offscreen"} | dict(os.environ) | own

    @contextmanager
    def started(self, name: str, *arguments: str) -> Iterator["subprocess.Popen[bytes]"]:
        program = shutil.which(name, path=self.programs) or sys.exit(f"{self.programs} has no {name}")
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        with subprocess.Popen(
            [program, *arguments], cwd=self.work, env=self._environment, **pipes
        ) as process:
            try:
                yield process
            finally:
                process.kill()

    def command(self, *arguments: str, given: bytes = b"") -> bytes:
        with self.started("trasllat", *arguments) as process:
            output, errors = process.communicate(given, SECONDS)
        expect(process.returncode == 0, f"trasllat {' '.join(arguments)} failed", errors)
        return output


def expect(holds: object, fault: str, evidence: bytes = b"") -> None:
    if not holds:
        sys.exit(f"{fault}\n{evidence.decode('utf-8', 'replace')}")


def check_window(installed: Installation) -> Path:
    """Returns the folder with the packages, going by the manifest that the window has opened."""
    opened, deadline = None, time.monotonic() + SECONDS
    with installed.started("trasllat-workbench") as window:
        while not opened and window.poll() is None and time.monotonic() < deadline:
            time.sleep(0.2)
            with suppress(OSError, LookupError):
                opened = json.loads((installed.work / "data/workbench.json").read_bytes())["pairs"][0]
        time.sleep(2)  # it goes on to translate the sample, and to import the other workspaces
        is_running = window.poll() is None
        window.kill()
        errors = window.communicate()[1]
    expect(opened and is_running and b"Traceback" not in errors, "the window did not open its pair", errors)
    return Path(str(opened)).parents[3]


def check_files(packages: Path) -> None:
    expect(packages != ROOT / "resources", "this is the checkout, not an installed copy")
    for package in (ROOT / name for name in PACKAGES):
        for file in package.rglob("*.*"):
            if file.suffix in (".qm", ".qss", ".svg", ".dtd") or package.parent.name == "resources":
                copy = packages / file.relative_to(package.parent)
                expect(file.suffix == ".pyc" or copy.exists(), f"{copy} is missing")


def check_pairs(installed: Installation) -> None:
    for manifest in sorted(ROOT.glob("resources/trasllat_pairs/pairs/*/*.toml")):
        sample = manifest.with_name(f"sample.{manifest.stem.partition('-')[0]}.txt").read_bytes()
        words = installed.command("translate", "-u", manifest.stem, given=sample).split()
        kept = set(words) & set(sample.split())
        expect(len(kept) < 0.8 * len(set(words)), f"{manifest.stem} does not translate its sample")


def check_documents(installed: Installation) -> None:
    page = installed.command("translate", "spa-cat", "-f", "html", given=f"<p>{SPANISH}</p>".encode())
    expect(page == f"<p>{CATALAN}</p>".encode(), "a web page is not translated", page)
    with zipfile.ZipFile(installed.work / "la señal.docx", "w") as document:
        body = f"<w:body><w:p><w:r><w:t>{SPANISH}</w:t></w:r></w:p></w:body>"
        document.writestr("[Content_Types].xml", "<Types/>")
        document.writestr("word/document.xml", f'<w:document xmlns:w="{_WORD}">{body}</w:document>')
    translated = zipfile.ZipFile(io.BytesIO(installed.command("translate", "spa-cat", "la señal.docx")))
    expect(CATALAN.encode() in translated.read("word/document.xml"), "a Word document is not translated")


def check_commands(installed: Installation) -> None:
    for name, text in ("spa.txt", SPANISH), ("cat.txt", CATALAN):
        (installed.work / name).write_bytes(f"{text}\n".encode())
    many = installed.command("translate", "spa-cat", "--jobs", "2", given=f"{SPANISH}\n\n".encode() * 2000)
    expect(many == f"{CATALAN}\n\n".encode() * 2000, "--jobs changes the translation", many[:200])
    scores = installed.command("evaluate", "spa-cat", "spa.txt", "cat.txt")
    expect(scores.split()[:2] == [b"chrF", b"100.0"], "the scores are wrong", scores)
    installed.command("new", "aaa-bbb")
    expect(b"no errors" in installed.command("check", "aaa-bbb"), "a new pair has errors")
    installed.command("--help")  # it imports every command
    installed.command("--version")


def check_server(installed: Installation) -> None:
    with installed.started("trasllat", "serve", "--port", "0", "spa-cat") as server:
        assert server.stderr is not None
        said = server.stderr.readline()
        if b"[server]" in said:
            print("the server is not installed, so it is not checked", file=sys.stderr)
            return
        expect(said.startswith(b"Listening on http://127.0.0.1:"), "the server did not start", said)
        address = f"{said.split()[-1].decode()}/translate?{urlencode({'langpair': 'spa|cat', 'q': SPANISH})}"
        reply = build_opener(ProxyHandler({})).open(address, timeout=SECONDS).read()
    expect(json.loads(reply)["responseData"]["translatedText"] == CATALAN, "the server is wrong", reply)


def main() -> None:
    if len(sys.argv) != 2 or not Path(sys.argv[1]).is_dir():
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory(prefix="trasllat è ", ignore_cleanup_errors=True) as work:
        installed = Installation(Path(sys.argv[1]).resolve(), Path(work))
        check_files(check_window(installed))
        for check in (check_pairs, check_documents, check_commands, check_server):
            check(installed)
    print(f"{installed.programs}: the window and the command line work")


if __name__ == "__main__":
    main()
