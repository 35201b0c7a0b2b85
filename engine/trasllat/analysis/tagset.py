"""The tagger's coarse tags, called states, and their relation to Universal Dependencies."""

from typing import Final

from trasllat.text.diagnostics import Problems, did_you_mean, error
from trasllat.text.expressions import Expression, FormClassifier, FormPattern
from trasllat.text.forms import LexicalForm, lemma_text
from trasllat.text.linefile import Line, statements

BOUNDARY: Final = 0
"""The state before a segment's first word and after its last."""
OTHER: Final = 1
"""The state of a form that no pattern selects."""
MOST_STATES: Final = 1000


class Tagset:
    def __init__(self) -> None:
        self.names = ["BOUNDARY", "OTHER"]
        self.patterns: list[tuple[FormPattern, int]] = []
        self.open_states: list[int] = []
        """Those that an unknown word may have."""
        self.forbidden: set[tuple[int, int]] = set()
        self.capitalised: set[int] = set()
        """Those of words that always have a capital."""
        self.upos: dict[str, list[FormPattern]] = {}
        self.features: dict[str, str] = {}
        """`Name=Value` features, several joined by `|`, with the tag that they stand for."""
        self.conventions: dict[str, list[tuple[FormPattern, list[tuple[Expression, str]]]]] = {}
        """By part of speech, the forms that a treebank lemmatises otherwise, and how. `=` is the word."""
        self._classifier: FormClassifier | None = None

    @property
    def classes(self) -> list[int]:
        """For each state, the first state of its class, which is what its name has before a full stop."""
        first: dict[str, int] = {}
        return [first.setdefault(name.partition(".")[0], state) for state, name in enumerate(self.names)]

    def state_of(self, form: LexicalForm) -> int:
        """The first line that selects the form decides."""
        if self._classifier is None:
            self._classifier = FormClassifier([pattern for pattern, _ in self.patterns])
        matching = self._classifier.matching(lemma_text(form), form.tags)
        return self.patterns[matching[0]][1] if matching else OTHER

    def lemmas(self, form: LexicalForm, upos: str, surface: str) -> set[str]:
        """The other lemmas, in lower case, that a treebank may give to this form."""
        return {
            (surface if template == "=" else expression.replace(form.lemma.lower(), template) or "").lower()
            for pattern, replacements in self.conventions.get(upos, ())
            if pattern.find(form.lemma, form.tags) is not None
            for expression, template in replacements
        }


def read_tagset(text: str, file: str) -> Tagset:
    tagset = Tagset()
    problems = Problems()
    # States first: a constraint may name one that is defined below it.
    for line in sorted(statements(text, file), key=lambda line: line.fields[0] != "state"):
        with problems.collecting():
            _read_line(line, tagset)
    problems.raise_errors()
    return tagset


def _read_line(line: Line, tagset: Tagset) -> None:
    def states(names: str) -> list[int]:
        found = []
        for name in names.split(","):
            within = "" if "." in name else name + "."
            members = [
                n for n, own in enumerate(tagset.names) if own == name or (within and own.startswith(within))
            ]
            if not members:
                raise error(line.location, f"unknown state '{name}'{did_you_mean(name, tagset.names)}")
            found += members
        return found

    match line.fields:
        case ["state", name, *patterns] if patterns and name != tagset.names[BOUNDARY]:
            if name not in tagset.names:
                if len(tagset.names) >= MOST_STATES:
                    raise error(line.location, f"more than the limit of {MOST_STATES} states")
                tagset.names.append(name)
            state = tagset.names.index(name)
            tagset.patterns += [
                (FormPattern(text.replace("_", " "), line.location), state) for text in patterns
            ]
        case ["open", *names] if names:
            tagset.open_states += [state for name in names for state in states(name)]
        case ["capitalised", *names] if names:
            tagset.capitalised.update(state for name in names for state in states(name))
        case ["forbid", first, second]:
            tagset.forbidden |= {(a, b) for a in states(first) for b in states(second)}
        case ["enforce", first, second]:
            others = set(range(len(tagset.names))) - set(states(second))
            tagset.forbidden |= {(a, b) for a in states(first) for b in others}
        case ["upos", name, *patterns] if patterns:
            tagset.upos.setdefault(name, []).extend(FormPattern(text, line.location) for text in patterns)
        case ["feature", features, tag]:
            tagset.features[features] = tag
        case ["lemma", classes, pattern, *lemmas] if lemmas:
            steps = [text.split("/")[1:3] if text.count("/") == 3 else (".+", text) for text in lemmas]
            replacements = [(Expression(old, line.location), new) for old, new in steps]
            for name in classes.split(","):
                convention = FormPattern(pattern, line.location), replacements
                tagset.conventions.setdefault(name, []).append(convention)
        case _:
            raise error(
                line.location,
                "expected 'state NAME PATTERNS', 'open STATES', 'capitalised STATES', 'forbid A B', "
                "'enforce A B', 'upos NAME PATTERNS', 'feature Name=Value <tag>' "
                "or 'lemma NAMES PATTERN LEMMAS'",
            )
