"""One or more installed programs as a stage between two kinds of segment."""

from collections.abc import Callable, Sequence
from threading import Lock
from typing import Any

from trasllat.pipeline.external import answers, requests
from trasllat.pipeline.external.filters import Filter, filters_of
from trasllat.pipeline.external.firings import traced_firings, untraced_firings
from trasllat.pipeline.external.process import Process
from trasllat.pipeline.external.programs import Command
from trasllat.text import views
from trasllat.text.choices import Choice
from trasllat.text.diagnostics import Location, error
from trasllat.text.words import (
    BilingualWord,
    Equivalent,
    RuleNote,
    Segment,
    SourceText,
    SourceWord,
    SurfaceWord,
    TargetWord,
    WordGraph,
)

_Choices = Sequence[Choice]


class ExternalStage:
    def __init__(self, commands: Sequence[Command], takes: views.View[Any], gives: views.View[Any]) -> None:
        """The `commands` run as a chain; what passes between them, such as chunks, stays a stream."""
        self.commands = tuple(commands)
        transfers = [
            one for one in commands if one.program == "apertium-transfer" and "-n" not in one.options
        ]
        main = (
            transfers[-1]
            if transfers
            else next((one for one in reversed(commands) if one.files), commands[0])
        )
        self._programs: list[Filter] = []
        self._tracing: Filter | None = None
        for command in commands:
            traced = bool(transfers) and command is main and gives is views.TARGET
            self._programs += filters_of(
                command._replace(options=(*command.options, "-t")) if traced else command
            )
            self._tracing = self._programs[-1] if traced else self._tracing
        self._lock = Lock()
        self._note = RuleNote(main.program, Location(main.files[0]) if main.files else main.location)
        runs: dict[tuple[views.View[Any], views.View[Any]], Callable[[ExternalStage, Any, _Choices], Any]] = {
            (views.TEXT, views.GRAPH): ExternalStage._analyse,
            (views.GRAPH, views.GRAPH): ExternalStage._narrow,
            (views.GRAPH, views.TAGGED): ExternalStage._tag,
            (views.TAGGED, views.TAGGED): ExternalStage._retag,
            (views.TAGGED, views.BILINGUAL): ExternalStage._look_up,
            (views.TAGGED, views.TARGET): ExternalStage._look_up_and_transfer,
            (views.BILINGUAL, views.BILINGUAL): ExternalStage._select,
            (views.BILINGUAL, views.TARGET): ExternalStage._transfer,
            (views.TARGET, views.TARGET): ExternalStage._retarget,
            (views.TARGET, views.GENERATED): ExternalStage._generate,
            (views.TARGET, views.WRITTEN): ExternalStage._generate,
            (views.GENERATED, views.GENERATED): ExternalStage._respell,
            (views.GENERATED, views.WRITTEN): ExternalStage._respell,
            (views.WRITTEN, views.WRITTEN): ExternalStage._respell,
        }
        if (takes, gives) not in runs:
            raise error(main.location, f"'{main.program}' cannot run at this place among the stages")
        self._run = runs[takes, gives]

    def __call__(self, segment: Any, choices: _Choices = ()) -> Any:
        with self._lock:
            return self._run(self, segment, choices)

    def close(self) -> None:
        """Stop the programs now. The next segment starts them again."""
        for program in self._programs:
            program.close()

    def _ask(self, stream: str) -> str:
        """A segment without words has only its blank, which is no business of the programs."""
        if "[[t:" in stream:
            for program in self._programs:
                stream = program(stream)
        return stream

    def _analyse(self, source: SourceText, choices: _Choices) -> WordGraph:
        stream = views.TEXT.write(source)
        for program in self._programs:
            stream = program(stream)
        return answers.analysed(stream, source)

    def _narrow(self, graph: WordGraph, choices: _Choices) -> WordGraph:
        path, stream = requests.for_graph(graph, choices)
        return answers.narrowed(self._ask(stream), path)

    def _tag(self, graph: WordGraph, choices: _Choices) -> Segment[SourceWord]:
        path, stream = requests.for_graph(graph, choices)
        return answers.tagged(self._ask(stream), path)

    def _retag(self, segment: Segment[SourceWord], choices: _Choices) -> Segment[SourceWord]:
        return answers.retagged(self._ask(requests.for_tagged(segment)), segment)

    def _look_up(self, segment: Segment[SourceWord], choices: _Choices) -> Segment[BilingualWord]:
        return answers.looked_up(self._ask(requests.for_tagged(segment)), segment)

    def _look_up_and_transfer(self, segment: Segment[SourceWord], choices: _Choices) -> Segment[TargetWord]:
        words = [BilingualWord(word.blank, word, (Equivalent(word.form),)) for word in segment.words]
        return self._transferred(requests.for_tagged(segment), words)

    def _select(self, segment: Segment[BilingualWord], choices: _Choices) -> Segment[BilingualWord]:
        stream = requests.for_bilingual(segment, choices, selecting=True)
        return answers.selected(self._ask(stream), segment, self._note.location)

    def _transfer(self, segment: Segment[BilingualWord], choices: _Choices) -> Segment[TargetWord]:
        stream = requests.for_bilingual(segment, choices, self.commands[0].program in ("lrx-proc", "cg-proc"))
        return self._transferred(stream, segment.words)

    def _transferred(self, request: str, words: list[BilingualWord]) -> Segment[TargetWord]:
        answer = self._ask(request)
        if isinstance(self._tracing, Process):
            return answers.transferred(
                answer, words, traced_firings(self._tracing.remarks, words, self._note)
            )
        return answers.transferred(answer, words, untraced_firings(words, self._note))

    def _retarget(self, segment: Segment[TargetWord], choices: _Choices) -> Segment[TargetWord]:
        return answers.retargeted(self._ask(requests.for_target(segment)), segment)

    def _generate(self, segment: Segment[TargetWord], choices: _Choices) -> Segment[SurfaceWord]:
        unwritten = [SurfaceWord("", "", "", word) for word in segment.words]
        return answers.written(self._ask(requests.for_target(segment)), unwritten)

    def _respell(self, segment: Segment[SurfaceWord], choices: _Choices) -> Segment[SurfaceWord]:
        return answers.written(self._ask(requests.for_surface(segment)), segment.words)
