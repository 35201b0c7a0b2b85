"""What tells a structured file from prose. Each test takes the file's beginning, with LF as its line end.

Prose has lists, brackets, colons and the odd tag too, so no test is satisfied by one such sign. Each starts
with a cheap check, because all of them run before any plain text is translated.
"""

import re
from collections import Counter

_PROLOGUE = r"(?is)(?:\s++|<\?(?!php).*?\?>|<!--.*?-->|<!doctype\s(?:[^>\[]|\[.*?\])*+>)*+"
_INLINE = (
    r"a|abbr|b|big|br|cite|code|del|em|font|i|img|ins|kbd|mark|q|s|small|span|strike|strong|sub|sup|u|var"
    r"|bpt|bx|ept|ex|g|it|mrk|ph|x|[a-gi-z]\d+"
)
"""Tags that prose, subtitles and translation tools put around a few words."""
_HTML_BLOCK = (
    r"address|article|aside|blockquote|body|button|center|dd|details|div|dl|dt|fieldset|figure|footer|form"
    r"|h[1-6]|head|header|hr|label|li|link|main|meta|nav|ol|p|pre|script|section|select|style|table|title|ul"
)
_HTML = (
    rf"{_INLINE}|{_HTML_BLOCK}|area|audio|base|canvas|caption|col|colgroup|dfn|figcaption|iframe|input|legend"
    r"|noscript|object|optgroup|option|param|path|picture|samp|source|summary|svg|tbody|td|template|textarea"
    r"|tfoot|th|thead|time|tr|tt|video|wbr"
)
_MARKDOWN_CERTAIN = (
    r"^ {0,3}``` ?[\w+-]*\n(?:.*\n){1,80}? {0,3}```$",
    r"\|.*\n *\|? *:?---+:? *\|[ :|-]*$",
    r"\A---\n(?:[\w-]+:.*\n(?:[ -].*\n)*)+---\n+\S",
    r"!\[[^\]\n]*\]\([^\s)]+",
)
_MARKDOWN_STRONG = (
    r"(?:\A|\n\n)#{1,6} [^\W\d_].*(?<![.:])\n(?!#)|(?:\A|\n\n)#{2,6} \w",
    r"(?<![\w\]])\[[^\[\]\n]+\]\((?:[^\s()]*[./#][^\s()]*)(?: \"[^\"\n]*\")?\)",
    r"^\[[^\W\d][^\]\n]*\]: +(?:https?:|[./#])\S+$",
)
_MARKDOWN_WEAK = (r"(?<![\w*])\*\*\w[^*\n]*\*\*", r"(?<!`)`[^`'\n]+`(?!`)", r"^ *[-*+] \S", r"^> \S")


def _root(head: str) -> tuple[str, re.Match[str] | None]:
    """What comes before the first tag, if the text starts with markup, and that tag."""
    if not head.lstrip().startswith("<"):
        return "", None
    prologue = re.match(_PROLOGUE, head)
    assert prologue is not None
    tag = re.compile(r"<([^\W\d][\w:.-]*)(?=[\s/>])([^>]*)>?").match(head, prologue.end())
    return re.sub(r"(?s)<!--.*?-->", "", prologue[0]).lower(), tag


def is_web_page(head: str) -> bool:
    """Whether this is a whole page, which says so in its document type or its root."""
    prologue, tag = _root(head)
    return bool(prologue and re.search(r"<!doctype\s+html\b", prologue)) or bool(
        tag and tag[1].lower() == "html"
    )


def is_html_fragment(head: str) -> bool:
    """Whether this starts with a paragraph, a list or the like, and has no element that HTML lacks."""
    prologue, tag = _root(head)
    if not tag or not re.fullmatch(_HTML_BLOCK, tag[1].lower()) or prologue.strip() or "xmlns" in tag[2]:
        return False
    names = {name.lower() for name in re.findall(r"<([A-Za-z]\w*)[\s/>]", head)}
    is_html = all(re.fullmatch(_HTML, name) for name in names)
    return is_html and (tag[1].lower() in ("head", "body") or "</" in head)


def xml_root(head: str) -> str:
    """The name of the root element in lower case, if this is XML; else empty."""
    prologue, tag = _root(head)
    if "<?xml" in prologue or "<!doctype" in prologue or (not tag and head.lstrip().startswith("<?xml")):
        return tag[1].lower() if tag else "xml"
    if not tag:
        return ""
    name, rest = tag[1].lower(), head[tag.end() :]
    if "xmlns" in tag[2]:
        return name
    if re.fullmatch(_INLINE, name):
        return ""
    has_children = rest.lstrip().startswith("<") and ("</" in rest or "/>" in rest)
    is_closed = any(text.rstrip().endswith(f"</{tag[1]}>") for text in (rest, rest.partition("\n")[0]))
    return name if has_children or is_closed else ""


def has_foreign_root(head: str) -> bool:
    """Whether this is XML whose root is no element of HTML."""
    return not re.fullmatch(f"{_HTML}|", xml_root(head))


def is_catalogue(head: str) -> bool:
    return (
        "msgid" in head
        and _count(r'^(?:#~ )?msgid\s+"', head) > 0
        and _share(r'\s*(?:#|"|msg(?:id|str|ctxt))', head) > 0.7
    )


def is_mail(head: str) -> bool:
    headers = head.lstrip().partition("\n\n")[0]
    if "From:" not in headers or _share(r"[\w-]+:|[ \t]|From ", headers) < 1:
        return False
    return (
        _count(r"(?i)^(?:from:.*@|subject:|message-id:|mime-version:|received:|content-type:)", headers) > 1
    )


