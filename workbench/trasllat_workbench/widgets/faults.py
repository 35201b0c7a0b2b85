"""What the engine's marks on a word mean."""

from PySide6.QtCore import QCoreApplication

from trasllat.text.forms import UNGENERATED, UNKNOWN, UNTRANSLATED


def fault_tips() -> dict[str, str]:
    return {
        UNKNOWN: QCoreApplication.translate("Faults", "This word is not in the dictionary."),
        UNTRANSLATED: QCoreApplication.translate(
            "Faults", "The dictionary has no translation for this word."
        ),
        UNGENERATED: QCoreApplication.translate("Faults", "This word could not be inflected."),
    }
