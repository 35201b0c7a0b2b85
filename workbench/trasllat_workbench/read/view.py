"""The page on the screen: a column of text, in which each character knows its sentence."""

from bisect import bisect_left
from collections.abc import Iterator

from PySide6.QtCore import QEvent, QMimeData, Qt, QUrl, Signal
from PySide6.QtGui import QImage, QMouseEvent, QResizeEvent, QTextBlock, QTextDocument, QWheelEvent
from PySide6.QtWidgets import QApplication, QFrame, QTextBrowser
from rapidfuzz.distance import Indel

from trasllat.assist.reading.gloss import LONGEST_SENTENCE
from trasllat.assist.reading.markup import Link
from trasllat.assist.reading.page import Page
from trasllat.formats.inline import PLACEHOLDER
from trasllat.text.words import Span
from trasllat_workbench.shell.selection import Selected
from trasllat_workbench.shell.theme import colour, tint
from trasllat_workbench.shell.workspace import Shell
from trasllat_workbench.widgets.hover import Hover, Probe
from trasllat_workbench.widgets.offsets import Offsets

_COLUMN = 40
"""In heights of a line."""
_STYLE = """
p, li, dd, dt, div {{ line-height: 130%; }}
p {{ margin: 10px 0; }}
li {{ margin: 2px 0; }}
h1, h2, h3, h4 {{ margin: 20px 0 8px 0; }}
a {{ color: {link}; }}
pre {{ white-space: pre-wrap; }}
blockquote, .aside {{ color: {muted}; }}
table.data, table.frames {{ border-collapse: collapse; border-color: {rule}; border-style: solid; }}
table.data {{ margin: 8px 0; }}
"""


