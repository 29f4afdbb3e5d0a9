"""The list of models."""

from functools import lru_cache

from cam16_explorer.appearance.conditions import DEFAULT, ViewingConditions
from cam16_explorer.errors import InputError

from .cam16 import CAM16
from .ciecam02 import CIECAM02
from .ciecam16 import CIECAM16
from .hellwig2022 import Hellwig2022

Model = CAM16

MODELS: dict[str, type[Model]] = {
    model.id: model for model in (CAM16, CIECAM02, CIECAM16, Hellwig2022)
}


def model_for(conditions: ViewingConditions | None, model_id: str = "cam16") -> Model:
    # Hashing and comparing the conditions would be a fifth of the cost of a single color.
    global _latest
    latest_conditions, latest_id, model = _latest
    if conditions is not latest_conditions or model_id is not latest_id:
        model = _model(DEFAULT if conditions is None else conditions, model_id)
        _latest = conditions, model_id, model
    return model


@lru_cache(maxsize=4096)
def _model(conditions: ViewingConditions, model_id: str) -> Model:
    if not isinstance(model_id, str) or model_id.lower() not in MODELS:
        raise InputError(f"Unknown model {model_id!r}. Choose one of {', '.join(MODELS)}.")
    if not isinstance(conditions, ViewingConditions):
        raise TypeError(f"Expected ViewingConditions, not {type(conditions).__name__}.")
    return MODELS[model_id.lower()](conditions)


_latest: tuple[ViewingConditions | None, str, Model] = None, CAM16.id, _model(DEFAULT, CAM16.id)
