import json

import pytest
from pytest import approx

from cam16_explorer.documents.scenes import read_scene, save_scene
from cam16_explorer.scene import Scene
from tests.reference import BLUE, cam16


@pytest.mark.parametrize("detour", ["open", "new", "lesson"])
def test_save_writes_to_the_file_of_the_scene_that_is_shown(explorer, tmp_path, save_as, detour):
    other = tmp_path / "other.json"
    save_scene(Scene().with_conditions(L_A=11), other)
    explorer.type("L_A", "22")
    own = save_as("own.json")
    explorer.menu("save")
    if detour == "lesson":
        explorer.menu("05-hunt")
        save_as("step.json")
        explorer.menu("save")
        explorer.menu("lesson-leave")
    elif detour == "open":
        explorer.open(other)
        explorer.menu("undo")
    else:
        explorer.menu("new")
        explorer.menu("undo")
    assert explorer.window.windowTitle().startswith("own.json")
    assert read_scene(own.read_bytes()).conditions.L_A == 22
    explorer.type("L_A", "33")
    explorer.menu("save")
    assert read_scene(own.read_bytes()).conditions.L_A == 33
    assert read_scene(other.read_bytes()).conditions.L_A == 11


def test_a_palette_exports_as_matched_to_other_conditions(explorer, save_as):
    explorer.paste("#3366cc\n#ff8800")
    explorer.menu("pin")
    explorer.choose("preset", "Cinema")
    path = save_as("matched.json")
    explorer.menu("export-matched")
    explorer.finish()
    first = json.loads(path.read_text())["colors"][0]
    for symbol in "JCh":
        assert first[symbol] == approx(cam16(BLUE)[symbol], abs=1e-4)
