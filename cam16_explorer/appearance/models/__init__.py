"""The list of models."""

from functools import lru_cache

from cam16_explorer.appearance.conditions import DEFAULT, ViewingConditions

from .cam16 import CAM16
from .ciecam02 import CIECAM02
from .ciecam16 import CIECAM16
from .hellwig2022 import Hellwig2022

Viewer = CAM16

MODELS: dict[str, type[Viewer]] = {
    model.id: model for model in (CAM16, CIECAM02, CIECAM16, Hellwig2022)
}


def viewer_for(conditions: ViewingConditions | None, model: str = "cam16") -> Viewer:
    # Hashing and comparing the conditions would be a fifth of the cost of a single color.
    global _latest
    latest_conditions, latest_model, viewer = _latest
    if conditions is not latest_conditions or model is not latest_model:
        viewer = _viewer(DEFAULT if conditions is None else conditions, model)
        _latest = conditions, model, viewer
    return viewer


@lru_cache(maxsize=4096)
def _viewer(conditions: ViewingConditions, model: str) -> Viewer:
    if not isinstance(model, str) or model.lower() not in MODELS:
        raise ValueError(f"Unknown model {model!r}. Choose one of {', '.join(MODELS)}.")
    if not isinstance(conditions, ViewingConditions):
        raise TypeError(f"Expected ViewingConditions, not {type(conditions).__name__}.")
    return MODELS[model.lower()](conditions)


_latest: tuple[ViewingConditions | None, str, Viewer] = None, CAM16.id, _viewer(DEFAULT, CAM16.id)
