"""Which element each token of a page is in, as a browser builds the page.

The library turbohtml builds the tree, by the algorithm of the HTML standard. It does not say where a text
node came from, so it is given an outline of the page in which each text is replaced by its token's number.
"""

import re
from collections.abc import Callable
from html import unescape
from typing import NamedTuple

import turbohtml

from trasllat.formats import html_elements as elements
from trasllat.formats.html_elements import HTML, MATHML, SVG
from trasllat.formats.html_scopes import Scope
from trasllat.formats.html_tokens import EMPTY, END, OTHER, RAW, START, TEXT, Token, attributes_of, tokens_of
from trasllat.text.diagnostics import Location, error

DEEPEST_SCOPE = 500
"""Browsers and the library stop nesting elements a little deeper than this."""
_FOREIGN = re.compile(r"(?i)<(?:svg|math)")
_XHTML = re.compile(r"""\s*<\?xml\s|.{0,4000}?<html\s[^<>]*?xmlns=["']http://www.w3.org/1999/xhtml""", re.S)
_FOREIGN_NAMESPACES = (turbohtml.Namespace.SVG, turbohtml.Namespace.MATHML)

Locate = Callable[[int], Location]


class Tree(NamedTuple):
    tokens: list[Token]
    scopes: list[Scope]
    """For each token: the element that a tag belongs to, or the one that anything else is in."""
    is_xml: bool


def tree_of(page: str, name: str, locate: Locate) -> Tree:
    """XHTML is read as XML if its tags nest, and otherwise as HTML. `name` is that of the file."""
    root = Scope()
    is_xml = name.lower().endswith((".xhtml", ".xht")) or bool(_XHTML.match(page))
    tokens = list(tokens_of(page, 0, is_xml=True)) if is_xml else []
    found = _nested(tokens, root) if is_xml else None
    is_xml = found is not None
    if found is None:
        tokens, found = _built(page, 0, root, locate)
        tokens, found = _with_fallbacks(tokens, found, locate)
    return Tree(tokens, _completed(tokens, found, root), is_xml)


def _scope_of(tag: Token, parent: Scope, namespace: str) -> Scope:
    attributes = {key: unescape(attribute.value) for key, attribute in attributes_of(tag).items()}
    return Scope(parent, tag.name, namespace, attributes)


def _nested(tokens: list[Token], root: Scope) -> list[Scope | None] | None:
    """The scopes as XML has them, or None if the tags do not nest."""
    found: list[Scope | None] = []
    scope = root
    depth = 0
    for token in tokens:
        own = scope
        if token.kind in (START, EMPTY):
            local = token.name.rpartition(":")[2]
            inherited = HTML if scope.name == "foreignobject" else scope.namespace
            own = _scope_of(token, scope, local if local in (SVG, MATHML) else inherited)
            scope, depth = (own, depth + 1) if token.kind == START else (scope, depth)
        elif token.kind == END:
            if token.name != scope.name:
                return None
            scope, depth = scope.parent, depth - 1
        if depth > DEEPEST_SCOPE:
            return None
        found.append(own)
    return found if scope is root else None


def _built(page: str, base: int, root: Scope, locate: Locate) -> tuple[list[Token], list[Scope | None]]:
    """The tokens of `page`, each with its scope if the tree has a place for it."""
    tokens = list(tokens_of(page, base, False, _foreign_tags(page)))
    outline, tags = _outline(tokens)
    found: list[Scope | None] = [None] * len(tokens)
    document = turbohtml.parse(outline, source_locations=True, allow_declarative_shadow_roots=False)
    waiting: list[tuple[turbohtml.Node, Scope, int]] = [(document, root, 0)]
    index = 0
    while waiting:
        node, scope, depth = waiting.pop()
        if isinstance(node, turbohtml.Text):
            for number in node.data.split():
                if number.isdecimal():
                    found[int(number)] = found[int(number)] or scope
            continue
        if isinstance(node, turbohtml.Element):
            attributes = {
                key: " ".join(value) if isinstance(value, list) else value or ""
                for key, value in node.attrs.items()
            }
            scope = Scope(scope, node.tag.lower(), node.namespace.value, attributes)
            if place := node.source_location:
                for span in (place.end_tag, place.start_tag):
                    if span and span.start_offset in tags:
                        index = tags[span.start_offset]
                        found[index] = scope
            if depth > DEEPEST_SCOPE and _decides_translation(scope):
                message = f"the markup is nested more than {DEEPEST_SCOPE} deep, which is past the limit"
                raise error(locate(tokens[index].start), f"{message}; add the end tags that are missing")
        waiting += [(child, scope, depth + 1) for child in node]
    return tokens, found


