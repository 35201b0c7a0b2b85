"""The rule that every automatic change to a job must pass: it never replaces a person's text."""

from dataclasses import replace

from trasllat.assist.jobs.unit import Unit
from trasllat.assist.revisions import word_changes


def is_persons(unit: Unit) -> bool:
    """Whether a person wrote, picked or confirmed the unit's target."""
    return unit.state != "draft" and not unit.prefilled


def admits(old: Unit, new: Unit, given_up: Unit | None = None) -> bool:
    """Whether the program may put `new` in the place of `old`.

    `given_up` is the unit as it was when the user agreed to have it replaced. That agreement lapses
    as soon as they work on the unit again.
    """
    if old.source != new.source:
        return False
    if not is_persons(old):
        return True
    if given_up is not None:
        return (old.target, old.state) == (given_up.target, given_up.state)
    if (new.state, new.origin, new.prefilled) != (old.state, old.origin, False):
        return False
    if old.state == "confirmed":
        return (new.target.text, new.choices, new.pending) == (old.target.text, old.choices, False)
    return new.target.text == old.target.text or (old.pending and _keeps_typing(old, new.target.text))


def frozen(unit: Unit) -> Unit:
    """`unit` with its target as it stands: no translation that is under way will be merged into it."""
    return replace(unit, pending=False, awaited=(), rendering=unit.current)


def _keeps_typing(old: Unit, text: str) -> bool:
    """Whether `text` still has, in order, all that the user typed over the machine's translation."""
    machine = old.rendering.target.text if old.rendering else old.machine or ""
    position = 0
    for change in word_changes(machine, old.target.text):
        if (position := text.find(change.text, position)) < 0:
            return False
        position += len(change.text)
    return True
