"""Writes the model as a `.dix` file."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from xml.sax.saxutils import escape, quoteattr

from trasllat.lexicon.lttoolbox.symbols import symbols_of
from trasllat.lexicon.model import Call, Dictionary, Direction, Entry, Pair, Pattern

_LIMITS = {Direction.FORWARD: ' r="LR"', Direction.BACKWARD: ' r="RL"', Direction.BOTH: ""}
_ELEMENTS = {" ": "<b/>", "~": "<a/>"}


def write_dix(dictionary: Dictionary, comment: str) -> str:
    """An entry of one variety is generated only by `lt-comp -l VARIETY rl`. Unused paradigms are left out."""
    paradigms: dict[str, list[Entry]] = {}
    _collect(dictionary.entries, dictionary, paradigms)
    entries = [entry for group in (*paradigms.values(), dictionary.entries) for entry in group]
    sides = {side for entry in entries for item in entry.items if isinstance(item, Pair) for side in item}
    used = {symbol[1:-1] for side in sides if "<" in side for symbol in symbols_of(side) if len(symbol) > 1}
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        f"<!-- {escape(comment).replace('--', '- -')} -->",
        "<dictionary>",
        f"  <alphabet>{escape(dictionary.letters)}</alphabet>",
        "  <sdefs>",
        *(f"    <sdef n={quoteattr(tag)}/>" for tag in sorted(used.union(dictionary.tags))),
        "  </sdefs>",
    ]
    if paradigms:
        lines.append("  <pardefs>")
        for name, group in paradigms.items():
            lines += [f"    <pardef n={quoteattr(name)}>", *_entries(group, "      "), "    </pardef>"]
        lines.append("  </pardefs>")
    ordered = sorted(dictionary.entries, key=lambda entry: entry.section)
    for section, members in groupby(ordered, key=lambda entry: entry.section):
        opening = f"  <section id={quoteattr(section.name)} type={quoteattr(section.kind)}>"
        lines += [opening, *_entries(list(members), "    "), "  </section>"]
    return "\n".join([*lines, "</dictionary>\n"])


def _collect(entries: Sequence[Entry], dictionary: Dictionary, found: dict[str, list[Entry]]) -> None:
    """Each paradigm after those that it calls."""
    for entry in entries:
        for item in entry.items:
            if isinstance(item, Call) and item.paradigm not in found:
                _collect(dictionary.paradigms[item.paradigm], dictionary, found)
                found[item.paradigm] = dictionary.paradigms[item.paradigm]


def _entries(entries: Sequence[Entry], indent: str) -> Iterator[str]:
    for entry in entries:
        attributes = _LIMITS[entry.direction] + (f' w="{entry.weight:g}"' if entry.weight else "")
        if entry.note and entry.note.variety:
            attributes += f" vl={quoteattr(entry.note.variety)}"
        if entry.note and entry.note.sense:
            attributes += f" c={quoteattr(entry.note.sense)}"
        yield f"{indent}<e{attributes}>{''.join(map(_item, entry.items))}</e>"


def _item(item: Pair | Call | Pattern) -> str:
    if isinstance(item, Call):
        return f"<par n={quoteattr(item.paradigm)}/>"
    if isinstance(item, Pattern):
        return f"<re>{escape(item.expression)}</re>"
    left, right = map(_side, item)
    return f"<i>{left}</i>" if left == right and "<g>" not in left else f"<p><l>{left}</l><r>{right}</r></p>"


def _side(text: str) -> str:
    if text.isalnum():
        return text
    written, closing, previous = "", "", ""
    for symbol in symbols_of(text):
        if len(symbol) > 1:
            written, closing = f"{written}{closing}<s n={quoteattr(symbol[1:-1])}/>", ""
        elif symbol == "#" and not closing and "\\#" not in text:
            written, closing = written + "<g>", "</g>"
        elif symbol == "+" and len(previous) != 1:
            written += "<j/>"
        else:
            written += _ELEMENTS.get(symbol) or escape(symbol)
        previous = symbol
    return written + closing
