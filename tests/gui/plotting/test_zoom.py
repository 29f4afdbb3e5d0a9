"""The gestures, on each kind of plot that can be zoomed."""

from dataclasses import replace
from types import SimpleNamespace

import pyqtgraph as pg
import pytest
from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QContextMenuEvent, QEnterEvent, QNativeGestureEvent, QPointingDevice
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QLineEdit, QMenu
from pytest import approx

from cam16_explorer.readers.builtin_samples import BUILT_IN
from tests.gui.driver import settle

Button = Qt.MouseButton
Key = Qt.Key
TABS = {
    "plane": "Explore",
    "page": "Explore",
    "sweep.plot": "Sweep",
    "spectrum": "Samples",
    "image": "Image",
}


@pytest.fixture(params=TABS)
def plot(request, explorer):
    name = request.param
    if name == "spectrum":
        chart = BUILT_IN["ColorChecker"].make("Chart")
        explorer.window.store.apply(replace(explorer.scene, samples=chart))
    explorer.menu(f"tab.{TABS[name]}")
    pane = None
    if name == "sweep.plot":
        explorer.choose("sweep.shown", "Brightness")
        pane = "Q"
    widget = explorer[name]
    return SimpleNamespace(
        name=name,
        widget=widget,
        at=lambda x, y: explorer.values_at(name, x, y, pane),
        height=lambda: next(iter(widget.zoom.visible().values())).height,
    )


def open_menus(explorer):
    return [menu for menu in explorer.window.findChildren(QMenu) if menu.isVisible()]


def test_the_wheel_zooms_about_the_pointer(explorer, plot):
    under_pointer, height = plot.at(0.4, 0.45), plot.height()
    explorer.wheel(plot.name, 0.4, 0.45, notches=5)
    assert plot.height() < height / 4
    assert plot.at(0.4, 0.45) == approx(under_pointer)


def test_a_pinch_zooms_about_the_fingers(explorer, plot):
    surface = plot.widget.viewport()
    at = QPointF(round(0.4 * (surface.width() - 1)), round(0.45 * (surface.height() - 1)))
    under_fingers, height = plot.at(0.4, 0.45), plot.height()
    kind, device = Qt.NativeGestureType.ZoomNativeGesture, QPointingDevice.primaryPointingDevice()
    QApplication.sendEvent(
        surface, QNativeGestureEvent(kind, device, 2, at, at, at, 1.0, QPointF())
    )
    assert plot.height() == approx(height / 2)
    assert plot.at(0.4, 0.45) == approx(under_fingers)


def test_a_view_box_owns_the_visible_range(explorer, plot):
    explorer.wheel(plot.name, 0.4, 0.45, notches=3)
    boxes = [item for item in plot.widget.scene().items() if isinstance(item, pg.ViewBox)]
    heights = [box.viewRect().height() for box in boxes]
    assert approx(plot.height()) in heights


def test_zooming_out_ends_at_the_whole_figure(explorer, plot):
    corner = plot.at(0.3, 0.4)
    explorer.wheel(plot.name, 0.7, 0.6, notches=4)
    explorer.wheel(plot.name, 0.3, 0.4, notches=-9)
    assert not plot.widget.zoom.is_zoomed
    assert plot.at(0.3, 0.4) == approx(corner)


@pytest.mark.parametrize("how", ["right", "middle", "space"])
def test_a_drag_pans_and_leaves_the_scene_alone(explorer, plot, how):
    explorer.wheel(plot.name, 0.5, 0.5, notches=6)
    scene, grabbed = explorer.scene, plot.at(0.4, 0.45)
    if how == "space":
        QTest.keyPress(plot.widget, Key.Key_Space)
    button = {"right": Button.RightButton, "middle": Button.MiddleButton}.get(
        how, Button.LeftButton
    )
    explorer.drag(plot.name, (0.4, 0.45), (0.5, 0.5), (0.6, 0.55), button=button)
    assert plot.at(0.6, 0.55) == approx(grabbed)
    assert explorer.scene == scene
    assert not open_menus(explorer)


def test_keys_zoom_in_and_out_and_reset(explorer, plot):
    height = plot.height()
    for key, share in [(Key.Key_Plus, 1 / 2), (Key.Key_Plus, 1 / 4), (Key.Key_Minus, 1 / 2)]:
        explorer.press(plot.name, key)
        assert plot.height() == approx(share * height)
    explorer.press(plot.name, Key.Key_0)
    assert plot.height() == approx(height)


