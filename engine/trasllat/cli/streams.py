"""What the commands share: their input, their output, and how they report."""

import errno
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

from trasllat.cli.parameters import Argument, Option
from trasllat.text.decoding import decode
from trasllat.text.diagnostics import Diagnostic, Location, abridged, error
from trasllat.text.files import read_bytes, replacing
from trasllat.text.misreading import IsKnown

PairName = Annotated[str, Argument(metavar="PAIR", help="A bundled pair, or the path of a manifest.")]
Input = Annotated[Path | None, Argument(metavar="[IN]", help="Default: standard input.")]
Output = Annotated[Path | None, Argument(metavar="[OUT]", help="Default: standard output.")]
Encoding = Annotated[str | None, Option(help="The input's encoding, if it is not to be detected.")]
Lines = Annotated[bool, Option("--lines", help="Translate each line on its own.")]
NoMarks = Annotated[bool, Option("-u", "--no-marks", help="Leave out the marks * @ # on words that failed.")]
Variety = Annotated[str, Option(help="The variety of the target language to write.")]
Domain = Annotated[str, Option(help="Prefer this domain's terms; 'auto' detects it from the text.")]
Glossary = Annotated[
    Path | None, Option(metavar="FILE", help="A table of your own terms, which outrank all others.")
]

MOST_WARNINGS = 50
"""How many warnings about one document are printed."""
_STANDARD = Path("-")


def read_input(
    path: Path | None,
    encoding: str | None = None,
    is_known: IsKnown | None = None,
    warnings: list[Diagnostic] | None = None,
) -> tuple[str, str]:
    """The text, and the name to report its errors under. The last two arguments are those of `decode`."""
    if path is None or path == _STANDARD:
        data, name = sys.stdin.buffer.read(), "<stdin>"
    else:
        data, name = read_bytes(path), str(path)
    return decode(data, name, encoding, is_known=is_known, warnings=warnings), name


def write_output(pieces: Iterable[str], path: Path | None = None, source: Path | None = None) -> None:
    """Write UTF-8, whatever the locale, with line ends as they are. `source` is never overwritten."""
    write_bytes((piece.encode("utf-8", "replace") for piece in pieces), path, source)


def write_bytes(encoded: Iterable[bytes], path: Path | None = None, source: Path | None = None) -> None:
    """An empty piece sends what has been written so far on to standard output's reader."""
    if path is None or path == _STANDARD:
        try:
            for piece in encoded:
                sys.stdout.buffer.write(piece)
                if not piece:
                    sys.stdout.buffer.flush()
            sys.stdout.buffer.flush()
        except BrokenPipeError:
            raise
        except OSError as cause:
            if sys.platform == "win32" and cause.errno == errno.EINVAL:  # its name for a broken pipe
                raise BrokenPipeError from None
            raise error(Location("<stdout>"), f"cannot write: {cause.strerror}") from None
        return
    if source is not None and source.is_file() and path.exists() and path.samefile(source):
        raise error(Location(str(path)), "this is the input file; name another for the output")
    with replacing(path) as file:
        file.writelines(encoded)


def report_warnings(warnings: Iterable[Diagnostic]) -> None:
    """Print what the user must know about how a document was read. The command still succeeds."""
    for each in abridged(warnings, MOST_WARNINGS):
        print(each, file=sys.stderr)


def report(problems: Iterable[Diagnostic]) -> None:
    """Print each once. If any is an error, the command fails."""
    distinct = list(dict.fromkeys(problems))
    for problem in distinct:
        print(problem, file=sys.stderr)
    if any(problem.severity == "error" for problem in distinct):
        raise SystemExit(1)