def _decides_translation(scope: Scope) -> bool:
    """Whether it matters what is inside this element. Old pages leave hundreds of other tags unclosed."""
    outer = scope.parent
    differs = (scope.is_kept, scope.is_code, scope.mark.tag) != (outer.is_kept, outer.is_code, outer.mark.tag)
    return differs or scope.name == "option"


def _foreign_tags(page: str) -> set[int]:
    """Where the start tags of SVG and MathML are. The tokens depend on it: SVG's `title` may hold tags."""
    if not _FOREIGN.search(page):
        return set()
    # The library counts CR LF as one character.
    document = turbohtml.parse(
        page.replace("\r", " "), source_locations=True, allow_declarative_shadow_roots=False
    )
    return {
        place.start_tag.start_offset
        for node in document.descendants
        if isinstance(node, turbohtml.Element)
        and node.namespace in _FOREIGN_NAMESPACES
        and (place := node.source_location)
    }


def _outline(tokens: list[Token]) -> tuple[str, dict[int, int]]:
    """The page with numbers for its texts, and the index of the tag at each offset of that."""
    first = next((token.name for token in tokens if token.kind in (START, EMPTY)), "")
    # A fragment may be some rows of a table, whose tags would be ignored outside one.
    pieces = ["<table>" if first in elements.TABLE_PARTS else ""]
    size = len(pieces[0])
    tags = {}
    for index, token in enumerate(tokens):
        if token.kind in (START, EMPTY, END) or (
            token.kind == OTHER and token.raw[:9].lower() == "<!doctype"
        ):
            tags[size] = index
            piece = token.raw.replace("\r", " ")
        elif token.has_text:
            piece = f"{index} "
        else:
            piece = " " if token.kind == TEXT else ""
        pieces.append(piece)
        size += len(piece)
    return "".join(pieces), tags


def _with_fallbacks(
    tokens: list[Token], found: list[Scope | None], locate: Locate
) -> tuple[list[Token], list[Scope | None]]:
    """The same, with what `noframes` and its like hold read as markup."""
    all_tokens: list[Token] = []
    all_found: list[Scope | None] = []
    for token, scope in zip(tokens, found, strict=True):
        if token.kind == RAW and token.name in elements.FALLBACKS and (outer := all_found[-1]):
            inner_tokens, inner_found = _built(token.raw, token.start, outer, locate)
            all_tokens += inner_tokens
            all_found += inner_found
        else:
            all_tokens.append(token)
            all_found.append(scope)
    return all_tokens, all_found


def _completed(tokens: list[Token], found: list[Scope | None], root: Scope) -> list[Scope]:
    """A scope for every token, also for white space and for the tags that a browser ignores."""
    scopes = []
    current = root
    for index, (token, scope) in enumerate(zip(tokens, found, strict=True)):
        if scope is None:
            scopes.append(_scope_of(token, current, HTML) if token.kind in (START, EMPTY, END) else current)
            continue
        scopes.append(scope)
        current = scope.parent if token.kind in (END, EMPTY) else scope
        for container in scope.containers:
            container.last = index
        if token.kind == TEXT and not scope.holder.has_own_words:
            scope.holder.has_own_words = any(map(str.isalpha, unescape(token.raw)))
    return scopes
