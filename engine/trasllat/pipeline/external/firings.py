"""Which rule of an external transfer file took which words."""

import re
from collections.abc import Sequence

from trasllat.text.words import BilingualWord, Firing, RuleNote

_TRACED = re.compile(r"^apertium-transfer: Rule (\d{1,9}) line (\d{1,9}) (.*)", re.MULTILINE)
_NUMBER = re.compile(r"\[\[t:(\d{1,9})\]\]")


def traced_firings(remarks: str, words: Sequence[BilingualWord], file: RuleNote) -> dict[int, Firing]:
    """By the number of the word. `apertium-transfer -t` lists every match at a word, and the last holds."""
    matches = {}
    for rule, line, rest in _TRACED.findall(remarks):
        if numbers := [number for number in map(int, _NUMBER.findall(rest)) if number < len(words)]:
            matches[numbers[0]] = RuleNote(f"rule {rule}", file.location._replace(line=int(line))), numbers
    firings: dict[int, Firing] = {}
    for start, (note, numbers) in sorted(matches.items()):
        if start not in firings:
            firings |= dict.fromkeys(numbers, Firing(note, [words[number] for number in numbers]))
    return firings


def untraced_firings(words: Sequence[BilingualWord], file: RuleNote) -> dict[int, Firing]:
    """Where the program does not say, each word is put down to its file."""
    return {number: Firing(file, [word]) for number, word in enumerate(words)}
