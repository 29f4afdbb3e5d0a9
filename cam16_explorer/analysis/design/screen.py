"""The conditions under which display colors are designed."""

from dataclasses import replace

from cam16_explorer.appearance.conditions import DEFAULT, ViewingConditions
from cam16_explorer.appearance.model import Model
from cam16_explorer.appearance.models import model_for


def screen_model(conditions: ViewingConditions = DEFAULT, model_id: str = "cam16") -> Model:
    """For an eye that is fully adapted to the screen's white, so that a gray has no chroma."""
    return model_for(replace(conditions, white="D65", D=1), model_id)
