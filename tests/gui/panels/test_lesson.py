from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLabel, QMenu

from cam16_explorer.scene import Scene
from tests.gui.driver import settle


def test_every_lesson_runs_by_page_down_and_gives_the_scene_back(explorer):
    explorer.type("color", "teal")
    explorer.menu("tab.Design")
    own = explorer.scene, explorer.window.store.view
    actions = explorer.window.findChild(QMenu, "lessons").actions()
    assert len(actions) >= 12
    for action in actions:
        action.trigger()
        settle()
        while explorer["lesson.next"].isVisible():
            assert "{" not in explorer.text("lesson.explain") + explorer.text("lesson.predict")
            QTest.keyClick(explorer.window, Qt.Key.Key_PageDown)
            settle()
        assert (explorer.scene, explorer.window.store.view) == own
    explorer.menu("undo")
    assert explorer.scene == Scene()


def test_a_teachers_own_lesson_opens_and_its_numbers_are_live(launch):
    explorer = launch(Path(__file__).parents[2] / "fixtures" / "lesson-1.toml")
    (title,) = (each for each in explorer.window.findChildren(QLabel) if "small" in each.text())
    assert title.textFormat() == Qt.TextFormat.PlainText
    explorer.click("lesson.next")
    assert "From 34.80 to 44.80" in explorer.text("lesson.explain")
    explorer.choose("surround", "Average")
    assert "From 34.80 to 34.80" in explorer.text("lesson.explain")
