"""The list of pairs: the bundled ones, the user's copies of them, and those opened lately."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox

from trasllat.pipeline.manifest import bundled_pairs, read_manifest
from trasllat.pipeline.own_copy import own_copies
from trasllat.text.diagnostics import TrasllatError
from trasllat_workbench.languages import localised
from trasllat_workbench.shell.workspace import Shell
from trasllat_workbench.widgets.labels import plain_tip

FIRST_PAIR = "spa-cat"
"""The bundled pair that a new user sees."""


class PairSelector(QComboBox):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell = shell
        self._shown: Path | None = None
        self.setAccessibleName(self.tr("Language pair"))
        self.setToolTip(self.accessibleName())
        self.setMaxVisibleItems(20)
        self.setPlaceholderText(self.tr("No pair is open"))
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.activated.connect(self._pick)
        shell.session.checked.connect(self._follow)
        shell.session.not_opened.connect(self._recover)
        self._is_resuming = False
        self._fill()

    def start(self, pair: str | Path | None) -> None:
        """Open `pair`; without one, the pair of the last run, if there was one."""
        recent = self._recent()
        self._is_resuming = not pair and bool(recent)
        self._shell.session.open(pair or (recent[0] if recent else FIRST_PAIR))

    def browse(self) -> None:
        path = self._shell.dialogs.file_to_open(self.tr("Open Pair"), self.tr("Pair manifests (*.toml)"))
        if path and self._shell.may_leave_pair():
            self._shell.session.open(path)

    def _pick(self, index: int) -> None:
        path = Path(self.itemData(index))
        self.setCurrentIndex(self.findData(str(self._shown)))
        if path != self._shown and self._shell.may_leave_pair():
            self._shell.session.open(path)

    def _recover(self, failure: TrasllatError) -> None:
        is_resuming, self._is_resuming = self._is_resuming, False
        self._shell.dialogs.refuse(failure)
        if is_resuming and not self._shown:
            self._shell.session.open(FIRST_PAIR)

    def _recent(self) -> list[Path]:
        return [path for path in self._shell.preferences.paths("pairs") if path.is_file()]

    def _follow(self) -> None:
        manifest = self._shell.session.manifest
        if manifest and manifest.path != self._shown:
            self._shown = manifest.path
            self._shell.preferences.remember("pairs", manifest.path)
            self._shell.preferences.save_soon()
            self._fill()

    def _fill(self) -> None:
        self.clear()
        own = list(own_copies().values())
        for path in dict.fromkeys([*bundled_pairs().values(), *own, *self._recent()]):
            try:
                title = localised(read_manifest(path).title)
            except TrasllatError:
                title = path.stem
            self.addItem(self.tr("{0} (your copy)").format(title) if path in own else title, str(path))
            self.setItemData(self.count() - 1, plain_tip(str(path)), Qt.ItemDataRole.ToolTipRole)
        self.setCurrentIndex(self.findData(str(self._shown)))
