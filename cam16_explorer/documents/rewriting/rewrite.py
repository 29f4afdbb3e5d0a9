"""Find what was done to the samples since they were read, and do the same to their file."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple

import numpy as np

from cam16_explorer import files
from cam16_explorer.analysis.nearest import nearest_colors
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.original import Original
from cam16_explorer.colorimetry.rgb import SRGB, encode
from cam16_explorer.colorimetry.sample_data import NOT_FROM_THE_FILE
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.errors import InputError
from cam16_explorer.readers.registry import read_colors
from cam16_explorer.text.numbers import counted, listed, quoted

from .editor import Editor, Impossible, NewColor, Splice, Statement
from .style_sheet import StyleSheetEditor
from .swatch_files import AseEditor, GplEditor
from .tokens import TokensEditor

_EDITORS: dict[str, type[Editor]] = {
    "css": StyleSheetEditor,
    "tokens": TokensEditor,
    "gpl": GplEditor,
    "ase": AseEditor,
}
_MOST_NAMED = 4


class Rewritten(NamedTuple):
    content: bytes
    losses: list[str]  # a sentence for each way in which the file is not what the samples are


def rewritten(samples: Samples, XYZ: Array, model: Model) -> Rewritten:
    """The samples' own file, with their names and order, and with these display colors (n, 3)."""
    assert samples.data.original is not None
    return _Rewriting(samples, samples.data.original, XYZ, model).result()


