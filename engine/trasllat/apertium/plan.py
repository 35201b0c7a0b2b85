"""A mode's programs as a manifest's stages: our own modules where we have them, the programs elsewhere."""

import os
import shlex
from collections.abc import Callable
from pathlib import Path
from typing import Any

from trasllat.apertium.modes import Mode
from trasllat.apertium.origins import Origin, Origins
from trasllat.apertium.t1x import NeedsApertium, convert_t1x
from trasllat.pipeline.external.programs import Command, read_command
from trasllat.text.diagnostics import Location, error
from trasllat.text.files import read_bytes

_SWITCHES = {"-c": "case-sensitive", "-w": "dictionary-case", "-C": "careful-case", "-e": "compounds"}
_NUMBERS = {"-N": "most-results", "-L": "most-weights"}
_JOBS = {
    "": ("analyser", "analyse"),
    "-a": ("analyser", "analyse"),
    "-b": ("bilingual", "bilingual"),
    **dict.fromkeys(("-g", "-n", "-d"), ("generator", "generate")),
    **dict.fromkeys(("-x", "-t"), ("intergenerator", "intergenerate")),
    "-p": ("postgenerator", "postgenerate"),
}
_TRANSFERS = ("apertium-transfer", "apertium-interchunk", "apertium-postchunk", "rtx-proc")
_NAMES = {"lsx-proc": "separable", "cg-proc": "constraints", "lrx-proc": "selection"}


