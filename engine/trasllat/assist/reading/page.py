"""A document or a web page as it is shown: in the original or translated, and knowing its sentences."""

from dataclasses import dataclass, field
from typing import NamedTuple

from trasllat.assist.reading.fetching import shown
from trasllat.assist.reading.markup import MOST_FLAGS, Assets, PageWriter, document_markup, flagged, notice
from trasllat.assist.reading.site import HTML, FramePath, Site
from trasllat.assist.steps import Steps
from trasllat.formats.detection import TEXT
from trasllat.formats.inline import Formatted
from trasllat.pipeline.document import Document, DocumentSegment, open_document
from trasllat.pipeline.pair import Pair
from trasllat.text.diagnostics import Location, TrasllatError, error

PART = 60_000
"""A longer document is shown in parts of about this many characters. A web page is always whole."""


class Shown(NamedTuple):
    segment: DocumentSegment
    text: str
    """Its source, or its translation."""


@dataclass(eq=False)
class Page:
    pair: Pair
    is_translated: bool
    markup: str = ""
    title: str = ""
    parts: int = 1
    sentences: list[Shown] = field(default_factory=list)
    assets: Assets = field(default_factory=Assets)


class Typesetter:
    """Keeps the last document that it opened, for its other parts and its other language."""

    def __init__(self) -> None:
        self._last: tuple[Pair, Site, Document] | None = None
        self.progress = 0.0
        """The share of the page that is translated. Any thread may read it."""

    def steps(self, pair: Pair, site: Site, translated: bool, part: int = 0) -> Steps[Page]:
        """Pauses after each sentence that it translates."""
        if not self._last or self._last[:2] != (pair, site):
            self._last = pair, site, _opened(pair, site)
        document = self._last[2]
        page = Page(pair.for_text(document.text), translated)
        parts = [document.segments] if site.format == HTML else _parts(document)
        page.parts = len(parts)
        segments = parts[min(part, len(parts) - 1)]
        setting = _set(page, site, site, (), document, segments)
        while True:
            try:
                next(setting)
            except StopIteration as end:
                page.markup = end.value
                return page
            self.progress = min(1, len(page.sentences) / max(1, len(segments)))
            yield


def _opened(pair: Pair, site: Site) -> Document:
    return open_document(pair, site.resource.data, shown(site.address), site.format, site.resource.encoding)


def _parts(document: Document) -> list[list[DocumentSegment]]:
    parts: list[list[DocumentSegment]] = [[]]
    for segment in document.segments:
        part = parts[-1]
        size = segment.source.start - part[0].source.start if part else 0
        if size > PART and (segment.paragraph is not part[-1].paragraph or size > 2 * PART):
            parts.append([])
        parts[-1].append(segment)
    return parts


def _set(
    page: Page, top: Site, site: Site, path: FramePath, document: Document, segments: list[DocumentSegment]
) -> Steps[str]:
    first = len(page.sentences)
    if first + len(segments) > MOST_FLAGS:
        raise error(Location(document.name), f"this page has more than the limit of {MOST_FLAGS} sentences")
    texts: list[Formatted] = []
    for segment in segments:
        texts.append(
            segment.target(segment.translate(page.pair)) if page.is_translated else segment.formatted
        )
        page.sentences.append(Shown(segment, texts[-1].text))
        if page.is_translated:
            yield
    numbered = list(zip(range(first, len(page.sentences)), segments, texts, strict=True))
    if site.format != HTML:
        return document_markup(numbered, site.format == TEXT)
    if not path:
        page.title = " ".join(
            "".join(t.text for _, own, t in numbered if own.paragraph.role == "title").split()
        )
    framed = []
    for index, frame in enumerate(site.frames):
        markup = notice(frame.failure) if frame.failure else ""
        try:
            if frame.site:
                inner = _opened(page.pair, frame.site)
                markup = yield from _set(page, top, frame.site, (*path, index), inner, inner.segments)
        except TrasllatError as failure:
            markup = notice(str(failure))
        framed.append(markup)
    written = document.write(
        text if own.paragraph.role == "attribute" else flagged(text, number) for number, own, text in numbered
    )
    return PageWriter(top, site, path, framed, page.assets).write(written)
