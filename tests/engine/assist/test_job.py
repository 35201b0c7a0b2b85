import sqlite3
from contextlib import closing

import pytest
from hypothesis import given
from hypothesis import strategies as st

import toy
from documents import marked_up, read_back
from trasllat.assist.database import Damaged
from trasllat.assist.jobs import formatting
from trasllat.assist.jobs.effort import effort_of
from trasllat.assist.jobs.finding import open_doubts
from trasllat.assist.jobs.quality import faults
from trasllat.assist.jobs.store import JobFile
from trasllat.assist.jobs.xliff import read_xliff, write_xliff
from trasllat.assist.revisions import Change
from trasllat.formats.inline import PLACEHOLDER
from trasllat.text.choices import Choice
from trasllat.text.diagnostics import TrasllatError
from working import job_of, refreshed, retype, targets

PAGE = '<p>La <b>kata <i>bona</i></b> <img src="a.png"> de <a href="x">Roma</a> 12,5. Lo dog pisa.</p>'


def test_only_homographs_that_change_the_translation_are_doubts(pair, tmp_path):
    assert [place.span for place in open_doubts(job_of(pair, "Lo dog pisa.").units, [0])] == [(7, 11)]
    alike = toy.load(tmp_path, {"words.tsv": toy.LEXICON.replace("stein", "trampe")})
    assert open_doubts(job_of(alike, "Lo dog pisa.").units, [0]) == []


def test_a_choice_throughout_reaches_other_forms_but_not_confirmed_units(pair):
    job = job_of(pair, "La kata bona. Las katas bonas. La kata.")
    job.confirm(2)
    job.choose(0, Choice(3, 7, equivalent="arpa<n>"), everywhere=True)
    assert targets(refreshed(job, pair)) == ["Z'arpa guta.", "Zas arpas gutas.", "Zo gat."]


def test_a_choice_replaces_typing_on_its_own_word_only(pair):
    job = job_of(pair, "La kata bona de Roma.")
    retype(job, "gat", "cat")
    retype(job, "Rom", "Rome")
    job.choose(0, Choice(*job.units[0].source_of(4), equivalent="arpa<n>"))
    assert targets(refreshed(job, pair)) == ["Z'arpa guta of Rome."]


def test_a_late_translation_is_dropped(pair):
    job = job_of(pair, "La kata.")
    asked = job.units[0]
    job.rewrite(0, Change(3, 7, "pisa"))
    assert not job.take(0, asked, asked.rendering)


@given(
    st.lists(
        st.tuples(st.integers(0, 40), st.integers(0, 9), st.text(f"ab <{PLACEHOLDER}", max_size=3)),
        max_size=6,
    )
)
def test_no_typing_breaks_the_formatting_and_all_can_be_undone(pair, edits):
    job = job_of(pair, PAGE, "a.html")
    before = job.units[0].target
    for start, size, text in edits:
        length = len(job.units[0].target.text)
        job.type(0, Change(min(start, length), min(start + size, length), text))
    target = job.units[0].target
    assert {inline.code for inline in target.inlines} == {inline.code for inline in before.inlines}
    assert all(0 <= start <= end <= len(target.text) for start, end, _ in target.inlines)
    (picture,) = (inline for inline in target.inlines if "picture" in job.units[0].codes[inline.code].look)
    assert (target.text.count(PLACEHOLDER), target.text[picture.start : picture.end]) == (1, PLACEHOLDER)
    page = job.written(job.units).decode()
    assert (page.count("<img"), page.count("<b>")) == (1, page.count("</b>"))
    while job.undo():
        pass
    assert job.units[0].target == before


def test_the_checks(pair):
    job = job_of(pair, PAGE.replace("de ", "blah de "), "a.html")
    retype(job, "12,5", "12.5")
    assert [fault.kind for fault in faults(job.units[0])] == ["unknown"]
    retype(job, "12.5", "125")
    retype(job, "blah", "this")
    retype(job, "guto", "")
    assert [fault.message for fault in faults(job.units[0])] == [
        "The number 12,5 has become 125.",
        "The formatting of “bona” (italic) is lost.",
    ]


