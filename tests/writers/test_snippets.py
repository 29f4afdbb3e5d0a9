import json
import shlex

import pytest
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.cli.main import main
from cam16_explorer.scene import Color, Scene
from cam16_explorer.writers.snippets import as_command, as_python, with_conditions


@pytest.fixture(
    params=[
        Color.stimulus((17.123456789, 14, 59)),
        Color.appearance(Q=100, M=30.5, H=-150),
        Scene().color,
    ]
)
def scene(request):
    conditions = cam.ViewingConditions(white=(0.31, 0.32), L_A=318.31, Y_b=18, surround=0.6, D=0.7)
    return Scene(color=request.param, conditions=conditions, model_id="ciecam02")


def test_the_copied_command_reproduces_the_numbers(scene, capsys):
    program, *arguments = shlex.split(as_command(scene))
    assert program == "cam16"
    main([*arguments, "--format", "json"])
    (printed,) = json.loads(capsys.readouterr().out)["colors"]
    expected = [*scene.XYZ, scene.look["J"], scene.look["C"]]
    assert [printed[key] for key in "XYZJC"] == approx(expected, abs=1e-11)


def test_the_copied_python_reproduces_the_numbers(scene):
    namespace = {}
    exec(as_python(scene), namespace)
    assert float(namespace["look"].s) == approx(scene.look["s"], abs=1e-9)


def test_the_line_for_a_report_states_the_model_and_the_conditions(scene):
    assert "CIECAM02; white x 0.31, y 0.32, L_A 318.3" in with_conditions(scene)