class _Rewriting:
    def __init__(self, samples: Samples, original: Original, XYZ: Array, model: Model) -> None:
        self._samples = samples
        self._model = model
        self._aliases = original.aliases
        imported = read_colors(original.content, samples.title, model)
        self._read = imported.samples
        entries = samples.entries.tolist()
        if max(entries, default=0) >= len(self._read):
            raise InputError("The samples do not fit the copy of their file. Open the file again.")
        self._rows = {entry: row for row, entry in enumerate(entries) if entry != NOT_FROM_THE_FILE}
        self._added_rows = [row for row, entry in enumerate(entries) if entry == NOT_FROM_THE_FILE]
        self._editor = _EDITORS[original.format](original.content, imported.places)
        self._problems: dict[str, list[str]] = defaultdict(list)  # names, by what is to be said

        self._XYZ = XYZ.copy()
        self._is_changed = np.ones(len(XYZ), dtype=bool)
        for entry, row in self._rows.items():
            if np.isnan(XYZ[row]).any():
                self._problems["Unchanged, having no such color"].append(samples.names[row])
                self._XYZ[row] = self._read.XYZ[entry]
            self._is_changed[row] = not _is_same(self._XYZ[row], self._read.XYZ[entry])
        if self._editor.holds_only_sRGB:
            outside = self._is_changed & ~SRGB.contains(self._XYZ)
            self._XYZ[outside] = nearest_colors(self._XYZ[outside])
            for row in np.flatnonzero(outside).tolist():
                self._problems["Brought into sRGB for this format"].append(samples.names[row])

    def result(self) -> Rewritten:
        editor = self._editor
        statements: dict[int, Statement] = {}
        for entry, place in editor.places.items():
            with suppress(Impossible):  # It is reported if there is an edit to make.
                statements[entry] = editor.statement(place)
        splices = self._removals() + self._changes(statements) + self._additions()
        text = editor.finished(_spliced(editor.text, splices))
        content = files.encode_again(text, editor.encoding)
        self._check(content)
        losses = [f"{what}: {_some_of(names)}." for what, names in self._problems.items()]
        return Rewritten(content, losses + editor.side_effects())

    @contextmanager
    def _attempt(self, failure: str, *names: str) -> Iterator[None]:
        try:
            yield
        except Impossible as reason:
            self._problems[f"{failure}, because {reason}"] += names

    def _writable_place(self, entry: int) -> Any:
        """Raises Impossible, with the reason, if the entry's statement cannot be edited."""
        self._statement_of(entry)
        return self._editor.places[entry]

    def _statement_of(self, entry: int) -> Statement:
        if entry not in self._editor.places:
            raise Impossible("the file states it in a way that is read here, but not written")
        return self._editor.statement(self._editor.places[entry])

    def _removals(self) -> list[Splice]:
        splices = []
        for entry in sorted(set(range(len(self._read))) - self._rows.keys()):
            with self._attempt("Not deleted", self._read.names[entry]):
                splices.append(self._editor.removal(self._statement_of(entry)))
        return splices

    def _changes(self, statements: dict[int, Statement]) -> list[Splice]:
        """The statements of each group take that group's places in the samples' order."""
        groups: dict[Hashable, list[int]] = defaultdict(list)
        texts = {}
        for entry in self._rows:
            texts[entry] = self._new_statement(entry, statements.get(entry))
            if entry in statements:
                groups[statements[entry].group].append(entry)
        splices = []
        order = {}
        for entries in groups.values():
            for entry, old_entry in zip(entries, sorted(entries), strict=True):
                start, stop, _ = statements[old_entry]
                splices.append(Splice(start, stop, texts[entry]))
                order[old_entry] = entry
        in_the_file = [order.get(entry, entry) for entry in sorted(self._rows)]
        for entry, there in zip(self._rows, in_the_file, strict=True):
            if entry != there:
                name = self._samples.names[self._rows[entry]]
                self._problems["Not moved out of their groups"].append(name)
        return splices

    def _new_statement(self, entry: int, statement: Statement | None) -> str:
        editor, row = self._editor, self._rows[entry]
        old_name, name = self._read.names[entry], self._samples.names[row]
        text = editor.text[statement.start : statement.stop] if statement else ""
        if self._needs_new_value(entry):
            with self._attempt("Not changed", name):
                place = self._writable_place(entry)
                alpha = float(self._samples.alpha[row])
                text = editor.recolored(place, text, self._XYZ[row], alpha)
                if entry in self._aliases:
                    self._problems["No longer an alias, but a color of its own"].append(name)
        if name != old_name:
            with self._attempt("Not renamed", old_name):
                text = editor.renamed(self._writable_place(entry), text, old_name, name)
        return text

    def _needs_new_value(self, entry: int) -> bool:
        """An alias needs none while it has the color of its target, whatever that has become."""
        row = self._rows[entry]
        target = self._aliases.get(entry)
        if target is not None and target not in self._rows:
            return True
        if target is not None and _is_same(self._XYZ[row], self._XYZ[self._rows[target]]):
            return False
        return bool(self._is_changed[row])

    def _additions(self) -> list[Splice]:
        names, alpha = self._samples.names, self._samples.alpha
        rows = [row for row in self._added_rows if np.isfinite(self._XYZ[row]).all()]
        colors = [NewColor(names[row], self._XYZ[row], float(alpha[row])) for row in rows]
        if colors:
            with self._attempt("Not added", *(color.name for color in colors)):
                return self._editor.additions(colors)
        return []

    def _check(self, content: bytes) -> None:
        """Read the new file, and name each sample whose color it does not have."""
        try:
            written = read_colors(content, self._samples.title, self._model).samples
        except InputError:
            raise InputError(
                "These edits would leave a file that cannot be read. Export to another format."
            ) from None
        wanted, found = _levels(self._XYZ, self._samples.alpha), _levels(written.XYZ, written.alpha)
        unclaimed = Counter(map(tuple, found.round().tolist()))
        reported = {name for names in self._problems.values() for name in names}
        for name, levels in zip(self._samples.names, wanted, strict=True):
            rounded = tuple(levels.round().tolist())
            unclaimed[rounded] -= 1
            if unclaimed[rounded] >= 0 or name in reported:
                continue
            rest = [other for other, count in unclaimed.items() if count > 0]
            distances = np.abs(np.reshape(rest, (-1, 4)) - levels).max(axis=1)
            has_rounded_the_other_way = (distances < 0.6).any()
            if not has_rounded_the_other_way:
                self._problems["Different in the file from what is shown here"].append(name)


def _is_same(first: Array, second: Array) -> bool:
    return bool(np.abs(first - second).max() < 1e-6)


def _levels(XYZ: Array, alpha: Array) -> Array:
    """Red, green, blue and alpha (n, 4) from 0 to 255, and beyond that outside sRGB."""
    return np.column_stack([255 * encode(SRGB.linear(XYZ)), 255 * alpha])


def _spliced(text: str, splices: list[Splice]) -> str:
    """An insertion that falls within a removal comes after it."""
    pieces = []
    position = 0
    for start, stop, new in sorted(splices, key=lambda splice: (splice.start, splice.stop)):
        pieces += [text[position:start], new]
        position = max(position, stop)
    return "".join(pieces) + text[position:]


def _some_of(names: Sequence[str]) -> str:
    shown = [quoted(name) for name in names[:_MOST_NAMED]]
    if len(names) > _MOST_NAMED:
        shown.append(counted(len(names) - _MOST_NAMED, "other"))
    return listed(shown)
