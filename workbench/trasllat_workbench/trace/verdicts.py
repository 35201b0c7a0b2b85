"""What became of a pattern that matched, in words."""

from PySide6.QtCore import QCoreApplication

from trasllat.transfer.morphtrans.replay import Verdict


def explained(verdict: Verdict) -> tuple[str, str]:
    """In a word, and in a sentence."""
    return {
        "fired": (
            QCoreApplication.translate("Verdict", "fired"),
            QCoreApplication.translate("Verdict", "The rule fired."),
        ),
        "failed": (
            QCoreApplication.translate("Verdict", "failed"),
            QCoreApplication.translate("Verdict", "The rule failed, so its words go word for word."),
        ),
        "declined": (
            QCoreApplication.translate("Verdict", "declined"),
            QCoreApplication.translate("Verdict", "The rule declined its match."),
        ),
        "shorter": (
            QCoreApplication.translate("Verdict", "shorter"),
            QCoreApplication.translate("Verdict", "It never ran: a longer pattern won."),
        ),
        "later": (
            QCoreApplication.translate("Verdict", "later"),
            QCoreApplication.translate("Verdict", "It never ran: an earlier rule as long won the tie."),
        ),
        "overlapped": (
            QCoreApplication.translate("Verdict", "overlapped"),
            QCoreApplication.translate("Verdict", "It never ran: another rule had taken its first word."),
        ),
        "off": (
            QCoreApplication.translate("Verdict", "off"),
            QCoreApplication.translate("Verdict", "It is switched off."),
        ),
    }[verdict]
