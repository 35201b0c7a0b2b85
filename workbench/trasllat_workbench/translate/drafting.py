"""Keeps a job's units translated: first those in view, then the rest, a few at a time."""

import time
from collections.abc import Callable, Generator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from trasllat.assist.advice.style import Style, style_of
from trasllat.assist.dictionary.glossary import add_term
from trasllat.assist.jobs.job import Brief, Job, pair_for
from trasllat.assist.jobs.rendering import Rendering, render
from trasllat.assist.jobs.unit import Unit
from trasllat.assist.memory.entry import Entry
from trasllat.assist.memory.store import Memory
from trasllat.assist.memory.tmx import language_tags
from trasllat.pipeline.pair import Pair
from trasllat.text.diagnostics import TrasllatError
from trasllat_workbench.translate.desk import Desk

_BATCH = 24
_REST = 0.3
"""Seconds."""
_Done = list[tuple[int, Unit, Rendering, Entry | None]]


class Setup(NamedTuple):
    pair: Pair
    style: Style
    varieties: list[str]
    domains: list[str]
    tags: tuple[str, str]
    trouble: str
    """What had to be left out for the pair to work."""


class Drafting(QObject):
    progressed = Signal()
    prepared = Signal()
    """`setup` is new."""

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk, self._worker, self._session = desk, desk.shell.worker, desk.shell.session
        self.setup: Setup | None = None
        self.is_paused = False
        """Then only the units in view are translated."""
        self.waiting = 0
        """How many units have no translation by the pair as it is now."""
        self.then: Callable[[], object] | None = None
        """What waits for the whole job to be translated."""
        self._in_view: Sequence[int] = ()
        self._edition = 0
        self._wants_merge = False
        self._is_in_front = True
        self._is_far = True
        self._resting_until = 0.0
        desk.loaded.connect(self._start)
        desk.worked.connect(self._continue)
        desk.shell.selection.changed.connect(self._make_way)
        self._session.pair_changed.connect(self._prepare)

    def look_at(self, indexes: Sequence[int]) -> None:
        self._in_view = indexes
        self._make_way()
        if self._stale(indexes, reviewed=self._is_far):  # else the batch under way will come to them
            self._continue()

    def set_in_front(self, is_in_front: bool) -> None:
        """Behind another workspace, a long job would be translated again at each change to a rule."""
        self._is_in_front = is_in_front
        self._continue()

    def pause(self, is_paused: bool) -> None:
        self.is_paused, self.then = is_paused, None
        self._continue()

    def when_done(self, then: Callable[[], object]) -> None:
        self.is_paused, self.then = False, then
        self._continue()

    def set_options(self, variety: str, domain: str) -> None:
        if job := self._desk.job:
            job.brief, self._wants_merge = replace(job.brief, variety=variety, domain=domain), True
            job.has_work |= bool(job.brief.name)
            self._prepare()
            self._desk.worked.emit()

    def learn(self, source: str, target: str) -> None:
        """Add a term to the user's glossary. The units that are not confirmed follow it."""

        def learnt(_: Pair) -> None:
            self._wants_merge = True
            self._session.recompile()
            self._desk.shell.status.emit(self.tr("Your glossary now has {0} → {1}.").format(source, target))

        if pair := self._desk.pair:
            self._worker.submit((self, "learn", source), partial(add_term, pair, source, target), learnt)

    def _make_way(self) -> None:
        """Threads share one interpreter, so work on units out of view would slow scrolling and typing."""
        self._resting_until = time.monotonic() + _REST

    def _patiently(self, steps: Generator[None, None, _Done]) -> Generator[None, None, _Done]:
        while True:
            while time.monotonic() < self._resting_until:
                time.sleep(0.002)
                yield
            try:
                yield next(steps)
            except StopIteration as end:
                done: _Done = end.value
                return done

    def _start(self) -> None:
        self.is_paused, self.then, self._in_view, self._wants_merge = False, None, (), False
        self._prepare()

    def _prepare(self) -> None:
        job, pair = self._desk.job, self._session.pair
        self._desk.pair = None
        self._worker.cancel((self, "render"))
        self._worker.cancel((self, "prepare"))
        if job and pair and job.brief.suits(pair):
            self._worker.submit((self, "prepare"), partial(_setup, pair, job.brief, job), self._take_setup)

    def _take_setup(self, setup: Setup) -> None:
        self.setup, self._desk.pair = setup, setup.pair
        self._edition += 1
        if self._wants_merge and self._desk.job:
            self._desk.job.reconsider()
        self._wants_merge = False
        if setup.trouble:
            self._desk.shell.status.emit(setup.trouble)
        self.prepared.emit()
        self._continue()

    def _stale(self, indexes: Sequence[int], reviewed: bool) -> list[int]:
        units, edition = self._desk.units, self._edition
        stale = (i for i in indexes if i < len(units) and not units[i].is_fresh(edition, reviewed))
        return list(islice(stale, _BATCH))

    def _continue(self) -> None:
        desk, setup = self._desk, self.setup
        if not (setup and desk.pair and desk.memory):
            return
        waiting = [index for index, unit in enumerate(desk.units) if not unit.is_fresh(self._edition)]
        self.waiting = len(waiting)
        near = list(dict.fromkeys([desk.index, *self._in_view]))
        rounds: list[tuple[Sequence[int], bool]] = [(near, False), (near, True)]
        if not self.is_paused and (self._is_in_front or self.then):
            rounds += [(waiting, False), (range(len(desk.units)), True)]
        for indexes, reviewed in rounds:
            if batch := self._stale(indexes, reviewed):
                units = {index: desk.units[index] for index in batch}
                steps = _render(
                    setup.pair, units, self._edition, setup.style if reviewed else None, desk.memory
                )
                self._is_far = indexes is not near
                if self._is_far and len(desk.units) > _BATCH:  # a short text is done before it is in the way
                    steps = self._patiently(steps)
                can_wait = self._is_far or reviewed or not self._is_in_front
                self._worker.submit_steps((self, "render"), steps, self._take, self._fail, can_wait)
                break
        else:
            self._is_far = True
        then = None if waiting else self.then
        if then:
            self.then = None
        self.progressed.emit()
        if then:
            then()

    def _take(self, done: _Done) -> None:
        if job := self._desk.job:
            self._desk.announce([result[0] for result in done if job.take(*result)])
            self._continue()

    def _fail(self, failure: TrasllatError) -> None:
        """Each key would try again and fail alike, so only the first failure gets a dialog."""
        is_news, self.then, self.is_paused = not self.is_paused, None, True
        self.progressed.emit()
        self._desk.shell.status.emit(str(failure))
        if is_news:
            self._desk.shell.dialogs.refuse(failure)


def _setup(pair: Pair, brief: Brief, job: Job) -> Setup:
    """A variety, a domain or a style file that the pair cannot use must not keep a job from opening."""
    modules, trouble, style = pair.modules, "", Style()
    domains = modules.domains() if "lexicon" in modules.manifest.settings else []
    try:
        pair = pair_for(pair, brief, job.document.text or "\n\n".join(u.source.text for u in list(job.units)))
    except TrasllatError as failure:
        trouble = str(failure)
    try:
        style = style_of(pair)
    except TrasllatError as failure:
        trouble = str(failure)
    return Setup(pair, style, modules.target().varieties, domains, language_tags(pair), trouble)


def _render(
    pair: Pair, units: dict[int, Unit], edition: int, style: Style | None, memory: Memory
) -> Generator[None, None, _Done]:
    known: dict[str, Entry] = {}
    with suppress(TrasllatError):  # the panel of matches reports it
        known = memory.exact(unit.source.text for unit in units.values() if unit.machine is None)
    done: _Done = []
    for index, unit in units.items():
        done.append(
            (
                index,
                unit,
                render(pair, unit.segment, unit.choices, edition, style),
                known.get(unit.source.text),
            )
        )
        yield
    return done
