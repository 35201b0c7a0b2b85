from pathlib import Path
from typing import Annotated

from trasllat.cli import streams
from trasllat.cli.parameters import Argument
from trasllat.text.diagnostics import Problems
from trasllat.text.files import read_text


def convert_patterns(
    source: Annotated[Path, Argument(metavar="IN")],
    target: Annotated[Path, Argument(metavar="OUT")],
) -> None:
    """Convert a pattern file between its text form (.pat) and its XML form (.xml)."""
    from trasllat.transfer.patterns.files import read_patterns, write_patterns

    problems = Problems()
    patterns = read_patterns(read_text(source), str(source), problems)
    problems.raise_errors()
    streams.write_output([write_patterns(patterns, str(target))], target, source)
