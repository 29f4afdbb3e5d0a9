"""A seeded random user. ACTIONS=50000 makes it the long run; SEED picks another user."""

import gc
import math
import os
import random
import re
import sys
from types import SimpleNamespace

import numpy as np
import tifffile
from PIL import Image
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractSlider,
    QApplication,
    QComboBox,
    QDialog,
    QFileDialog,
    QInputDialog,
    QLineEdit,
    QListWidget,
    QMenu,
    QMessageBox,
    QTableView,
    QWidget,
)
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.documents.view import TABS
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.style import ink
from cam16_explorer.gui.widgets.buttons import Switch
from cam16_explorer.scene import Scene
from tests import devices
from tests.gui.driver import settle
from tests.pictures import hdr_ramp

ACTIONS = int(os.environ.get("ACTIONS", 700))
SEED = int(os.environ.get("SEED", 1))
NUMBERS = "0 1 -1 0.5 0,6 20 50 99 100 270 400 1e-6 1e-3 1e4 1e7 1e300 1e-300 -1e300 3000 x".split()  # noqa: SIM905
COLORS = [
    "#000",
    "#fff",
    "red",
    "blue",
    "#010101",
    "color(rec2020 0 0 1)",
    "oklch(70% 0.4 150)",
    "#12345",
    "XYZ 0 0 10",
    "XYZ 950 1000 1089",
    "XYZ -5 -5 -5",
    "XYZ 1e300 1e300 1e300",
    "XYZ 1e-300 0 0",
    "JCh 50 400 270",
    "JCh 50 250 270",
    "JCh 99.9 3 209",
    "QMH 0 20 400",
    "Jsh -1 -1 -1",
    "hct(10 40 99)",
    "J_HK C h 20 80 270",
    "J=50 V=20 h=30",
    "J=30 W=-10 H=399.9",
]
PASTES = [
    "#f00\n#0f0\n#00f",
    "name,X,Y,Z\na,0,0,10\nb,20,20,20\nc,-,1,1",
    "1.5 2.5 3.5\n4 5 6",
    "words",
    "name,L*,a*,b*,white,L_A\na,50,20,-30,D50,127\nb,100,0,0,A,1e-6\nc,0,0,0,FL11,1e7",
    "name,400,450,500,550,600,650,700\na,.1,.2,.3,.4,.5,.6,.7\nb,0,0,0,0,0,0,0\nc,1,1,1,0,0,1,1",
    ":root { --a: #36c8; --b: var(--a); --c: oklch(70% 0.3 150) }\n.dark { --a: 0 0% 9% }",
    "X1,Y1,Z1,X2,Y2,Z2,dV\n20,20,20,21,21,21,1\n0,0,10,0,0,0,0\n90,95,99,9,9,9,50",
    "color1,color2,white1,white2\n#36c,#36d,A,D65\n#000,#fff,1000K,25000K",
    '{"a": {"b": {"$value": "#36c"},\n"c": {"$value": "{a.b}"}, "d": {"$value": "#000"}}}',
]
WHITES = [
    "1000K",
    "25000K",
    "0.45 0.41",
    "98.88 90 32.03",
    "0.9 1 1.1",
    "0.2 0.1",
    "D50/10",
    "0.62 0.36",
]
KEYS = [
    Qt.Key.Key_Up,
    Qt.Key.Key_Down,
    Qt.Key.Key_Left,
    Qt.Key.Key_Right,
    Qt.Key.Key_End,
    Qt.Key.Key_F,
    Qt.Key.Key_Plus,
    Qt.Key.Key_Tab,
]
NOT_A_NUMBER = re.compile(r"\b(nan|inf)\b", re.IGNORECASE)
CONTROLS = (
    QAbstractButton,
    QAbstractSlider,
    QComboBox,
    QLineEdit,
    QListWidget,
    QTableView,
    Plot,
    Switch,
)


