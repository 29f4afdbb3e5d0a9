"""Write colors as CSS: variables, a Tailwind theme, light and dark themes, and a gradient."""

from collections.abc import Iterator

from cam16_explorer.analysis.design.themes import Theme
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.palette import Palette
from cam16_explorer.colorimetry.rgb import SRGB
from cam16_explorer.text.palette_colors import HEX, css_color

from .listing import Listing, identifier, unique


def write_css(listing: Listing) -> Iterator[str]:
    return _block(listing, ":root", prefix="")


def write_tailwind(listing: Listing) -> Iterator[str]:
    """For Tailwind 4, where the variable --color-brand-500 makes classes such as bg-brand-500."""
    return _block(listing, "@theme", prefix="color-")


def _block(listing: Listing, selector: str, prefix: str) -> Iterator[str]:
    yield f"/* {listing.caption.replace('*/', '* /')} */\n{selector} {{\n"
    counts: dict[str, int] = {}
    for entry in listing.entries:
        name = unique(prefix + identifier(entry.name).removeprefix(prefix), counts)
        line = f"  --{name}: {css_color(entry.XYZ, listing.notation, entry.alpha)};"
        if listing.notation == HEX and not SRGB.contains(entry.XYZ):
            line += f" /* the nearest to {css_color(entry.XYZ)} */"
        yield line + "\n"
    yield "}\n"


def themes_css(palette: Palette, light: Theme, dark: Theme) -> str:
    def variables(theme: Theme, indent: str) -> str:
        roles = {"ground": theme.ground, "text": theme.text, "on-accent": theme.ground}
        for row, accent in zip(palette.rows, theme.accents, strict=True):
            roles[f"accent-{identifier(row.name)}"] = accent
        lines = []
        for role, choice in roles.items():
            remark = f" /* {identifier(choice.name)} */" if choice.name else ""
            lines.append(f"{indent}--{role}: {choice.code};{remark}\n")
        return "".join(lines)

    return (
        f":root {{\n  color-scheme: light dark;\n{variables(light, '  ')}}}\n"
        f"@media (prefers-color-scheme: dark) {{\n  :root {{\n{variables(dark, '    ')}  }}\n}}\n"
    )


def gradient_css(stops: Array) -> str:
    """A browser spaces the stops (n, 3) evenly."""
    return f"linear-gradient(to right, {', '.join(css_color(XYZ) for XYZ in stops)})"
