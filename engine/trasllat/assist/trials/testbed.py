"""A pair's testbed: sentences with their expected translations, grouped by phenomenon.

Editing gives the file's new text, in which only the lines concerned differ.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from trasllat.assist.revisions import word_changes
from trasllat.pipeline.manifest import FORMAT as MANIFEST_FORMAT
from trasllat.pipeline.pair import Pair, open_pair
from trasllat.text.diagnostics import Diagnostic, Location, Problems, did_you_mean, error
from trasllat.text.linefile import check_format
from trasllat.text.settings import Settings

FORMAT = 1
OPTIONS = ("variety", "domain")
_HEADING = re.compile(r"\[(.*)\]([^\]]*)")


@dataclass
class Group:
    name: str
    last_line: int
    """Of its heading or its last case."""
    options: dict[str, str] = field(default_factory=dict)


@dataclass
class Case:
    group: Group
    source: str
    location: Location
    expected: dict[int, str] = field(default_factory=dict)
    """The translations that pass, by their line."""


@dataclass
class Testbed:
    __test__ = False  # not one of pytest's
    text: str
    groups: list[Group]
    cases: list[Case]

    def added(self, group: str, source: str, expected: str) -> str:
        """The text with one more case at the end of `group`. One with the same source is changed instead."""
        name, source = _one_line(group), _one_line(source)
        if not source:
            raise error(Location("testbed"), "a test needs a source sentence")
        for case in self.cases:
            if (case.group.name, case.source) == (name, source):
                return self.accepted(case, expected)
        case_lines = [f"> {source}", f"= {_one_line(expected)}"]
        lines = self.text.split("\n")
        found = next((other for other in reversed(self.groups) if other.name == name), None)
        if found is None:
            before = self.text.rstrip("\n") or f"format {FORMAT}"
            return "\n".join([before, "", f"[{name}]", *case_lines, ""])
        lines[found.last_line : found.last_line] = case_lines
        return "\n".join(lines)

    def accepted(self, case: Case, translation: str) -> str:
        """The text with `translation` as the only one that `case` expects."""
        first, *others = case.expected
        lines = self.text.split("\n")
        lines[first - 1] = f"= {_one_line(translation)}"
        return _without(lines, others)

    def removed(self, case: Case) -> str:
        return _without(self.text.split("\n"), [case.location.line, *case.expected])


class Outcome(NamedTuple):
    case: Case
    translation: str
    problems: list[Diagnostic]

    @property
    def passed(self) -> bool:
        return self.translation in self.case.expected.values() and not self.problems

    @property
    def expected(self) -> str:
        """Of those that pass, the nearest to the translation."""
        return min(self.case.expected.values(), key=lambda text: len(word_changes(text, self.translation)))

    @property
    def difference(self) -> str:
        """The expected text, with `[-what is missing-]{+what came instead+}`."""
        text = self.expected
        for start, end, new in reversed(word_changes(text, self.translation)):
            marked = (f"[-{text[start:end]}-]" if end > start else "") + (f"{{+{new}+}}" if new else "")
            text = text[:start] + marked + text[end:]
        return text


def read_testbed(text: str, file: str) -> Testbed:
    testbed = Testbed(text, [], [])
    problems = Problems()
    group, case = Group("", 0), None
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        location = Location(file, number)
        if line.startswith(">"):
            case = Case(group, _one_line(line[1:]), location)
            testbed.cases.append(case)
        elif line.startswith("=") and case:
            case.expected[number] = _one_line(line[1:])
            group.last_line = number
        elif heading := _HEADING.fullmatch(line):
            group, case = Group(_one_line(heading[1]), number, _options(heading[2], location, problems)), None
            testbed.groups.append(group)
        elif line.lower().split()[:-1] == ["format"] and not testbed.cases:
            check_format(line.split()[1], FORMAT, location)
        elif line and not line.startswith("#"):
            problems.error(location, "expected '[Group]', '> source sentence' or, after it, '= translation'")
    for case in testbed.cases:
        if not case.expected:
            problems.error(case.location, "this sentence needs a line '= translation' after it")
    problems.raise_errors()
    return testbed


def testbed_of(pair: Pair) -> Testbed:
    """Empty if the manifest names none."""
    file = pair.modules.file("testbed")
    return read_testbed(file.text, file.path) if file else Testbed("", [], [])


def testbed_file(manifest: str, name: str) -> tuple[str, str]:
    """The testbed's file name, and the text of the manifest of pair `name`, which now names it."""
    import tomlkit

    if not (file := Settings.parse(manifest, f"{name}.toml", MANIFEST_FORMAT).get("testbed", str, "")):
        document = tomlkit.parse(manifest)
        file = document["testbed"] = f"{name}.testbed.txt"
        manifest = tomlkit.dumps(document)
    return file, manifest


def run_cases(
    pair: Pair, cases: list[Case], earlier: dict[tuple[str, ...], Pair] | None = None
) -> Iterator[Outcome]:
    """Translations keep their marks, so a word that is merely copied does not pass for a known one.

    `earlier` keeps the pairs that groups with options need, so that the next run builds only what changed.
    """
    earlier = {} if earlier is None else earlier
    pairs: dict[tuple[str, ...], Pair] = {}
    modules = pair.modules
    for case in cases:
        key = tuple(case.group.options.get(name, "") for name in OPTIONS)
        if key not in pairs:
            options = replace(modules.options, variety=key[0], domain=key[1])
            if modules.glossary:  # the tests are the pair's, and hold for any user
                options = replace(options, glossary=None, own_glossary=False)
            same = options == modules.options
            previous = earlier.get(key, pair)
            pairs[key] = earlier[key] = (
                pair if same else open_pair(modules.manifest.path, options, modules.sources.edits, previous)
            )
        translation = pairs[key].translate(case.source)
        problems = [problem for segment in translation.segments for problem in segment.problems]
        yield Outcome(case, _one_line(translation.text), problems)


def _options(text: str, location: Location, problems: Problems) -> dict[str, str]:
    options = {}
    for item in text.partition("#")[0].lower().split():
        name, _, options[name] = item.partition("=")
        if name not in OPTIONS or not options[name]:
            hint = did_you_mean(name, set(OPTIONS) - {name})
            problems.error(location, f"after a group's name come only variety=NAME and domain=NAME{hint}")
    return options


def _one_line(text: str) -> str:
    return re.sub(r"[^\S\xa0\u202f]+", " ", text).strip()


def _without(lines: list[str], numbers: list[int]) -> str:
    return "\n".join(line for number, line in enumerate(lines, 1) if number not in numbers)