def is_usable(widget):
    """Whether this is a visible control of ours. The screen picker would cover the window."""
    name = widget.objectName()
    is_ours = name != "" and not name.startswith("qt_")
    return isinstance(widget, CONTROLS) and widget.isVisible() and is_ours and name != "pick"


def is_usable_command(action):
    name = action.objectName()
    return name.startswith("action.") and name not in ("action.quit", "action.pick")


def texts_for(field_name):
    if field_name in ("color", "hex", "rgb", "hsl", "oklch", "contrast.ground"):
        return COLORS
    if field_name.startswith("gradient.") or field_name == "Y_b":
        return COLORS + NUMBERS
    if "white." in field_name:
        return WHITES
    return NUMBERS


class RandomUser:
    def __init__(self, explorer, folder):
        self.explorer = explorer
        self.window = explorer.window
        self.folder = folder
        self.random = random.Random(SEED)

    def act(self):
        window = self.window
        dialogs = [dialog for dialog in window.findChildren(QDialog) if dialog.isVisible()]
        for menu in window.findChildren(QMenu):
            if menu.isVisible() and menu.objectName() == "palette.menu":
                self.random.choice(menu.actions()).trigger()
            menu.close()
        chance = self.random.random()
        if dialogs and chance < 0.3:
            dialogs[0].close()
        elif dialogs:
            self.use_a_control_of(dialogs[0])
        elif chance < 0.1 and self.explorer["stage"].isVisible():
            window.store.set_presenting(False)
            window.teaching.leave()
        elif chance < 0.11 and self.explorer.scene.samples:
            window.commands.trigger("open-second")  # Chance alone would seldom get two sets open.
        elif chance < 0.78:
            self.use_a_control_of(window)
        elif chance < 0.83:
            self.explorer.type("color", self.random.choice(COLORS))
        elif chance < 0.89:
            window.store.set_view(tab=self.random.choice(TABS))
        elif chance < 0.99:
            QApplication.clipboard().setText(self.random.choice(PASTES + COLORS))
            commands = [
                action for action in window.findChildren(QAction) if is_usable_command(action)
            ]
            self.random.choice(commands).trigger()
        else:
            window.resize(self.random.randint(900, 1700), self.random.randint(560, 1000))
        self.explorer.finish()

    def use_a_control_of(self, window):
        controls = [widget for widget in window.findChildren(QWidget) if is_usable(widget)]
        if controls:
            self.use(self.random.choice(controls))

    def use(self, widget):
        name = widget.objectName()
        count = self.random.randint(1, 3)
        points = [(self.random.random(), self.random.random()) for _ in range(count)]
        if isinstance(widget, QComboBox):
            widget.setCurrentIndex(self.random.randrange(widget.count()))
        elif isinstance(widget, QAbstractButton):
            widget.click()
        elif self.random.random() < 0.25:
            QTest.keyClick(widget, self.random.choice(KEYS))
            if isinstance(widget, QLineEdit):  # A stray letter would stay there, half typed.
                QTest.keyClick(widget, Qt.Key.Key_Escape)
        elif isinstance(widget, QLineEdit):
            self.explorer.type(name, self.random.choice(texts_for(name)))
        elif isinstance(widget, Plot) and self.random.random() < 0.5:
            self.explorer.wheel(name, *points[0], notches=self.random.choice([-4, 1, 5, 30]))
            self.explorer.drag(name, *points, button=Qt.MouseButton.MiddleButton)
        else:
            self.explorer.hover(name, *points[0])
            self.explorer.drag(name, *points)

    def file_to_save(self, parent, title, stem, filters, *_):
        suffix = self.random.choice(re.findall(r"\*([.\w]+)", filters))
        return str(self.folder / f"{stem.partition('.')[0]}{suffix}"), ""

    def file_to_open(self, *_):
        return str(self.random.choice(sorted(self.folder.glob("[!.]*.*")))), ""

    def check(self):
        explorer = self.explorer
        scene = explorer.scene
        for widget in self.window.findChildren(QWidget):
            if hasattr(widget, "text") and widget.isVisible():
                assert not NOT_A_NUMBER.search(widget.text()), widget.objectName()
        if self.window.store.in_gesture:
            return  # A sweep is playing, and its newest frame may not be drawn yet.
        if explorer["stage"].isVisible():
            return  # The readout is hidden, and so is not drawn.
        if scene.holds_appearance:
            XYZ = cam.inverse(scene.conditions, model=scene.model_id, **scene.color.by_symbol)
            text = explorer.text("XYZ").replace("—", "nan nan nan")
            shown = [float(number) for number in text.split()]
            assert shown == approx(XYZ, abs=0.0051, rel=0.006, nan_ok=True)
        elif not explorer.error:
            look = cam.forward(scene.XYZ, scene.conditions, scene.model_id)
            for symbol in "JQCMshH":
                if explorer.text(symbol) == "no hue":
                    assert look.C < 0.1
                    continue
                shown = float(re.sub("—|not in this model", "nan", explorer.text(symbol)))
                assert shown == approx(getattr(look, symbol), abs=0.0051, rel=0.006, nan_ok=True)


