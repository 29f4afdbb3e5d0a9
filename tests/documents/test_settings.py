from pathlib import Path

import cam16_explorer as cam
from cam16_explorer.documents.presets import UserPresets
from cam16_explorer.documents.settings import read_settings
from cam16_explorer.scene import Scene

FIXTURES = Path(__file__).parents[1] / "fixtures"


def test_settings_of_version_1_open_whole():
    settings = read_settings(FIXTURES / "settings-1.json")
    assert settings.view.theme == "light"
    assert settings.view.rows == ("hex", "hct")
    assert settings.recent_files == ["palettes/brand.gpl"]
    assert settings.recent_colors == ["#3366cc"]


def test_a_preset_of_version_1_opens_whole():
    expected = cam.ViewingConditions(white="5000K", L_A=12.5, Y_b=20, surround="dim")
    hall = UserPresets(FIXTURES).by_name["Lecture hall"]
    assert (hall.conditions, hall.is_about_surfaces) == (expected, None)


def test_settings_of_version_2_open_whole():
    view = read_settings(FIXTURES / "settings-2.json").view
    assert view.situations == ("phone", "user:Gallery")
    assert (view.compare_as, view.other_ways, view.constants, view.notations) == (
        "sides",
        True,
        True,
        True,
    )


def test_a_preset_of_version_2_opens_with_its_lamp_and_its_kind():
    gallery = UserPresets(FIXTURES).by_name["Gallery"]
    assert gallery.conditions.white == cam.Lamp([400, 550, 700], [1, 2, 3], name="spot.sp", lux=200)
    assert gallery.is_about_surfaces


def test_a_saved_preset_comes_back_with_its_lamp_and_its_kind(tmp_path):
    conditions = cam.ViewingConditions(cam.Lamp([380, 780], [1, 4], name="desk", observer=10))
    UserPresets(tmp_path).save("Desk", Scene(conditions=conditions, is_surface=True))
    desk = UserPresets(tmp_path).by_name["Desk"]
    assert (desk.conditions, desk.is_about_surfaces) == (conditions, True)
