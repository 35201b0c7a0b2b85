"""Where the reader is and has been. Fetching has a thread of its own, so it never holds the engine up."""

import time
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from urllib.parse import unquote, urldefrag

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtGui import QImage

from trasllat.assist.reading import fetching
from trasllat.assist.reading.markup import Link
from trasllat.assist.reading.page import Page, Typesetter
from trasllat.assist.reading.site import FramePath, Site, load_site, pasted
from trasllat.text.diagnostics import TrasllatError
from trasllat_workbench.read.pictures import load_batch
from trasllat_workbench.shell.worker import Worker
from trasllat_workbench.shell.workspace import Shell

_KEPT_PAGES = 10
"""How far from the current visit pages stay in memory. Others are fetched again."""


@dataclass(eq=False)
class Visit:
    address: str = ""
    """Empty for text that was pasted."""
    translated: bool = False
    framed: dict[FramePath, str] = field(default_factory=dict)
    site: Site | None = None
    part: int = 0
    place: str = ""
    """The anchor that the link named."""
    progress: float = 0.0
    is_sample: bool = False


class Browser(QObject):
    changed = Signal()
    """`visit` or `activity`."""
    arrived = Signal(object)
    """The visit's `Page`, or the `TrasllatError` that took its place."""
    illustrated = Signal(object)
    """Some of that page's pictures, by number."""

    def __init__(self, shell: Shell, progress: Callable[[], float]) -> None:
        """`progress` says how far down the page the reader is."""
        super().__init__()
        self._session, self._engine, self._progress = shell.session, shell.worker, progress
        self.history = [Visit(is_sample=True)]
        self.index = 0
        self.activity = ""
        self._shown: Visit | None = None
        self._network: Worker | None = None
        self._typesetter = Typesetter()
        self._counting = QTimer(self, interval=500)
        self._counting.timeout.connect(self._count)
        shell.session.pair_changed.connect(self._follow_pair)
        shell.closing.connect(self.stop)
        self._is_in_front = self._is_stale = True

    @property
    def visit(self) -> Visit:
        return self.history[self.index]

    @property
    def is_busy(self) -> bool:
        return bool(self.activity or (self._network and self._network.busy))

    def set_in_front(self, is_in_front: bool) -> None:
        """Out of sight, it does not keep up with a pair that is being edited."""
        self._is_in_front = is_in_front
        if is_in_front and self._is_stale:
            self._load()

    def go(self, visit: Visit) -> None:
        self.history[self.index + 1 :] = [visit]
        self.travel(1)

    def travel(self, step: int) -> None:
        if 0 <= self.index + step < len(self.history):
            self.index += step
            for index, visit in enumerate(self.history):
                if visit.address and abs(index - self.index) > _KEPT_PAGES:
                    visit.site = None
            self._load()

    def follow(self, link: Link) -> None:
        assert link.address
        visit, (address, place) = self._shown or self.visit, urldefrag(link.address)
        site = visit.site
        for index in link.frame:
            site = site and site.frames[index].site
        if place and site and urldefrag(site.address).url == address:
            self.go(replace(visit, place=unquote(place), progress=0))
        elif link.frame:
            depth = len(link.frame)
            framed = {path: own for path, own in visit.framed.items() if path[:depth] != link.frame}
            self.go(
                Visit(visit.address, visit.translated, framed | {link.frame: address}, place=unquote(place))
            )
        else:
            self.go(Visit(link.address, visit.translated, place=unquote(place)))

    def set_translated(self, translated: bool) -> None:
        if translated != self.visit.translated:
            self.visit.translated = translated
            self._load()

    def turn(self, part: int) -> None:
        self.go(replace(self.visit, part=part, progress=0))

    def reload(self) -> None:
        if self.visit.address:
            self.visit.site = None
        self._load()

    def stop(self) -> None:
        """The page in view stays, and is the current one again."""
        self._cancel()
        if self._shown in self.history:
            self.index = self.history.index(self._shown)
        self._report("")

    def illustrate(self, page: Page, first: int = 0, deadline: float | None = None) -> None:
        until = deadline or time.monotonic() + fetching.LONGEST_WAIT

        def take(batch: tuple[dict[int, QImage], int]) -> None:
            self.illustrated.emit(batch[0])
            self.illustrate(page, batch[1], until)

        if first < len(page.assets.pictures):
            self._network = self._network or Worker()
            self._network.submit(self, partial(load_batch, page.assets.pictures, first, until), take)

    def _cancel(self) -> None:
        """A thread that waits for a server is left to run out, and the next fetch gets another."""
        self._engine.cancel(self)
        self._counting.stop()
        if self._network:
            self._network.stop()
            self._network = None

    def _follow_pair(self) -> None:
        self._is_stale = True
        self.set_in_front(self._is_in_front)

    def _load(self) -> None:
        self._cancel()
        visit, pair = self.visit, self._session.pair
        self._is_stale = False
        if visit.is_sample:
            visit.site = pasted(self._session.sample)
        if not visit.site:
            self._network = Worker()
            self._network.submit(
                self, partial(load_site, visit.address, visit.framed), self._fetched, self._take
            )
            self._report(self.tr("Opening…"))
        elif pair:
            steps = self._typesetter.steps(pair, visit.site, visit.translated, visit.part)
            self._engine.submit_steps(self, steps, self._take, self._take)
            self._report(self.tr("Translating…") if visit.translated else self.tr("Opening…"))
            if visit.translated:
                self._typesetter.progress = 0
                self._counting.start()
        else:
            self._report(self.tr("Waiting for a pair…"))

    def _fetched(self, site: Site) -> None:
        self.visit.site, self.visit.address = site, site.address
        self._load()

    def _take(self, outcome: Page | TrasllatError) -> None:
        self._counting.stop()
        if self._shown:
            self._shown.progress, self._shown.place = self._progress(), ""
        self._shown = self.visit
        self.arrived.emit(outcome)
        self._report("")

    def _count(self) -> None:
        self._report(self.tr("Translating… {0:.0%}").format(self._typesetter.progress))

    def _report(self, activity: str) -> None:
        self.activity = activity
        self.changed.emit()
