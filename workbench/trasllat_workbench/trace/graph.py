"""The word graph as a drawing, with the tagger's path along the top."""

from itertools import accumulate

from PySide6.QtCore import QPoint, QPointF, QRect
from PySide6.QtGui import QPainterPath

from trasllat.assist.tracing.word_graph import Arc, Graph
from trasllat_workbench.trace.canvas import MARGIN, Box, Canvas
from trasllat_workbench.widgets.runs import form_runs

_BEND = 22
"""The room between a point of the graph and the boxes on either side."""


class GraphView(Canvas):
    def show_graph(self, graph: Graph) -> None:
        arcs = sorted(graph.arcs, key=lambda arc: (arc.first, arc.lane))
        boxes = [self._box(arc) for arc in arcs]
        captions = [Box([[(" ".join(token.split()), "")]], frame="") for token in graph.tokens]
        widths = [self.size_of(caption).width() + 2 * _BEND for caption in captions]
        for arc, box in sorted(zip(arcs, boxes, strict=True), key=lambda each: each[0].last - each[0].first):
            box.rect.setSize(self.size_of(box))
            widths[arc.last] += max(0, box.rect.width() + 2 * _BEND - sum(widths[arc.first : arc.last + 1]))
        points = list(accumulate(widths, initial=MARGIN))
        height = self.fontMetrics().height() + 8
        top = MARGIN // 2 + height
        for caption, left, width in zip(captions, points, widths, strict=False):
            caption.rect = QRect(left, MARGIN // 2, width, height)
        level = top + height / 2
        paths = []
        for arc, box in zip(arcs, boxes, strict=True):
            left, right = points[arc.first], points[arc.last + 1]
            box.rect = QRect(QPoint(left + _BEND, top + arc.lane * (height + 7)), QPoint(right - _BEND, 0))
            box.rect.setHeight(height)
            y = box.rect.top() + height / 2
            path = QPainterPath(QPointF(left, level))
            path.cubicTo(left + _BEND / 2, level, left, y, left + _BEND, y)
            path.lineTo(right - _BEND, y)
            path.cubicTo(right, y, right - _BEND / 2, level, right, level)
            paths.append((path, arc.chosen))
        for x in points if arcs else ():
            point = QPainterPath()
            for radius in (1, 3):
                point.addEllipse(QPointF(x, level), radius, radius)
            paths.append((point, True))
        self.draw(captions + boxes, sorted(paths, key=lambda path: path[1]))

    def _box(self, arc: Arc) -> Box:
        line = [*form_runs(arc.reading, not arc.chosen), (f"  {arc.probability:.0%}", "muted")]
        tip = (
            self.tr("The tagger chose this reading: {0:.2%} likely.")
            if arc.chosen
            else self.tr("{0:.2%} likely.")
        )
        frame = "accent" if arc.chosen else "muted"
        return Box([line], arc.span, arc.location, tip.format(arc.probability), frame, arc.probability)
