"""Checks pattern files and compiles them to a grammar. Every error is reported in one pass."""

from collections.abc import Collection, Iterator, Sequence
from itertools import product

from trasllat.text.diagnostics import Location, Problems, did_you_mean
from trasllat.text.expressions import FormClassifier, FormPattern
from trasllat.text.memo import Memo
from trasllat.text.words import RuleNote
from trasllat.transfer.patterns import syntax
from trasllat.transfer.patterns.grammar import (
    CONSTANT,
    TARGET,
    Check,
    Grammar,
    Pattern,
    Placed,
    Shape,
    Slot,
    Source,
    Symbol,
    Target,
    index_of,
)
from trasllat.transfer.patterns.syntax import ALL, LEX, NIL, TEXT

MOST_OPTIONAL = 6
LONGEST_PATTERN = 20
GENERAL_COST = 1.0
LEXICAL_COST = 0.2
_LEX = Slot(LEX, frozenset(), "", False)


def compile_patterns(files: Sequence[syntax.PatternFile], problems: Problems) -> Grammar:
    """Raises if `problems`, which may hold those of reading the files, ends up with an error."""
    statements = [statement for file in files for statement in file.statements]
    names = _Names([item for item in statements if isinstance(item, syntax.Declaration)], problems)
    written = [
        item for item in statements if isinstance(item, syntax.Pattern) and names.is_new("pattern", item)
    ]
    compiled = {item.name: _PatternCompiler(item, names).compile() for item in written}
    for item in written:
        for name in item.overrides:
            names.known(name, compiled, "pattern", item.location)
    problems.raise_errors()
    pairs = [(item, pattern) for item in written if (pattern := compiled[item.name])]
    _link_overrides(pairs)
    general: list[Shape] = []
    lexical: dict[str, list[Shape]] = {}
    # A lemma that a pattern makes up is in no sentence, so it cannot serve as a key.
    made_up = {v.name for item in written for a in item.assignments if a.feature == LEX for v in a.values}
    for item, pattern in pairs:
        shapes = list(_shapes(item, pattern))
        lemmas = _lemmas(pattern, pattern.anchor) if pattern.anchor is not None else frozenset()
        if not lemmas or lemmas & made_up:
            general += shapes
        for lemma in lemmas if not lemmas & made_up else ():
            lexical.setdefault(lemma, []).extend(shapes)
    words = [symbol for symbol, _ in names.words]
    classifier = FormClassifier([selector for _, selector in names.words])
    return Grammar(words, classifier, index_of(general), lexical, [pattern.note for _, pattern in pairs])


def _link_overrides(pairs: list[tuple[syntax.Pattern, Pattern]]) -> None:
    """Besides those that it names, a lexical pattern overrides the general ones with its own symbols."""
    by_name = {item.name: pattern for item, pattern in pairs}
    general: dict[tuple[Symbol, ...], list[Pattern]] = {}
    for _, pattern in pairs:
        if pattern.anchor is None:
            general.setdefault((pattern.symbol, *pattern.children), []).append(pattern)
    for item, pattern in pairs:
        pattern.overrides = {by_name[name] for name in item.overrides} - {pattern}
        if pattern.anchor is not None:
            pattern.overrides.update(general.get((pattern.symbol, *pattern.children), ()))


def _shapes(item: syntax.Pattern, pattern: Pattern) -> Iterator[Shape]:
    for kept in product(*((True, False) if child.optional else (True,) for child in item.children)):
        yield Shape(pattern, tuple(index for index, keep in enumerate(kept) if keep))


def _lemmas(pattern: Pattern, child: int) -> frozenset[str]:
    slots = pattern.children[child].source
    named = (
        values for at, values, negated in pattern.tests[child] if slots[at].feature == LEX and not negated
    )
    return next((values for values in named if "" not in values), frozenset())


def _copied(key: tuple[int, tuple[Slot, ...], tuple[Slot, ...], bool]) -> dict[str, tuple[Source, ...]]:
    """What `X.*` assigns: of the features that a child has, those that are wanted."""
    child, given, wanted, in_target = key
    names, shared = [slot.feature for slot in given], {slot.feature for slot in wanted}
    if in_target and child != TARGET:  # a source lemma is never the target's by accident
        shared.discard(LEX)
    return {
        name: ((child, name if child == TARGET else names.index(name)),) for name in names if name in shared
    }


