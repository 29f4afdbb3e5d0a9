import json
import os
import threading

import pytest
from PySide6.QtWidgets import QFileDialog
from pytest import approx

from cam16_explorer.documents.scenes import read_scene, save_scene
from cam16_explorer.scene import Scene
from tests.colorimetry.test_samples import level_spectra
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


def test_a_large_scene_is_saved_while_the_window_goes_on(explorer, save_as, monkeypatch):
    may_finish = threading.Event()
    monkeypatch.setattr(os, "fsync", lambda _: may_finish.wait(60))
    explorer.window.store.apply(Scene(samples=level_spectra([0.5] * 5000)))
    path = save_as("large.json")
    explorer.menu("save")
    explorer.type("L_A", "33")
    assert (path.exists(), explorer["progress"].isVisible()) == (False, True)
    may_finish.set()
    explorer.finish()
    assert len(read_scene(path.read_bytes()).samples) == 5000
    assert explorer.window.windowTitle().startswith("large.json")


@pytest.mark.parametrize("command", ["export-samples", "save", "export-picture"])
def test_a_name_with_another_formats_suffix_is_refused(explorer, save_as, tmp_path, command):
    explorer.paste("#3366cc\n#ff8800")
    save_as("x.aco")
    explorer.menu(command)
    explorer.finish()
    assert "cannot be written as .aco" in explorer.text("problem")
    assert not list(tmp_path.iterdir())


def test_a_figure_gets_the_format_that_its_name_asks_for(explorer, save_as):
    path = save_as("x.pdf")
    explorer.menu("export")
    explorer["export.save"].click()
    assert path.read_bytes().startswith(b"%PDF")


def test_an_export_over_the_file_that_was_opened_keeps_the_original(explorer, save_as, tmp_path):
    path = save_as("brand.css")
    path.write_text(":root { --sea: #3366cc80; --gap: 4px }")
    explorer.open(path)
    explorer.menu("export-samples")
    explorer.finish()
    assert "--gap" in (tmp_path / "brand.original.css").read_text()
    assert path.read_text() == ":root { --sea: #3366cc80; --gap: 4px }"


def test_other_samples_are_not_saved_over_the_scene_that_held_the_old_ones(explorer, save_as):
    explorer.paste("#3366cc\n#ff8800")
    work = save_as("work.json")
    explorer.menu("save")
    explorer.paste("#111111\n#222222\n#333333")
    other = save_as("other.json")
    explorer.menu("save")
    assert [len(read_scene(path.read_bytes()).samples) for path in (work, other)] == [2, 3]


@pytest.mark.parametrize("name", ["brand", "brand.json", "brand.tokens", "brand.tokens.json"])
def test_choosing_design_tokens_writes_design_tokens(explorer, tmp_path, monkeypatch, name):
    answer = (str(tmp_path / name), "Design tokens (*.tokens.json)")
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: answer)
    explorer.paste("#3366cc\n#ff8800")
    explorer.menu("export-samples")
    explorer.finish()
    assert '"$value"' in (tmp_path / "brand.tokens.json").read_text()


@pytest.mark.parametrize(("typed", "saved"), [("blue", "blue.cam16"), ("blue.json", "blue.json")])
def test_a_scene_gets_the_suffix_that_a_file_manager_knows_or_keeps_json(
    launch, save_as, typed, saved
):
    path = save_as(typed).with_name(saved)
    first = launch("#ff8800", "--la", "123")
    first.menu("save")
    assert launch(path).scene == first.scene


def test_an_opened_scene_is_not_told_as_a_change_of_the_last_one_but_can_be_undone(launch, save_as):
    path = save_as("dark.cam16")
    launch("--surround", "dark").menu("save")
    explorer = launch()
    invitation = explorer.text("change")
    explorer.open(path)
    assert explorer.text("change") == invitation
    explorer.menu("undo")
    assert explorer.scene.conditions.surround == "average"
