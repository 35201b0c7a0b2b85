from typing import Annotated

import typer

from trasllat.cli import streams
from trasllat.pipeline.pair import load_pair


def trace(
    pair: streams.PairName,
    source: streams.Input = None,
    as_json: Annotated[bool, typer.Option("--json", help="Write JSON, with each word's provenance.")] = False,
    lines: streams.Lines = False,
    encoding: streams.Encoding = None,
    variety: streams.Variety = "",
    domain: streams.Domain = "",
    glossary: streams.Glossary = None,
) -> None:
    """Show every stage's output, with the rules that fired."""
    from trasllat.assist.trace_report import json_report, text_report

    loaded = load_pair(pair, variety=variety.lower(), domain=domain, glossary=glossary)
    text, _ = streams.read_input(source, encoding)
    loaded = loaded.for_text(text)
    segments = loaded.translate(text, lines=lines).segments
    streams.write_output((json_report if as_json else text_report)(loaded, segments))
    streams.report(problem for segment in segments for problem in segment.problems)
