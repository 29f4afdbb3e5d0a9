"""The two themes. Every color in them is a neutral gray: tinted chrome would bias the eye."""

from dataclasses import dataclass, replace
from functools import cache, lru_cache
from string import Template

import fontpkg_inter
from PySide6.QtGui import QColor, QFont, QFontDatabase, QFontMetricsF, QPalette
from PySide6.QtWidgets import QApplication, QWidget

from cam16_explorer.assets import asset


@dataclass(frozen=True)
class Theme:
    chrome: str  # the bars and side panels
    ground: str  # behind the cards
    card: str
    field: str
    hover: str
    rule: str
    grid: str
    faint: str
    muted: str
    text: str
    scale: float = 1.0  # above 1 on the stage

    def px(self, size: float) -> int:
        return round(size * self.scale)

    @property
    def smallest_type(self) -> int:
        """In pixels. On a stage of 1280×720 it is 22, which a back row can read."""
        return self.px(11 if self.scale > 1 else 9.5)

    def type_px(self, size: float) -> int:
        return max(self.px(size), self.smallest_type)


THEMES = {
    "dark": Theme(
        chrome="#2b2b2b",
        ground="#242424",
        card="#1b1b1b",
        field="#3a3a3a",
        hover="#484848",
        rule="#404040",
        grid="#383838",
        faint="#6c6c6c",
        muted="#a8a8a8",
        text="#f0f0f0",
    ),
    "light": Theme(
        chrome="#f2f2f2",
        ground="#ececec",
        card="#ffffff",
        field="#dcdcdc",
        hover="#cecece",
        rule="#cccccc",
        grid="#e2e2e2",
        faint="#9a9a9a",
        muted="#5c5c5c",
        text="#161616",
    ),
}

_INTER_WIDTH = 935  # in pixels, of "Adapting luminance" set in Inter at 100 pixels
_NOT_LOADED = -1
_current = THEMES["dark"]


def current() -> Theme:
    return _current


def px(size: float) -> int:
    """A size in pixels at normal scale, as whole pixels at the present scale."""
    return _current.px(size)


@cache
def _family() -> QFont:
    # Given only a file's name, Qt on Linux finds no weight in it but the regular one.
    files = sorted(fontpkg_inter.ROOT.rglob("*.ttf"))
    ids = [QFontDatabase.addApplicationFontFromData(file.read_bytes()) for file in files]
    typeface = QFont()
    system = QFontDatabase.systemFont(QFontDatabase.SystemFont.GeneralFont).family()
    typeface.setFamilies(["Inter", system])
    if _NOT_LOADED not in ids:
        return typeface
    # A school's computer may forbid a program its own fonts. The layout is drawn for Inter, so a
    # much wider stand-in, such as DejaVu Sans, is then narrowed to fit.
    typeface.setPixelSize(100)
    widening = QFontMetricsF(typeface).horizontalAdvance("Adapting luminance") / _INTER_WIDTH
    if widening > 1.03:
        typeface.setStretch(round(100 / widening))
    return typeface


@lru_cache(maxsize=256)
def font(pixels: int, bold: bool = False, italic: bool = False) -> QFont:
    typeface = QFont(_family())
    typeface.setPixelSize(pixels)
    typeface.setWeight(QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
    typeface.setItalic(italic)
    typeface.setFeature(QFont.Tag("tnum"), 1)  # Digits of one width keep still in a drag.
    # Hinted advances would not scale with an export, and subpixel smoothing tints gray text.
    typeface.setHintingPreference(QFont.HintingPreference.PreferVerticalHinting)
    typeface.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    return typeface


def apply(window: QWidget, name: str, scale: float = 1.0) -> None:
    """Make the named theme the current one, and restyle the window with it."""
    global _current
    _current = replace(THEMES[name], scale=scale)
    QApplication.setPalette(_palette(_current))
    QApplication.setFont(font(px(13)))
    window.setStyleSheet(_style_sheet(_current))


def _palette(theme: Theme) -> QPalette:
    Role = QPalette.ColorRole
    colors = {
        Role.WindowText: theme.text,
        Role.Text: theme.text,
        Role.ButtonText: theme.text,
        Role.ToolTipText: theme.text,
        Role.Link: theme.text,
        Role.Highlight: theme.text,
        Role.Accent: theme.text,
        Role.Base: theme.card,
        Role.AlternateBase: theme.card,
        Role.HighlightedText: theme.card,
        Role.ToolTipBase: theme.card,
        Role.PlaceholderText: theme.muted,
    }
    palette = QPalette(QColor(theme.field), QColor(theme.chrome))
    for role, color in colors.items():
        palette.setColor(role, QColor(color))
    for role in (Role.WindowText, Role.Text, Role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(theme.faint))
    return palette


def _style_sheet(theme: Theme) -> str:
    """The style sheet, with colors such as $card and scaled sizes such as $px12 filled in."""
    sizes = {f"px{size}": f"{theme.px(size)}px" for size in range(1, 40)}
    template = Template(asset("style.qss").read_text(encoding="utf-8"))
    return template.substitute(vars(theme) | sizes)
