"""The menus that bring in a gamut of the user's own, and those that choose which are outlined."""

from cam16_explorer.colorimetry.standard_gamuts import GAMUTS, OWN_IDS
from cam16_explorer.gui.state.store import Store

from .actions import SEPARATOR, Command, Menu
from .opening import Opener


def own_gamuts_menu(store: Store, opener: Opener) -> Menu:
    def remove() -> None:
        gamut = store.scene.gamut
        store.apply(store.scene.without_gamut(gamut))
        store.status_message.emit(f"Removed {gamut.name}. Undo brings it back.")

    def has_samples() -> bool:
        return bool(store.scene.samples)

    def is_own() -> bool:
        return store.scene.gamut.id in OWN_IDS

    entries = [
        Command("open-gamut", "From a &profile or measurements…", opener.ask_for_gamut),
        Command("type-gamut", "From &typed primaries…", opener.ask_for_primaries),
        Command(
            "samples-gamut", "From the &samples", opener.take_samples_as_gamut, enabled=has_samples
        ),
        SEPARATOR,
        Command("remove-gamut", "&Remove the chosen gamut", remove, enabled=is_own),
    ]
    return Menu("Add a &gamut", entries)


def outlines_menu(store: Store) -> Menu:
    entries = [_outline_command(store, key) for key in (*GAMUTS, *OWN_IDS)]
    return Menu("Gamut &outlines", entries)


def _outline_command(store: Store, key: str) -> Command:
    """The chosen gamut and sRGB are always shown."""

    def is_fixed() -> bool:
        return key in (store.scene.gamut.id, "srgb")

    def toggle() -> None:
        shown = store.view.outlines
        others = tuple(each for each in shown if each != key)
        store.set_view(outlines=others if key in shown else (*others, key))

    def name() -> str:
        gamut = store.scene.gamuts.get(key)
        return gamut.name.replace("&", "&&") if gamut else ""  # Qt would hide a single &.

    return Command(
        f"outlines.{key}",
        name,
        toggle,
        checked=lambda: is_fixed() or key in store.view.outlines,
        enabled=lambda: not is_fixed(),
    )
