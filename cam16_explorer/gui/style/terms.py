"""The name of what an axis or a row shows."""

from cam16_explorer.analysis.slices.radius import RADII, UCS_RADIUS
from cam16_explorer.appearance.models import CORRELATES
from cam16_explorer.scene import STIMULUS


def name_of(symbol: str) -> str:
    """A correlate, M′, X, Y or Z with its name, such as "Chroma *C*"."""
    if symbol in STIMULUS:
        name = "Stimulus"
    elif symbol == UCS_RADIUS:
        name = RADII[symbol]
    else:
        name = CORRELATES[symbol].name
    return f"{name} *{symbol}*"
