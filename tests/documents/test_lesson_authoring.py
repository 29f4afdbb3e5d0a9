"""Version 2 of the lesson format, its mistakes, and scenes saved as steps."""

from dataclasses import replace
from pathlib import Path

import colour
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.analysis.experiment import Trial
from cam16_explorer.documents.lessons import exhibits, read_lesson
from cam16_explorer.documents.lessons.writing import add_step
from cam16_explorer.documents.view import View
from cam16_explorer.errors import InputError
from cam16_explorer.readers.builtin_samples import BUILT_IN
from cam16_explorer.scene import Scene

FIXTURES = Path(__file__).parents[1] / "fixtures"
VERSION_1 = (FIXTURES / "lesson-1.toml").read_text()
VERSION_2 = (FIXTURES / "lesson-2.toml").read_text()
WORDS = {"title": 'A "step"', "explain": "Line one,\nand *J* = {J}.", "show": "plane"}


def mistakes_in(text, folder=None):
    with pytest.raises(InputError) as caught:
        read_lesson(text.encode(), folder)
    return str(caught.value).splitlines()


def test_a_lesson_of_version_2_opens_whole():
    grounds, curve, stare, plane, experiment = read_lesson(VERSION_2.encode()).steps
    assert grounds.before.exhibit.bridge
    assert grounds.starting_numbers == {"right": 90}
    assert isinstance(curve.before.exhibit, exhibits.Equations)
    assert curve.after.exhibit == exhibits.Curve(("J", "Q"), "L_A", (1, 1000))
    assert [knob.label for knob in curve.after.knobs] == ["Light level", "Room"]
    assert (curve.before.point_at, curve.after.point_at) == ("", "L_A")
    assert stare.stare.seconds == 3
    assert plane.before.exhibit == exhibits.TabFigure("plane")
    assert (
        experiment.before.exhibit.trials == (Trial("#3366cc", "#000000", "#808080", "#ffffff"),) * 2
    )


def test_a_patchs_values_are_those_on_its_own_ground_under_the_same_white():
    step = read_lesson(VERSION_2.encode()).steps[0]
    XYZ, white = cam.parse_color("#808080"), cam.parse_color("white")
    left, right = (
        colour.XYZ_to_CAM16(XYZ, white, L_A=Y, Y_b=Y, discount_illuminant=True).J for Y in (20, 90)
    )
    assert step.filled(step.explain, step.after.scene) == f"{left:.2f} against {right:.2f}, on 90."


def test_braces_in_a_label_of_version_1_stay_text():
    (step,) = read_lesson(VERSION_1.replace('"blue"', '"{a} *b*"').encode()).steps
    assert step.before.exhibit.plain_labels
    assert step.before.exhibit.patches[0].label == "{a} *b*"


MISTAKES = [
    ('color = "#808080"', 'color = "#12345"', "Step 1", "hex color"),
    ("D = 1 }", "D = 7, gloom = 1 }", "Step 1", "D must be"),
    ("bridge = true", "brige = true", "Step 1", "Is it bridge?"),
    ("{patch1.J:2} against", "{patch3.J} against", "Step 1", "no patch3"),
    ("on {right:0}", "on {wrong}", "Step 1", "{wrong}"),
    ("\\right)^{cz}", "\\rihgt)^{cz}", "Step 2", "not LaTeX"),
    ('of = ["J", "Q"]', 'of = ["J", "W"]', "Step 2", "of must be one of"),
    ('"L_A", { name', '"volume", { name', "Step 2", "A slider is one of"),
    ("seconds = 3", "seconds = 0.1", "Step 3", "seconds must be from 3"),
    ('show = "plane"', "show = plane", "Step 4", "not valid TOML"),
    ('match_on = "white"', 'match_on = "color(rec2020 0 1 0)"', "Step 5", "outside sRGB"),
]


def test_an_author_gets_every_mistake_at_once():
    text = VERSION_2
    for old, new, _, _ in MISTAKES:
        assert old in text
        text = text.replace(old, new)
    lines = mistakes_in(text)
    assert lines[0] == f"It has {len(MISTAKES) + 1} mistakes."  # One line holds two.
    for _, _, step, words in MISTAKES:
        assert any(line.startswith(step) and words in line for line in lines), words


def test_an_equation_in_double_quotes_is_explained():
    (line,) = mistakes_in(
        VERSION_2.replace(VERSION_2.split("latex = ")[1].split("\n")[0], '"\\frac{a}{b}" }')
    )
    assert "single quotes" in line


