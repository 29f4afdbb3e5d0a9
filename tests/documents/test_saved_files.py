import errno
import json
import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import cam16_explorer as cam
from cam16_explorer import files
from cam16_explorer.colorimetry.rgb import DISPLAY_P3
from cam16_explorer.documents.scenes import read_scene, save_scene, scene_text
from cam16_explorer.documents.settings import UserPresets, read_settings
from cam16_explorer.errors import InputError
from cam16_explorer.scene import ROUTES, Color, Reference, Scene

FIXTURES = Path(__file__).parents[1] / "fixtures"
VERSION_1 = (FIXTURES / "scene-1.json").read_text()


def test_a_scene_of_version_1_opens_whole():
    scene = read_scene(VERSION_1.encode())
    assert scene == Scene(
        Color("QMH", (100, 30, 150)),
        cam.ViewingConditions("D50/10", 318.31, 18, 0.6, 0.9),
        "ciecam02",
        DISPLAY_P3,
        reference=Reference((19.31, 23.93, 10.14), cam.ViewingConditions.preset("cie159")),
        samples=scene.samples,
        picture="pictures/harbor.jpg",
    )
    assert scene.samples.spectrum(0).tolist() == [0.5] * 4
    assert (scene.samples.names[1], scene.samples.XYZ[1].tolist()) == (
        "=1+1",
        [17.01, 14.57, 59.04],
    )
    assert json.loads("".join(scene_text(scene))) == json.loads(VERSION_1)


def test_settings_and_presets_of_version_1_open_whole():
    settings = read_settings(FIXTURES / "settings-1.json")
    assert (settings.view.theme, settings.view.rows) == ("light", ("hex", "hct"))
    assert (settings.recent_files, settings.recent_colors) == (["palettes/brand.gpl"], ["#3366cc"])
    assert UserPresets(FIXTURES).by_name == {
        "Lecture hall": cam.ViewingConditions("5000K", 12.5, 20, "dim")
    }


finite = st.floats(allow_nan=False, allow_infinity=False)


@given(
    st.sampled_from(["XYZ", *ROUTES]),
    st.tuples(finite, finite, finite),
    st.floats(1e-6, 1e7),
    st.text(),
)
def test_a_saved_scene_keeps_every_digit_and_letter(space, values, L_A, name):
    scene = Scene(Color(space, values)).with_conditions(L_A=L_A)
    with_sample = replace(scene, samples=scene.samples.added(name, values))
    opened = read_scene("".join(scene_text(with_sample)).encode())
    assert replace(opened, samples=scene.samples) == scene
    assert (opened.samples.names, opened.samples.XYZ.tolist()) == ([name], [list(values)])


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"version": 1', '"version": 2', "newer CAM16 Explorer"),
        ('"version": 1', '"version": true', "whole number"),
        ("318.31", "0", "L_A must be"),
        ('"L_A": 318.31, ', "", "lack L_A"),
        ("100.0, 30.0", "NaN, 30.0", "finite numbers"),
        ("ciecam02", "cam99", "Unknown model"),
        ("[0.5, 0.5, 0.5, 0.5]", "[0.5]", "4 finite numbers"),
        ("]}\n}", "", "cut short"),
        ('"QMH",\n', "[" * 70 + "]" * 70 + ",\n", "64 levels"),
    ],
)
def test_a_damaged_or_newer_scene_names_the_cause(old, new, words):
    with pytest.raises(InputError, match=words):
        read_scene(VERSION_1.replace(old, new).encode())


anything = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=5),
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=3), inner, max_size=2)
    ),
    max_leaves=4,
)


@given(st.data(), anything)
def test_any_value_in_any_field_gives_a_scene_or_a_sentence(data, value):
    table = document = json.loads(VERSION_1)
    while True:
        key = data.draw(
            st.sampled_from(list(table) if isinstance(table, dict) else range(len(table)))
        )
        if not isinstance(table[key], dict | list) or data.draw(st.booleans()):
            break
        table = table[key]
    table[key] = value
    try:
        assert read_scene(json.dumps(document).encode()).look.keys() >= {"J", "C", "h"}
    except InputError as error:
        assert str(error).endswith(".")


@pytest.mark.parametrize("code", [errno.ENOSPC, errno.EROFS])
def test_a_failed_save_leaves_the_old_file_and_no_litter(tmp_path, monkeypatch, code):
    def fail(_):
        raise OSError(code, os.strerror(code))

    path = tmp_path / "scene.json"
    path.write_text("old")
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(InputError, match=rf"Cannot write scene\.json: {os.strerror(code).lower()}"):
        save_scene(Scene(), path)
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("scene.json", "old")]


def test_a_process_killed_in_the_middle_of_a_save_leaves_the_old_file(tmp_path):
    path = tmp_path / "scene.json"
    path.write_text("old")
    code = (
        "import os, sys, pathlib; from cam16_explorer.files import write_text;"
        "write_text(pathlib.Path(sys.argv[1]), (os._exit(9) if i else 'x' * 10**6 for i in range(2)))"
    )
    assert subprocess.run([sys.executable, "-c", code, path], check=False).returncode == 9
    assert path.read_text() == "old"


def test_a_file_past_the_limit_is_refused_unread(tmp_path):
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(files.MAX_BYTES + 1)
    with pytest.raises(InputError, match="500 MB"):
        files.read_bytes(tmp_path / "huge.csv")
