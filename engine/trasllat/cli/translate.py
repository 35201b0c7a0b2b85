import sys
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass, field
from functools import partial
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from trasllat.cli import streams
from trasllat.cli.documents import Format, Incoming, incoming
from trasllat.cli.parameters import Option
from trasllat.cli.progress import cancellable, progress
from trasllat.formats.detection import PACKAGES, TEXT, check_output_name
from trasllat.formats.plain import LONGEST_BLOCK, blocks
from trasllat.pipeline.manifest import find_manifest
from trasllat.pipeline.modules import AUTO, Options
from trasllat.pipeline.pair import Pair, open_pair
from trasllat.pipeline.parsed_input import parsed_format, translate_parsed
from trasllat.pipeline.stages import DEFORMATTER, REFORMATTER
from trasllat.pipeline.workers import MOST_JOBS, spread
from trasllat.text import views
from trasllat.text.decoding import MARK, decode, decode_stream
from trasllat.text.diagnostics import Diagnostic, Location, error

if TYPE_CHECKING:
    from trasllat.assist.memory.entry import Entry
    from trasllat.pipeline.document_stream import DocumentRun


def translate(
    pair: streams.PairName,
    source: streams.Input = None,
    target: streams.Output = None,
    kind: Format = None,
    no_marks: streams.NoMarks = False,
    lines: streams.Lines = False,
    encoding: streams.Encoding = None,
    variety: streams.Variety = "",
    domain: streams.Domain = "",
    glossary: streams.Glossary = None,
    memory: Annotated[
        Path | None, Option(metavar="FILE.tmx", help="Take the sentences that this memory has from it.")
    ] = None,
    first: Annotated[str, Option("--from", metavar="STAGE", help="Start with this stage.")] = DEFORMATTER,
    last: Annotated[str, Option("--to", metavar="STAGE", help="Stop after this stage.")] = REFORMATTER,
    jobs: Annotated[
        int,
        Option("-j", "--jobs", metavar="N", min=1, max=MOST_JOBS, help="Use N processes, for a large file."),
    ] = 1,
) -> None:
    """Translate plain text, or an HTML, RTF, DOCX or ODT document.

    The stages are deformatter, analyser, tagger, bilingual, transfer, generator, postgenerator and
    reformatter. Between them, text is in Apertium's stream format.
    """
    opened = open_pair(find_manifest(pair), Options(variety.lower(), domain.lower(), glossary))
    output = None if target == Path("-") else target
    problems: list[Diagnostic] = []
    with cancellable(), incoming(source) as file:
        file.protect_from(output)
        run = _Run(
            opened,
            file,
            problems,
            first,
            last,
            not no_marks,
            lines,
            output is None and sys.stdout.isatty(),
            jobs,
        )
        if output and run.is_whole and not parsed_format(kind, file.name):
            check_output_name(str(output), file.format(kind))
        if memory:
            run.remember(memory)
        with closing(run.output(kind, encoding)) as pieces:
            streams.write_bytes(pieces, output)
    streams.report_warnings(run.warnings)
    streams.report([*opened.modules.glossary_warnings(), *problems])


