"""The Steps tab's calculation, as Markdown or LaTeX."""

import re
from typing import NamedTuple

from cam16_explorer.analysis.steps import notation_note, worked_steps
from cam16_explorer.appearance.correlates import NO_HUE
from cam16_explorer.scene import Scene
from cam16_explorer.text.conditions import caption
from cam16_explorer.text.notations import color_as_held
from cam16_explorer.text.numbers import MISSING, brief
from cam16_explorer.text.steps import Working, workings

_SYMBOL = re.compile(r"(Δ?)\*([^*\s]+)\*|\b([A-Z]_\w+)")  # *J*, Δ*E* or L_A, within a sentence
_EXPONENT = re.compile(r"e\+?(-?)0*(\d+)")  # the sign and the digits of e-05
_IN_LATEX = str.maketrans({"′": "'", "α": r"\alpha", "γ": r"\gamma", "Δ": r"\Delta "})


class _Markup(NamedTuple):
    """How a language writes each kind of paragraph, with @ for the content."""

    heading: str
    subheading: str
    equation: str


_MARKDOWN = _Markup(heading="## @", subheading="### @", equation="$$\n@\n$$")
_LATEX = _Markup(heading=r"\subsection*{@}", subheading=r"\subsubsection*{@}", equation=r"\[ @ \]")


def _symbol(symbol: str) -> str:
    """A symbol in LaTeX: "L_A" gives "L_{A}"."""
    return re.sub(r"_(\w+)", r"_{\1}", symbol.translate(_IN_LATEX))


def _prose(text: str) -> str:
    """The sentence with its symbols set as mathematics."""

    def as_mathematics(match: re.Match[str]) -> str:
        without_asterisks = "".join(match.groups(default=""))
        return f"${_symbol(without_asterisks)}$"

    return _SYMBOL.sub(as_mathematics, text)


def _formula(symbol: str, number: str) -> str:
    if number == NO_HUE:
        return f"${_symbol(symbol)}$: {NO_HUE}"
    number = _EXPONENT.sub(r" \\times 10^{\1\2}", number)
    return f"${_symbol(symbol)} = {number}$"


def _working(working: Working, markup: _Markup) -> list[str]:
    """A paragraph for each equation, and one for the results."""
    blocks = [markup.equation.replace("@", latex) for latex in working.equations]
    formulas = [_formula(symbol, n) for symbol, n in working.numbers.items() if n != MISSING]
    if formulas:
        blocks.append(", ".join(formulas))
    return blocks


def _blocks(scene: Scene, textbook: bool, markup: _Markup) -> list[str]:
    """The example's paragraphs."""
    color = color_as_held(scene, lambda value: brief(value, 6))
    blocks = [_prose(f"Color {color}. {caption(scene.model, scene.is_surface)}.")]
    blocks.append(_prose(notation_note(scene.model)))
    for number, step in enumerate(worked_steps(scene), 1):
        blocks.append(markup.heading.replace("@", f"{number}. {step.title}"))
        blocks.append(_prose(step.meaning))
        blocks += [markup.equation.replace("@", latex) for latex in step.constants]
        shared, streamlined, published = workings(step, scene.shows_hue, textbook)
        blocks += _working(shared, markup)
        if published.equations:
            for name, form in (("Streamlined", streamlined), ("Textbook", published)):
                blocks.append(markup.subheading.replace("@", name))
                blocks += _working(form, markup)
        if step.failure:
            blocks.append(f"The color is outside the model: {step.failure}.")
            break
    return blocks


def as_markdown(scene: Scene, textbook: bool = False) -> str:
    """With `textbook`, each step that was published in another form is given in both."""
    blocks = _blocks(scene, textbook, _MARKDOWN)
    return "\n\n".join([f"# A worked example of {scene.model.name}", *blocks]) + "\n"


def as_latex(scene: Scene, textbook: bool = False) -> str:
    blocks = _blocks(scene, textbook, _LATEX)
    title = f"% Needs the amsmath package.\n\\section*{{A worked example of {scene.model.name}}}"
    text = "\n\n".join([title, *blocks]) + "\n"
    return text.replace("#", r"\#").replace("²", "$^2$").replace("°", r"$^\circ$")
