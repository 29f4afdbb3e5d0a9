"""Export the samples or the palette, and save edited samples back into their own file.

The writers are imported where they are used, since the window's start needs none of them.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from cam16_explorer import files
from cam16_explorer.analysis.results import Results
from cam16_explorer.colorimetry.original import Original
from cam16_explorer.errors import InputError
from cam16_explorer.gui.dialogs.files import ask_to_save
from cam16_explorer.gui.state.autosave import Autosave
from cam16_explorer.gui.state.store import Store
from cam16_explorer.progress import Report
from cam16_explorer.scene import Scene
from cam16_explorer.text.palette_colors import EXACT, OKLCH

from .saving import Saver

_SPACES = {"ucs": "J′", "lab": "L*"}  # An export adds each if the table shows this column of it.
_COPY_IS_KEPT = "What it holds now is kept in a copy beside it."


class ColorExporter(QObject):
    def __init__(self, window: QWidget, store: Store, autosave: Autosave, saver: Saver) -> None:
        super().__init__(window)
        self._window = window
        self._store = store
        self._autosave = autosave
        self._saver = saver
        # What was last saved back, from which file and to where. Saving over that needs no copy.
        self._last_saved: tuple[Original, Path, bytes] | None = None

    def export_samples(self, matched: bool = False) -> None:
        """Export the samples as they are, or `matched` from the reference's conditions to these."""
        from cam16_explorer.writers.registry import WRITERS, fitted_to, format_for

        self._saver.require_idle()
        scene, view = self._store.scene, self._store.view
        if not scene.samples:
            raise InputError("There are no samples to export. Add some on the Samples tab.")
        results = _matched(scene, view.match) if matched else Results.of_samples(scene)
        kinds = {writer.suffix: writer.name for writer in WRITERS.values()}
        stem = "samples-matched" if matched else "samples"
        path = ask_to_save(self._window, "Export the samples", stem, kinds)
        if path is None:
            return
        key = format_for(path) or "csv"
        is_own_format = self._is_own_format(path, key)
        remarks = []
        if matched:
            results, notes = fitted_to("css" if is_own_format else key, results)
            remarks = [f"Matched to these conditions, holding {view.match}.", *notes]
        if is_own_format:
            self._rewrite(path, results, remarks)
        else:
            self._write_anew(path, key, self._as_shown(results, matched), remarks)

    def _as_shown(self, results: Results, matched: bool) -> Results:
        """The results with the further columns and the notation that the window shows."""
        from cam16_explorer.analysis.lamp_change import shows_inconstancy
        from cam16_explorer.writers.additions import with_inconstancy, with_spaces

        scene, view = self._store.scene, self._store.view
        if shows_inconstancy(scene) and not matched:
            results = with_inconstancy(results, scene)
        spaces = [space for space, column in _SPACES.items() if column in view.columns]
        notation = OKLCH if view.notation == OKLCH else EXACT
        return replace(with_spaces(results, spaces), has_groups=True, notation=notation)

    def export_differences(self) -> None:
        from cam16_explorer.analysis.pairs import Differences
        from cam16_explorer.writers.differences import differences_content
        from cam16_explorer.writers.registry import TABLE_FORMATS, WRITERS

        self._saver.require_idle()
        differences = Differences.of(self._store.scene)
        kinds = {WRITERS[key].suffix: WRITERS[key].name for key in TABLE_FORMATS}
        path = ask_to_save(self._window, "Export the differences", "differences", kinds)
        if path is None:
            return
        key = next(key for key in TABLE_FORMATS if WRITERS[key].suffix == path.suffix.lower())

        def write(report: Report) -> str:
            files.write_bytes(path, differences_content(differences, key))
            return ""

        self._saver.export_to(path, write)

    def _is_own_format(self, path: Path, key: str) -> bool:
        samples = self._store.scene.samples
        original = samples.data.original
        if original is None:
            return False
        has_same_suffix = path.suffix.lower() == Path(samples.title).suffix.lower()
        return path.name == samples.title or (key == original.format and has_same_suffix)

    def save_back(self) -> None:
        from cam16_explorer.writers.registry import WRITERS

        self._saver.require_idle()
        scene = self._store.scene
        title = scene.samples.title
        if scene.samples.data.original is None:
            raise InputError("Only samples from a style sheet, tokens, .gpl or .ase go back there.")
        known = (Path(name) for name in self._autosave.settings.recent_files)
        source = next((path for path in known if path.name == title), Path(title))
        own_suffix = WRITERS[scene.samples.data.original.format].suffix
        kinds = {source.suffix.lower() or own_suffix: "The file's own format"}
        stem = str(source.parent / source.stem)
        path = ask_to_save(self._window, "Save the samples into their file", stem, kinds)
        if path is not None:
            self._rewrite(path, Results.of_samples(scene), remarks=[])

    def _rewrite(self, path: Path, results: Results, remarks: list[str]) -> None:
        from cam16_explorer.documents.rewriting.rewrite import rewritten

        samples = self._store.scene.samples
        content, losses = rewritten(samples, results.display_XYZ, results.model)
        original = samples.data.original
        assert original is not None
        is_users_file = self._autosave.was_opened(path) or path.name == samples.title
        on_disk = files.read_bytes(path) if is_users_file and path.is_file() else None
        needs_copy = on_disk is not None and (original, path, on_disk) != self._last_saved
        if needs_copy and on_disk != original.content:
            losses.append(f"{path.name} is not the file as it was opened. {_COPY_IS_KEPT}")

        def work(report: Report) -> str:
            kept = [files.keep_original(path)] if needs_copy else []
            files.write_bytes(path, content)
            self._last_saved = (original, path, content)
            return " ".join([f"Saved {path.name}.", *kept, *remarks])

        self._after_consent(path, losses, partial(self._saver.export, work))

    def _write_anew(self, path: Path, key: str, results: Results, remarks: list[str]) -> None:
        from cam16_explorer.writers.registry import WRITERS, alpha_losses, color_losses

        losses = alpha_losses(key, results)
        original = self._store.scene.samples.data.original
        if original is not None and original.aliases:
            losses.append("Aliases become plain colors. “Save back…” would keep them.")
        losses += self._losses_of_replacing(path)

        def write(report: Report) -> str:
            WRITERS[key].save(results, path, report)
            notes = color_losses(key, results.display_XYZ, results.notation)
            return " ".join([*remarks, *notes])

        self._after_consent(path, losses, partial(self._saver.export_to, path, write))

    def _losses_of_replacing(self, path: Path) -> list[str]:
        if not self._autosave.was_opened(path):
            return []
        return [f"{path.name} will be written anew, without what else it holds. {_COPY_IS_KEPT}"]

    def _after_consent(self, path: Path, losses: Sequence[str], go_on: Callable[[], None]) -> None:
        """Call `go_on` at once if nothing is lost, and otherwise when the user agrees."""
        from cam16_explorer.gui.dialogs.losses import LossesDialog

        if not losses:
            go_on()
            return
        lead = f"{path.name} cannot keep everything. Nothing is written yet."
        dialog = LossesDialog(self._window, lead, losses, "Save")
        dialog.accepted.connect(go_on)
        dialog.open()

    def export_palette(self) -> None:
        from cam16_explorer.gui.dialogs.palette_export import PaletteExportDialog, offers_samples
        from cam16_explorer.text.new_rows import with_a_palette

        scene = self._store.scene
        palette = with_a_palette(scene).palette
        if not palette.rows and not offers_samples(scene):
            raise InputError("There is no palette to export. Add a color on the Design tab.")
        PaletteExportDialog(self._window, self._store, palette, self._save_palette).open()

    def _save_palette(self, path: Path, content: bytes) -> None:
        def write(report: Report) -> str:
            files.write_bytes(path, content)
            return ""

        self._saver.require_idle()
        losses = self._losses_of_replacing(path)
        self._after_consent(path, losses, partial(self._saver.export_to, path, write))


def _matched(scene: Scene, hold: str) -> Results:
    if scene.pinned is None:
        raise InputError(
            "Pin the conditions under which the samples look right, then set those to match them to."
        )
    results = Results.of_samples(replace(scene.pinned, samples=scene.samples))
    return results.matched(scene, hold)
