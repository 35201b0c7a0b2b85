"""Reads a direction's guesser file. docs/guesser.md describes its statements."""

from dataclasses import dataclass, field
from typing import NamedTuple

from trasllat.analysis.names import NameRules
from trasllat.analysis.slips import Keyboard
from trasllat.lexicon.model import Direction
from trasllat.lexicon.paradigm_file import TAGS
from trasllat.lexicon.table import Row, Side
from trasllat.text.diagnostics import Location, Problems, did_you_mean, error
from trasllat.text.expressions import Expression, FormPattern
from trasllat.text.linefile import Line, statements

Replacement = tuple[Expression, str]
_FLAGS = ("alike", "stressed")
_NAME_ROLES = ("given", "title", "surname", "alone", "predicate", "never", "not-after")
_USAGE = {
    "suffix": "suffix SOURCE PARADIGM -> TARGET PARADIGM [from BASE]",
    "base": "base NAME PATTERN /stem/word/... -> <tags> /word/stem/... [alike] [stressed]",
    "prefix": "prefix PATTERN SOURCE[=TARGET]...",
    "respell": "respell /old/new/...",
    "joint": "joint /old/new/...",
    "unstress": "unstress /old/new/...",
    "term": "term source|target ending EXPRESSION=PARADIGM..., phrase PARADIGM=PARADIGM... or link WORDS",
    "doubled": "doubled LETTERS",
    "never": "never EXPRESSIONS",
    "keys": "keys ROWS",
    "confused": "confused LETTERS...",
    "name": "name tags <tags>, or name given|title|surname|alone|predicate|never|not-after|link WORDS",
}


class Base(NamedTuple):
    """How a suffix's stem leads to a known word, and that word's translation to the target stem."""

    pattern: FormPattern
    words: list[Replacement]
    tags: str
    stems: list[Replacement]
    alike: bool
    stressed: bool


class Suffix(NamedTuple):
    row: Row
    """The two suffixes as if they were words, so that they compile like a lexicon."""
    base: Base | None


class Prefix(NamedTuple):
    target: str
    pattern: FormPattern
    location: Location


@dataclass
class TermRules:
    """How one language inflects the terms of a glossary that the lexicon lacks."""

    endings: list[tuple[Expression, str]] = field(default_factory=list)
    phrases: dict[str, str] = field(default_factory=dict)
    """By a head's paradigm, that of a head whose following words inflect with it."""
    links: set[str] = field(default_factory=set)
    """The words with which a tail begins."""


@dataclass
class GuesserRules:
    suffixes: dict[int, Suffix] = field(default_factory=dict)
    """By line."""
    bases: dict[str, Base] = field(default_factory=dict)
    prefixes: dict[str, list[Prefix]] = field(default_factory=dict)
    respellings: list[Replacement] = field(default_factory=list)
    joints: list[Replacement] = field(default_factory=list)
    unstressings: list[Replacement] = field(default_factory=list)
    doubled: str = ""
    never: list[Expression] = field(default_factory=list)
    keyboard: Keyboard = field(default_factory=Keyboard)
    names: NameRules = field(default_factory=NameRules)
    terms: tuple[TermRules, TermRules] = field(default_factory=lambda: (TermRules(), TermRules()))


def read_guesser(text: str, file: str) -> GuesserRules:
    rules = GuesserRules()
    problems = Problems()
    for line in statements(text, file):
        with problems.collecting():
            _read_line(line, rules)
    problems.raise_errors()
    return rules


def _read_line(line: Line, rules: GuesserRules) -> None:
    place = line.location
    match line.fields:
        case ["suffix", source, paradigm, "->", target, other, *rest] if not rest or rest[:-1] == ["from"]:
            if rest and rest[1] not in rules.bases:
                raise error(place, f"no base '{rest[1]}' above this line{did_you_mean(rest[1], rules.bases)}")
            row = Row(Side(source, paradigm), Side(target, other), Direction.FORWARD, 1, 1, "", "", "", place)
            rules.suffixes[place.line] = Suffix(row, rules.bases[rest[1]] if rest else None)
        case ["base", name, pattern, *rest] if "->" in rest[1:-2]:
            arrow = rest.index("->")
            words, stems = rest[:arrow], [text for text in rest[arrow + 2 :] if text not in _FLAGS]
            rules.bases[name] = Base(
                FormPattern(pattern, place),
                _replacements(words, place),
                _tags(rest[arrow + 1], place),
                _replacements(stems, place),
                *(flag in rest for flag in _FLAGS),
            )
        case ["prefix", pattern, *prefixes] if prefixes:
            selects = FormPattern(pattern, place)
            for source, _, target in (prefix.partition("=") for prefix in prefixes):
                rules.prefixes.setdefault(source, []).append(Prefix(target or source, selects, place))
        case ["respell" | "joint" | "unstress" as kind, *steps] if steps:
            lists = {"respell": rules.respellings, "joint": rules.joints, "unstress": rules.unstressings}
            lists[kind].extend(_replacements(steps, place))
        case ["doubled", letters]:
            rules.doubled += letters
        case ["never", *expressions] if expressions:
            rules.never += [Expression(source, place) for source in expressions]
        case ["keys", *rows] if rows:
            rules.keyboard.add_rows(rows)
        case ["confused", *groups] if groups:
            for group in groups:
                rules.keyboard.confuse(group)
        case ["name", "tags", tags]:
            rules.names.tags = _tags(tags, place)
        case ["name", "link", *links] if links:
            rules.names.links += [link.lower().split("_") for link in links]
        case ["name", role, *patterns] if patterns and role in _NAME_ROLES:
            rules.names.patterns.setdefault(role, []).extend(FormPattern(text, place) for text in patterns)
        case ["term", "source" | "target" as side, "ending" | "phrase" | "link" as kind, *items] if items:
            terms = rules.terms[side == "target"]
            pairs = [item.rpartition("=")[::2] for item in items]
            if kind == "link":
                terms.links.update(items)
            elif not all(map(all, pairs)):
                raise error(place, f"expected '{_USAGE['term']}'")
            elif kind == "phrase":
                terms.phrases.update(pairs)
            else:
                terms.endings += [(Expression(ending, place), cell) for ending, cell in pairs]
        case [keyword, *_] if keyword in _USAGE:
            raise error(place, f"expected '{_USAGE[keyword]}'")
        case [keyword, *_]:
            hint = did_you_mean(keyword, _USAGE) or f"; a line begins with one of {', '.join(_USAGE)}"
            raise error(place, f"unknown statement '{keyword}'{hint}")


def _tags(text: str, location: Location) -> str:
    if not TAGS.fullmatch(text):
        raise error(location, f"expected tags, such as <n><sg>, not '{text}'")
    return text


def _replacements(fields: list[str], location: Location) -> list[Replacement]:
    found = []
    for text in fields:
        match text.split("/"):
            case ["", old, new, ""] if old:
                found.append((Expression(old, location), new))
            case _:
                raise error(location, f"expected /expression/replacement/, not '{text}'")
    return found