class PageView(QTextBrowser):
    followed = Signal(object)
    pointed = Signal(object)
    """Each gives a `Link`, or None."""
    pasted = Signal()
    zoomed = Signal(int)
    travelled = Signal(int)
    """By the mouse's back and forward buttons."""

    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell = shell
        self.page: Page | None = None
        self.pictures: dict[int, QImage] = {}
        self._markup = ""
        self.setAccessibleName(self.tr("Page"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setOpenLinks(False)
        self.setAcceptDrops(False)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        bar = self.verticalScrollBar()
        bar.setEnabled(False)
        bar.rangeChanged.connect(lambda least, most: bar.setEnabled(most > least))
        self.setTextInteractionFlags(
            self.textInteractionFlags() | Qt.TextInteractionFlag.TextSelectableByKeyboard
        )
        self.document().setDocumentMargin(24)
        self.hover = Hover(shell, self, self._probe)
        self.anchorClicked.connect(lambda url: self.followed.emit(self._link(url)))
        self.highlighted.connect(lambda url: self.pointed.emit(self._link(url)))

    def show_page(self, page: Page | None, markup: str) -> None:
        """`markup` is ours: the page's, or a message."""
        if not (page and self.page and page.assets.pictures == self.page.assets.pictures):
            self.pictures = {}
        self.page, self._markup = page, markup
        self._fit()
        self._typeset()

    def add_pictures(self, pictures: dict[int, QImage]) -> None:
        self.pictures |= pictures
        self._place_pictures(pictures)

    @property
    def progress(self) -> float:
        bar = self.verticalScrollBar()
        return bar.value() / max(1, bar.maximum())

    def scroll_to(self, progress: float) -> None:
        if progress:
            self.document().size()  # lays all of it out
            self.verticalScrollBar().setValue(round(progress * self.verticalScrollBar().maximum()))

    def set_scale(self, scale: float) -> None:
        font, progress = QApplication.font(), self.progress
        font.setPointSizeF(font.pointSizeF() * 1.3 * scale)
        self.setFont(font)
        self._fit()
        self.scroll_to(progress)

    def paste(self) -> None:
        """As the Edit menu asks of whatever has the focus."""
        self.pasted.emit()

    def loadResource(self, kind: int, name: QUrl | str) -> QImage:
        """Never nothing, for then Qt would look for a file of that name."""
        blank = QImage(1, 1, QImage.Format.Format_ARGB32)
        blank.fill(Qt.GlobalColor.transparent)
        return blank

    def createMimeDataFromSelection(self) -> QMimeData:
        """Plain, since the markup's links mean nothing elsewhere."""
        data = QMimeData()
        data.setText(self.textCursor().selection().toPlainText().replace(PLACEHOLDER, ""))
        return data

    def viewportEvent(self, event: QEvent) -> bool:
        """A run's title is its sentence's number, which is no tooltip."""
        return event.type() == QEvent.Type.ToolTip or super().viewportEvent(event)

    def event(self, event: QEvent) -> bool:
        """Qt would show it in the margins too."""
        return event.type() == QEvent.Type.ToolTip or super().event(event)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        is_stale = getattr(self, "_markup", "") and self.document().defaultStyleSheet() != self._style()
        if event.type() == QEvent.Type.PaletteChange and is_stale:
            progress = self.progress
            self._typeset()
            self.scroll_to(progress)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()
        super().resizeEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoomed.emit(1 if event.angleDelta().y() > 0 else -1)
        else:
            super().wheelEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if step := {Qt.MouseButton.BackButton: -1, Qt.MouseButton.ForwardButton: 1}.get(event.button()):
            self.travelled.emit(step)
        else:
            super().mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        """A click takes the trace to a word, as in the other workspaces."""
        super().mouseReleaseEvent(event)
        if event.button() == Qt.MouseButton.LeftButton and not self.textCursor().hasSelection():
            self.hover.select_at(event.position().toPoint())

    def _style(self) -> str:
        rule = tint("muted", 0.4)
        return _STYLE.format(
            link=colour("accent").name(),
            muted=colour("muted").name(),
            rule=rule.name(rule.NameFormat.HexArgb),
        )

    def _typeset(self) -> None:
        self.document().setDefaultStyleSheet(self._style())
        self.setHtml(self._markup)
        self._place_pictures(self.pictures)

    def _place_pictures(self, pictures: dict[int, QImage]) -> None:
        document, room = self.document(), max(100, self.viewport().width() - 60)
        for number, picture in pictures.items():
            smooth = Qt.TransformationMode.SmoothTransformation
            fitted = picture.scaledToWidth(room, smooth) if picture.width() > room else picture
            document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(f"picture:{number}"), fitted)
        if pictures:
            document.markContentsDirty(0, document.characterCount())

    def _fit(self) -> None:
        """Long lines are hard to read, but frames side by side need the room."""
        column = _COLUMN * self.fontMetrics().height() * (1.5 if 'class="frames"' in self._markup else 1)
        margin = max(0, int(self.width() - column) // 2)
        if margin != self.viewportMargins().left():
            self.setViewportMargins(margin, 0, margin, 0)

    def _link(self, url: QUrl) -> Link | None:
        return self.page.assets.links[int(url.path())] if self.page and url.scheme() == "link" else None

    def _probe(self, position: int) -> Probe | None:
        block, page = self.document().findBlock(position), self.page
        title = next((title for start, end, title, _ in _runs(block) if start <= position < end), "")
        if not page or not title.isdigit() or int(title) >= len(page.sentences):
            return None
        segment, text = page.sentences[int(title)]
        if len(text) > LONGEST_SENTENCE:
            return None
        offsets, positions = _matched(text, block, title)
        if position not in positions:
            return None

        def place(span: Span) -> Span:
            first, last = (bisect_left(offsets, edge) for edge in span)
            return (positions[first], positions[last - 1] + 1) if first < last else (position, position)

        def select(span: Span) -> None:
            base, own = segment.source.start, None if page.pair is self._shell.session.pair else page.pair
            selected = Selected(segment.source, segment.kept, (base + span[0], base + span[1]), own)
            self._shell.selection.set(self, selected)

        offset = offsets[positions.index(position)]
        return Probe(page.pair, segment.source, segment.kept, offset, place, select, page.is_translated)


def _runs(block: QTextBlock) -> Iterator[tuple[int, int, str, str]]:
    """The positions, title and text of each."""
    runs = block.begin()
    while not runs.atEnd():
        run = runs.fragment()
        yield run.position(), run.position() + run.length(), run.charFormat().toolTip(), run.text()
        runs += 1


def _matched(text: str, block: QTextBlock, title: str) -> tuple[list[int], list[int]]:
    """The offsets of a sentence's characters, and their positions. Layout changes only white space."""

    def holds(block: QTextBlock) -> bool:
        return block.isValid() and any(run[2] == title for run in _runs(block))

    while holds(block.previous()):
        block = block.previous()
    shown: list[tuple[int, str]] = []
    while holds(block):
        for start, _, own, run in _runs(block):
            if own == title:
                offsets = Offsets(run)
                shown += [(start + offsets.position(at), c) for at, c in enumerate(run) if not c.isspace()]
        block = block.next()
    known = [(offset, letter) for offset, letter in enumerate(text) if not letter.isspace()]
    ours, theirs = ("".join(letter for _, letter in side) for side in (known, shown))
    # Pictures, and what a page hides, are on one side only.
    same = Indel.editops(ours, theirs).as_matching_blocks()
    pairs = [(known[run.a + step][0], shown[run.b + step][0]) for run in same for step in range(run.size)]
    return [offset for offset, _ in pairs], [position for _, position in pairs]
