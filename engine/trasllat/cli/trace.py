from typing import Annotated

from trasllat.cli import streams
from trasllat.cli.documents import Format, incoming
from trasllat.cli.parameters import Option
from trasllat.pipeline.pair import load_pair
from trasllat.pipeline.parsed_input import parsed_format, translate_parsed
from trasllat.text.diagnostics import Diagnostic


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
    warnings: list[Diagnostic] = []
    with incoming(source) as file:
        if parsed := parsed_format(kind, file.name):
            text = file.text(loaded, encoding, warnings)
            segments = list(translate_parsed(loaded, text, file.name, parsed, True))
        else:
            document = open_document(loaded, file.whole(), file.name, kind, encoding, lines)
            warnings += document.warnings
            loaded = loaded.for_text(document.text)
            segments = [segment.translate(loaded, marks=True) for segment in document.segments]
    streams.write_output((json_report if as_json else text_report)(loaded, segments))
    streams.report_warnings(warnings)
    streams.report(problem for segment in segments for problem in segment.problems)
