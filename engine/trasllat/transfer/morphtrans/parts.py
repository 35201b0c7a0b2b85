"""A lexical form as rules see it: a table of its parts, filled in as they are asked for."""

from typing import Final

from trasllat.text.case import LOWER, case_of
from trasllat.text.forms import LexicalForm, form_text, head_text, lemma_text, lowered, parse_form, tail_text
from trasllat.transfer.morphtrans.symbols import WHOLE, Symbols

LEM: Final = ".lem"
HEAD: Final = ".head"
TAIL: Final = ".tail"
TAGS: Final = ".tags"
CASE: Final = ".lettercase"
IS: Final = "?"
"""Before a category's name: "yes" if the form belongs to it."""
_MOST_CHANGES: Final = 32
_UNASSIGNED: Final[dict[str, str]] = {}

NOTHING: Final = LexicalForm("")


class Parts:
    """Never changed once made, so all the occurrences of a form share one, and share its work.

    An ordinary word's `form` is in lower case, with the capitals that it had in `case`; they are put back
    when it is sent. A name is `fixed`: its capitals are its own, and stay in the form.
    """

    __slots__ = (
        "_assigned",
        "_changes",
        "_of_tags",
        "_symbols",
        "_values",
        "_whole",
        "case",
        "fixed",
        "form",
    )

    def __init__(self, symbols: Symbols, form: LexicalForm, case: str = LOWER, fixed: bool = False) -> None:
        self.form = form
        self.case = case
        self.fixed = fixed
        self._symbols = symbols
        self._of_tags = symbols.of_tags[form.tags]
        """The parts that all forms with these tags have in common."""
        self._values: dict[str, str] | None = None
        self._whole: str | None = None
        self._assigned = _UNASSIGNED
        self._changes: dict[tuple[str, str], Parts] | None = None

    def __getitem__(self, key: str) -> str:
        if self._assigned is not _UNASSIGNED and key in self._assigned:
            return self._assigned[key]
        if (value := self._of_tags.get(key)) is not None:
            return value
        if key == WHOLE:
            if self._whole is None:
                self._whole = form_text(self.form)
            return self._whole
        if key == LEM:
            return lemma_text(self.form)
        if self._values is not None and (value := self._values.get(key)) is not None:
            return value
        value = self._read(key)
        if self.form.tags and self._is_of_tags(key):
            self._of_tags[key] = value
        elif self._values is None:
            self._values = {key: value}
        else:
            self._values[key] = value
        return value

    def _is_of_tags(self, key: str) -> bool:
        category = self._symbols.categories.get(key.removeprefix(IS))
        return (
            key == TAGS
            or key in self._symbols.attributes
            or (category is not None and not category.reads_lemma)
        )

    def assign(self, key: str, value: str) -> "Parts":
        """The form with one part replaced. An attribute that it lacks can be read back, but adds no tag."""
        if self.form is NOTHING or self[key] == value:
            return self
        if self._changes is None:
            self._changes = {}
        changed = self._changes.get((key, value))
        if changed is None:
            changed = self._with(key, value)
            if len(self._changes) < _MOST_CHANGES:
                self._changes[key, value] = changed
        return changed

    def _read(self, key: str) -> str:
        form = self.form
        if form is NOTHING or key == TAGS:
            return form.tags
        if key == HEAD:
            return head_text(form)
        if key == TAIL:
            return tail_text(form)
        if key == CASE:
            return case_of(form.lemma) if self.fixed else self.case
        if (attribute := self._symbols.attributes.get(key)) is not None:
            match = attribute.search(form.tags)
            return match[0] if match else ""
        found = self._symbols.categories[key.removeprefix(IS)].find(lemma_text(form), form.tags)
        return "" if found is None else "yes" if key.startswith(IS) else found

    def _with(self, key: str, value: str) -> "Parts":
        if key == CASE:
            changed = Parts(self._symbols, lowered(self.form) if self.fixed else self.form, value)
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
            return parse_form(value + form.tags + tail_text(form))
        if key == TAIL:
            return parse_form(head_text(form) + form.tags + value)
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
