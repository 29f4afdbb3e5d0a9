"""Read what a step shows."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from cam16_explorer.analysis.experiment import MOST_TRIALS, Trial
from cam16_explorer.analysis.knobs import KNOBS
from cam16_explorer.analysis.steps import worked_steps
from cam16_explorer.analysis.sweep import FAMILIES, SUBJECTS, VARIABLES, sweep
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.colorimetry.arrays import Triple, as_triple
from cam16_explorer.colorimetry.rgb import SRGB, screen_hex
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene
from cam16_explorer.text.latex import check_latex
from cam16_explorer.text.numbers import quoted

from . import exhibits
from .exhibits import PICTURE_MODES, TAB_FIGURES, Exhibit, Paint, Patch, Side
from .placeholders import XYZ_of_text, is_live
from .sliders import read_ends
from .tables import FLAG, LIST, NUMBER, TABLE, TEXT, Keys, Mistakes, list_of, one_of, within

EXHIBIT_KEYS: Keys = {"show": TEXT + TABLE, "patches": LIST}
_GRAY = "#777777"  # the ground of a patch that names none
_PATCH: Keys = {"color": TEXT + LIST, "on": TEXT, "label": TEXT, "answer": TEXT}
_SIDE: Keys = {"as": TEXT, "on": TEXT, "label": TEXT, "size": NUMBER}
_TRIAL: Keys = {"color": TEXT, "on": TEXT, "match_on": TEXT, "adjust": TEXT}


@dataclass
class ExhibitReader:
    """Reads the exhibit of one moment. Colors and steps are checked against its scene."""

    scene: Scene
    mistakes: Mistakes
    version: int

    def exhibit(self, table: dict[str, Any], otherwise: Exhibit | None) -> Exhibit | None:
        """What `show` and `patches` name. With neither, the exhibit stays as it was."""
        if "show" not in table and not table.get("patches"):
            return otherwise
        show = table.get("show", "patches")
        options = dict(show) if isinstance(show, dict) else {"kind": show}
        with self.mistakes.noted():
            kind = one_of("show", options.pop("kind", None), [*_KINDS, *TAB_FIGURES])
            if kind == "patches":
                options.setdefault("patches", table.get("patches", []))
            elif "patches" in table:
                raise InputError(f"A step shows one thing, so {kind} cannot have patches too.")
            if kind in TAB_FIGURES:
                self.mistakes.valid_entries(options, {"kind": TEXT})
                return exhibits.TabFigure(kind)
            read, keys = _KINDS[kind]
            return read(self, self.mistakes.valid_entries(options, {"kind": TEXT, **keys}))
        return otherwise

    def _fixed_color(self, text: str) -> Triple:
        XYZ = XYZ_of_text(text, self.scene)
        if not SRGB.contains(XYZ):
            raise InputError(f"The patch {quoted(text)} is outside sRGB, so it cannot be shown.")
        return as_triple(XYZ)

    def _paint(self, text: str) -> Paint:
        with self.mistakes.noted():
            return text if is_live(text) else self._fixed_color(text)
        return self._fixed_color(_GRAY)

    def patches(self, options: dict[str, Any]) -> Exhibit:
        if not options.get("patches"):
            raise InputError("patches is missing.")
        patches = []
        for entry in options["patches"]:
            table = self.mistakes.valid_entries(entry, _PATCH, required=["color"])
            texts = [_GRAY]
            with self.mistakes.noted():
                texts = list_of("color", table.get("color", _GRAY), str, most=12)
            patch = Patch(
                colors=tuple(self._paint(text) for text in texts),
                ground=self._paint(table.get("on", _GRAY)),
                label=table.get("label", ""),
                answer=table.get("answer", ""),
            )
            patches.append(patch)
        return exhibits.Patches(
            tuple(patches),
            size=within("size", options.get("size", exhibits.Patches.size), 0.05, 1),
            bridge=options.get("bridge", False),
            gap=options.get("gap", False),
            plain_labels=self.version == 1,
        )

    def curve(self, options: dict[str, Any]) -> Exhibit:
        against = one_of("against", options.get("against"), VARIABLES)
        ends = read_ends(KNOBS[against], options)
        subject = one_of("subject", options.get("subject", "color"), SUBJECTS)
        family = one_of("curves", options.get("curves", "one"), FAMILIES)
        models: tuple[str, ...] = ()
        if "models" in options:
            family = "models"
            named = list_of("models", options["models"], str, most=len(MODELS))
            models = tuple(one_of("models", model_id, MODELS) for model_id in named)
        offered = sweep(self.scene, against, ends, subject, family).symbols
        symbols = list_of("of", options.get("of", []), str, most=4)
        checked = tuple(one_of("of", symbol, offered) for symbol in symbols)
        return exhibits.Curve(checked, against, ends, subject, family, models)

    def spectrum(self, options: dict[str, Any]) -> Exhibit:
        return exhibits.Spectra(options.get("metamer", False))

    def chart(self, options: dict[str, Any]) -> Exhibit:
        return exhibits.Chart()

    def picture(self, options: dict[str, Any]) -> Exhibit:
        sides = []
        for entry in list_of("sides", options.get("sides", {}), dict, most=3):
            table = self.mistakes.valid_entries(entry, _SIDE)
            mode = one_of("as", table.get("as", "original"), PICTURE_MODES)
            ground = self._paint(table["on"]) if "on" in table else None
            size = within("size", table.get("size", Side().size), 0.05, 1)
            sides.append(Side(mode, ground, table.get("label", ""), size))
        return exhibits.Pictures(tuple(sides))

    def calculation(self, options: dict[str, Any]) -> Exhibit:
        steps = {step.id: step for step in worked_steps(self.scene)}
        step = steps[one_of("step", options.get("step"), steps)]
        lines = list_of("lines", options["lines"], int, most=8) if "lines" in options else []
        for line in lines:
            within("lines", line, 1, len(step.equations))
        values = list_of("values", options["values"], str, most=9) if "values" in options else []
        checked = tuple(one_of("values", symbol, step.values) for symbol in values)
        return exhibits.Calculation(step.id, tuple(lines) or None, checked or None)

    def equations(self, options: dict[str, Any]) -> Exhibit:
        lines = list_of("latex", options.get("latex", []), str, most=4)
        for latex in lines:
            with self.mistakes.noted():
                check_latex(latex)
        return exhibits.Equations(tuple(lines))

    def hues(self, options: dict[str, Any]) -> Exhibit:
        return exhibits.Hues(options.get("quadrature", False))

    def table(self, options: dict[str, Any]) -> Exhibit:
        rows = [
            tuple(list_of("a row", cells, str, most=4))
            for cells in list_of("rows", options.get("rows", []), list, most=9)
        ]
        if len(set(map(len, rows))) > 1:
            raise InputError("Each row of a table must have as many cells as the first.")
        return exhibits.Table(tuple(rows))

    def experiment(self, options: dict[str, Any]) -> Exhibit:
        trials = []
        for entry in list_of("trials", options.get("trials", []), dict, MOST_TRIALS):
            table = self.mistakes.valid_entries(entry, _TRIAL, required=["color", "on", "match_on"])
            table.setdefault("adjust", table.get("color", _GRAY))
            codes = []
            for key in ("color", "on", "adjust", "match_on"):  # in the order of a Trial
                with self.mistakes.noted():
                    codes.append(screen_hex(self._fixed_color(table.get(key, _GRAY))))
            if len(codes) == len(Trial._fields):
                trials.append(Trial(*codes))
        repeats = round(within("repeats", options.get("repeats", 1), 1, 10))
        return exhibits.Experiment(tuple(trials * repeats))


# For each kind of exhibit: how it is read, and the options that it takes.
_KINDS: dict[str, tuple[Callable[[ExhibitReader, dict[str, Any]], Exhibit], Keys]] = {
    "patches": (
        ExhibitReader.patches,
        {"patches": LIST, "size": NUMBER, "bridge": FLAG, "gap": FLAG},
    ),
    "curve": (
        ExhibitReader.curve,
        {
            "of": TEXT + LIST,
            "against": TEXT,
            "from": NUMBER,
            "to": NUMBER,
            "subject": TEXT,
            "curves": TEXT,
            "models": LIST,
        },
    ),
    "spectrum": (ExhibitReader.spectrum, {"metamer": FLAG}),
    "chart": (ExhibitReader.chart, {}),
    "picture": (ExhibitReader.picture, {"sides": LIST}),
    "calculation": (ExhibitReader.calculation, {"step": TEXT, "lines": LIST, "values": LIST}),
    "equations": (ExhibitReader.equations, {"latex": TEXT + LIST}),
    "hues": (ExhibitReader.hues, {"quadrature": FLAG}),
    "table": (ExhibitReader.table, {"rows": LIST}),
    "experiment": (ExhibitReader.experiment, {"trials": LIST, "repeats": NUMBER}),
}
