import pytest
from PySide6.QtCore import QPoint, Qt

from cam16_explorer.scene import Scene


def test_a_rounded_field_never_rewrites_the_scene(launch):
    explorer = launch("--la", "318.3098862")
    explorer.press("L_A", Qt.Key.Key_Return)
    explorer.press("L_A", Qt.Key.Key_Tab)
    explorer.type("Y_b", "30")
    assert explorer.scene.conditions.L_A == 318.3098862


@pytest.mark.parametrize(("text", "value"), [("0,5", 0.5), ("0.5", 0.5), ("5e-1", 0.5), ("−3", -3)])
def test_number_fields_take_any_locale(explorer, text, value):
    explorer.type("h", text)
    assert explorer.scene.look["h"] == explorer.read("h") == value


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("L_A", "0", "1e-6 to 1e7"),
        ("Y_b", "x", "not a number"),
        ("color", "#12345", "has 5"),
        ("D", "2", "0 to 1"),
    ],
)
def test_an_error_appears_beside_its_field_and_changes_nothing(explorer, name, text, words):
    explorer.type(name, text)
    assert words in explorer.error
    assert explorer.scene == Scene()
    assert explorer.text(name) == text
    assert abs(explorer["error"].y() - explorer[name].mapTo(explorer.window, QPoint()).y()) < 60
