"""Export what the Image tab does to a picture: as a picture, or as a lookup table."""

from functools import partial

from PySide6.QtWidgets import QWidget

from cam16_explorer.analysis.maps import map_top
from cam16_explorer.analysis.pictures import Rendering
from cam16_explorer.gui.dialogs.files import ask_to_save
from cam16_explorer.gui.pictures.loading import picture_in
from cam16_explorer.gui.state.store import Store
from cam16_explorer.writers.cube import require_table_for, write_cube
from cam16_explorer.writers.picture_formats import PICTURE_FORMATS
from cam16_explorer.writers.pictures import write_picture

from .saving import Saver


def _rendering_in(store: Store) -> Rendering:
    return Rendering.of(store.scene, store.view.picture_as, store.view.match, store.view.fit)


def export_picture(window: QWidget, store: Store, saver: Saver) -> None:
    saver.require_idle()
    picture, rendering = picture_in(store.scene), _rendering_in(store)
    top = map_top(store.scene, rendering, picture) if rendering.is_map else 0
    kinds = {suffix: kind.name for suffix, kind in PICTURE_FORMATS.items()}
    path = ask_to_save(window, "Export the picture", f"picture-{rendering.mode}", kinds)
    if path is not None:
        saver.export_to(path, partial(write_picture, picture, rendering, top, path))


def export_lookup_table(window: QWidget, store: Store, saver: Saver) -> None:
    saver.require_idle()
    picture, rendering = picture_in(store.scene), _rendering_in(store)
    require_table_for(picture, rendering)
    path = ask_to_save(
        window, "Export the lookup table", rendering.mode, {".cube": "3D lookup table"}
    )
    if path is not None:
        saver.export_to(path, lambda _: write_cube(picture, rendering, path))
