"""What lies between words.

A blank is kept in stream notation: `""`, `" "`, or text with superblanks in square brackets, such as
`"[\\n  ]"`. The first two are plain and may be dropped or made up at will. Any other blank is part of
the document's format, and every stage must deliver it.
"""

import re
from collections.abc import Sequence
from typing import Final, Protocol

from trasllat.text.forms import escape

PLAIN: Final = ("", " ")
STOP: Final = "."
ADDED_STOP: Final = "[.]"
"""Follows a stop that was only added to close the last sentence, as Apertium's data expects."""
_NOTATION: Final = re.compile(r"\\(.)|[\[\]]", re.DOTALL)
_SUPERBLANK: Final = re.compile(r"\[(?:[^\\\]]|\\.)*+\]+", re.DOTALL)


def superblank(text: str) -> str:
    return f"[{escape(text)}]"


def blank_text(blank: str) -> str:
    """The blank as the document has it."""
    if blank in PLAIN:
        return blank
    return _NOTATION.sub(r"\1", blank) if "\\" in blank else blank.replace("[", "").replace("]", "")


def has_space(blank: str) -> bool:
    return blank == " " or any(character.isspace() for character in blank)


def is_space(blank: str) -> bool:
    return blank_text(blank).isspace()


def is_silent(blank: str) -> bool:
    """Whether a reader sees nothing here but white space, so that the words on both sides touch."""
    return blank in PLAIN or not _SUPERBLANK.sub("", blank).strip()


def merge(first: str, second: str) -> str:
    """One blank that does the work of two, without doubling a space."""
    if first == " " and has_space(second):
        return second
    if second == " " and has_space(first):
        return first
    return first + second


class Spaced(Protocol):
    blank: str


def rehome(words: Sequence[Spaced], orphans: Sequence[tuple[int, str]], trailing: str) -> str:
    """Deliver blanks that lost their place: the queue manager of interNOSTRUM.

    Each orphan comes with the index of the word that swallowed it or follows it. White space takes the
    place of a plain space before that word. Anything else waits for the next gap, keeping its order,
    or joins the `trailing` blank, whose new value is returned.
    """
    waiting = ""
    remaining = list(reversed(orphans))
    for index in range(orphans[0][0] if orphans else len(words), len(words)):
        word = words[index]
        if waiting and word.blank:
            word.blank = merge(waiting, word.blank)
            waiting = ""
        while remaining and remaining[-1][0] <= index:
            orphan = remaining.pop()[1]
            if word.blank == " " and not waiting and is_space(orphan):
                word.blank = orphan
            else:
                waiting += orphan
    waiting += "".join(orphan for _, orphan in reversed(remaining))
    return waiting + trailing
