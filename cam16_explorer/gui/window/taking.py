"""Put the colors that were read into the scene: as its samples, after them, or as a second set."""

from dataclasses import dataclass, replace
from enum import Enum
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from cam16_explorer.analysis.design.rows import with_palette_added
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.errors import InputError
from cam16_explorer.gui.state.store import Store
from cam16_explorer.readers.base import Ambiguous, Choices, Imported
from cam16_explorer.readers.into_scene import with_imported
from cam16_explorer.readers.summary import Line, has_tinted_hex, second_summary, summary
from cam16_explorer.scene import Scene


class Purpose(Enum):
    """What a file's colors are opened for. The values are the titles of the file dialog."""

    REPLACE = "Open a scene, a palette, a table, a picture or a lesson"
    ADD = "Add the colors of a palette, a table or a scene"
    COMPARE = "Open a second set, to compare with the samples"


@dataclass(frozen=True)
class TableRequest:
    """The bytes of a file or a paste, and how to read them if they are a table of colors."""

    data: bytes
    title: str
    choices: Choices
    kept: frozenset[str] = frozenset()  # what flags have set, and the file may not change
    # A lone emission spectrum then becomes the lamp, and measurements on the Gamut tab a gamut.
    is_dropped: bool = False
    folder: Path | None = None  # of the file, where a lesson's pictures are
    purpose: Purpose = Purpose.REPLACE
    then: "TableRequest | None" = None  # what to open once this one is
    start: Scene | None = None  # the scene to open it in, if that is not the present one


@dataclass(frozen=True)
class TableReading:
    """What came of a request: its colors, or a question that the user must answer first."""

    request: TableRequest
    outcome: Imported | Ambiguous


class TakenTable(NamedTuple):
    request: TableRequest
    imported: Imported

    def to_correct(self, purpose: Purpose, then: TableRequest | None = None) -> TableReading:
        """A correction starts from the choices that the reader worked out."""
        request = replace(self.request, choices=self.imported.used, purpose=purpose, then=then)
        return TableReading(request, self.imported)

    def as_second(self, start: Scene | None = None) -> TableRequest:
        return replace(self.request, purpose=Purpose.COMPARE, is_dropped=False, start=start)


class Taker(QObject):
    samples_opened = Signal(object, object, bool)  # what came, its summary, and if it replaced any

    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self._store = store
        # Those of the sets that are open, kept so that they can be corrected.
        self._taken: list[TakenTable] = []
        self._before = Scene()  # what the last table replaced

    def reading_of(self, samples: Samples) -> TakenTable | None:
        own = (each for each in self._taken if each.imported.samples.data is samples.data)
        return next(own, None)

    def _remember(self, request: TableRequest, imported: Imported, beside: Samples) -> None:
        taken = TakenTable(replace(request, then=None, start=None), imported)
        other = self.reading_of(beside)
        self._taken = [taken] if other is None else [taken, other]

    def to_correct(self) -> TableReading | None:
        """The table of the set that is shown. A swap may have changed what each is for."""
        scene = self._store.scene
        first, second = self.reading_of(scene.samples), self.reading_of(scene.second)
        if scene.second and self._store.view.pairs:
            return None if second is None else second.to_correct(Purpose.COMPARE)
        if first is None:
            return None
        # The second set may have been read under the first one's white, so it is read again.
        then = None if second is None else second.as_second()
        return first.to_correct(Purpose.REPLACE, then)

    def take_table(self, request: TableRequest, imported: Imported) -> None:
        scene = request.start or self._store.scene
        if request.purpose is Purpose.COMPARE and scene.samples:
            self._take_second(scene, request, imported)
        elif request.purpose is Purpose.ADD and scene.samples:
            self._add(imported)
        else:
            self._replace(request, imported)

    def take_from_scene(self, other: Scene, purpose: Purpose) -> None:
        if purpose is Purpose.COMPARE:
            if not other.samples:
                raise InputError("The scene has no samples to compare.")
            self._compare(self._store.scene, other.samples)
            return
        if not (other.palette.rows or other.samples):
            raise InputError("The scene has no palette and no samples to add.")
        scene = with_palette_added(self._store.scene, other.palette)
        self._store.apply(replace(scene, samples=scene.samples.joined(other.samples)))
        self._store.set_view(tab="Design" if other.palette.rows else "Samples")

    def join_earlier(self) -> None:
        """Bring back the samples that the last file replaced, with the new ones after them."""
        scene, replaced = self._store.scene, self._before.samples
        try:
            joined = replaced.joined(scene.samples)
        except InputError as error:
            self._store.failed.emit(f"{error} Undo brings back {replaced.title}.")
            return
        self._store.apply(replace(scene, samples=joined))
        self._store.status_message.emit(f"{scene.samples.title} is added to {joined.title}.")

    def against_earlier(self) -> TableRequest | None:
        """The request for the last file as the second set of the samples that it replaced."""
        scene, before = self._store.scene, self._before
        taken = self.reading_of(scene.samples)
        if taken is None:
            return None
        first = scene.carried_to(before.conditions, before.is_surface)
        return taken.as_second(start=first.with_samples(before.samples))

    def _take_second(self, scene: Scene, request: TableRequest, imported: Imported) -> None:
        self._remember(request, imported, beside=scene.samples)
        self._compare(scene, imported.samples)
        self.samples_opened.emit(imported, second_summary(imported, scene), False)

    def _compare(self, scene: Scene, second: Samples) -> None:
        self._store.apply(scene.with_second(second))
        self._store.set_view(tab="Samples", pairs=True)

    def _replace(self, request: TableRequest, imported: Imported) -> None:
        before = self._before = self._store.scene
        scene = with_imported(before, imported, request.kept)
        remarks = []
        if imported.are_surfaces and not before.is_surface:
            scene = scene.carried_to(scene.conditions, is_surface=True)
            remarks.append("They are surfaces, so the current color is now a surface too.")
        elif imported.white is not None and not scene.is_surface and has_tinted_hex(scene):
            remarks.append(
                "As lights, they have the white's tint. For daylight colors, choose “a surface”."
            )
        if before.samples.is_edited:
            remarks.append("Your edited samples are one Undo away, and under Earlier scenes.")
        outcome, *details = summary(imported, request.kept, before.is_surface)
        lines = [outcome, *(Line("", remark) for remark in remarks), *details]
        imported = replace(imported, samples=scene.samples)  # Flags may have overruled its rows.
        self._remember(request, imported, beside=before.samples)
        self.samples_opened.emit(imported, lines, bool(before.samples))
        self._store.begin(scene)
        self._store.set_view(tab="Samples")

    def _add(self, imported: Imported) -> None:
        scene = self._store.scene
        joined = scene.samples.joined(imported.samples)
        # The file's own viewing conditions are not taken, so the summary must not say that they were.
        lines = summary(replace(imported, white=None, viewing={}), as_surfaces=scene.is_surface)
        self.samples_opened.emit(replace(imported, samples=joined, preview=None), lines, False)
        self._store.apply(replace(scene, samples=joined))
        self._store.set_view(tab="Samples")
