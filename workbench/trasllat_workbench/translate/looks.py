"""How a document's formatting shows in a cell."""

from PySide6.QtGui import QFont, QTextCharFormat

from trasllat_workbench.shell.theme import code_font, colour, tint


def look_of(looks: frozenset[str], is_style: bool, is_hidden: bool) -> QTextCharFormat:
    """A style that has no look here, such as a colour, is tinted unless that would say nothing."""
    look, alignments = QTextCharFormat(), QTextCharFormat.VerticalAlignment
    if "bold" in looks:
        look.setFontWeight(QFont.Weight.Bold)
    if "italic" in looks:
        look.setFontItalic(True)
    if looks & {"underline", "link", "inserted"}:
        look.setFontUnderline(True)
    if "strike" in looks:
        look.setFontStrikeOut(True)
    if looks & {"superscript", "subscript"}:
        look.setVerticalAlignment(
            alignments.AlignSubScript if "subscript" in looks else alignments.AlignSuperScript
        )
    if "code" in looks:
        look.setFontFamilies([code_font().family()])
    if "link" in looks or not is_style:
        look.setForeground(colour("accent" if is_style else "keyword"))
    if is_style and not looks and not is_hidden:
        look.setBackground(tint("muted", 0.12))
    return look
