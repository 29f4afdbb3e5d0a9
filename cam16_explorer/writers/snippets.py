"""The current color as a line for a report, and as code that reproduces its numbers."""

from cam16_explorer.analysis.status import status_of
from cam16_explorer.appearance.hue import composition
from cam16_explorer.scene import Scene
from cam16_explorer.text import conditions
from cam16_explorer.text.notations import NOTATIONS, color_as_held
from cam16_explorer.text.numbers import exact, fixed


def with_conditions(scene: Scene) -> str:
    """One line with the stimulus, its correlates and its viewing conditions."""
    XYZ = " ".join(fixed(value, 4) for value in scene.XYZ)
    hex_code = NOTATIONS["hex"].shown(scene)
    stimulus = f"{hex_code}, XYZ {XYZ}" if hex_code.startswith("#") else f"XYZ {XYZ}"
    look = ", ".join(f"{symbol} {fixed(scene.look[symbol])}" for symbol in scene.model.symbols())
    Hc = composition(scene.look["H"])
    if Hc:
        look += f", {Hc}"
    return f"{stimulus} ({status_of(scene).text}): {look} [{conditions.caption(scene.model)}]"


def as_python(scene: Scene) -> str:
    stated = conditions.to_json(scene.conditions)
    arguments = ", ".join(f"{name}={value!r}" for name, value in stated.items())
    lines = ["import cam16_explorer as cam", "", f"vc = cam.ViewingConditions({arguments})"]
    if scene.holds_appearance:
        triple = ", ".join(_assignments(scene))
        lines.append(f"XYZ = cam.inverse(vc, {triple}, model={scene.model_id!r})")
    else:
        lines.append(f"XYZ = [{', '.join(map(exact, scene.color.values))}]")
    lines += [f"look = cam.forward(XYZ, vc, model={scene.model_id!r})", "print(XYZ, look)"]
    return "\n".join(lines).replace("'", '"') + "\n"


def as_command(scene: Scene) -> str:
    if scene.holds_appearance:
        words = ["inverse", *_assignments(scene)]
    else:
        # Double quotes mean the same to every shell, Windows' included.
        words = ["forward", f'"{color_as_held(scene, exact)}"']
    return " ".join(["cam16", *words, *conditions.as_arguments(scene)])


def _assignments(scene: Scene) -> list[str]:
    """The held numbers with their symbols, such as "J=50"."""
    return [f"{symbol}={exact(value)}" for symbol, value in scene.color.by_symbol.items()]
