"""Typeset LaTeX as SVG outlines."""

import warnings
from functools import lru_cache

from cam16_explorer.errors import InputError

from .numbers import quoted

SIZE = 48  # Large, because a renderer's size is in whole pixels.
_LONGEST = 400


@lru_cache(maxsize=128)
def as_svg(latex: str) -> str:
    """The equation as SVG in "currentColor", which the caller replaces with a color."""
    # It loads a font, which the window's start must not wait for, by a call that 3.11 deprecates.
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
        import ziamath

    ziamath.config.svg2 = False  # Qt cannot follow the <symbol> references of SVG 2.
    return str(ziamath.Latex(latex, size=SIZE, color="currentColor").svg())


def check_latex(latex: str) -> None:
    """Raise InputError for a user's equation that cannot be typeset."""
    if len(latex) > _LONGEST:
        raise InputError(f"An equation is limited to {_LONGEST} characters.")
    if not latex.isprintable():  # In double quotes, TOML has read the \f of \frac as one character.
        raise InputError(f"Write the equation {quoted(latex)} on one line, in single quotes.")
    if latex.count("{") - latex.count(r"\{") != latex.count("}") - latex.count(r"\}"):
        raise InputError(f"The equation {quoted(latex)} lacks a brace.")
    try:
        is_drawn = "<path" in as_svg(latex) and not _has_unknown_command(latex)
    except Exception:  # The typesetter's errors share no other class.
        is_drawn = False
    if not is_drawn:
        raise InputError(f"The equation {quoted(latex)} is not LaTeX that can be typeset.")


def _has_unknown_command(latex: str) -> bool:
    """The typesetter would print such a command as it is."""
    from ziamath.tex import tex2mml

    return "\\" in tex2mml(latex)
