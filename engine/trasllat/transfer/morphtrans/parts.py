"""A lexical form as rules see it: a table of its parts, filled in as they are asked for."""

from collections.abc import Callable

from trasllat.text.case import LOWER, case_of
from trasllat.text.forms import LexicalForm, parse_form
from trasllat.transfer.morphtrans.symbols import WHOLE, Symbols

LEM = ".lem"
HEAD = ".head"
TAIL = ".tail"
TAGS = ".tags"
CASE = ".lettercase"
IS = "?"
"""Before a category's name: "yes" if the form belongs to it."""
_MOST_CHANGES = 32

_BUILT_IN: dict[str, Callable[[LexicalForm], str]] = {
    WHOLE: str,
    LEM: lambda form: form.head_text + form.tail_text,
    HEAD: lambda form: form.head_text,
    TAIL: lambda form: form.tail_text,
    TAGS: lambda form: form.tags,
}
NOTHING = LexicalForm("")


class Parts(dict[str, str]):
    """Never changed once made, so all the occurrences of a form share one, and share its work.

    An ordinary word's `form` is in lower case, with the capitals that it had in `case`; they are put back
    when it is sent. A name is `fixed`: its capitals are its own, and stay in the form.
    """

    __slots__ = ("_assigned", "_changes", "_symbols", "case", "fixed", "form")

    def __init__(self, symbols: Symbols, form: LexicalForm, case: str = LOWER, fixed: bool = False) -> None:
        self.form = form
        self.case = case
        self.fixed = fixed
        self._symbols = symbols
        self._assigned: dict[str, str] = {}
        self._changes: dict[tuple[str, str], Parts] = {}

    def __missing__(self, key: str) -> str:
        value = self[key] = self._assigned[key] if key in self._assigned else self._read(key)
        return value

    def assign(self, key: str, value: str) -> "Parts":
        """The form with one part replaced. An attribute that it lacks can be read back, but adds no tag."""
        changed = self._changes.get((key, value))
        if changed is None:
            changed = self if self.form is NOTHING or self[key] == value else self._with(key, value)
            if len(self._changes) < _MOST_CHANGES:
                self._changes[key, value] = changed
        return changed

    def _read(self, key: str) -> str:
        form = self.form
        if key in _BUILT_IN:
            return _BUILT_IN[key](form)
        if form is NOTHING:
            return ""
        if key == CASE:
            return case_of(form.lemma) if self.fixed else self.case
        if attribute := self._symbols.attributes.get(key):
            match = attribute.search(form.tags)
            return match[0] if match else ""
        found = self._symbols.categories[key.removeprefix(IS)].find(self[LEM], form.tags)
        return "" if found is None else "yes" if key.startswith(IS) else found

    def _with(self, key: str, value: str) -> "Parts":
        if key == CASE:
            lowered = self.form._replace(lemma=self.form.lemma.lower(), tail=self.form.tail.lower())
            changed = Parts(self._symbols, lowered if self.fixed else self.form, value)
        else:
            changed = Parts(self._symbols, self._replaced(key, value), self.case, self.fixed)
        if key not in (WHOLE, TAGS):
            changed._assigned = self._assigned if key.startswith(".") else self._assigned | {key: value}
        return changed

    def _replaced(self, key: str, value: str) -> LexicalForm:
        form = self.form
        if key == WHOLE:
            return parse_form(value)
        if key == LEM:
            return parse_form(value + form.tags)
        if key == HEAD:
            return parse_form(value + form.tags + form.tail_text)
        if key == TAIL:
            return parse_form(form.head_text + form.tags + value)
        if key == TAGS:
            return parse_form(self[LEM] + value)
        if key in self._symbols.attributes:
            match = self._symbols.attributes[key].search(form.tags)
            if not match or not match[0]:
                return form
            return parse_form(self[LEM] + form.tags[: match.start()] + value + form.tags[match.end() :])
        old = self._read(key)
        if old and form.tags.startswith(old):
            return parse_form(self[LEM] + value + form.tags[len(old) :])
        return parse_form(value + form.key[len(old) :]) if old else form
