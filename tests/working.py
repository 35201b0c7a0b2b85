"""A translator's work on a job, without the window."""

from trasllat.assist.advice.style import Style
from trasllat.assist.jobs.job import new_job
from trasllat.assist.jobs.opening import find_job
from trasllat.assist.jobs.rendering import render
from trasllat.assist.revisions import Change


def refreshed(job, pair):
    """Translate every unit, as the window does in the background."""
    for _ in range(2):  # a choice that awaited a translation calls for another
        for index, unit in enumerate(job.units):
            job.take(index, unit, render(pair, unit.segment, unit.choices, 1, Style()))
    return job


def job_of(pair, text, name=""):
    return refreshed(new_job(pair, text.encode(), name), pair)


def opened(pair, path):
    """The `Autosave` of a document or a job."""
    autosave = find_job(path, pair.name).open(pair)
    refreshed(autosave.job, pair)
    return autosave


def retype(job, old, new, index=0):
    start = job.units[index].target.text.index(old)
    job.type(index, Change(start, start + len(old), new))


def confirm(job, index, text):
    job.end_gesture()
    job.type(index, Change(0, len(job.units[index].target.text), text))
    job.confirm(index)


def targets(job):
    return [unit.target.text for unit in job.units]