class _Names:
    def __init__(self, declarations: list[syntax.Declaration], problems: Problems) -> None:
        self.problems = problems
        self.copies = Memo(_copied)
        self._seen: dict[tuple[str, str], Location] = {}
        kinds = {"word": "symbol"}
        declarations = [item for item in declarations if self.is_new(kinds.get(item.kind, item.kind), item)]
        self.features = {LEX: frozenset[str]()} | {
            item.name: frozenset(() if item.items == [TEXT] else item.items)
            for item in declarations
            if item.kind == "feature"
        }
        self.lists = {item.name: frozenset(item.items) for item in declarations if item.kind == "list"}
        self.symbols = {
            item.name: self._symbol(item) for item in declarations if item.kind in ("word", "symbol")
        }
        self.words: list[tuple[Symbol, FormPattern]] = []
        for item in declarations:
            if item.kind == "root" and self.known(item.name, self.symbols, "symbol", item.location):
                self.symbols[item.name].is_root = True
            elif item.kind == "word":
                with problems.collecting():
                    self.words.append(
                        (self.symbols[item.name], FormPattern("|".join(item.items), item.location))
                    )

    def is_new(self, kind: str, item: syntax.Declaration | syntax.Pattern) -> bool:
        if (kind, item.name) in self._seen:
            message = f"the {kind} '{item.name}' is already declared at {self._seen[kind, item.name]}"
            self.problems.error(item.location, message, len(item.name))
            return False
        self._seen[kind, item.name] = item.location
        return True

    def known(self, name: str, names: Collection[str], kind: str, location: Location) -> bool:
        if name not in names:
            hint = did_you_mean(name, names) or (
                f"; expected one of {', '.join(sorted(names))}" if 0 < len(names) < 16 else ""
            )
            self.problems.error(location, f"unknown {kind} '{name}'{hint}", len(name))
        return name in names

    def constant(self, name: str, feature: str, location: Location) -> str:
        if name != NIL and (values := self.features.get(feature)):
            self.known(name, values, f"value of {feature}", location)
        return "" if name == NIL else name

    def _symbol(self, item: syntax.Declaration) -> Symbol:
        def slots(written: list[syntax.Slot]) -> tuple[Slot, ...]:
            return (_LEX,) * (item.kind == "word") + tuple(
                Slot(
                    s.feature,
                    self.features[s.feature],
                    self.constant(s.default or NIL, s.feature, s.location),
                    s.of_equivalent,
                )
                for s in written
                if self.known(s.feature, self.features, "feature", s.location)
                and (s.feature, item.kind) != (LEX, "word")
            )

        return Symbol(item.name, slots(item.source), slots(item.target), item.kind == "word")


