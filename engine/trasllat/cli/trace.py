from typing import Annotated

from trasllat.cli import streams
from trasllat.cli.documents import Format, incoming
from trasllat.cli.parameters import Option
from trasllat.pipeline.pair import load_pair
from trasllat.pipeline.parsed_input import parsed_format, translate_parsed
from trasllat.text.decoding import decode


def trace(
    pair: streams.PairName,
    source: streams.Input = None,
    as_json: Annotated[bool, Option("--json", help="Write JSON, with each word's provenance.")] = False,
    kind: Format = None,
    lines: streams.Lines = False,
    encoding: streams.Encoding = None,
    variety: streams.Variety = "",
    domain: streams.Domain = "",
    glossary: streams.Glossary = None,
) -> None:
    """Show every stage's output, with the rules that fired."""
    from trasllat.assist.tracing.report import json_report, text_report
    from trasllat.pipeline.document import open_document

    loaded = load_pair(pair, variety=variety.lower(), domain=domain, glossary=glossary)
    streams.report(loaded.modules.glossary_warnings())
    with incoming(source) as file:
        data = file.whole()
    if parsed := parsed_format(kind, file.name):
        segments = list(translate_parsed(loaded, decode(data, file.name, encoding), file.name, parsed, True))
    else:
        document = open_document(loaded, data, file.name, kind, encoding, lines)
        loaded = loaded.for_text(document.text)
        segments = [segment.translate(loaded, marks=True) for segment in document.segments]
    streams.write_output((json_report if as_json else text_report)(loaded, segments))
    streams.report(problem for segment in segments for problem in segment.problems)
