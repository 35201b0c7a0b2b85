"""The warnings about a `.trf` grammar, given which of its included files other grammars use too."""

import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from trasllat.text.diagnostics import Diagnostic, TrasllatError
from trasllat.text.files import read_text
from trasllat.transfer.morphtrans.keywords import DECLARATIONS
from trasllat.transfer.morphtrans.program import Program

_INCLUDED = re.compile(rf'(?m)^[^#\n]*\b(?:include|{DECLARATIONS["include"]})\s*"(?:[^"\n]*[/\\])?([^"\n]*)"')


def rule_warnings(program: Program, folders: Sequence[Path]) -> list[Diagnostic]:
    """`folders` are the pair's own. Other grammars are the `.trf` files there that it leaves out."""
    files = program.grammar.files
    roots = [folder.resolve() for folder in folders]
    outside = {file for file in files[1:] if not any(map(Path(file).is_relative_to, roots))}
    own = {Path(file).name for file in files}
    wanted: set[str] = set()
    for path in (path for root in roots for path in root.glob("*.trf")) if files[1:] else ():
        with suppress(TrasllatError):
            wanted.update(() if path.name in own else _INCLUDED.findall(read_text(path)))
    shared = {file for file in files[1:] if Path(file).name in wanted} | outside
    pending = list(shared)
    while pending:  # what a shared file includes is shared too
        with suppress(TrasllatError):
            names = _INCLUDED.findall(read_text(Path(pending.pop())))
            pending += (more := {file for file in files[1:] if Path(file).name in names} - shared)
            shared |= more
    return program.warnings(shared)
