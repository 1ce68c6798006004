"""The dock's contents."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QMenu, QSizePolicy, QToolButton, QWidget

from .. import compat
from ..i18n import tr
from ..sample_town import add_sample_town
from .basis_page import BasisPage
from .commands import Commands
from .data_page import DataPage
from .focus import tab_in_reading_order
from .manual import Manual
from .map_tool import PickTool
from .pipe_page import PipePage
from .review_page import ReviewPage
from .runner import Runner
from .session import Session
from .widgets import load_form, restyle, set_colour, theme_of, tip


class Panel(QWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__()
        load_form("dock", self)
        self._iface, self._canvas, self._asleep = iface, iface.mapCanvas(), False
        self.session = session = Session(iface.activeLayer, self)
        self.runner = runner = Runner(iface, self)
        self.tool = PickTool(self._canvas, session)
        self.pipe_page, self.review_page = PipePage(session), ReviewPage(session, runner, iface)
        self.data_page, self.basis_page = DataPage(session, runner), BasisPage(session, runner)
        self.commands = Commands(session, runner, self.pipe_page, self)
        self.manual: Manual | None = None
        self._lay_out()
        self._connect()
        session.refresh()

    def _lay_out(self) -> None:
        pages = (self.pipe_page, self.review_page, self.data_page, self.basis_page)
        for page, title in zip(pages, (tr("Pipe"), tr("Review"), tr("Data"), tr("Basis"))):
            self.tabs.addTab(page, title)
        self.layer_box.setFilters(compat.layer_filters(compat.LINE_LAYERS))
        self.layer_box.setAllowEmptyLayer(True)
        self.pick_button.setIcon(QgsApplication.getThemeIcon("/mActionSelect.svg"))
        self.help_button.setIcon(QgsApplication.getThemeIcon("/mActionHelpContents.svg"))
        restyle(self.setup_label, 0.85)
        for button in self.write_row.findChildren(QToolButton):
            button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        menu = QMenu(self)
        self.sheets_action = menu.addAction(
            tr("Calculation sheets of the selection…"), self.commands.print_sheets
        )
        self.review_action = menu.addAction(tr("Network review…"), self.commands.print_review)
        self.schedule_action = menu.addAction(
            tr("Schedule and bill of quantities…"), self.commands.save_schedule
        )
        self.report_button.setMenu(menu)
        self.progress_row.hide()

    def _connect(self) -> None:
        session, runner = self.session, self.runner
        self.layer_box.activated.connect(
            lambda _: session.choose_layer(self.layer_box.currentLayer())
        )
        self.pick_button.clicked.connect(
            lambda on: self.start_picking() if on else self.stop_picking()
        )
        self.tool.activated.connect(lambda: self.pick_button.setChecked(True))
        self.tool.deactivated.connect(lambda: self.pick_button.setChecked(False))
        self.tool.picked.connect(lambda _: self.tabs.setCurrentWidget(self.pipe_page))
        self.tabs.currentChanged.connect(lambda _: tab_in_reading_order(self))
        self.change_button.clicked.connect(lambda: self.tabs.setCurrentWidget(self.data_page))
        self.help_button.clicked.connect(self._show_manual)
        self.sample_button.clicked.connect(self._open_sample)
        for button in ("write_pipe", "write_selection", "write_layer"):
            getattr(self, button).clicked.connect(getattr(self.commands, button))
        self.cancel_button.clicked.connect(runner.cancel)
        runner.progressed.connect(self.progress_bar.setValue)
        runner.busy.connect(self._show_buttons)
        session.losing_layers.connect(runner.abandon)
        session.losing_layers.connect(self.tool.clear)
        session.surveyed.connect(self._show_all)
        session.selected.connect(self._follow_selection)
        session.edited.connect(self._follow_selection)
        session.edited.connect(self.review_page.follow_edit)
        self.pipe_page.shown.connect(self._show_buttons)

    def start_picking(self) -> None:
        if self.session.layer is not None:
            self._canvas.setMapTool(self.tool)

    def stop_picking(self) -> None:
        self._canvas.unsetMapTool(self.tool)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.pick_button.isChecked():
            self.stop_picking()
        else:
            super().keyPressEvent(event)

    def hideEvent(self, event: Any) -> None:
        super().hideEvent(event)
        if not event.spontaneous():
            self._asleep = True
            self.stop_picking()

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self._show_setup()  # the theme's colours are known only inside the dock
        if self._asleep:
            self._asleep = False
            self._follow_selection()

    def shut_down(self) -> None:
        self.runner.abandon()
        self.stop_picking()
        self.tool.clear()
        self.session.shut_down()
        self.tool.activated.disconnect()
        self.tool.deactivated.disconnect()
        self.tool.deleteLater()

    def _follow_selection(self) -> None:
        if not self._asleep or self.session.plan is None:
            with self.runner.guarded():
                self.pipe_page.follow_selection()

    def _show_all(self) -> None:
        layer = self.session.layer
        self.layer_box.setLayer(layer)
        self.welcome.setVisible(layer is None)
        for widget in (self.setup_row, self.tabs, self.write_row):
            widget.setVisible(layer is not None)
        self.pick_button.setEnabled(layer is not None)
        if layer is None:
            self.stop_picking()
        self._show_setup()
        self._follow_selection()
        self.review_page.outdate()
        self.data_page.refresh()
        self.basis_page.refresh()
        tab_in_reading_order(self)

    def _show_setup(self) -> None:
        plan, theme = self.session.plan, theme_of(self)
        doubts = plan.cautions if plan else [self.session.problem]
        self.setup_label.setText(" ".join([self._setup_line(), *doubts[:1]]).strip())
        set_colour(self.setup_label, theme.alert if doubts else theme.muted)
        self.setup_label.setToolTip(tip("\n".join([*plan.remarks, *plan.cautions]) if plan else ""))

    def _setup_line(self) -> str:
        plan = self.session.plan
        if plan is None:
            return ""
        roles, units = plan.roles(), plan.settings.units
        levels = next(
            (
                roles[name]
                for name in ("cover", "cover_min", "cover_up", "depth_up", "invert_up")
                if name in roles
            ),
            "–",
        )
        others = (layer.name() for layer in self.session.companions.values() if layer is not None)
        mode = [tr("Checking the whole layer")] if self.session.checking else []
        return " · ".join(
            [
                *mode,
                f"{roles.get('diameter', '–')} ({units.size})",
                f"{levels} ({units.level})",
                *others,
            ]
        )

    def _show_buttons(self, *_: Any) -> None:
        busy, layer = self.runner.is_busy, self.session.layer
        ready = self.session.plan is not None and not busy
        self.progress_row.setVisible(busy)
        self.write_pipe.setEnabled(ready and self.pipe_page.run is not None)
        for control in (self.write_selection, self.sheets_action):
            control.setEnabled(ready and layer.selectedFeatureCount() > 0)
        for control in (self.write_layer, self.report_button):
            control.setEnabled(ready)

    def _open_sample(self) -> None:
        with self.runner.guarded():
            pipes = add_sample_town(self.session.project)
            self.session.choose_layer(pipes)
            self._canvas.setDestinationCrs(pipes.crs())
            self._canvas.setExtent(pipes.extent().buffered(30))
            self._canvas.refresh()
            self.start_picking()

    def _show_manual(self) -> None:
        self.manual = self.manual or Manual(self)
        self.manual.show()
        self.manual.raise_()