class Plan:
    """`stages` and `rules` go in the manifest; `files` has the contents of all that they name."""

    def __init__(self, mode: Mode) -> None:
        self.stages: list[dict[str, Any]] = []
        self.rules = ""
        self.files: dict[str, bytes] = {}
        self.packages: dict[str, str] = {}
        """The programs that it still needs, each with its Debian package."""
        self._mode = mode
        self._origins = Origins(mode.folder) if mode.is_checkout else None
        self._rest = [
            part
            for call in mode.calls
            if (words := _plain(call.words)) is not None
            for part in _apart(self._command(words, call.location))
        ]
        self._analysis()
        self._before_lookup()
        self._transfer()
        self._generation()

    def _command(self, words: list[str], at: Location) -> Command:
        return read_command(words, at, lambda name: self._mode.folder / name)

    def _analysis(self) -> None:
        if not self._dictionary("analyse"):
            self._programs("analyser", "readings", 1)
        split = self._position(lambda one: one.program == "apertium-pretransfer", "apertium-pretransfer")
        tagger = next((i for i in range(split) if self._rest[i].program == "apertium-tagger"), split - 1)
        for _ in range(tagger):
            self._programs("disambiguator", "readings", 1)
        if split == 0:
            raise error(
                self._rest[0].location, "nothing before this chooses among the readings; add a tagger"
            )
        first, pretransfer = self._rest[0], self._rest[split - tagger]
        if (
            split - tagger == 1
            and (first.program, first.options) == ("apertium-tagger", ("-g",))
            and "-n" not in pretransfer.options
        ):
            joiner = {"joiner": ""} if "-e" in pretransfer.options else {}
            self._add("tagger", "tag", model=self._copy(first.files[0], first.location), **joiner)
            del self._rest[:2]
        else:
            self._programs("tagger", "tagged", split - tagger + bool(pretransfer.options))
            del self._rest[: not pretransfer.options]

    def _before_lookup(self) -> None:
        for _ in range(
            self._position(
                lambda one: one.program == "lt-proc" and "-b" in one.options, "bilingual dictionary"
            )
        ):
            self._programs(_NAMES.get(self._rest[0].program, "rewriter"), "tagged", 1)
        if not self._dictionary("bilingual"):
            self._programs("bilingual", "equivalents", 1)
        while self._rest and self._rest[0].program in ("lrx-proc", "cg-proc"):
            self._programs("selection", "equivalents", 1)

    def _transfer(self) -> None:
        generator = self._position(
            lambda one: one.program in ("lt-proc", "hfst-proc", "hfst-apertium-proc", "flookup"), "generator"
        )
        main = [
            i
            for i, one in enumerate(self._rest[:generator])
            if one.program in _TRANSFERS and "-n" not in one.options
        ]
        if not main:
            raise error(
                self._rest[0].location, "no transfer rules come before this; import a mode that translates"
            )
        size = main[-1] + 1
        if size > 1 or not self._converted():
            self._programs("transfer", "target", size)
        for _ in range(generator - size):
            self._programs(_NAMES.get(self._rest[0].program, "posttransfer"), "target", 1)

    def _converted(self) -> bool:
        command = self._rest[0]
        if (command.program, command.options) != ("apertium-transfer", ("-b",)):
            return False
        origin = self._origin(command.files[0], Origins.rules) or Origin(command.files[0], {})
        try:
            text = convert_t1x(self._path(origin.name, command.location), origin.settings.get("v", ""))
        except NeedsApertium:
            return False
        self.rules = f"{self._mode.name}.trf"
        self.files[self.rules] = text.encode()
        self._add("transfer", "rules")
        del self._rest[0]
        return True

    def _generation(self) -> None:
        if not self._dictionary("generate"):
            later = (
                i
                for i, one in enumerate(self._rest)
                if i and one.program == "lt-proc" and {"-p", "-x", "-t"} & set(one.options)
            )
            self._programs("generator", "generated", next(later, len(self._rest)))
        while self._rest:
            if not (self._dictionary("intergenerate") or self._dictionary("postgenerate")):
                self._programs("postgenerator", "written", len(self._rest))

    def _position(self, test: Callable[[Command], bool], what: str) -> int:
        for index, command in enumerate(self._rest):
            if test(command):
                return index
        at = self._mode.calls[-1].location if self._mode.calls else Location(self._mode.name)
        raise error(at, f"the mode '{self._mode.name}' has no {what}; import a mode that translates")

    def _dictionary(self, module: str) -> bool:
        """Take the next program as this module of ours, if that can do all that it asks."""
        if not self._rest or self._rest[0].program != "lt-proc":
            return False
        command = self._rest[0]
        settings: dict[str, Any] = {}
        jobs = []
        options = iter(command.options)
        for option in options:
            if option in _SWITCHES:
                settings[_SWITCHES[option]] = True
            elif option in _NUMBERS:
                settings[_NUMBERS[option]] = int(next(options))
            else:
                jobs.append(option)
        name, found = _JOBS.get("".join(jobs), ("", ""))
        if found != module and not (module == "generate" and not jobs and "careful-case" in settings):
            return False
        origin = self._origin(command.files[0], Origins.dictionary) or Origin(command.files[0], {})
        if "acx" in origin.settings:
            origin.settings["acx"] = self._copy(origin.settings["acx"], command.location)
        name = "generator" if module == "generate" else name
        self._add(
            name, module, dictionary=self._copy(origin.name, command.location), **origin.settings, **settings
        )
        del self._rest[0]
        return True

    def _origin(self, file: str, find: Callable[[Origins, str], Origin | None]) -> Origin | None:
        return find(self._origins, Path(file).name) if self._origins else None

    def _programs(self, name: str, gives: str, count: int) -> None:
        self._position(lambda one: True, name)
        lines = []
        for command in self._rest[:count]:
            options = [
                self._copy(word, command.location) if Path(word).is_absolute() else word
                for word in command.options
            ]
            lines.append(
                shlex.join(
                    [
                        command.program,
                        *options,
                        *(self._copy(file, command.location) for file in command.files),
                    ]
                )
            )
            self.packages[command.program] = command.package
        self._add(name, "programs", commands=lines, gives=gives)
        del self._rest[:count]

    def _add(self, name: str, module: str, **settings: Any) -> None:
        same = sum(stage["name"].partition("-")[0] == name for stage in self.stages)
        self.stages.append({"name": f"{name}-{same + 1}" if same else name, "module": module, **settings})

    def _path(self, file: str, at: Location) -> Path:
        folder = self._mode.folder
        path = folder / file
        if not os.path.isfile(path):  # noqa: PTH113 (pathlib raises for a name that is too long)
            advice = "build the pair first" if self._mode.is_checkout else "install the pair again"
            raise error(at, f"there is no file '{path}'; {advice}")
        if self._mode.is_checkout and not path.resolve().is_relative_to(folder.resolve()):
            raise error(at, f"'{file}' is outside the checkout; copy it there")
        return path

    def _copy(self, file: str, at: Location) -> str:
        path = self._path(file, at)
        data, name = read_bytes(path), path.name.lstrip("-")
        while self.files.setdefault(name, data) != data:
            name = f"{path.parent.name or 'other'}.{name}"
        return name


def _plain(words: list[str]) -> list[str] | None:
    """None for the programs that only carry formatting, which our words do themselves."""
    program = Path(words[0]).name.removesuffix("-j") if words else ""
    return None if program.startswith("apertium-wblank-") else [program, *words[1:]]


def _apart(command: Command) -> list[Command]:
    """A transfer that does its own lookup becomes two, so that the equivalents can be seen and chosen."""
    if command.program != "apertium-transfer" or len(command.files) < 3:
        return [command]
    lookup = Command(
        "lt-proc", ("-b", "-c") if "-c" in command.options else ("-b",), command.files[2:], command.location
    )
    options = tuple(option for option in command.options if option != "-c")
    return [lookup, command._replace(options=("-b", *options), files=command.files[:2])]
