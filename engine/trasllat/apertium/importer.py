"""Writes an Apertium mode as a pair of ours, in a folder that needs nothing of the original."""

import shutil
from pathlib import Path
from typing import NamedTuple

import tomlkit

from trasllat.apertium.modes import Mode
from trasllat.apertium.plan import Plan
from trasllat.pipeline.manifest import FORMAT
from trasllat.pipeline.pair import open_pair
from trasllat.text.diagnostics import Diagnostic, Location, Problems
from trasllat.text.files import make_folder, read_bytes, replacing


class Imported(NamedTuple):
    manifest: Path
    summary: list[str]
    """A line for each stage."""
    warnings: list[Diagnostic]


def import_mode(mode: Mode, folder: Path, force: bool = False) -> Imported:
    """Nothing is written until all is ready, and without `force` no file that differs is replaced."""
    plan = Plan(mode)
    manifest = folder / f"{mode.name}.toml"
    files = {folder / name: data for name, data in plan.files.items()} | {
        manifest: _manifest(mode, plan).encode()
    }
    problems = Problems()
    for path, data in list(files.items()):
        if path.is_file() and read_bytes(path) == data:
            del files[path]
        elif path.exists() and not force:
            problems.error(
                Location(str(path)),
                "importing would replace this file, which differs; use another folder, or --force",
            )
    problems.raise_errors()
    make_folder(folder)
    for path, data in files.items():
        with replacing(path) as file:
            file.write(data)
    open_pair(manifest.resolve()).loaded()
    for program, package in plan.packages.items():
        if not shutil.which(program):
            problems.warn(
                Location(str(manifest)), f"this pair needs '{program}'; install {package} to use it"
            )
    return Imported(manifest, _summary(plan), problems)


def _manifest(mode: Mode, plan: Plan) -> str:
    parts = mode.name.split("-")
    source, target = parts[-2:] if len(parts) > 1 else parts * 2
    document = tomlkit.document()
    document.add(tomlkit.comment("Imported from Apertium. The files named here keep their authors' licence."))
    document.update(
        format=FORMAT, title=f"{mode.name} (Apertium)", source=source, target=target.partition("_")[0]
    )
    if plan.rules:
        document["rules"] = plan.rules
    document["stages"] = plan.stages
    return tomlkit.dumps(document)


def _summary(plan: Plan) -> list[str]:
    width = max(len(stage["name"]) for stage in plan.stages)
    lines = []
    for stage in plan.stages:
        programs = " | ".join(command.split()[0] for command in stage.get("commands", ()))
        own = stage.get("dictionary") or stage.get("model") or f"{plan.rules}, converted"
        lines.append(f"  {stage['name']:{width}}  {f'runs {programs}' if programs else own}")
    return lines
