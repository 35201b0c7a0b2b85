from pathlib import Path
from typing import Annotated

import typer

from trasllat.cli import streams
from trasllat.text.diagnostics import Problems
from trasllat.text.files import read_text


def convert_patterns(
    source: Annotated[Path, typer.Argument(metavar="IN")],
    target: Annotated[Path, typer.Argument(metavar="OUT")],
) -> None:
    """Convert a pattern file between its text form (.pat) and its XML form (.xml)."""
    from trasllat.transfer.patterns.files import read_patterns, write_patterns

    problems = Problems()
    patterns = read_patterns(read_text(source), str(source), problems)
    problems.raise_errors()
    streams.write_output([write_patterns(patterns, str(target))], target, source)