def is_json(head: str) -> bool:
    if not head.lstrip().startswith(("{", "[", "/")):
        return False
    gap, string = r"(?:\s++|//.*+|/\*(?s:.*?)\*/)*+", r'"(?:[^"\\\n]|\\.)*+"'
    member = rf"""\{{{gap}(?:{string}\s*:|(?:\w+|'[^'\n]*')\s*:\s*["'\[{{])"""
    items = rf"\[{gap}(?:[\d.-]+\s*,\s*)*{string}\s*(?:,\s*[\"\d\[{{]|\]\s*(?:[,\]\[]|\Z))"
    return re.match(rf"{gap}(?:\[{gap})*?(?:{member}|{items})", head) is not None


def is_markdown(head: str) -> bool:
    """It takes a construct that only Markdown has, or two signs of which one is more than a list."""
    if not any(clue in head for clue in ("# ", "](", "]: ", "```", "---")):
        return False
    if any(_count(pattern, head) for pattern in _MARKDOWN_CERTAIN):
        return True
    strong = sum(_count(pattern, head) for pattern in _MARKDOWN_STRONG)
    weak = any(_count(pattern, head) for pattern in _MARKDOWN_WEAK)
    return _is_frequent(strong, head) and strong + weak > 1


def is_restructured_text(head: str) -> bool:
    """Prose underlines its headings too, so it takes a directive, a role or a link."""
    marks = r"^\.\. (?:[a-z][\w-]+::|_[\w -]+:)(?: |$)|(?<!\S):[a-z]+:`[^`\n]+`|`[^`<\n]+<\S+>`_"
    return (".. " in head or "`" in head) and _is_frequent(_count(marks, head), head)


def is_latex(head: str) -> bool:
    commands = r"documentclass|usepackage|begin|part|chapter|(?:sub)*section|newcommand"
    return "\\" in head and (
        _count(rf"^[ \t]*\\(?:(?:{commands})\*?[\[{{]|input texinfo)", head) > 0
        or _count(r"\\(?:emph|text[a-z]{2}|cite[pt]?|ref|label|footnote)\{", head) > 1
    )


def is_yaml(head: str) -> bool:
    """Speakers and the fields of a form have colons too, but their names are capitalised and not nested."""
    key = r"""["']?(?!v\d)[a-z_][\w.-]*["']?:(?: |$)"""
    if ":" not in head or _share(rf"[ \t#%]|---|\.\.\.$|- |{key}", head) < 1:
        return False
    keys = re.findall(rf"(?m)^(?:- )?{key}", head)
    is_nested = _count(rf"^ *(?:- )?{key} *\n +(?:- )?{key}|^- {key}.*\n  {key}", head) > 0
    has_syntax = _count(r"""\A\s*(?:---|%YAML)|^\w+[_.]\w+: |: (?:".*"|'.*'|[|>]-?)$""", head) > 0
    is_flat = len(set(keys)) == len(keys) == _count(rf"^{key}\S", head) > 2
    return bool(keys) and (is_nested or is_flat or (has_syntax and len(keys) > 1))


def is_settings(head: str, sections: bool = False) -> bool:
    """Whether nearly every line is `key = value`; with `sections`, also whether one is `[section]`."""
    if "=" not in head:
        return False
    setting, section = r"[ \t]*[A-Za-z_][\w.\[\]@-]+[ \t]*=(?![=>])", r"\[\[?[\w .:\"-]+\]\]?[ \t]*$"
    has_sections = _count(f"^{section}", head) > 0
    return (
        (has_sections or not sections)
        and _count(f"^{setting}", head) > (0 if has_sections else 1)
        and _share(rf"{setting}|{section}|\s*[#;!\]]|[ \t]", head) >= 0.9
        and _share(rf"{setting}|{section}|\s*[#;!]", head) >= 0.5
    )


def has_quoted_values(head: str) -> bool:
    return 2 * _count(r"""^[\w.-]+ *= *["'\[]""", head) > _count(r"^[\w.-]+ *=", head)


def is_table(head: str, delimiter: str) -> bool:
    """Whether the rows have the same number of cells. In prose, a space follows a comma or a semicolon."""
    first = head.lstrip("\n").partition("\n")[0]
    if delimiter not in first:
        return False
    unquoted = re.sub(rf'(?m)(?:^|(?<={delimiter}))"(?:[^"]|"")*+"(?={delimiter}|$)', "cell", head)
    rows = [line.split(delimiter) for line in unquoted.split("\n")[:50] if line.strip()]
    if len(rows) < 2:
        return False
    width, count = Counter(map(len, rows)).most_common(1)[0]
    header = rows[0]
    is_list = all(re.fullmatch(r"\W*(?:[\d.:]+|\w{1,4}[.)]|.+:)?\W*", row[0]) for row in rows)
    is_spaced = 2 * sum(row[-1].startswith(" ") for row in rows) >= len(rows)
    has_decimal = delimiter == "," and re.search(r"[a-z] \d+,\d", first) is not None
    has_titles = all(re.fullmatch(r"[\w.-]+", cell) for cell in header)
    return (
        width == len(header) > 1
        and count >= max(0.9 * len(rows), 2 if has_titles or width > 2 else 3)
        and sum(map(bool, header)) > 1
        and not (is_spaced or has_decimal)
        and not (is_list and (width == 2 or not header[0]))
    )


def _is_frequent(signs: int, head: str) -> bool:
    """A long text may quote a few signs of any format."""
    return signs > head.count("\n") // 100


def _count(pattern: str, text: str) -> int:
    return len(re.findall(pattern, text, re.MULTILINE))


def _share(pattern: str, text: str) -> float:
    """The share of the lines that start with a match. Empty lines do not count."""
    lines = [line for line in text.split("\n") if line.strip()]
    return sum(map(bool, map(re.compile(pattern).match, lines))) / max(1, len(lines))
