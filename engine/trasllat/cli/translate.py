from typing import Annotated

import typer

from trasllat.cli import streams
from trasllat.pipeline.manifest import find_manifest
from trasllat.pipeline.modules import Options
from trasllat.pipeline.pair import open_pair
from trasllat.pipeline.stages import DEFORMATTER, REFORMATTER
from trasllat.text.diagnostics import Diagnostic


def translate(
    pair: streams.PairName,
    source: streams.Input = None,
    target: streams.Output = None,
    no_marks: streams.NoMarks = False,
    lines: streams.Lines = False,
    encoding: streams.Encoding = None,
    variety: streams.Variety = "",
    domain: streams.Domain = "",
    glossary: streams.Glossary = None,
    first: Annotated[
        str, typer.Option("--from", metavar="STAGE", help="Start with this stage.")
    ] = DEFORMATTER,
    last: Annotated[str, typer.Option("--to", metavar="STAGE", help="Stop after this stage.")] = REFORMATTER,
) -> None:
    """Translate a text.

    The stages are deformatter, analyser, tagger, bilingual, transfer, generator, postgenerator and
    reformatter. Between them, text is in Apertium's stream format.
    """
    opened = open_pair(find_manifest(pair), Options(variety.lower(), domain.lower(), glossary))
    text, name = streams.read_input(source, encoding)
    problems: list[Diagnostic] = []
    streams.write_output(opened.run(text, name, problems, first, last, not no_marks, lines), target, source)
    streams.report(problems)
