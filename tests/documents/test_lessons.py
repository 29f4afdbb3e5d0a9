from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.analysis.match import matching_scene
from cam16_explorer.analysis.results import Results
from cam16_explorer.documents.lessons import builtin_lessons, read_lesson
from cam16_explorer.errors import InputError

VERSION_1 = (Path(__file__).parents[1] / "fixtures" / "lesson-1.toml").read_text()
LESSONS = {path.stem[3:]: read_lesson(path.read_bytes()) for path in builtin_lessons()}


def facts(scene):
    white = scene.with_stimulus(scene.conditions.XYZ_w).look
    model = scene.model
    values = dict(zip("XYZ", scene.XYZ, strict=True)) | scene.look
    reference = facts(scene.pinned) if scene.pinned else None
    return SimpleNamespace(
        **values,
        D=model.D,
        z=model.derived_constants()["z"],
        white_Q=white["Q"],
        ref=reference,
        scene=scene,
    )


def near(values, expected, within=0.06):
    return values == approx(expected, abs=within)


def chart_moves(before, after):
    looks = [Results.of_samples(stage.scene).look for stage in (before, after)]
    points = [look["C"] * np.exp(1j * np.radians(look["h"])) for look in looks]
    moves = np.abs(points[1] - points[0])
    return moves[18:].max() < 2 < np.median(moves[:18])


def is_smooth_in_background(after):
    J = [after.scene.with_conditions(Y_b=Y_b).look["J"] for Y_b in range(10, 31)]
    return (np.diff(J) < 0).all() and (np.diff(J, 2) > 0).all()


def equally_luminous(lesson, step, part):
    return np.ptp([getattr(patch, part)[1] for patch in LESSONS[lesson].steps[step].patches]) < 0.01


# For each step, what its text claims, given the scene before and after the answer.
CLAIMS = {
    "xyz": [
        lambda before, after: equally_luminous("xyz", 0, "XYZ"),
        lambda before, after: (
            before.C < 0.01 and after.C > 30 and 280 < after.H < 320 and after.Y == before.Y
        ),
        lambda before, after: after.Z < before.Z / 2 and after.C == before.C,
    ],
    "lightness": [
        lambda before, after: near([before.J, after.J], [100, 100]) and after.Q > 2 * before.Q,
        lambda before, after: after.Q > after.ref.Q and after.J < after.ref.J / 2,
    ],
    "chroma": [
        lambda before, after: (
            near(after.s, before.s, 0.5)
            and after.C < 0.7 * before.C
            and near(after.Y, before.Y / 4)
        ),
        lambda before, after: (
            near([before.C, after.C, before.M, after.M], [57.2, 57.4, 44.6, 65.7])
            and near([before.s, after.s], [71, 54], 0.5)
        ),
    ],
    "hue": [
        lambda before, after: near([before.H, after.h - before.h], [0, 144], 0.2),
        lambda before, after: near([before.h, after.H], [90, 350]),
    ],
    "hunt": [
        lambda before, after: near([after.ref.M, after.M], [44.6, 65.7]),
        lambda before, after: (
            near([after.ref.C, after.C], [57.2, 57.4])
            and after.Q / after.ref.Q > after.M / after.ref.M
        ),
    ],
    "stevens": [
        lambda before, after: near(
            [before.white_Q - before.Q, after.white_Q - after.Q], [83, 214], 0.5
        ),
        lambda before, after: (
            after.Q > before.Q and after.white_Q / after.Q <= before.white_Q / before.Q
        ),
    ],
    "surround": [
        lambda before, after: near([before.J, after.J], [41.4, 47.1]),
        lambda before, after: near(after.J, 51.1),
        lambda before, after: after.Y < 0.7 * before.Y and after.J == before.J,
    ],
    "background": [
        lambda before, after: near([before.J, after.J], [45.9, 32.9]) and after.z > before.z,
        lambda before, after: near([before.C, after.C], [67, 52], 0.5),
    ],
    "adaptation": [
        lambda before, after: near([before.C, after.C], [3.09, 0]) and 200 < before.H < 300,
        lambda before, after: (
            near([before.D, after.D], [0.858, 0.687], 0.001)
            and near([before.C, after.C], [6.0, 10.3])
        ),
        chart_moves,
    ],
    "print": [
        lambda before, after: (
            after.C > after.ref.C + 5 and 50 < after.H < 150 and after.J > after.ref.J
        ),
        lambda before, after: (
            after.M < after.ref.M and near([after.J, after.C], [after.ref.J, after.ref.C])
        ),
        lambda before, after: (
            after.Q < after.ref.Q
            and matching_scene(after.ref.scene, after.scene, "QMh").XYZ[1] > 100
        ),
    ],
    "helmholtz-kohlrausch": [
        lambda before, after: (
            near([after.J, after.ref.J], [34.9, 34.8])
            and equally_luminous("helmholtz-kohlrausch", 0, "XYZ")
        ),
        lambda before, after: near([after.J_HK, after.J, after.ref.J_HK], [44.6, 34.9, 34.8]),
    ],
    "ciecam02": [
        lambda before, after: near(
            [before.J, before.C, before.h, after.J, after.C, after.h],
            [33.4, 62.7, 256.8, 34.8, 57.8, 269.2],
        ),
        lambda before, after: (
            after.J > after.ref.J + 10
            and near(before.scene.with_conditions(white="A").look["J"], before.J, 0.5)
        ),
    ],
    "limits": [
        lambda before, after: after.C < 0.01 and equally_luminous("limits", 0, "background"),
        lambda before, after: is_smooth_in_background(after),
        lambda before, after: near(after.J, before.J, 1),
    ],
    "streamlined": [
        lambda before, after: after.J == after.C == after.s == 0,
        lambda before, after: cam.forward(after.scene.XYZ).C < 1e-9,
        lambda before, after: before.scene.in_model and not after.scene.in_model,
        lambda before, after: 2 * (1 - after.D) > 0.5,
    ],
}


