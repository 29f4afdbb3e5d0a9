import pytest

from cam16_explorer.analysis.bounds import Span
from cam16_explorer.analysis.ramps import tracks
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.scene import Scene


@pytest.mark.parametrize("model_id", MODELS)
@pytest.mark.parametrize("huge", [1e300, -1e300])
def test_the_hue_track_of_an_impossible_color_is_thin_all_along(model_id, huge):
    for lightness, chroma, hue in MODELS[model_id].routes():
        scene = Scene(model_id=model_id).with_correlates(**{lightness: huge, chroma: 1, hue: 30})
        outer_row_alpha = tracks(scene, [Span(0, 100)] * 3)[2, 0, :, 3]
        assert not outer_row_alpha.any(), scene.route
