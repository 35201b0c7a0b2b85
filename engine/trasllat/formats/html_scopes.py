"""What an element hands down to the text in it: whether to translate it, its language, and its place."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from trasllat.formats import html_elements as elements
from trasllat.formats.html_elements import HTML, Layout

_MOST_CONTAINERS = 20
"""Containers are read by recursion, so one that is inside this many others is read as a block."""
_DISPLAY = re.compile(r"(?i)(?<![\w-])display\s*:\s*(none|block|flex|grid|list-item|table)")
_TRANSLATE = {"no": False, "yes": True, "": True}


@dataclass(eq=False, slots=True)
class Mark:
    """The `lang` of one element."""

    tag: str
    is_default: bool


class Scope:
    """One element of a page. With no arguments, it is the page itself."""

    __slots__ = (
        "block",
        "containers",
        "has_own_words",
        "holder",
        "in_menu",
        "is_code",
        "is_kept",
        "is_preformatted",
        "last",
        "layout",
        "mark",
        "name",
        "namespace",
        "parent",
        "role",
    )

    def __init__(
        self,
        parent: "Scope | None" = None,
        name: str = "",
        namespace: str = HTML,
        attributes: Mapping[str, str] | None = None,
    ) -> None:
        self.name, self.namespace, self.parent = name, namespace, parent or self
        self.layout = elements.layout_of(name, namespace) if parent else Layout.BLOCK
        self.is_kept: bool = bool(parent and parent.is_kept)
        """Whether the page says that neither its text nor its attributes are to be translated."""
        self.is_code: bool = name in elements.CODE or bool(parent and parent.is_code)
        """Whether its text is in no human language, though its attributes may be."""
        self.is_preformatted: bool = name in elements.PREFORMATTED or bool(parent and parent.is_preformatted)
        self.in_menu: bool = name in elements.MENUS or bool(parent and parent.in_menu)
        self.mark: Mark = parent.mark if parent else Mark("", is_default=True)
        self.role: str = parent.role if parent else "paragraph"
        if namespace == HTML:
            self.role = elements.ROLES.get(name, self.role)
        elif self.layout is not Layout.PHRASE:
            self.is_code = name not in elements.FOREIGN_TEXT or self._is_in_code_element()
        if name == "span" and self.in_menu and self.parent.holder is self.parent.block:
            self.layout = Layout.ITEM
        if attributes:
            self._apply(attributes)
        self.containers: tuple[Scope, ...] = parent.containers if parent else ()
        """The elements around it, and itself, that are read as a whole: objects, asides and options."""
        if self.layout in (Layout.OBJECT, Layout.ASIDE) or name == "option":
            if len(self.containers) < _MOST_CONTAINERS:
                self.containers += (self,)
            else:
                self.layout = Layout.BLOCK
        self.block: Scope = self.parent.block if self.layout in (Layout.PHRASE, Layout.ITEM) else self
        """The nearest element that has paragraphs of its own."""
        self.holder: Scope = self.parent.holder if self.layout is Layout.PHRASE else self
        """The nearest element that is more than a style."""
        self.has_own_words = False
        """Whether it is the `holder` of any word. It is set once the whole page is read."""
        self.last = 0
        """For a container, the index of its last token. It is set once the whole page is read."""

    @property
    def is_container(self) -> bool:
        return bool(self.containers) and self.containers[-1] is self

    def _is_in_code_element(self) -> bool:
        outer = self.parent
        while outer.namespace != HTML:
            outer = outer.parent
        return outer.is_code

    def _apply(self, attributes: Mapping[str, str]) -> None:
        if "notranslate" in attributes.get("class", "").lower().split():
            self.is_kept = True
        translate = _TRANSLATE.get(attributes.get("translate", "inherit").strip().lower())
        if translate is not None:
            self.is_kept = not translate
            self.is_code = self.is_code and not (translate and self.namespace == HTML)
        tag = attributes.get("lang", attributes.get("xml:lang"))
        if tag is not None:
            self.mark = Mark(tag.strip(), is_default=self.name in ("html", "body"))
        role = attributes.get("role", "").strip().lower()
        self.in_menu = self.in_menu or role in elements.MENU_ROLES
        if self.layout not in (Layout.PHRASE, Layout.ITEM) or self.name in elements.VOID:
            return
        display = _DISPLAY.search(attributes.get("style", ""))
        is_new_line = self.name == "tspan" and not {"x", "y"}.isdisjoint(attributes)
        if "hidden" in attributes or (display and display[1].lower() == "none"):
            self.layout = Layout.ASIDE
        elif display or is_new_line:
            self.layout = Layout.BLOCK
        elif role in elements.ITEM_ROLES:
            self.layout = Layout.ITEM
