"""The current color as a line for a report, and as code that reproduces its numbers."""

from collections.abc import Iterable

from cam16_explorer.analysis.status import status_of
from cam16_explorer.appearance.correlates import NO_HUE, Group
from cam16_explorer.scene import Scene
from cam16_explorer.text import conditions
from cam16_explorer.text.notations import NOTATIONS, color_as_held, shown_composition
from cam16_explorer.text.numbers import exact, fixed


def with_conditions(scene: Scene) -> str:
    """One line with the stimulus, its correlates and its viewing conditions."""
    XYZ = " ".join(fixed(value, 4) for value in scene.XYZ)
    hex_code = NOTATIONS["hex"].shown(scene)
    stimulus = f"{hex_code}, XYZ {XYZ}" if hex_code.startswith("#") else f"XYZ {XYZ}"
    model = scene.model
    left_out = () if scene.shows_hue else model.symbols(Group.HUE)
    symbols = [symbol for symbol in model.symbols() if symbol not in left_out]
    parts = [f"{symbol} {fixed(scene.look[symbol])}" for symbol in symbols]
    if not scene.shows_hue:
        parts.append(NO_HUE)
    elif model.has("H") and scene.in_model:
        parts.append(shown_composition(scene))
    caption = conditions.caption(model, scene.is_surface)
    return f"{stimulus} ({status_of(scene).text}): {', '.join(parts)} [{caption}]"


def as_python(scene: Scene) -> str:
    lines = ["import cam16_explorer as cam", ""]
    stated = {name: repr(value) for name, value in conditions.to_json(scene.conditions).items()}
    if lamp := scene.white.lamp:
        spectrum = f"{_listed(lamp.wavelengths)}, {_listed(lamp.power)}"
        lines.append(f"lamp = cam.Lamp({spectrum}, observer={lamp.observer})")
        stated["white"] = "lamp"
    arguments = ", ".join(f"{name}={value}" for name, value in stated.items())
    lines.append(f"vc = cam.ViewingConditions({arguments})")
    lines.append(f"XYZ = {_stimulus_as_python(scene)}")
    lines += [f"look = cam.forward(XYZ, vc, model={scene.model_id!r})", "print(XYZ, look)"]
    return "\n".join(lines).replace("'", '"') + "\n"


def _stimulus_as_python(scene: Scene) -> str:
    if scene.holds_appearance:
        return f"cam.inverse(vc, {', '.join(_assignments(scene))}, model={scene.model_id!r})"
    spectrum = scene.color.spectrum
    if spectrum is not None and scene.has_measured_spectrum:
        measured = f"{_listed(spectrum.wavelengths)}, {_listed(spectrum.values)}"
        return f"cam.spectra_to_XYZ({measured}, vc)"
    if scene.is_surface and spectrum is None and scene.color.measured_under != scene.white:
        return f"cam.relight({_listed(scene.display_XYZ)}, vc)"
    return _listed(scene.XYZ)


def _listed(values: Iterable[float]) -> str:
    return f"[{', '.join(map(exact, values))}]"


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
