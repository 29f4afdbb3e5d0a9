"""The Steps tab's calculation, as Markdown or LaTeX."""

import math
import re

from cam16_explorer.analysis.steps import Step, notation_note, worked_steps
from cam16_explorer.scene import Scene
from cam16_explorer.text.conditions import caption
from cam16_explorer.text.notations import color_as_held
from cam16_explorer.text.numbers import brief

_SYMBOL = re.compile(r"\*([^*\s]+)\*|\b([A-Z]_\w+)")  # *J* or L_A, within a sentence
_EXPONENT = re.compile(r"e\+?(-?)0*(\d+)")  # the sign and the digits of e-05


def _symbol(symbol: str) -> str:
    """A symbol in LaTeX: "L_A" gives "L_{A}"."""
    symbol = symbol.replace("′", "'").replace("α", r"\alpha").replace("γ", r"\gamma")
    return re.sub(r"_(\w+)", r"_{\1}", symbol)


def _prose(text: str) -> str:
    """The sentence with its symbols set as mathematics."""
    return _SYMBOL.sub(lambda match: f"${_symbol(match[1] or match[2])}$", text)


def _numbers(step: Step) -> str:
    """The step's values as a list of LaTeX formulas."""
    formulas = []
    for symbol, value in step.values.items():
        if math.isfinite(value):
            number = _EXPONENT.sub(r" \\times 10^{\1\2}", brief(value, 6))
            formulas.append(f"${_symbol(symbol)} = {number}$")
    return ", ".join(formulas)


def _blocks(scene: Scene, heading: str, equation: str) -> list[str]:
    """The example's paragraphs. In the forms of a heading and an equation, @ is the content."""
    color = color_as_held(scene, lambda value: brief(value, 6))
    blocks = [_prose(f"Color {color}. {caption(scene.model, scene.is_surface)}.")]
    blocks.append(_prose(notation_note(scene.model)))
    for number, step in enumerate(worked_steps(scene), 1):
        blocks.append(heading.replace("@", f"{number}. {step.title}"))
        blocks.append(_prose(step.meaning))
        blocks += [equation.replace("@", latex) for latex in step.equations]
        blocks.append(_numbers(step))
        if step.failure:
            blocks.append(f"The color is outside the model: {step.failure}.")
            break
    return blocks


def as_markdown(scene: Scene) -> str:
    blocks = _blocks(scene, heading="## @", equation="$$@$$")
    return "\n\n".join([f"# A worked example of {scene.model.name}", *blocks]) + "\n"


def as_latex(scene: Scene) -> str:
    blocks = _blocks(scene, heading=r"\subsection*{@}", equation=r"\[ @ \]")
    title = f"% Needs the amsmath package.\n\\section*{{A worked example of {scene.model.name}}}"
    text = "\n\n".join([title, *blocks]) + "\n"
    return text.replace("#", r"\#").replace("²", "$^2$").replace("°", r"$^\circ$")
