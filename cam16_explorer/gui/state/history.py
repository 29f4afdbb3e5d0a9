"""The steps that Undo and Redo lead to, within a limit in bytes."""

from collections import deque
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple, Self

from cam16_explorer.scene import Scene

MAX_BYTES = 256_000_000  # beyond the present scene
_BYTES_OF_A_SCENE = 3000  # with its color, conditions and reference, but without any spectrum
_BYTES_OF_A_FLOAT = 32  # in a tuple
_BYTES_OF_A_REFERENCE = 8


@dataclass(eq=False)
class Document:
    """What Save writes to. Opening a scene begins another, and undoing that brings this one back."""

    path: Path | None = None


class Step(NamedTuple):
    scene: Scene
    document: Document


@dataclass
class History:
    # Each earlier step, with the bytes that would be freed if it were the oldest and went.
    _past: deque[tuple[Step, int]] = field(default_factory=deque)
    _future: list[Step] = field(default_factory=list)
    _bytes: int = 0

    @property
    def previous(self) -> Step | None:
        return self._past[-1][0] if self._past else None

    @property
    def can_redo(self) -> bool:
        return bool(self._future)

    def copy(self) -> Self:
        return replace(self, _past=self._past.copy(), _future=self._future.copy())

    def record(self, step: Step, following: Step) -> None:
        """Keep a step that the user has left by a new action."""
        self._future.clear()
        self._push(step, following)

    def undo(self, present: Step) -> Step:
        step, size = self._past.pop()
        self._bytes -= size
        self._future.append(_without_caches(present))
        return step

    def redo(self, present: Step) -> Step:
        step = self._future.pop()
        self._push(present, step)
        return step

    def _push(self, step: Step, following: Step) -> None:
        size = _unshared_bytes(step.scene, following.scene)
        self._past.append((_without_caches(step), size))
        self._bytes += size
        while self._bytes > MAX_BYTES:
            _, oldest_size = self._past.popleft()
            self._bytes -= oldest_size


def _without_caches(step: Step) -> Step:
    """A copy of a scene drops the derived values that it has cached."""
    return Step(replace(step.scene), step.document)


def _unshared_bytes(scene: Scene, following: Scene) -> int:
    """About how much memory a scene holds that the next one does not."""
    size = _BYTES_OF_A_SCENE
    samples = scene.samples
    if samples is not following.samples:
        size += _BYTES_OF_A_REFERENCE * samples.edit_count
    for row in scene.palette.rows:
        if row not in following.palette.rows:
            size += 6 * _BYTES_OF_A_FLOAT * len(row.grown)
    if samples.data is not following.samples.data:
        size += samples.data.nbytes + sum(ids.nbytes for ids in samples.deletions)
    if scene.second.data is not following.second.data:
        size += scene.second.data.nbytes
    spectrum = scene.color.spectrum
    if spectrum is not None and spectrum is not following.color.spectrum:
        size += 2 * _BYTES_OF_A_FLOAT * len(spectrum.values)
    lamp = scene.white.lamp
    if lamp is not None and lamp is not following.white.lamp:
        size += lamp.wavelengths.nbytes + lamp.power.nbytes
    return size
