"""What happens to a job when its files are changed, moved or deleted, and when its XLIFF comes back."""

import os
import re
import shutil
from pathlib import Path

import pytest

from trasllat.assist.jobs.quality import faults
from trasllat.assist.jobs.xliff import Review, fingerprints, read_xliff, write_xliff
from trasllat.assist.memory.store import Memory
from trasllat.assist.memory.tmx import read_tmx
from working import confirm, job_of, opened, targets

SAMPLES = Path(__file__).parents[2] / "samples"


@pytest.fixture
def document(tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in/a.txt").write_text("Lo dog.\n\nLa kata.\n\nLo dog.\n")
    return tmp_path / "in/a.txt"


def work_on(pair, document, texts=()):
    """Open the document, confirm some texts by their positions, and close it. Returns all the targets."""
    window = opened(pair, document)
    for index, text in dict(texts).items():
        confirm(window.job, index, text)
    window.save()
    window.close()
    return targets(window.job)


def test_two_translations_of_one_source_outlive_a_new_paragraph(pair, document):
    work_on(pair, document, {0: "First.", 2: "Second."})
    document.write_text("Roma.\n\n" + document.read_text())
    assert work_on(pair, document)[1::2] == ["First.", "Second."]


def test_work_resumes_when_the_first_job_is_deleted(pair, document):
    work_on(pair, document, {0: "First."})
    (first,) = document.parent.glob("*.trjob")
    document.write_text(document.read_text() + "\nRoma.\n")
    work_on(pair, document, {1: "Later."})
    first.unlink()
    assert work_on(pair, document)[:2] == ["First.", "Later."]


def test_a_copy_that_replaces_the_open_job_loses_no_work_of_either(pair, document, tmp_path):
    work_on(pair, document, {0: "First."})
    (path,) = document.parent.glob("*.trjob")
    shutil.copytree(document.parent, tmp_path / "other")
    work_on(pair, tmp_path / "other/a.txt", {1: "Theirs."})
    window = opened(pair, document)
    (tmp_path / "other" / path.name).replace(path)
    confirm(window.job, 2, "Mine.")
    window.save()
    window.close()
    assert work_on(pair, document) == ["First.", "Theirs.", "Mine."]


def test_namesakes_in_read_only_folders_have_their_own_jobs(pair, document, tmp_path):
    (tmp_path / "other").mkdir()
    other = tmp_path / "other/a.txt"
    other.write_text("Roma.")
    folders = document.parent, other.parent
    try:
        for folder in folders:
            folder.chmod(0o555)
        if os.access(other.parent, os.W_OK):
            pytest.skip("this user can write in any folder")
        work_on(pair, document, {0: "First."})
        work_on(pair, other, {0: "Other."})
        assert (work_on(pair, document)[0], work_on(pair, other)[0]) == ("First.", "Other.")
    finally:
        for folder in folders:
            folder.chmod(0o755)


def exported(job):
    job.note_export(fingerprints(job.units))
    return write_xliff(job.brief, job.units, ("aaa", "bbb")).decode()


def take_back(job, text):
    review = Review()
    job.offer(read_xliff(text.encode(), "a.xlf", job.units, "bbb", review).changed, given_up=list(job.units))
    return review


def foreign(*units):
    body = "".join(
        f'<trans-unit id="u-{chr(97 + number)}"><source>{source}</source>{target}</trans-unit>'
        for number, (source, target) in enumerate(units)
    )
    return f'<xliff version="1.2"><file target-language="bbb"><body>{body}</body></file></xliff>'


def test_an_older_xliff_changes_nothing_and_a_revision_of_it_is_a_conflict(pair):
    job = job_of(pair, "Lo dog.")
    confirm(job, 0, "Old.")
    text = exported(job)
    confirm(job, 0, "New.")
    assert not take_back(job, text).conflicts
    (conflict,) = take_back(job, text.replace("Old.", "Revised.")).conflicts
    assert (targets(job), conflict.theirs.target.text) == (["New."], "Revised.")


@pytest.mark.parametrize("state", ["new", "needs-translation"])
def test_a_target_that_is_no_translation_is_ignored(pair, state):
    job = job_of(pair, "Lo dog.")
    confirm(job, 0, "Mine.")
    review = take_back(job, foreign(("Lo dog.", f'<target state="{state}">Lo dog.</target>')))
    assert (targets(job), review.untranslated) == (["Mine."], 1)


def test_repeats_keep_their_own_targets_without_their_indentation(pair):
    job = job_of(pair, "Lo dog.\n\nLo dog.")
    take_back(job, foreign(*(("Lo dog.", f"<target>\n   {text}\n  </target>") for text in ("One.", "Two."))))
    assert targets(job) == ["One.", "Two."]


def test_formatting_follows_the_codes_of_a_returned_target(pair):
    job = job_of(pair, "<p>La <b>kata</b> bona.", "a.html")
    codes = '<bpt id="1">&lt;b></bpt>{}<ept id="1">&lt;/b></ept>'
    source, target = f"La {codes.format('kata')} bona.", f"Well, a good {codes.format('cat')}."
    take_back(job, foreign((source, f"<target>{target}</target>")))
    assert job.written(job.units) == b"<p>Well, a good <b>cat</b>."


def test_a_link_is_on_its_own_words_after_retyping_or_a_check_fires(spa_cat):
    job = job_of(spa_cat, '<p>Encontrará el pedido en <a href="x">nuestra página web</a>.', "a.html")
    confirm(job, 0, "Trobareu la comanda al nostre web.")
    links = re.findall('<a href="x">(.*?)</a>', job.written(job.units).decode())
    assert links == ["nostre web"] or (not links and faults(job.units[0]))


def test_a_memorys_regional_tags_match_three_letter_codes():
    assert len(read_tmx((SAMPLES / "en-es.tmx").read_bytes(), "m.tmx", ("eng", "spa"))) == 1


RELEASED = SAMPLES / "released"


@pytest.mark.parametrize("path", sorted(RELEASED.glob("*.trjob")), ids=lambda path: path.stem)
def test_a_job_of_the_first_release_keeps_all_its_work(spa_cat, path, tmp_path):
    """Each of its segments was confirmed with the word `kept` and its own number before the draft."""
    window = opened(spa_cat, Path(shutil.copy(path, tmp_path)))
    job = window.job
    numbers = {int(number) for text in targets(job) for number in re.findall(r"kept(\d+)", text)}
    assert sorted(numbers) == list(range(int(path.stem.rpartition("-")[2])))
    assert job.written(job.units) != job.data
    window.close()


def test_a_memory_of_the_first_release_is_read_and_added_to(tmp_path):
    memory = Memory(Path(shutil.copy(RELEASED / "memory.sqlite", tmp_path)))
    memory.add(read_tmx((SAMPLES / "iso3.tmx").read_bytes(), "", ("es", "ca")), "")
    assert ("La calle es estrecha.", "El carrer és estret.") in [entry.texts for entry in memory.entries()]
    assert memory.matches("La deuda es alta.")
