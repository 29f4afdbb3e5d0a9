import pytest

from cam16_explorer.appearance.models import MODELS
from cam16_explorer.scene import ROUTES, Scene


@pytest.mark.parametrize("model", MODELS)
def test_every_equation_is_typeset(qapp, model):
    from cam16_explorer.analysis.steps import worked_steps
    from cam16_explorer.gui.tabs.steps.equations import typeset

    scenes = [
        Scene(model_id=model),
        *(Scene(model_id=model, route=route).holding(True) for route in ROUTES),
    ]
    for latex in {
        each for scene in scenes for step in worked_steps(scene)[0] for each in step.equations
    }:
        assert typeset(latex, "#ffffff").viewBoxF().width() > 50, latex
