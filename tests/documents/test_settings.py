from pathlib import Path

import cam16_explorer as cam
from cam16_explorer.documents.settings import UserPresets, read_settings

FIXTURES = Path(__file__).parents[1] / "fixtures"


def test_settings_of_version_1_open_whole():
    settings = read_settings(FIXTURES / "settings-1.json")
    assert settings.view.theme == "light"
    assert settings.view.rows == ("hex", "hct")
    assert settings.recent_files == ["palettes/brand.gpl"]
    assert settings.recent_colors == ["#3366cc"]


def test_a_preset_of_version_1_opens_whole():
    expected = cam.ViewingConditions(white="5000K", L_A=12.5, Y_b=20, surround="dim")
    assert UserPresets(FIXTURES).by_name == {"Lecture hall": expected}
