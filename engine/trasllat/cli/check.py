from typing import Annotated

from trasllat.cli import streams
from trasllat.cli.parameters import Argument


def check(
    target: Annotated[
        str, Argument(metavar="PAIR|FILE", help="A pair, a .trf, .pat, .dix or .bin file, or a table.")
    ],
    glossary: streams.Glossary = None,
) -> None:
    """Report errors and warnings in rules and dictionaries. Only errors make it fail."""
    from trasllat.assist.checks.files import check as problems_in

    problems = problems_in(target, glossary)
    errors = sum(problem.severity == "error" for problem in problems)
    try:
        streams.report(problems)
    finally:
        streams.write_output(
            [f"{target}: {_count(errors, 'error')}, {_count(len(problems) - errors, 'warning')}\n"]
        )


def _count(number: int, thing: str) -> str:
    return f"{number or 'no'} {thing}{'' if number == 1 else 's'}"
