"""Text that a person wrote or confirmed is replaced only by their act, and what is saved is what opens."""

import re
import shutil
import tempfile
from itertools import count
from pathlib import Path

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from trasllat.assist.database import InUse
from trasllat.assist.jobs.gate import is_persons
from trasllat.assist.jobs.xliff import Review, fingerprints, read_xliff, write_xliff
from trasllat.assist.memory.entry import entry_of
from trasllat.assist.revisions import Change
from trasllat.formats.inline import Formatted
from trasllat.text.choices import Choice
from working import opened, refreshed

DOCUMENTS = {
    "a.txt": "La kata bona.\n\nLo dog pisa.\n\nLa kata bona.\n\nLas katas de Roma.\n",
    "a.html": "<p>La <b>kata</b> bona.<p>Lo dog pisa.<p>La <b>kata</b> bona.<p><a href=x>Las</a> katas.",
}
UNITS = st.integers(0, 3)
_TYPED = re.compile(r"typed\d+")


def work(job):
    """For each unit, what no automatic step may change: all of a confirmed text, and else the typed words."""
    return [
        unit.target.text if unit.state == "confirmed" else _TYPED.findall(unit.target.text) * is_persons(unit)
        for unit in job.units
    ]


class Translator(RuleBasedStateMachine):
    """`expected` changes only for the unit that the person acts on, or by undoing and redoing."""

    def __init__(self, pair, name, root):
        super().__init__()
        self.pair, self.numbers = pair, count()
        self.document = Path(tempfile.mkdtemp(dir=root)) / "0" / name
        self.document.parent.mkdir()
        self.document.write_text(DOCUMENTS[name])
        self.window = opened(pair, self.document)
        self.expected = work(self.job)
        self.past, self.future, self.exports, self.copies = [], [], [], []

    @property
    def job(self):
        return self.window.job

    def teardown(self):
        self.window.close()

    def act(self, indexes, step):
        self.job.end_gesture()
        if step():
            self.past.append(list(self.expected))
            self.future.clear()
        for index in indexes:
            self.expected[index] = work(refreshed(self.job, self.pair))[index]

    def reopen(self):
        self.window.close()
        self.window, self.past, self.future = opened(self.pair, self.document), [], []

    @rule(index=UNITS, replaces_all=st.booleans())
    def type(self, index, replaces_all):
        word, size = f"typed{next(self.numbers)}", len(self.job.units[index].target.text)
        self.act([index], lambda: self.job.type(index, Change(0, size * replaces_all, f"{word} ")))
        assert word in self.expected[index]

    @rule(
        index=st.sampled_from([0, 2]), word=st.sampled_from(["arpa<n>", "gat<n>"]), everywhere=st.booleans()
    )
    def choose(self, index, word, everywhere):
        self.act([index], lambda: self.job.choose(index, Choice(3, 7, equivalent=word), everywhere))

    @rule(index=UNITS)
    def confirm(self, index):
        text = self.job.units[index].target.text
        self.act([index], lambda: self.job.confirm(index))
        assert self.expected[index] == text

    @rule(back=st.booleans())
    def travel(self, back):
        behind, ahead = (self.past, self.future) if back else (self.future, self.past)
        assert bool(self.job.undo() if back else self.job.redo()) == bool(behind)
        if behind:
            ahead.append(self.expected)
            self.expected = behind.pop()

    @rule(index=UNITS)
    def import_a_memory(self, index):
        source = self.job.units[index].source
        self.act([], lambda: self.job.prefill({source.text: entry_of(source, Formatted("Remembered."))}))

    @rule()
    def export_xliff(self):
        self.job.note_export(fingerprints(self.job.units))
        data = write_xliff(self.job.brief, self.job.units, ("aaa", "bbb")).decode()
        self.exports.append((data, [(unit.target, unit.state) for unit in self.job.units]))

    @precondition(lambda self: self.exports)
    @rule(number=st.integers(0, 9), tool=st.sampled_from(["faithful", "forgetful", "untranslated"]))
    def import_an_old_xliff(self, number, tool):
        text = self.exports[number % len(self.exports)][0]
        if tool != "faithful":
            text = re.sub(r' (extradata|xml:space|approved)="[^"]*"', "", text)
        if tool == "untranslated":
            text = re.sub(
                "<source>(.*)</source>\n.*", r'<source>\1</source><target state="new">\1</target>', text
            )
        changed = read_xliff(text.encode(), "a.xlf", self.job.units, "bbb").changed
        self.act([], lambda: self.job.offer(changed, given_up=list(self.job.units)))

    @precondition(lambda self: self.exports)
    @rule(number=st.integers(0, 9), index=UNITS)
    def import_a_revision(self, number, index):
        text, exported = self.exports[number % len(self.exports)]
        revised, review, unit = f"typed{next(self.numbers)}", Review(), self.job.units[index]
        text = re.sub(f'(?s)(<trans-unit id="{index + 1}".*?<target[^>]*>)', rf"\1{revised} ", text)
        changed = read_xliff(text.encode(), "a.xlf", self.job.units, "bbb", review).changed
        assert [*changed, *(conflict.position for conflict in review.conflicts)] == [index]
        if is_persons(unit) and exported[index][0].text != unit.target.text:
            assert not changed
        self.act(changed, lambda: self.job.offer(changed, given_up=list(self.job.units)))

    @precondition(lambda self: self.window.file)
    @rule()
    def sync_client_takes_a_copy(self):
        self.window.look_at_disk()
        self.copies.append(self.window.file.path.read_bytes())

    @precondition(lambda self: self.copies)
    @rule(number=st.integers(0, 9), way=st.sampled_from(["rename", "overwrite", "delete"]))
    def sync_client_replaces_the_file(self, number, way):
        self.window.save()
        path, data = self.window.file.path, self.copies[number % len(self.copies)]
        if way != "overwrite":
            path.unlink()
        if way != "delete":
            path.write_bytes(data)
        self.window.save()

    @rule()
    def move_the_folder(self):
        folder = self.document.parent.with_name(f"moved{next(self.numbers)}")
        self.document = Path(shutil.move(self.document.parent, folder)) / self.document.name

    @precondition(lambda self: self.window.file)
    @rule()
    def a_second_window_is_refused(self):
        self.window.save()
        with pytest.raises(InUse):
            opened(self.pair, self.document)

    @precondition(lambda self: not self.job.has_work)
    @rule()
    def two_windows_begin_together(self):
        other = opened(self.pair, self.document)
        self.type(0, replaces_all=True)
        self.window.save()
        other.job.type(1, Change(0, 0, "typed99999 "))
        other.save()
        other.close()
        assert [notice.kind for notice in other.notices] == ["shared"]
        self.expected[1] = ["typed99999"]
        self.reopen()

    @rule(reopens=st.booleans())
    def save(self, reopens):
        self.window.save()
        if reopens:
            before = [unit.target.text for unit in self.job.units]
            self.reopen()
            assert [unit.target.text for unit in self.job.units] == before

    @invariant()
    def the_persons_work_stands(self):
        assert work(refreshed(self.job, self.pair)) == self.expected
        assert not self.window.history.rivals


@pytest.mark.parametrize("name", DOCUMENTS)
def test_a_persons_text_outlives_every_mishap(pair, tmp_path, name):
    fewer = settings(max_examples=settings().max_examples // 2, stateful_step_count=30)
    run_state_machine_as_test(lambda: Translator(pair, name, tmp_path), settings=fewer)
