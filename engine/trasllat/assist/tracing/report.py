"""Traces written out, for people and for programs."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from typing import Any

from trasllat.pipeline.pair import Pair
from trasllat.pipeline.trace import trace_of
from trasllat.pipeline.translation import SegmentTranslation
from trasllat.text.diagnostics import Location
from trasllat.text.drawing import Branch, Drawing, Event

FORMAT = 1


def text_report(pair: Pair, segments: Iterable[SegmentTranslation]) -> Iterator[str]:
    width = max(map(len, pair.stage_names)) + 2
    for number, segment in enumerate(segments):
        trace = trace_of(pair, segment)
        yield "\n" if number else ""
        for stage, stream in trace.streams.items():
            yield stage.ljust(width) + stream.rstrip().replace("\r", "\\r").replace("\n", "\\n") + "\n"
            for rule, first, last, _ in (fired for fired in trace.firings if fired.stage == stage):
                columns = trace.columns[first : last + 1]
                span = slice(columns[0].start - segment.start, max(c.end for c in columns) - segment.start)
                place = rule.location.brief
                name = rule.name.removeprefix("rule ")
                yield f"{'':{width}}rule {name} ({place}): {' '.join(segment.source[span].split())}\n"
            for drawing in trace.drawings.get(stage, ()):
                yield from (f"{'':{width}}{line}\n" for line in _outline(drawing))


def _outline(drawing: Drawing) -> Iterator[str]:
    yield f"{drawing.title}:"
    for root in drawing.roots:
        yield from root.outline(1)
    yield from (f"! {event.text} ({event.location.brief})" for event in drawing.events)


def json_report(pair: Pair, segments: Iterable[SegmentTranslation]) -> Iterator[str]:
    report = {
        "format": FORMAT,
        "pair": pair.name,
        "segments": [_segment(pair, segment) for segment in segments],
    }
    yield json.dumps(report, ensure_ascii=False, indent=1) + "\n"


def _segment(pair: Pair, segment: SegmentTranslation) -> dict[str, Any]:
    trace = trace_of(pair, segment)
    columns = trace.columns
    return {
        "start": segment.start,
        "source": segment.source,
        "translation": segment.text,
        "stages": trace.streams,
        "rules": [
            {"name": rule.name, "location": _place(rule.location), "columns": [first, last], "stage": stage}
            for rule, first, last, stage in trace.firings
        ],
        "trees": {
            stage: [_drawing(drawing, segment.start) for drawing in drawings]
            for stage, drawings in trace.drawings.items()
        },
        "columns": [
            asdict(column)
            | {
                "cells": {
                    stage: [item._asdict() | {"location": _place(item.location)} for item in items]
                    for stage, items in column.cells.items()
                }
            }
            for column in columns
        ],
        "words": [
            asdict(word) | {"entry": _place(word.entry), "rule": _place(word.rule)} for word in segment.words
        ],
    }


def _drawing(drawing: Drawing, start: int) -> dict[str, Any]:
    def plain(node: Branch | Event) -> dict[str, Any]:
        span = [start + offset for offset in node.span] if node.span else None
        children = {"children": list(map(plain, node.children))} if isinstance(node, Branch) else {}
        return vars(node) | {"span": span, "location": _place(node.location)} | children

    return {
        "title": drawing.title,
        "roots": list(map(plain, drawing.roots)),
        "events": list(map(plain, drawing.events)),
    }


def _place(location: Location | None) -> dict[str, Any] | None:
    return {"file": location.file, "line": location.line} if location else None
