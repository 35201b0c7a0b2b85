"""Brackets, indentation and comments. Each edit takes whole lines and gives their replacement."""

import re

from trasllat.assist.editing.syntax import Syntax
from trasllat.text.words import Span

_PARTNERS = {"(": ")", "[": "]", "{": "}"}
_BRACKET = re.compile(r'"(?:[^"\\\n]|\\.)*+"|(?<!\S)#.*|([(){}\[\]])')
_REACH = 20_000
"""Characters either way in which a partner is looked for."""


def brackets_at(text: str, offset: int) -> tuple[int, int | None] | None:
    """The bracket beside `offset`, and its partner if it has one. Strings and comments do not count."""
    beside = [at for at in (offset - 1, offset) if 0 <= at < len(text) and text[at] in "()[]{}"]
    if not beside:
        return None
    partners: dict[int, int | None] = {}
    open_ones: list[int] = []
    start = text.rfind("\n", 0, max(0, offset - _REACH)) + 1
    for match in _BRACKET.finditer(text, start, offset + _REACH):
        if match[1]:
            at = match.start()
            partners[at] = None
            if match[1] in _PARTNERS:
                open_ones.append(at)
            elif open_ones and _PARTNERS[text[open_ones[-1]]] == match[1]:
                partners[open_ones[-1]], partners[at] = at, open_ones[-1]
                open_ones.pop()
    return next(((at, partners[at]) for at in beside if at in partners), None)


def whole_lines(text: str, start: int, end: int) -> Span:
    """A selection that ends at the margin leaves that line out."""
    end = text.find("\n", end - 1 if end > start else end)
    return text.rfind("\n", 0, start) + 1, len(text) if end < 0 else end


def margin(line: str) -> str:
    return line[: len(line) - len(line.lstrip(" \t"))]


def margin_after(line: str, syntax: Syntax) -> str:
    """For a new line that follows `line`."""
    if syntax.indent == "\t":  # in a table, leading tabs are empty cells
        return ""
    code = _BRACKET.sub(lambda match: "" if match[0][0] == "#" else match[0], line).rstrip()
    return margin(line) + (syntax.indent if re.search(syntax.opener, code) else "")


def indented(lines: str, syntax: Syntax) -> str:
    return "\n".join(line and syntax.indent + line for line in lines.split("\n"))


def dedented(lines: str, syntax: Syntax) -> str:
    return re.sub(rf"(?m)^(?:\t| {{1,{len(syntax.indent)}}})", "", lines)


def comment_toggled(lines: str, syntax: Syntax) -> str:
    """If all the lines are comments they become code again; otherwise all become comments."""
    opening, closing = syntax.comment
    filled = [line for line in lines.split("\n") if line.strip()]
    if not opening or not filled:
        return lines
    ending = f" ?{re.escape(closing)}" if closing else ""
    comment = re.compile(rf"(?m)^([ \t]*){re.escape(opening)} ?(.*?){ending}$")
    if all(map(comment.match, filled)):
        return comment.sub(r"\1\2", lines)
    depth = 0 if syntax.indent == "\t" else min(len(margin(line)) for line in filled)
    return "\n".join(
        f"{line[:depth]}{opening} {line[depth:]}{closing and ' ' + closing}" if line.strip() else line
        for line in lines.split("\n")
    )