def test_effort_counts_a_move_once_in_hter(pair):
    job = job_of(pair, "Lo dog de Roma a vez\n\nLa kata\n\nDog")
    retype(job, "Zo hund of Rom oft", "oft Zo hund of Rom")
    job.confirm(0)
    job.confirm(1)
    steps = effort_of(job.units)
    with pytest.raises(StopIteration) as end:
        while True:
            next(steps)
    effort = end.value.value
    assert (effort.segments, effort.unchanged, effort.words, effort.edits) == (2, 1, 7, 2)
    assert effort.hter == pytest.approx(100 / 7)


@pytest.fixture
def saved(pair, tmp_path):
    job = job_of(pair, PAGE, "a.html")
    with closing(JobFile.create(tmp_path / "a.trjob", job)) as file:
        job.choose(0, Choice(3, 7, equivalent="arpa<n>"))
        retype(refreshed(job, pair), "Rom", "Rome")
        job.confirm(1)
        file.save(job)
    return file.path


def test_a_job_outlives_changes_to_the_dictionary_and_to_sentence_ends(pair, saved, tmp_path):
    language = toy.FILES["languages/aaa/language.toml"].replace("end = '[.!?]'", "end = '[!?]'")
    files = {"words.tsv": toy.LEXICON.replace("hund", "wolf"), "languages/aaa/language.toml": language}
    other = toy.load(tmp_path / "other", files)
    with closing(JobFile(saved)) as file:
        job = refreshed(file.load(other), other)
    page = "".join(read_back(pair, job.written(job.units), "a.html"))
    assert "arpa {bold italic}guta{} [picture] of {link}Rome{} 12,5. Zo hund" in page
    assert job.units[0].choices == (Choice(3, 7, equivalent="arpa<n>"),)


@pytest.mark.parametrize(
    "harm", [lambda d: b"", lambda d: b"text", lambda d: d[:-3000], lambda d: d.replace(b"Rome", b"Rime")]
)
def test_damage_is_noticed(pair, saved, harm):
    saved.write_bytes(data := harm(saved.read_bytes()))
    with pytest.raises(Damaged), closing(JobFile(saved)) as file:
        file.load(pair)
    assert saved.read_bytes() == data


def test_a_newer_job_asks_for_an_upgrade(saved):
    with closing(sqlite3.connect(saved)) as connection:
        connection.execute("PRAGMA user_version = 2")
    with pytest.raises(TrasllatError, match="upgrade"):
        JobFile(saved)


def test_xliff_is_read_in_the_encoding_that_it_declares(pair):
    job = job_of(pair, PAGE, "a.html")
    text = write_xliff(job.brief, job.units, ("aaa", "bbb")).decode().replace(">guto<", ">вода<")
    data = text.replace("UTF-8", "windows-1251").encode("cp1251")
    assert "вода" in read_xliff(data, "a.xlf", job.units, "bbb").changed[0].target.text


def test_xliff_is_read_by_another_tool_and_comes_back_with_its_formatting(pair):
    from translate.storage.xliff import xlifffile

    job = job_of(pair, PAGE, "a.html")
    data = write_xliff(job.brief, job.units, ("aaa", "bbb"))
    assert read_xliff(data, "a.xlf", job.units, "bbb") == ({}, 0)
    theirs = xlifffile.parsestring(data.replace(b">guto<", b">fine<"))
    assert str(theirs.units[1].source) == "Lo dog pisa."
    theirs.units[1].target = "A & B."
    theirs.units[1].markapproved()
    changed, strangers = read_xliff(bytes(theirs), "a.xlf", job.units, "bbb")
    assert (
        marked_up(changed[0].segment, changed[0].target)
        == "Zo {bold}gat {bold italic}fine{} [picture] of {link}Rom{} 12,5."
    )
    assert (changed[1].target.text, changed[1].state, strangers) == ("A & B.", "confirmed", 0)
    retype(job, "gat", "cat")
    assert read_xliff(data, "a.xlf", job.units, "bbb").changed == {}
    with pytest.raises(TrasllatError, match="into 'bbb'"):
        read_xliff(data, "a.xlf", job.units, "ccc")


def test_a_style_is_put_on_and_taken_off(pair):
    (unit,) = job_of(pair, "<p>La <b>kata</b> bona</p>", "a.html").units
    code = unit.target.inlines[0].code
    moved = formatting.toggled(
        formatting.toggled(unit.target, unit.codes, code, (7, 11)), unit.codes, code, (3, 6)
    )
    assert marked_up(unit.segment, moved) == "Zo gat {bold}guto{}"