@dataclass
class _Run:
    pair: Pair
    file: Incoming
    problems: list[Diagnostic]
    first: str
    last: str
    marks: bool
    lines: bool
    to_terminal: bool
    jobs: int
    memory: "dict[str, Entry] | None" = None
    warnings: list[Diagnostic] = field(default_factory=list)
    """About how the input was read."""

    @property
    def is_whole(self) -> bool:
        return self.pair.positions(self.first, self.last) == (0, len(self.pair.stage_names) - 1)

    def remember(self, path: Path) -> None:
        from trasllat.assist.memory.recall import read_memory

        if not self.is_whole:
            raise error(Location(str(path)), "a memory holds finished text; leave out --from and --to")
        self.memory = read_memory(path, self.pair)

    def output(self, asked: str | None, encoding: str | None) -> Generator[bytes, None, None]:
        file = self.file
        if self.pair.positions(self.first, self.last)[0]:
            yield from self._resumed(decode(file.whole(), file.name, encoding))
        elif parsed := parsed_format(asked, file.name):
            yield from self._parsed(file.text(self.pair, encoding, self.warnings), parsed)
        elif (kind := file.format(asked)) == TEXT:
            yield from self._text(encoding)
        else:
            if kind in PACKAGES and self.to_terminal:
                raise error(
                    Location(file.name), f"a {kind.upper()} file cannot go to a terminal; name an output file"
                )
            if self.memory:
                yield self._recalled(file.whole(), kind, encoding)
            else:
                yield from self._document(lambda run: run.read_file(file.whole(), kind, encoding, self.lines))

    def _recalled(self, data: bytes, kind: str, encoding: str | None) -> bytes:
        from trasllat.assist.memory.recall import recalled
        from trasllat.pipeline.document import open_document

        document = open_document(self.pair, data, self.file.name, kind, encoding, self.lines)
        self.warnings += document.warnings
        with progress(len(document.segments), wanted=kind != TEXT) as advance:
            return recalled(self.pair, document, self.memory or {}, self.marks, self.problems, advance)

    def _parsed(self, text: str, kind: str) -> Iterator[bytes]:
        stop = self.pair.positions(self.first, self.last)[1]
        view = [views.TEXT, *(stage.view for stage in self.pair.stages), None][stop]
        for index, segment in enumerate(translate_parsed(self.pair, text, self.file.name, kind, self.marks)):
            self.problems += segment.problems
            outputs = [segment.source_text, *segment.outputs.values()]
            written = view.separator * bool(index) + view.write(outputs[stop]) if view else segment.text
            yield written.encode("utf-8", "replace")

    def _resumed(self, stream: str) -> Iterator[bytes]:
        from trasllat.pipeline.document_stream import holds_document

        return (
            self._document(lambda run: run.read_stream(stream))
            if holds_document(stream)
            else self._filter(stream)
        )

    def _document(self, read: Callable[["DocumentRun"], None]) -> Iterator[bytes]:
        from trasllat.pipeline.document_stream import DocumentRun

        run = DocumentRun(self.pair, self.file.name, self.first, self.last, self.marks)
        read(run)
        self.warnings += run.document.warnings
        with progress(len(run.document.segments)) as advance:
            pieces = list(run.output(self.problems, advance, self.jobs))
        yield from pieces

    def _text(self, encoding: str | None) -> Iterator[bytes]:
        stop = self.pair.positions(self.first, self.last)[1]
        outputs = [views.TEXT, *(stage.view for stage in self.pair.stages)]
        separator = outputs[stop].separator.encode() if stop < len(outputs) else b""
        with progress(self.file.size, wanted=not self.to_terminal) as advance:
            pieces = decode_stream(
                self._counted(advance),
                self.file.name,
                encoding,
                is_known=self.pair.knows,
                warnings=self.warnings,
            )
            if self.pair.modules.options.domain == AUTO:
                pieces = self._with_domain(pieces)
            texts = blocks(pieces, self.lines, self._last_sentence)
            if (opening := next(texts, None)) is None:
                return
            yield MARK.encode() if opening.startswith(MARK) and stop == len(outputs) else b""
            for index, block in enumerate(self._blocks(chain([opening.removeprefix(MARK)], texts))):
                yield separator if index else b""
                for piece in block:
                    advance(0)
                    yield piece
                self.problems[:] = dict.fromkeys(self.problems)
                yield b""

    def _blocks(self, texts: Iterator[str]) -> Iterator[Iterable[bytes]]:
        if self.jobs == 1 or self.memory:
            yield from map(self._filter, texts)
            return
        work = partial(_whole_block, self.file.name, self.first, self.last, self.marks, self.lines)
        for text, problems in spread(self.pair, work, texts, self.jobs):
            self.problems += problems
            yield [text.encode("utf-8", "replace")]

    def _with_domain(self, pieces: Iterator[str]) -> Iterator[str]:
        """The domain is that of the text's beginning."""
        beginning = ""
        while len(beginning) < LONGEST_BLOCK and (piece := next(pieces, None)) is not None:
            beginning += piece
        self.pair = self.pair.for_text(beginning)
        return chain([beginning], pieces)

    def _counted(self, advance: Callable[[int], None]) -> Iterator[bytes]:
        for chunk in self.file.chunks():
            yield chunk
            advance(len(chunk))

    def _last_sentence(self, text: str) -> int:
        return max(segment.start for segment in self.pair.segments(text, self.lines))

    def _filter(self, text: str) -> Iterator[bytes]:
        if self.memory:
            return iter([self._recalled(text.encode("utf-8", "replace"), TEXT, "utf-8")])
        pieces = self.pair.run(
            text, self.file.name, self.problems, self.first, self.last, self.marks, self.lines
        )
        return (piece.encode("utf-8", "replace") for piece in pieces)


def _whole_block(
    name: str, first: str, last: str, marks: bool, lines: bool, pair: Pair, text: str
) -> tuple[str, list[Diagnostic]]:
    problems: list[Diagnostic] = []
    return "".join(pair.run(text, name, problems, first, last, marks, lines)), problems