def test_a_newer_lesson_says_so():
    assert "newer" in mistakes_in(VERSION_2.replace("version = 2", "version = 3"))[0]


@pytest.mark.parametrize(
    ("name", "words"),
    [("gone.png", "no file"), ("../a.png", "lesson's folder"), ("/a.png", "lesson's folder")],
)
def test_a_lesson_takes_pictures_only_from_its_own_folder(tmp_path, name, words):
    (tmp_path / "a.png").write_bytes(b"x")
    text = VERSION_2.replace('show = "plane"', f'picture = "{name}"')
    assert words in mistakes_in(text, tmp_path / "course")[0]


@given(
    st.integers(0, len(VERSION_2)),
    st.integers(0, 20),
    st.sampled_from(["", '"', "[]", "{}", "1", "\n", "nan", "true", "-1", "[[step]]\n"]),
)
def test_a_damaged_lesson_gives_steps_or_sentences(start, length, patch):
    try:
        text = VERSION_2[:start] + patch + VERSION_2[start + length :]
        outcome = read_lesson(text.encode()).title
    except InputError as error:
        outcome = str(error)
    assert outcome


def scenes():
    plain = Scene().with_conditions(white="D50/10", L_A=1 / 3, surround=0.6)
    chart = replace(plain, samples=BUILT_IN["ColorChecker"].make("ColorChecker"))
    return [
        Scene(),
        plain.as_kind("surface"),
        plain.with_correlates(Q=80.123456789, M=20, H=100),
        plain.with_stimulus([0, 0, 10]),
        plain.pinning().with_conditions(D=0.5),
        chart.with_sample(3),
        plain.as_kind("surface").with_stimulus([20, 20, 10]),
        Scene(model_id="cielab"),
    ]


def test_every_saved_step_comes_back_as_the_scene_that_it_was(tmp_path):
    path = tmp_path / "week 1.toml"
    numbers = [add_step(path, WORDS, scene, View(radius="M")).number for scene in scenes()]
    lesson = read_lesson(path.read_bytes(), tmp_path)
    assert (lesson.title, numbers[-1]) == ("week 1", len(scenes()))
    for step, scene in zip(lesson.steps, scenes(), strict=True):
        again = step.before.scene
        assert replace(again, samples=scene.samples) == scene
        assert again.sample_stimuli == approx(scene.sample_stimuli)
        assert (step.title, step.explain) == (WORDS["title"], WORDS["explain"])
        assert step.before.view.radius == "M"


def test_a_plain_scene_needs_no_second_file(tmp_path):
    add_step(tmp_path / "a.toml", WORDS, Scene(), View())
    assert [path.name for path in tmp_path.iterdir()] == ["a.toml"]


def test_adding_a_step_keeps_the_authors_text_and_comments(tmp_path):
    path = tmp_path / "a.toml"
    path.write_text("# mine\n" + VERSION_2)
    add_step(path, WORDS, Scene(), View())
    assert path.read_text().startswith("# mine\n" + VERSION_2)


@pytest.mark.parametrize(
    ("held", "words", "message"),
    [
        ("[tool]\nname = 1\n", WORDS, "Nothing was added"),
        (VERSION_1, WORDS, "version 1"),
        (VERSION_2, WORDS | {"explain": "{nothing}"}, "not a value"),
    ],
    ids=["no lesson", "version 1", "a bad step"],
)
def test_a_step_that_cannot_be_added_changes_nothing(tmp_path, held, words, message):
    path = tmp_path / "a.toml"
    path.write_text(held)
    with pytest.raises(InputError, match=message):
        add_step(path, words, Scene().pinning(), View())
    assert path.read_text() == held
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize(
    ("rows", "mistake"),
    [
        ('[["a", "b"], ["c"]]', "as many cells as the first"),
        ('[["a", 1]]', "Each entry of a row must be text"),
        ("[]", "from 1 to 9 entries"),
    ],
)
def test_a_table_that_cannot_be_set_says_why(rows, mistake):
    step = f'[[step]]\ntitle = "a"\nexplain = "b"\nshow = {{ kind = "table", rows = {rows} }}'
    (found,) = mistakes_in(f'format = "cam16-explorer-lesson"\nversion = 2\ntitle = "c"\n{step}')
    assert mistake in found
