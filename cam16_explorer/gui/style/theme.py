"""The two themes. Every color in them is a neutral gray: tinted chrome would bias the eye."""

from dataclasses import dataclass, replace
from functools import lru_cache
from string import Template

from PySide6.QtGui import QColor, QFont, QFontDatabase, QFontMetricsF, QPalette
from PySide6.QtWidgets import QApplication, QBoxLayout, QWidget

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
    scale: float = 1.0  # above 1 in presentation mode
    terse: bool = False  # whether large type leaves room only for what a class needs to see

    def px(self, size: float) -> int:
        return round(size * self.scale)


THEMES = {
    "dark": Theme(
        *("#2b2b2b", "#242424", "#1b1b1b", "#3a3a3a", "#484848"),
        *("#404040", "#383838", "#6c6c6c", "#a8a8a8", "#f0f0f0"),
    ),
    "light": Theme(
        *("#f2f2f2", "#ececec", "#ffffff", "#dcdcdc", "#cecece"),
        *("#cccccc", "#e2e2e2", "#9a9a9a", "#5c5c5c", "#161616"),
    ),
}

_INTER_WIDTH = 935
_current = THEMES["dark"]


def current() -> Theme:
    return _current


def px(size: float) -> int:
    return _current.px(size)


@lru_cache(maxsize=256)
def font(pixels: int, bold: bool = False, italic: bool = False) -> QFont:
    made = QFont()
    system = QFontDatabase.systemFont(QFontDatabase.SystemFont.GeneralFont).family()
    made.setFamilies(["Inter", system])
    made.setPixelSize(100)
    # The layout is drawn for Inter. A much wider stand-in, such as DejaVu Sans, is narrowed to fit.
    widening = QFontMetricsF(made).horizontalAdvance("Adapting luminance") / _INTER_WIDTH
    if widening > 1.03:
        made.setStretch(round(100 / widening))
    made.setPixelSize(pixels)
    made.setWeight(QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
    made.setItalic(italic)
    made.setFeature(QFont.Tag("tnum"), 1)
    # Hinted advances would not scale with an export, and subpixel smoothing tints gray text.
    made.setHintingPreference(QFont.HintingPreference.PreferVerticalHinting)
    made.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    return made


def apply(window: QWidget, name: str, scale: float = 1.0, terse: bool = False) -> None:
    global _current
    theme = _current = replace(THEMES[name], scale=scale, terse=terse)
    palette, Role = QPalette(QColor(theme.field), QColor(theme.chrome)), QPalette.ColorRole
    for color, roles in (
        (theme.text, (Role.WindowText, Role.Text, Role.ButtonText, Role.ToolTipText, Role.Link)),
        (theme.text, (Role.Highlight, Role.Accent)),
        (theme.card, (Role.Base, Role.AlternateBase, Role.HighlightedText, Role.ToolTipBase)),
        (theme.muted, (Role.PlaceholderText,)),
    ):
        for role in roles:
            palette.setColor(role, QColor(color))
    for role in (Role.WindowText, Role.Text, Role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(theme.faint))
    QApplication.setPalette(palette)
    QApplication.setFont(font(theme.px(13)))
    sizes = {f"px{size}": f"{theme.px(size)}px" for size in range(1, 40)}
    sheet = Template(asset("style.qss").read_text(encoding="utf-8"))
    window.setStyleSheet(sheet.substitute(vars(theme) | sizes))
    for layout in window.findChildren(QBoxLayout):
        if layout.property("drawn") is None:  # The first time, they are as the code gave them.
            edge = layout.contentsMargins()
            drawn = [layout.spacing(), edge.left(), edge.top(), edge.right(), edge.bottom()]
            layout.setProperty("drawn", drawn)
        gap, *margins = (size if terse else theme.px(size) for size in layout.property("drawn"))
        layout.setSpacing(gap)
        layout.setContentsMargins(*margins)