def test_control_with_an_arrow_moves_the_view(explorer, plot):
    explorer.wheel(plot.name, 0.5, 0.5, notches=6)
    x, y = plot.at(0.5, 0.5)
    explorer.press(plot.name, Key.Key_Up, Qt.KeyboardModifier.ControlModifier)
    assert plot.at(0.5, 0.5) == approx((x, y + plot.height() / 10))


def test_buttons_zoom_and_reset(explorer, plot):
    reset = explorer[f"zoom.{plot.name}.reset"]
    assert (explorer.is_whole(reset.objectName()), reset.isEnabled()) == (True, False)
    height = plot.height()
    explorer.click(f"zoom.{plot.name}.in")
    assert plot.height() == approx(height / 2)
    explorer.click(reset.objectName())
    assert plot.height() == approx(height)


def test_a_zoom_outlasts_a_change_of_conditions_and_is_no_step_of_undo(explorer, plot):
    explorer.wheel(plot.name, 0.5, 0.5, notches=4)
    corner = plot.at(0.3, 0.4)
    explorer.type("Y_b", "30")
    explorer.menu("undo")
    assert explorer.read("Y_b") == 20
    assert plot.at(0.3, 0.4) == approx(corner)


def test_space_pans_while_a_slider_has_the_keyboard(explorer):
    explorer.wheel("plane", 0.5, 0.5, notches=6)
    explorer["L_A.slider"].setFocus()
    scene, grabbed = explorer.scene, explorer.values_at("plane", 0.4, 0.45)
    QApplication.sendEvent(explorer["plane"], QEnterEvent(QPointF(), QPointF(), QPointF()))
    QTest.keyPress(explorer["L_A.slider"], Key.Key_Space)
    explorer.drag("plane", (0.4, 0.45), (0.6, 0.55))
    assert explorer.values_at("plane", 0.6, 0.55) == approx(grabbed)
    assert explorer.scene == scene


@pytest.mark.parametrize("in_dialog", [False, True])
def test_the_control_with_the_keyboard_may_be_deleted_under_the_pointer(explorer, in_dialog):
    explorer.wheel("plane", 0.5, 0.5, notches=6)
    holder = QDialog(explorer.window) if in_dialog else explorer.window
    field = QLineEdit(holder)
    holder.show()
    holder.activateWindow()
    field.show()
    field.setFocus()
    settle()
    plot = explorer["plane"]
    QApplication.sendEvent(plot, QEnterEvent(QPointF(), QPointF(), QPointF()))
    field.deleteLater()
    settle()
    QApplication.sendEvent(plot, QEvent(QEvent.Type.Leave))
    explorer.click("plane", 0.55, 0.5)
    assert explorer.scene.holds_appearance


def test_a_control_has_its_space_back_once_the_pointer_has_left(explorer):
    explorer.wheel("plane", 0.5, 0.5, notches=6)
    explorer["pin"].setFocus()
    QApplication.sendEvent(explorer["plane"], QEnterEvent(QPointF(), QPointF(), QPointF()))
    QApplication.sendEvent(explorer["plane"], QEvent(QEvent.Type.Leave))
    QTest.keyClick(explorer["pin"], Key.Key_Space)
    assert explorer.scene.reference is not None


def test_a_space_that_is_held_as_the_pointer_leaves_does_not_stick(explorer):
    QTest.keyPress(explorer["plane"], Key.Key_Space)
    QApplication.sendEvent(explorer["plane"], QEvent(QEvent.Type.Leave))
    explorer.click("plane", 0.55, 0.5)
    assert explorer.scene.holds_appearance


def test_the_menu_waits_for_a_right_click_that_is_no_drag(explorer):
    surface = explorer["plane"].viewport()
    at = surface.rect().center()
    QTest.mousePress(surface, Button.RightButton, pos=at)
    QApplication.sendEvent(
        surface, QContextMenuEvent(QContextMenuEvent.Reason.Mouse, at, surface.mapToGlobal(at))
    )
    assert not open_menus(explorer)
    QTest.mouseRelease(surface, Button.RightButton, pos=at)
    settle()
    (menu,) = open_menus(explorer)
    assert "Export figure…" in [action.text() for action in menu.actions()]
    menu.close()


def test_the_view_menu_zooms_the_plot_that_was_last_used(explorer):
    explorer.click("page")
    explorer.menu("zoom-in")
    assert (explorer["plane"].zoom.is_zoomed, explorer["page"].zoom.is_zoomed) == (False, True)
    explorer.menu("zoom-reset")
    assert not explorer["page"].zoom.is_zoomed
