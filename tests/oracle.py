"""Apertium's installed pairs and programs, as an oracle."""

import re
import shlex
import shutil
import subprocess
from difflib import SequenceMatcher
from pathlib import Path

from trasllat.text.forms import escape

MODES = Path("/usr/share/apertium/modes")
_UNIT = re.compile(r"\\.|\^((?:[^\\$]|\\.)*)\$", re.DOTALL)


def commands_of(mode):
    """The mode's commands, as lists of words; None if it is not installed."""
    path = MODES / f"{mode}.mode"
    if not path.exists() or not shutil.which("apertium-transfer"):
        return None
    return [shlex.split(part) for part in path.read_text().replace("$1", "-g").replace("$2", "").split("|")]


def position(commands, program):
    return next(index for index, words in enumerate(commands) if words[0] == program)


def up_to_transfer(commands):
    """The commands that make the input of `apertium-transfer -b`, and that command."""
    at = position(commands, "apertium-transfer")
    program, *arguments = commands[at]
    if "-b" in arguments:
        return commands[:at], commands[at]
    return [*commands[:at], ["lt-proc", "-b", arguments[2]]], [program, "-b", *arguments[:2]]


def as_streams(lines):
    return [re.sub(r"\\([*#+~])", r"\1", escape(line)) + "[\n]" for line in lines]


def run(commands, streams):
    """Each stream through the commands, as a segment of its own."""
    data = "".join(stream + "\0" for stream in streams).encode()
    for program, *arguments in commands:
        data = subprocess.run([program, "-z", *arguments], input=data, capture_output=True, check=True).stdout
    return data.decode().split("\0")[: len(streams)]


def units(stream):
    return [re.sub(r"\\(.)", r"\1", unit) for unit in _UNIT.findall(stream) if unit]


def agreement(expected, found, split=units):
    """The share of the oracle's units that were found in their order, and the differences."""
    same = total = 0
    differences = []
    for theirs, ours in zip(map(split, expected), map(split, found), strict=True):
        total += max(len(theirs), len(ours))
        if theirs == ours:
            same += len(ours)
            continue
        for kind, start, end, first, last in SequenceMatcher(
            None, theirs, ours, autojunk=False
        ).get_opcodes():
            if kind == "equal":
                same += end - start
            else:
                differences.append((theirs[start:end], ours[first:last]))
    return same / total, differences
