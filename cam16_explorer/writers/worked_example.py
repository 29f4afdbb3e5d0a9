"""The Steps tab's calculation, as Markdown or LaTeX."""

import math
import re

from cam16_explorer.analysis.steps import Step, worked_steps
from cam16_explorer.scene import Scene
from cam16_explorer.text.conditions import caption
from cam16_explorer.text.notations import color_as_held
from cam16_explorer.text.numbers import brief

_SYMBOL = re.compile(r"\*([^*\s]+)\*|\b([A-Z]_\w+)")


def _symbol(symbol: str) -> str:
    symbol = symbol.replace("′", "'").replace("α", r"\alpha").replace("γ", r"\gamma")
    return re.sub(r"_(\w+)", r"_{\1}", symbol)


def _prose(text: str) -> str:
    return _SYMBOL.sub(lambda match: f"${_symbol(match[1] or match[2])}$", text)


def _numbers(step: Step) -> str:
    return ", ".join(
        f"${_symbol(symbol)} = "
        + re.sub(r"e\+?(-?)0*(\d+)", r" \\times 10^{\1\2}", brief(v, 6))
        + "$"
        for symbol, v in step.values.items()
        if math.isfinite(v)
    )


def _blocks(scene: Scene, heading: str, equation: str) -> list[str]:
    color = color_as_held(scene, lambda value: brief(value, 6))
    blocks = [_prose(f"Color {color}. {caption(scene.model)}.")]
    blocks.append(r"A bold $\mathbf{R}$ stands for $R$, $G$ and $B$ alike.")
    for number, step in enumerate(worked_steps(scene)[0], 1):
        blocks += [heading.replace("@", f"{number}. {step.title}"), _prose(step.meaning)]
        blocks += [equation.replace("@", latex) for latex in step.equations]
        blocks.append(_numbers(step))
        if step.failure:
            return [*blocks, f"The color is outside the model: {step.failure}."]
    return blocks


def as_markdown(scene: Scene) -> str:
    blocks = _blocks(scene, "## @", "$$@$$")
    return "\n\n".join([f"# A worked example of {scene.model.name}", *blocks]) + "\n"


def as_latex(scene: Scene) -> str:
    blocks = _blocks(scene, r"\subsection*{@}", r"\[ @ \]")
    title = f"% Needs the amsmath package.\n\\section*{{A worked example of {scene.model.name}}}"
    text = "\n\n".join([title, *blocks]) + "\n"
    return text.replace("#", r"\#").replace("²", "$^2$").replace("°", r"$^\circ$")
