"""What became of a pattern that matched, in words."""

from PySide6.QtCore import QCoreApplication

from trasllat.transfer.morphtrans.replay import Verdict


def explained(verdict: Verdict) -> tuple[str, str]:
    """In a word, and in a sentence."""
    tr = QCoreApplication.translate
    return {
        "fired": (tr("Verdict", "fired"), tr("Verdict", "The rule fired.")),
        "failed": (tr("Verdict", "failed"), tr("Verdict", "The rule failed, so its words go word for word.")),
        "declined": (tr("Verdict", "declined"), tr("Verdict", "The rule declined its match.")),
        "shorter": (tr("Verdict", "shorter"), tr("Verdict", "It never ran: a longer pattern won.")),
        "later": (
            tr("Verdict", "later"),
            tr("Verdict", "It never ran: an earlier rule as long won the tie."),
        ),
        "overlapped": (
            tr("Verdict", "overlapped"),
            tr("Verdict", "It never ran: another rule had taken its first word."),
        ),
        "off": (tr("Verdict", "off"), tr("Verdict", "It is switched off.")),
    }[verdict]
