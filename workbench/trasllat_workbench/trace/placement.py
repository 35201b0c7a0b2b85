"""Where the trace is: at the foot of the window, all over it, or in a window of its own."""

from PySide6.QtCore import QByteArray, QObject, QPoint, QRect, QSize, Qt
from PySide6.QtWidgets import QDockWidget, QMainWindow, QWidget

from trasllat_workbench.widgets.actions import action, keys_of, set_icon


class Placement(QObject):
    def __init__(self, dock: QDockWidget) -> None:
        super().__init__(dock)
        self._dock = dock
        self._covered: list[QWidget] = []
        self._state = QByteArray()
        self._size = dock.size()
        dock.setFeatures(dock.features() | QDockWidget.DockWidgetFeature.DockWidgetFloatable)
        self.maximised = action(self, self.tr("Ma&ximise the Trace"), self._apply, "Ctrl+Shift+T", "maximise")
        self.floating = action(self, self.tr("Float the T&race"), self._float, icon="float")
        self.actions = [self.maximised, self.floating]
        for toggle in self.actions:
            toggle.setCheckable(True)
        switch = dock.toggleViewAction()
        switch.setShortcut("Ctrl+T")
        switch.setToolTip(self.tr("Show or hide the trace ({0})").format(keys_of(switch)))
        set_icon(switch, "trace")
        self.close = action(self, self.tr("Hide the Trace"), switch.trigger, icon="close")
        dock.topLevelChanged.connect(self._follow_floating)
        switch.triggered.connect(self.restore)

    @property
    def height(self) -> int:
        """That of its place at the foot of the window."""
        return (self._size if self._covered or self._dock.isFloating() else self._dock.size()).height()

    def restore(self) -> None:
        """Uncover the workspace."""
        self.maximised.setChecked(False)
        self._apply()

    def _apply(self) -> None:
        dock, window = self._dock, self._dock.parent()
        assert isinstance(window, QMainWindow)
        if self.maximised.isChecked() and not self._covered:
            if dock.isFloating():
                dock.setFloating(False)
            else:
                self._size = dock.size()
            others = [window.centralWidget(), *window.findChildren(QDockWidget)]
            self._covered = [
                other for other in others if other and other is not dock and not other.isHidden()
            ]
            self._state = window.saveState()
            for other in self._covered:
                other.hide()
            dock.show()
        elif self._covered and not self.maximised.isChecked():
            for other in self._covered:
                other.show()
            self._covered, is_hidden = [], dock.isHidden()
            window.restoreState(self._state)
            dock.setHidden(is_hidden)

    def _float(self) -> None:
        dock, wanted = self._dock, self.floating.isChecked()
        if wanted and not self._covered:
            self._size = dock.size()
        self.restore()
        dock.hide()  # a window that is shown twice in a row may be lost by the window manager
        dock.setFloating(wanted)
        dock.show()

    def _follow_floating(self, floating: bool) -> None:
        self.floating.setChecked(floating)
        if floating:  # with a heading of its own, Qt gives it no frame to move or resize it by
            dock, room = self._dock, self._dock.screen().availableGeometry()
            place = QRect(
                QPoint(),
                QSize(self._size.width(), max(self._size.height(), 480)).boundedTo(room.size() * 0.9),
            )
            place.moveCenter(room.center())
            dock.setWindowFlags(Qt.WindowType.Window)
            dock.setGeometry(place)
            dock.show()
            dock.raise_()
