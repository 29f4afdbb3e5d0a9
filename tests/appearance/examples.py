"""Colors and viewing conditions for the tests of the models."""

from hypothesis import strategies as st

import cam16_explorer as cam
from cam16_explorer.colorimetry.rgb import sRGB_to_XYZ

BLUE = cam.parse_color("#3366cc")

conditions = st.builds(
    cam.ViewingConditions,
    white=st.sampled_from(["D65", "D50", "A", "FL11", "9000K", (98.88, 90, 32.03)]),
    L_A=st.floats(-3, 6).map(lambda power: 10**power),
    Y_b=st.floats(0.1, 200),
    surround=st.floats(0.525, 0.69),
    D=st.none() | st.floats(0, 1),
)
_channel = st.floats(0.02, 1.3)
colors = st.tuples(_channel, _channel, _channel).map(sRGB_to_XYZ)


def correlates(look, symbols="JQCMshH"):
    return [getattr(look, symbol) for symbol in symbols]


def by_symbol(look, symbols):
    return {symbol: getattr(look, symbol) for symbol in symbols}
