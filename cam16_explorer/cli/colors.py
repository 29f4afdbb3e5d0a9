"""The commands that take their colors from the command line."""

from argparse import Namespace
from collections.abc import Callable
from dataclasses import replace

from cam16_explorer.analysis.match import matching_scene
from cam16_explorer.analysis.results import Results
from cam16_explorer.analysis.status import Kind
from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene
from cam16_explorer.text.colors import read_color
from cam16_explorer.text.conditions import with_arguments, with_model_arguments

from .output import emit, note


def forward(arguments: Namespace) -> int:
    scene = with_arguments(Scene(), arguments)
    return _report(arguments, arguments.colors, scene, scene, lambda read: read)


def inverse(arguments: Namespace) -> int:
    scene = with_arguments(Scene(), arguments)
    text = " ".join(arguments.correlates)
    try:
        is_appearance = read_color(text, scene.model).color.space != "XYZ"
    except InputError as error:
        raise InputError(f"{error} An example: J=50 C=40 h=270") from None
    if not is_appearance:
        raise InputError("inverse takes an appearance, such as J=50 C=40 h=270.")
    return _report(arguments, [text], scene, scene, lambda read: read)


def match(arguments: Namespace) -> int:
    source, target = (
        with_model_arguments(Scene(conditions=ViewingConditions.preset(name)), arguments)
        for name in (arguments.source, arguments.target)
    )

    def matched(read: Scene) -> Scene | str:
        try:
            return matching_scene(read, target, arguments.hold)
        except InputError:
            return "outside the model: the color has no appearance to match"

    return _report(arguments, arguments.colors, source, target, matched)


def _report(
    arguments: Namespace,
    texts: list[str],
    source: Scene,
    target: Scene,
    work: Callable[[Scene], Scene | str],
) -> int:
    """One bad color among several costs only its own row."""
    rows: list[tuple[str, Scene | str]] = []
    errors = []
    for text in texts:
        try:
            reading = read_color(text, source.model)
        except InputError as error:
            errors.append(str(error))
            rows.append((text, f"not read: {error}"))
            continue
        if reading.caveat:
            note(f"{text}: {reading.note}")
        rows.append((text, work(replace(source, color=reading.color))))
    if len(errors) == len(texts):
        raise InputError(" ".join(errors))
    results = Results.of_scenes(target, rows)
    emit(results, arguments)
    for text, kind, status in zip(texts, results.kinds, results.statuses(), strict=True):
        if kind == Kind.OUTSIDE_MODEL:
            note(f"{text}: {status}")
    return int(results.failures > 0)
