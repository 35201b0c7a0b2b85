from collections.abc import Iterator
from typing import Annotated

from trasllat.cli import streams
from trasllat.cli.documents import incoming
from trasllat.cli.parameters import Option
from trasllat.formats.detection import FORMATS, TEXT
from trasllat.text.diagnostics import Location, error


def style(
    pair: streams.PairName,
    source: streams.Input = None,
    kind: Annotated[
        str | None,
        Option("-f", "--format", metavar="|".join(FORMATS), help="The format, if it is not to be detected."),
    ] = None,
    lines: streams.Lines = False,
    encoding: streams.Encoding = None,
) -> None:
    """List what makes a text hard to translate, a line each: place, rule, explanation and fix.

    In a formatted document, the line is the number of the paragraph.
    """
    from trasllat.assist.advice.doubts import doubts
    from trasllat.assist.advice.style import style_of
    from trasllat.pipeline.document import PARAGRAPH_BREAK, open_document
    from trasllat.pipeline.pair import load_pair

    opened = load_pair(pair)
    rules = style_of(opened)
    if not rules.rules:
        raise error(
            Location(opened.name), "its source language has no style rules; name a file under 'style'"
        )
    with incoming(source) as file:
        document = open_document(opened, file.whole(), file.name, kind, encoding, lines)
    text, separator = document.text, "\n" if document.format == TEXT else PARAGRAPH_BREAK

    def findings() -> Iterator[str]:
        line, line_start = 1, 0
        for segment in document.segments:
            translation = segment.translate(opened)
            for finding in rules.findings(opened, translation, doubts(opened, translation)):
                offset = segment.source.start + finding.span[0]
                while (end := text.find(separator, line_start, offset)) >= 0:
                    line, line_start = line + 1, end + len(separator)
                fixes = " or ".join(f"“{fix.text}”" for fix in finding.fixes)
                said = finding.explanation + (f" Write {fixes}." if fixes else "")
                yield f"{Location(file.name, line, offset - line_start + 1)}: {finding.rule}: {said}\n"

    streams.write_output(findings())
    streams.report_warnings(document.warnings)
