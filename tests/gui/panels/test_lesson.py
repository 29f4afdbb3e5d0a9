from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLabel, QMenu

from cam16_explorer.scene import Scene
from tests.gui.driver import settle
from tests.reference import BLUE, cam16

TEACHERS_LESSON = Path(__file__).parents[2] / "fixtures" / "lesson-1.toml"


def test_every_lesson_runs_by_page_down_and_gives_the_scene_back(explorer):
    explorer.type("color", "teal")
    explorer.menu("tab.Design")
    own_scene = explorer.scene
    own_view = explorer.window.store.view
    actions = explorer.window.findChild(QMenu, "lessons").actions()
    assert len(actions) >= 12
    for action in actions:
        action.trigger()
        settle()
        while explorer["lesson.next"].isVisible():
            assert "{" not in explorer.text("lesson.explain") + explorer.text("lesson.predict")
            QTest.keyClick(explorer.window, Qt.Key.Key_PageDown)
            settle()
        assert explorer.scene == own_scene
        assert explorer.window.store.view == own_view
    explorer.menu("undo")
    assert explorer.scene == Scene()


def test_a_teachers_title_is_not_taken_for_html(launch):
    explorer = launch(TEACHERS_LESSON)
    (title,) = [label for label in explorer.window.findChildren(QLabel) if "small" in label.text()]
    assert title.textFormat() == Qt.TextFormat.PlainText


def test_the_numbers_in_a_teachers_lesson_are_live(launch):
    average = cam16(BLUE)["J"]
    dark = cam16(BLUE, surround="Dark")["J"]
    explorer = launch(TEACHERS_LESSON)
    explorer.click("lesson.next")
    assert f"From {average:.2f} to {dark:.2f}" in explorer.text("lesson.explain")
    explorer.choose("surround", "Average")
    assert f"From {average:.2f} to {average:.2f}" in explorer.text("lesson.explain")


def test_a_very_long_word_is_broken_so_that_all_the_text_shows(explorer, tmp_path):
    path = tmp_path / "long.toml"
    path.write_text(
        'format = "cam16-explorer-lesson"\nversion = 1\ntitle = "Long"\n[[step]]\ntitle = "Step"\n'
        f'explain = "Open {"measurements_" * 6}tiles.csv or {"W" * 60}, and compare."\n'
    )
    explorer.open(path)
    label = explorer["lesson.explain"]
    assert explorer.is_whole("lesson.explain")
    assert label.minimumSizeHint().width() <= label.width()
