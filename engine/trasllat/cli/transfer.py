from pathlib import Path
from typing import Annotated

from trasllat.cli import streams
from trasllat.cli.parameters import Argument, Option
from trasllat.text.diagnostics import Diagnostic


def transfer(
    rules: Annotated[Path, Argument(metavar="RULES.trf")],
    source: streams.Input = None,
    target: streams.Output = None,
    bilingual: Annotated[
        str | None,
        Option(
            metavar="DICT",
            help="A lexicon table, a .dix or .bin file, or a pair. Without it, the input is ^source/target$.",
        ),
    ] = None,
) -> None:
    """Run transfer rules on their own: the tagger's stream in, the generator's stream out."""
    from trasllat.pipeline.standalone import read_rules, transfer_stream

    program = read_rules(rules)
    stream, name = streams.read_input(source)
    problems: list[Diagnostic] = []
    streams.write_output(transfer_stream(program, bilingual, stream, name, problems), target, source)
    streams.report(problems)