@pytest.mark.parametrize("name", LESSONS)
def test_every_step_makes_a_claim_that_the_engine_bears_out(name):
    for step, claim in zip(LESSONS[name].steps, CLAIMS[name], strict=True):
        assert claim(facts(step.before.scene), facts(step.after.scene)), step.title


@pytest.mark.parametrize("name", LESSONS)
def test_every_placeholder_has_a_value(name):
    for step in LESSONS[name].steps:
        assert "—" not in step.filled(step.explain, step.after.scene)


def test_a_lesson_of_version_1_fills_its_placeholders():
    (step,) = read_lesson(VERSION_1.encode()).steps
    text = step.filled(step.explain, step.after.scene)
    assert text == "From 34.80 to 44.80; pinned 34.8; white 100.0; #3366cc."


def test_a_lesson_of_version_1_sets_its_view_its_samples_and_its_patches():
    (step,) = read_lesson(VERSION_1.encode()).steps
    assert step.before.view.radius == "M"
    assert len(step.before.scene.samples) == 11
    assert len(step.patches) == 1


@pytest.mark.parametrize(("old", "new"), [('"Course notes"', "{}"), ('D = "auto"', "L_A = {}")])
def test_a_huge_hexadecimal_number_is_refused(old, new):
    lesson = VERSION_1.replace(old, new.format("0x" + "f" * 5000))
    with pytest.raises(InputError, match="thousands of digits"):
        read_lesson(lesson.encode())


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"#3366cc"\nhold', '"#12345"\nhold', "hex color"),
        ('"dark"', '"gloomy"', "surround must be"),
        ("point_at", "point", "not known here"),
        ('"surround"\n', '"nothing"\n', "point_at must be"),
        ("{hex}", "{hue}", "not a value"),
        ("{hex}", "{J.__class__}", "not a placeholder"),
        ('radius = "M"', 'radius = "L"', "radius must be"),
        ("pin = true", 'pin = "yes"', "true or false"),
        ("pin = true", "pin = yes", "not valid TOML"),
    ],
)
def test_a_mistake_names_its_step(old, new, words):
    second = VERSION_1[VERSION_1.index("[[step]]") :].replace(old, new)
    with pytest.raises(InputError, match=f"Step 2.*{words}"):
        read_lesson((VERSION_1 + second).encode())


@pytest.mark.parametrize("deep", ["a = " + "[" * 65 + "]" * 65, "a" + ".a" * 70 + " = 1"])
def test_deep_nesting_is_refused(deep):
    with pytest.raises(InputError, match="64 levels"):
        read_lesson(f"{VERSION_1}\n{deep}".encode())


@given(
    st.integers(0, len(VERSION_1)),
    st.integers(0, 20),
    st.sampled_from(["", '"', "[]", "{}", "1", "\n", "é"]),
)
def test_a_damaged_lesson_gives_steps_or_a_sentence(start, length, patch):
    try:
        assert read_lesson((VERSION_1[:start] + patch + VERSION_1[start + length :]).encode()).steps
    except InputError as error:
        assert str(error).endswith((".", "?", '"'))
