"""Which segments a change of rules can affect."""

from collections.abc import Callable

from trasllat.text.diagnostics import TrasllatError
from trasllat.text.words import BilingualWord, Segment, TargetWord
from trasllat.transfer.morphtrans.runtime import Transfer


def reach(old: Transfer, new: Transfer) -> Callable[[Segment[BilingualWord], Segment[TargetWord]], bool]:
    """A test that is false only of segments which both transfer alike, given what `old` made of them.

    If no rule that came, went or changed matches anywhere in a segment, the same rules are tried there in
    the same order, and do the same.
    """
    before, after = old.program.fingerprints, new.program.fingerprints
    is_reordered = [key for key in before if key in after] != [key for key in after if key in before]
    if is_reordered or not old.is_like(new):
        return lambda segment, output: True
    watched = [
        (transfer, transfer.program.automaton_of(changed).matches)
        for transfer, own, other in ((old, before, after), (new, after, before))
        if (changed := {number for key, number in own.items() if key not in other})
    ]
    if (
        len(watched) == 2
        and old.program.classifier is new.program.classifier
        and watched[0][1] == watched[1][1]
    ):
        del watched[0]
    gone = {old.program.notes[number].name for key, number in before.items() if key not in after}

    def affects(segment: Segment[BilingualWord], output: Segment[TargetWord]) -> bool:
        if any(firing.rule.name in gone for firing in output.firings):
            return True
        for transfer, matches in watched:
            try:
                signatures = transfer.signatures(segment.words)
            except TrasllatError:
                return True
            if any(matches(signatures, index) for index in range(len(signatures))):
                return True
        return False

    return affects
