"""The main window, which only assembles."""

from collections.abc import Iterator
from functools import partial
from itertools import repeat
from pathlib import Path

from PySide6.QtCore import QByteArray, QSize, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QIcon
from PySide6.QtWidgets import QMainWindow, QSizePolicy, QStackedWidget, QTabBar, QWidget

from trasllat.text.diagnostics import Location
from trasllat_workbench import workspaces
from trasllat_workbench.read.tray import Tray
from trasllat_workbench.shell.collector import Collector
from trasllat_workbench.shell.focus import focus_next_pane
from trasllat_workbench.shell.menus import MenuBar
from trasllat_workbench.shell.pair_selector import PairSelector
from trasllat_workbench.shell.status import StatusBar
from trasllat_workbench.shell.theme import apply_theme
from trasllat_workbench.shell.workspace import Shell, Workspace
from trasllat_workbench.trace.panel import TracePanel
from trasllat_workbench.widgets.actions import action, separator
from trasllat_workbench.widgets.panel import Panel, flat_tabs

_BOTTOM = Qt.DockWidgetArea.BottomDockWidgetArea


class MainWindow(QMainWindow):
    def __init__(self, pair: str | Path | None = None, workspace: str = "") -> None:
        super().__init__()
        self._collector = Collector(lambda: self.shell.worker.busy)
        self.shell = shell = Shell(self)
        apply_theme(shell.preferences.get("theme", "system"))
        self.setWindowIcon(QIcon(str(Path(__file__).with_name("icon.svg"))))
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self._titles = workspaces.titles()
        self._built: dict[str, Workspace] = {}
        self._unfinished: dict[str, Iterator[Workspace | None]] = {}
        self._awaited = ""
        self._assembling = QTimer(self, interval=1)
        self._assembling.timeout.connect(self._assemble)
        self._front: Workspace | None = None
        self._open_panels: list[Panel] = []
        self._name = ""
        self._stack = QStackedWidget()
        self.setCentralWidget(self._stack)
        self.pairs = PairSelector(shell)
        self.menus = MenuBar(shell, self, self.pairs.browse, self._show_guide)
        self.setMenuBar(self.menus)
        self.status = StatusBar(shell)
        self.setStatusBar(self.status)
        self._add_toolbar()
        self.trace = TracePanel(shell)
        self.addDockWidget(_BOTTOM, self.trace)
        self.menus.menus["view"].addActions([self.trace.toggleViewAction(), *self.trace.placement.actions])
        self.status.add_switch(self.trace.toggleViewAction())
        panes = [
            action(self, self.tr("Ne&xt Pane"), partial(focus_next_pane, self, 1), "Ctrl+Tab"),
            action(self, self.tr("Pre&vious Pane"), partial(focus_next_pane, self, -1), "Ctrl+Shift+Tab"),
        ]
        self.menus.menus["go"].addActions([*self.trace.jumps, separator(self), *panes])
        self.tray = Tray(shell, self)
        self.menus.menus["tools"].addAction(self.tray.switch)
        shell.reveal.connect(self._reveal)
        shell.trace_wanted.connect(self.trace.bring_forward)
        shell.session.edits_changed.connect(self._show_title)
        shell.session.opened.connect(self._show_errors)
        self._restore()
        last = workspace or shell.preferences.get("workspace", "")
        self.switch_to(last if last in self._titles else workspaces.DOCUMENTS)
        self.pairs.start(pair)
        workspaces.preload(shell)

    @property
    def is_switching(self) -> bool:
        return self._assembling.isActive()

    def ask_for(self, name: str) -> None:
        """Switch to a workspace once it is built, which is done a little at a time."""
        if name in self._built:
            self.switch_to(name)
        else:
            self._awaited = name
            self._assembling.start()

    def switch_to(self, name: str) -> Workspace:
        workspace = self._bring_forward(name)
        workspace.activate()
        return workspace

    def unsaved(self) -> dict[str, str]:
        work = dict(self.shell.session.edits)
        for workspace in self._built.values():
            work |= workspace.unsaved()
        return work

    def closeEvent(self, event: QCloseEvent) -> None:
        if not (all(built.may_close() for built in self._built.values()) and self.shell.may_leave_pair()):
            event.ignore()
            return
        preferences = self.shell.preferences
        preferences.set("geometry", bytes(self.saveGeometry().toHex().data()).decode())
        preferences.set("trace-height", self.trace.placement.height)
        self._remember_trace()
        preferences.save()
        self._assembling.stop()
        self.shell.closing.emit()
        self.shell.session.close()
        self.shell.worker.stop()
        self._collector.stop()

    def _add_toolbar(self) -> None:
        self._toolbar = self.addToolBar(self.tr("Workspaces"))
        self._toolbar.setObjectName("workspaces")
        self._toolbar.setMovable(False)
        self._toolbar.setIconSize(QSize(22, 16))  # the rest of the width parts an icon from its text
        self._toolbar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self._toolbar.setContentsMargins(0, 0, 6, 0)
        self.tabs = flat_tabs(self.tr("Workspaces"), list(self._titles.values()))
        self.tabs.currentChanged.connect(lambda index: self.ask_for(list(self._titles)[index]))
        view = self.menus.menus["view"]
        first = view.actions()[0]
        for number, (name, title) in enumerate(self._titles.items(), 1):
            view.insertAction(first, action(self, title, partial(self.ask_for, name), f"Ctrl+{number}"))
        view.insertSeparator(first)
        gap = QWidget()
        gap.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self._toolbar.addWidget(self.tabs)
        self._toolbar.addWidget(gap)
        self._after_tools = self._toolbar.addSeparator()
        self._toolbar.addWidget(self.pairs)

    def _restore(self) -> None:
        preferences = self.shell.preferences
        if not self.restoreGeometry(QByteArray.fromHex(preferences.get("geometry", "").encode())):
            room = self.screen().availableSize()
            self.resize(min(1340, room.width() - 20), min(860, room.height() - 50))
        self.resizeDocks([self.trace], [preferences.get("trace-height", 300)], Qt.Orientation.Vertical)

    def _remember_trace(self) -> None:
        self.shell.preferences.set(f"{self._name}-trace", not self.trace.isHidden())

    def _bring_forward(self, name: str) -> Workspace:
        self._assembling.stop()
        self.trace.placement.restore()
        workspace = self._built.get(name) or self._build(name)
        if workspace is self._front:
            return workspace
        if self._front:
            self._remember_trace()
            for tool in self._front.tools:
                self._toolbar.removeAction(tool)
            for panel in self._front.panels:
                if not panel.isHidden():
                    self._open_panels.append(panel)
                    panel.hide()
        self._front, self._name = workspace, name
        self.trace.setVisible(self.shell.preferences.get(f"{name}-trace", workspace.opens_with_trace))
        self._stack.setCurrentWidget(workspace)
        for panel in workspace.panels:
            if panel in self._open_panels:
                self._open_panels.remove(panel)
                panel.show()
        self._toolbar.insertActions(self._after_tools, list(workspace.tools))
        view = [*workspace.menus.get("view", ()), *(panel.toggleViewAction() for panel in workspace.panels)]
        self.menus.host({**workspace.menus, "view": view})
        self.tabs.blockSignals(True)
        self.tabs.setCurrentIndex(list(self._titles).index(name))
        self.tabs.blockSignals(False)
        for tabs in self.findChildren(QTabBar, options=Qt.FindChildOption.FindDirectChildrenOnly):
            tabs.setAccessibleName(self.tr("Panels"))
        self.shell.preferences.set("workspace", name)
        self._show_title()
        return workspace

    def _steps(self, name: str) -> Iterator[Workspace | None]:
        """None for each pause in the building, and from then on the workspace."""

        def steps() -> Iterator[Workspace | None]:
            workspace = workspaces.build(name, self.shell)
            self._stack.addWidget(workspace)
            yield from workspace.assemble()
            yield from repeat(workspace)

        return self._unfinished.setdefault(name, steps())

    def _assemble(self) -> None:
        self._assembling.stop()  # so that a failure is reported only once
        if next(self._steps(self._awaited)) is None:
            self._assembling.start()
        else:
            self.switch_to(self._awaited)

    def _build(self, name: str) -> Workspace:
        workspace = self._built[name] = next(filter(None, self._steps(name)))
        del self._unfinished[name]
        workspace.state_changed.connect(self._show_title)
        for index, panel in enumerate(workspace.panels):
            self.addDockWidget(_BOTTOM, panel)
            if index:
                self.tabifyDockWidget(workspace.panels[0], panel)
        self._open_panels += workspace.panels
        if workspace.panels:
            workspace.panels[0].raise_()
            widths = [self.width() * 7 // 10, self.width() * 3 // 10]
            self.resizeDocks([self.trace, workspace.panels[0]], widths, Qt.Orientation.Horizontal)
        return workspace

    def _reveal(self, location: Location) -> None:
        """The selection stays, so the trace still shows the sentence that led here."""
        self._bring_forward(workspaces.EDITOR).reveal(location)

    def _show_guide(self) -> None:
        from trasllat_workbench.shell.guide import Guide

        Guide(
            self, self._titles[self._name], self._built[self._name].guide(), self.menus.menus.values()
        ).show()

    def _show_errors(self) -> None:
        if not self.shell.session.pair:
            self.switch_to(workspaces.EDITOR)

    def _show_title(self) -> None:
        document = self._front.document() if self._front else ""
        self.setWindowTitle(self.tr("{0}[*] — Trasllat").format(document) if document else "Trasllat[*]")
        self.setWindowModified(bool(self.unsaved()))
