"""A user's presets, outside the window."""

import json
from pathlib import Path

import pytest
from PySide6.QtCore import QStandardPaths

import cam16_explorer as cam
from cam16_explorer.cli.main import main
from cam16_explorer.documents.lessons import read_lesson
from cam16_explorer.documents.presets import UserPresets
from cam16_explorer.documents.user_files import user_folder
from cam16_explorer.scene import Scene

FIXTURES = Path(__file__).parents[1] / "fixtures"
BOOTH = cam.ViewingConditions("D50", 200, 18, "dim")


@pytest.fixture(autouse=True)
def _saved_presets(_private_home):
    user_folder().mkdir()
    for name in ("My booth", "cinema"):
        UserPresets(user_folder()).save(name, Scene(conditions=BOOTH))


@pytest.mark.parametrize("name", ["My booth", "my BOOTH", "user:cinema"])
def test_the_library_finds_a_preset_by_its_name(name):
    assert cam.ViewingConditions.preset(name) == BOOTH


def test_a_shipped_id_keeps_its_meaning():
    assert cam.ViewingConditions.preset("cinema").L_A == 9.6


@pytest.mark.parametrize("name", ["preset-1.json", "preset-2.json", "scene-1.json"])
def test_a_saved_file_is_a_preset(name):
    stated = json.loads((FIXTURES / name).read_text())["conditions"]
    assert stated["L_A"] == cam.ViewingConditions.preset(FIXTURES / name).L_A


@pytest.mark.parametrize(
    "flags", [["forward", "--preset", "My booth"], ["match", "--from", "srgb", "--to", "My booth"]]
)
def test_the_commands_take_it(capsys, flags):
    main([*flags, "red", "--format", "json"])
    assert json.loads(capsys.readouterr().out)["conditions"]["L_A"] == 200


def test_an_unknown_name_lists_the_users_too():
    with pytest.raises(cam.InputError, match=r"Unknown preset 'both'.*“My booth”"):
        cam.ViewingConditions.preset("both")


def test_another_file_is_refused():
    with pytest.raises(cam.InputError, match="neither a preset nor a scene"):
        cam.ViewingConditions.preset(FIXTURES / "settings-1.json")


def test_a_lesson_cannot_depend_on_the_machine():
    lesson = (FIXTURES / "lesson-2.toml").read_text("utf-8") + '\n[[step]]\npreset = "My booth"\n'
    with pytest.raises(cam.InputError, match="print-p1"):
        read_lesson(lesson.encode())


def test_the_folder_is_where_qt_would_put_it(monkeypatch):
    monkeypatch.delenv("CAM16_EXPLORER_HOME")
    base = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericConfigLocation)
    assert user_folder() == Path(base) / "cam16-explorer"