class _PatternCompiler:
    def __init__(self, item: syntax.Pattern, names: _Names) -> None:
        self._item = item
        self._names = names
        self._labels = {child.name: index for index, child in reversed(list(enumerate(item.children)))}
        self._symbols = [
            names.symbols.get(name, Symbol(name))
            for name in (*(c.symbol for c in item.children), item.symbol)
        ]
        self._parent = self._symbols.pop()

    def compile(self) -> Pattern | None:
        item, names = self._item, self._names
        places = [(item.symbol, item.location), *((child.symbol, child.location) for child in item.children)]
        if not all([names.known(symbol, names.symbols, "symbol", place) for symbol, place in places]):  # noqa: C419
            return None
        self._check_shape()
        checks = [
            [self._check(test, index, False) for test in child.tests]
            for index, child in enumerate(item.children)
        ]
        tests = tuple(
            tuple(
                (at, c.allowed, c.negated)
                for c in own
                if not c.others and isinstance(at := c.subject[1], int)
            )
            for own in checks
        )
        assigned = self._assignments(item.assignments, self._parent.source, item.symbol, False)
        pattern = Pattern(
            note=RuleNote(item.name, item.location),
            symbol=self._parent,
            cost=0,
            children=tuple(self._symbols),
            tests=tests,
            unifications=tuple(check for own in checks for check in own if check.others),
            features=tuple(
                (*assigned.get(slot.feature, ()), (CONSTANT, slot.default)) for slot in self._parent.source
            ),
            targets=tuple(map(self._target, [*item.targets, self._same_order()])),
            anchor=None,
        )
        anchors = [n for n, child in enumerate(item.children) if not child.optional and _lemmas(pattern, n)]
        pattern.anchor = min(anchors, key=lambda child: len(_lemmas(pattern, child)), default=None)
        pattern.cost = self._cost(GENERAL_COST if pattern.anchor is None else LEXICAL_COST)
        return pattern

    def _error(self, message: str) -> None:
        self._names.problems.error(self._item.location, message, len(self._item.name))

    def _check_shape(self) -> None:
        children = self._item.children
        optional = sum(child.optional for child in children)
        if self._parent.is_word:
            self._error(f"'{self._parent.name}' is a word; a pattern makes a symbol")
        if optional == len(children):
            self._error("this pattern could match nothing at all; take the '?' from one child")
        if optional > MOST_OPTIONAL or len(children) > LONGEST_PATTERN:
            self._error(f"a pattern has at most {LONGEST_PATTERN} children, {MOST_OPTIONAL} of them optional")
        if len(self._labels) < len(children):
            self._error("two children have one name; label them, as in 'A:NP B:NP'")

    def _cost(self, default: float) -> float:
        try:
            if 0 < (cost := float(self._item.cost or default)) <= 1000:
                return cost
        except ValueError:
            pass
        self._error("a cost is a number above 0 and up to 1000")
        return default

    def _same_order(self) -> syntax.Target:
        """When no target applies, the children keep their order and get all the features."""
        everything = [syntax.Constraint(ALL, values=[syntax.Value(feature=ALL)])]
        return syntax.Target([syntax.Item(child.name, "", everything) for child in self._item.children])

    def _target(self, target: syntax.Target) -> Target:
        conditions = []
        for test in target.conditions:
            if not test.child or self._names.known(test.child, self._labels, "child", test.location):
                conditions.append(self._check(test, self._labels.get(test.child, TARGET), True))
        words = (
            {name: symbol for name, symbol in self._names.symbols.items() if symbol.is_word}
            if any(item.name and item.name not in self._labels for item in target.items)
            else {}
        )
        items = []
        for item in target.items:
            if item.form:
                items.append(Placed(None, None, item.form, ()))
            elif self._names.known(item.name, self._labels.keys() | words, "child or word", item.location):
                child = self._labels.get(item.name)
                symbol = words[item.name] if child is None else self._symbols[child]
                features = self._assignments(
                    item.assignments, symbol.target, f"the target {symbol.name}", True
                )
                if child is None and LEX not in features:
                    self._names.problems.error(
                        item.location, f'a new word needs its lemma: {item.name}[lex="…"]'
                    )
                items.append(Placed(child, symbol, "", tuple(features.items())))
        return Target(tuple(conditions), tuple(items))

    def _check(self, test: syntax.Constraint, child: int, in_target: bool) -> Check:
        names = self._names
        subject = self._feature(child, test.feature, test.location)
        allowed: set[str] = set()
        for value in test.values:
            if "in" in test.operator:
                allowed |= (
                    names.lists[value.name]
                    if names.known(value.name, names.lists, "list", value.location)
                    else set()
                )
            elif not value.feature:
                allowed.add(names.constant(value.name, test.feature, value.location))
        others = tuple(self._source(v, test.feature, in_target) for v in test.values if v.feature)
        return Check(subject, frozenset(allowed), others, test.operator.startswith("!"))

    def _assignments(
        self, assignments: list[syntax.Constraint], slots: tuple[Slot, ...], owner: str, in_target: bool
    ) -> dict[str, tuple[Source, ...]]:
        """A later assignment replaces an earlier one."""
        features = [slot.feature for slot in slots]
        assigned: dict[str, tuple[Source, ...]] = {}
        for assignment in assignments:
            feature, values = assignment.feature, assignment.values
            if feature != ALL:
                if self._names.known(feature, features, f"feature of {owner}", assignment.location):
                    assigned[feature] = tuple(self._source(value, feature, in_target) for value in values)
            elif (child := self._child(values[0], in_target)) is not None:
                assigned |= self._names.copies[child, self._slots_of(child), slots, in_target]
        return assigned

    def _source(self, value: syntax.Value, feature: str, in_target: bool) -> Source:
        if not value.feature:
            return CONSTANT, self._names.constant(value.name, feature, value.location)
        child = self._child(value, in_target)
        if child is None:
            return CONSTANT, ""
        wanted, given = self._names.features.get(feature), self._names.features.get(value.feature)
        if wanted and given and not wanted & given:
            self._names.problems.error(
                value.location, f"'{feature}' and '{value.feature}' have no value in common"
            )
        return self._feature(child, value.feature, value.location)

    def _child(self, value: syntax.Value, in_target: bool) -> int | None:
        if value.child:
            return (
                self._labels[value.child]
                if self._names.known(value.child, self._labels, "child", value.location)
                else None
            )
        if not in_target:
            self._names.problems.error(value.location, "a target's features are not known while parsing")
        return TARGET if in_target else None

    def _slots_of(self, child: int) -> tuple[Slot, ...]:
        return self._parent.target if child == TARGET else self._symbols[child].source

    def _feature(self, child: int, feature: str, location: Location) -> Source:
        features = [slot.feature for slot in self._slots_of(child)]
        owner = f"the target {self._parent.name}" if child == TARGET else self._symbols[child].name
        if not self._names.known(feature, features, f"feature of {owner}", location):
            return CONSTANT, ""
        return child, feature if child == TARGET else features.index(feature)
