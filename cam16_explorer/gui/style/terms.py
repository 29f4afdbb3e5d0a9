"""The correlates' names, and what each means in one sentence."""

CORRELATES = {
    "J": ("Lightness", "How light the color looks beside the white: 0 is black and 100 is white."),
    "Q": (
        "Brightness",
        "How much light the color seems to give off; it rises with the light level.",
    ),
    "C": ("Chroma", "How colorful the color looks beside the brightness of the white; 0 is gray."),
    "M": ("Colorfulness", "How much hue the color seems to have; it rises with the light level."),
    "s": ("Saturation", "How colorful the color looks for its own brightness."),
    "h": ("Hue angle", "The hue in degrees: red is near 20, yellow 90, green 164 and blue 238."),
    "H": (
        "Hue quadrature",
        "The hue on a scale where red is 0, yellow 100, green 200 and blue 300.",
    ),
}


def name_of(symbol: str) -> str:
    """Such as "Chroma *C*"."""
    others = {"M′": "UCS colorfulness", "X": "Stimulus", "Y": "Stimulus", "Z": "Stimulus"}
    return f"{others.get(symbol) or CORRELATES[symbol][0]} *{symbol}*"
