"""A button in the status bar that stays for as long as the user's glossary has warnings, and shows them."""

from PySide6.QtWidgets import QToolButton

from trasllat.text.diagnostics import TrasllatError
from trasllat_workbench.shell.workspace import Shell
from trasllat_workbench.widgets.labels import plain_tip


class GlossaryNotice(QToolButton):
    def __init__(self, shell: Shell) -> None:
        super().__init__(autoRaise=True)
        self._session = shell.session
        self.clicked.connect(lambda: shell.dialogs.refuse(TrasllatError(*self._session.glossary_warnings)))
        shell.session.checked.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        warnings = self._session.glossary_warnings
        self.setText(self.tr("▲ Glossary warnings: {0}").format(len(warnings)))
        self.setToolTip(
            plain_tip("\n".join(f"{each.location.brief}: {each.message}" for each in warnings[:5]))
        )
        self.setVisible(bool(warnings))
