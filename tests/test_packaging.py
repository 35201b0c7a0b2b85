"""The application's installer, menu entry and file types, against the desktop's own programs."""

import configparser
import os
import plistlib
import shutil
import subprocess
import time
from pathlib import Path

import pytest

import toy
from trasllat.assist.jobs.job import new_job
from trasllat.assist.jobs.places import SUFFIX
from trasllat.assist.jobs.store import JobFile
from trasllat_workbench.application import RULE_SUFFIXES

APPLICATION = Path(__file__).resolve().parents[1] / "packaging" / "application"
TOOLS = ("desktop-file-validate", "update-desktop-database", "update-mime-database", "gio", "xdg-mime")
ENTRY = "trasllat-workbench.desktop"
PROGRAM = '#!/bin/sh\nprintf %s "$1" > "$HOME/opened.part"; mv "$HOME/opened.part" "$HOME/opened"\n'


class Desktop:
    """A user with an awkward name, and the built folder, in which a script stands for each program."""

    def __init__(self, folder):
        self.home, self.built, system = folder / "Núria $d'Urgell", folder / "Trasllat 1", folder / "system"
        self.data, self.commands = self.home / ".local/share", self.home / ".local/bin"
        self.home.mkdir()
        shutil.copytree(APPLICATION / "linux", self.built)
        toy.write_files(self.built, {"share/icons/hicolor/scalable/apps/trasllat.svg": "<svg/>"})
        for name in ("trasllat", "trasllat-workbench"):
            (self.built / name).write_text(PROGRAM)
            (self.built / name).chmod(0o755)
        editor = "[Desktop Entry]\nType=Application\nName=Editor\nExec=true %f\nMimeType=text/plain;\n"
        toy.write_files(system, {"applications/editor.desktop": editor})
        (system / "mime").symlink_to("/usr/share/mime")
        self._environment = {"HOME": str(self.home), "PATH": os.environ["PATH"], "XDG_DATA_DIRS": str(system)}
        self.run("update-desktop-database", system / "applications")

    def run(self, *line):
        options = {"env": self._environment | {"LC_ALL": "C.UTF-8"}, "encoding": "utf-8", "timeout": 60}
        done = subprocess.run(line, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, **options)
        assert done.returncode == 0, done.stdout
        return done.stdout

    def kind_of(self, path):
        return self.run("gio", "info", "--attributes=standard::content-type", path).split()[-1]

    def default_for(self, kind):
        return self.run("gio", "mime", kind).splitlines()[0].split()[-1]


@pytest.fixture
def desktop(tmp_path):
    if missing := [tool for tool in TOOLS if not shutil.which(tool)]:
        pytest.skip(f"needs {', '.join(missing)}")
    return Desktop(tmp_path)


def test_the_desktop_knows_our_files_and_opens_them_with_the_installed_copy(desktop, tmp_path):
    desktop.run(desktop.built / "install.sh")
    shutil.rmtree(desktop.built)
    assert desktop.run("desktop-file-validate", desktop.data / "applications" / ENTRY) == ""
    job = tmp_path / f"la carta è{SUFFIX}"
    JobFile.create(job, new_job(toy.load(tmp_path), b"La kata.")).close()
    shutil.copy(job, tmp_path / "renamed")
    (tmp_path / "verbs.pat").write_text("# Verbs\n")
    (tmp_path / "gimp.pat").write_bytes(bytes(20) + b"GPAT" + bytes(20))
    kinds = {
        job.name: "application/x-trasllat-job",
        "renamed": "application/x-trasllat-job",
        "rules.trf": "text/x-morphtrans",
        "verbs.pat": "text/x-trasllat-patterns",
    }
    assert {name: desktop.kind_of(tmp_path / name) for name in kinds} == kinds
    assert {desktop.default_for(kind) for kind in kinds.values()} == {ENTRY}
    assert desktop.kind_of(tmp_path / "gimp.pat") == "image/x-gimp-pat"
    assert desktop.default_for("text/plain") == "editor.desktop"
    desktop.run("gio", "open", job)
    opened, deadline = desktop.home / "opened", time.monotonic() + 30
    while not opened.exists() and time.monotonic() < deadline:
        time.sleep(0.02)
    assert opened.read_text(encoding="utf-8") == str(job)


def test_installing_again_and_removing_touch_nothing_of_the_users(desktop):
    own = {".local/bin/trasllat": "from pip", ".local/share/trasllat/workbench.json": "{}"}
    toy.write_files(desktop.home, own)
    installed = desktop.home / ".local/lib/trasllat"
    assert "is another program, and stays" in desktop.run(desktop.built / "install.sh")
    (installed / "outdated").touch()
    desktop.run(desktop.built / "install.sh")
    desktop.run(installed / "install.sh")
    assert not (installed / "outdated").exists()
    assert (desktop.commands / "trasllat-workbench").read_text() == PROGRAM
    desktop.run(installed / "install.sh", "--remove")
    left = {path for path in desktop.home.rglob("*trasllat*") if not path.is_dir()}
    assert left == {desktop.commands / "trasllat"}
    assert {name: (desktop.home / name).read_text() for name in own} == own


def test_each_system_declares_the_files_that_the_window_opens():
    suffixes = {SUFFIX, *RULE_SUFFIXES}
    types = (APPLICATION / "linux/share/mime/packages/trasllat.xml").read_text(encoding="utf-8")
    assert all(f'"*{suffix}"' in types for suffix in suffixes)
    entry = configparser.RawConfigParser()
    entry.read(APPLICATION / "linux/share/applications" / ENTRY, encoding="utf-8")
    assert sum(f'"{kind}">' in types for kind in entry["Desktop Entry"]["MimeType"].split(";")) == len(
        suffixes
    )
    assert all(suffix in (APPLICATION / "windows/install.cmd").read_text() for suffix in suffixes)
    declared = plistlib.loads((APPLICATION / "macos.plist").read_bytes())["UTExportedTypeDeclarations"]
    assert {
        "." + kind["UTTypeTagSpecification"]["public.filename-extension"][0] for kind in declared
    } == suffixes