def megabytes():
    gc.collect()
    with open("/proc/self/statm") as statm:  # noqa: PTH123
        return int(statm.read().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6


def test_a_random_user_breaks_nothing_and_can_undo_everything(explorer, tmp_path, monkeypatch):
    user = RandomUser(explorer, tmp_path)
    noise = np.random.default_rng(SEED).integers(0, 256, (30, 40, 4), dtype=np.uint8)
    Image.fromarray(noise).save(tmp_path / "noise.png")
    (tmp_path / "lamp.csv").write_text(
        "nm,power\n" + "".join(f"{nm},{nm - 300}\n" for nm in range(400, 701, 20))
    )
    (tmp_path / "press.icc").write_bytes(devices.press_profile())
    (tmp_path / "display.csv").write_text(devices.display_chart(levels=3))
    hdr_ramp(tmp_path / "hdr.png")
    floats = np.array([[[0.5, 0.2, 0.1], [np.nan, np.inf, -1], [1e30, 0, 4]]], np.float32)
    tifffile.imwrite(tmp_path / "floats.tif", floats, photometric="rgb")
    for number, table in enumerate(PASTES[:6]):
        (tmp_path / f"set-{number}.txt").write_text(table)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", user.file_to_save)
    monkeypatch.setattr(QFileDialog, "getOpenFileName", user.file_to_open)
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: ([user.file_to_open()[0]], ""))
    monkeypatch.setattr(QInputDialog, "getText", lambda *_: (user.random.choice("abc "), True))
    monkeypatch.setattr(QMessageBox, "question", lambda *_: QMessageBox.StandardButton.Yes)
    paint_text = ink.Ink.text

    def checked_text(self, x, y, text, *arguments, **options):
        assert math.isfinite(x + y), text
        assert not NOT_A_NUMBER.search(text), text
        return paint_text(self, x, y, text, *arguments, **options)

    monkeypatch.setattr(ink.Ink, "text", checked_text)
    memory = []
    for count in range(1, ACTIONS + 1):
        user.act()
        user.check()
        if count % 2500 == 0 and sys.platform == "linux":
            memory.append(megabytes())
            print(f"{count} actions: {memory[-1]:.0f} MB", flush=True)
    if len(memory) >= 8:
        # The caches are full by half-time; after that only the undo history grows.
        half = len(memory) // 2
        assert max(memory[half:]) < 1.15 * max(memory[:half])

    store = explorer.window.store
    explorer.window.teaching.leave()
    store.commit()
    with monkeypatch.context() as patch:
        # Drawing every step on the way back would be slow.
        patch.setattr(store, "changed", SimpleNamespace(emit=lambda: None))
        while store.can_undo:
            store.undo()
    settle()
    assert explorer.scene == Scene()
