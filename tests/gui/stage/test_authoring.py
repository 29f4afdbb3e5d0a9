from pathlib import Path

import pytest
from PIL import Image
from pypdf import PdfReader
from PySide6.QtCore import Qt

from cam16_explorer.documents.view import TABS
from tests.gui.driver import settle

FIXTURES = Path(__file__).parents[2] / "fixtures"
HEADING = 'format = "cam16-explorer-lesson"\nversion = 2\ntitle = "Mine"\n'


def test_a_step_shows_its_exhibit_alone_until_the_controls_are_asked_for(launch):
    explorer = launch(FIXTURES / "lesson-2.toml")
    assert explorer["stage.figure"].width() > 900
    assert not any(explorer[name].isVisible() for name in ("tabs", "J", "L_A", "color"))
    explorer.click("lesson.controls")
    assert all(explorer[name].isVisible() for name in ("tabs", "J", "L_A", "lesson.patches"))


def test_an_authors_picture_is_shown_from_beside_the_lesson(explorer, tmp_path):
    Image.new("RGB", (300, 200), "#c86432").save(tmp_path / "wall.png")
    step = '[[step]]\ntitle = "Wall"\npicture = "wall.png"\nshow = "picture"\nexplain = "A wall."\n'
    (tmp_path / "mine.toml").write_text(HEADING + step)
    explorer.open(tmp_path / "mine.toml")
    assert explorer.pixel("stage.figure", 0.5, 0.5) == "#c86432"


def test_the_window_lists_every_mistake(explorer, tmp_path):
    steps = "".join(f'[[step]]\ntitle = "S"\nexplain = "{{no{n}}}"\n' for n in range(30))
    (tmp_path / "mine.toml").write_text(HEADING + steps)
    explorer.open(tmp_path / "mine.toml")
    assert "30 mistakes" in explorer.text("problem")
    assert "Step 12 " in explorer.text("problem")
    explorer.click("problem.copy")
    assert "Step 30 " in explorer.clipboard


def test_whatever_a_tab_offers_is_saved_as_a_step_that_opens(explorer, save_as):
    path = save_as("mine.toml")
    explorer.type("color", "teal")
    for tab in TABS:
        explorer.menu(f"tab.{tab}")
        explorer.menu("save-step")
        explorer["step.title"].setText(tab)
        explorer["step.explain"].setPlainText("It is {hex}.")
        explorer.choose("step.slider", "Surround")
        explorer["step.save"].click()
        settle()
    explorer.window.activateWindow()  # A desktop does this when a dialog closes.
    explorer.open(path)
    for _ in TABS:
        assert explorer.text("lesson.explain") == "It is #008080."
        assert explorer["stage.slider1"].accessibleName() == "Surround"
        explorer.key(Qt.Key.Key_PageDown)
    assert not explorer.window.store.in_lesson


def words_of(path):
    return "".join("".join(page.extract_text() for page in PdfReader(path).pages).split())


@pytest.mark.parametrize(
    ("name", "question", "answer"),
    [
        ("lesson-1.toml", "Andinthedark?", "From34.80to44.80"),
        ("lesson-2.toml", "Whichislighter?", ",on90."),
    ],
)
def test_a_handout_has_the_answers_only_if_asked(launch, save_as, name, question, answer):
    explorer = launch(FIXTURES / name)
    scene = explorer.scene
    for command, has_answers in (("handout", False), ("handout-answers", True)):
        path = save_as(f"{command}.pdf")
        explorer.menu(command)
        words = words_of(path)
        assert question in words
        assert "<b>" in words
        assert "Coursenotes" in words
        assert (answer in words) == has_answers
    assert explorer.scene == scene


def test_a_handout_needs_an_open_lesson(explorer):
    explorer.menu("handout")
    assert "Open a lesson first" in explorer.text("problem")


@pytest.mark.parametrize("tab", ["Compare", "Gamut", "Design", "Models"])
def test_a_step_shows_the_tab_that_it_was_saved_from_and_names_its_second_file(
    explorer, save_as, tab
):
    path, messages = save_as("mine.cam16lesson"), []
    explorer.menu("pin")
    explorer.menu(f"tab.{tab}")
    explorer.window.store.status_message.connect(messages.append)
    explorer.menu("save-step")
    explorer["step.title"].setText("Look")
    explorer["step.explain"].setPlainText("Here it is.")
    explorer["step.save"].click()
    assert "It needs mine-scene-1.json beside it" in messages[-1]
    explorer.menu("tab.Steps")
    explorer.open(path)
    assert explorer[f"tab.{tab}"].isVisible()
