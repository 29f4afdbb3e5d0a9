"""What those fields of the view may be whose choices a tab's own calculations define."""

from collections.abc import Collection
from typing import Any

from cam16_explorer.analysis import solid
from cam16_explorer.analysis.chromaticity import DIAGRAMS
from cam16_explorer.analysis.design.contrast import LEVELS
from cam16_explorer.analysis.design.gradients import WAYS
from cam16_explorer.analysis.knobs import KNOBS
from cam16_explorer.analysis.observers import questions
from cam16_explorer.analysis.pictures import FITS, MODES
from cam16_explorer.analysis.sweep import FAMILIES, SUBJECTS, VARIABLES

TAB_CHOICES: dict[str, Collection[Any]] = {
    "sweep": VARIABLES,
    "sweep_of": SUBJECTS,
    "curves": FAMILIES,
    "picture_as": MODES,
    "fit": FITS,
    "sliders": KNOBS,
    "contrast": LEVELS,
    "gradient": WAYS,
    "solid_in": solid.SPACES,
    "solid_from": solid.VIEWS,
    "cut": solid.CUTS,
    "diagram": DIAGRAMS,
    "observers": questions.SHOWN,
}
