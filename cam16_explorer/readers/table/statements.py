"""What the titles above a table state, as the keywords that CGATS would have."""

import re

from .illuminants import NAME

_MAKER_OR_SCALE = "HunterLab, a maker or a scale"
_LABEL_END = r"""[ ]*+(?:name|angle|\[°\]|\(°\)|1(?!\d))?["' ]*+[:=,;\t|]["'\s,;]*?"""
_VALUE = r"""(?P<value>[^\s"',;][^"',;\t\n|]*+)"""


def _labeled(label: str) -> re.Pattern[str]:
    """The pattern of "Label: value", also where the two are cells."""
    return re.compile(rf"\b(?:{label}){_LABEL_END}(?<!\n){_VALUE}", re.IGNORECASE)


_ILLUMINANT = _labeled(
    r"illuminant(?: ?/ ?observer)?|lichtart|ill(?:um)?\.?(?: ?/ ?obs\.?)?|white ?point|reference white"
)
_OBSERVER = _labeled(r"(?<!/)(?<!/ )observer|beobachter")
_COLOR_SCALE = _labeled(r"colou?r ?(?:scale|space|system|model|profile)")
# Without a label that is sure, only what has the shape of a name counts. A lone A or C has not.
_AFTER_A_WORD = re.compile(rf"(?:ILLUMINA(?:NT|TION)|LIGHT SOURCE|WHITE ?POINT)\W+({NAME})(?!\w)")
_WITH_OBSERVER = re.compile(rf"(?<![\w/])({NAME} ?/ ?(?:2|10))(?![\w/.])")
_WITH_DEGREES = re.compile(
    rf"(?<![\w/])(?![ABCE]\b)({NAME})[ ,]{{1,2}}(?:2|10) ?(?:°|DEG)(?!(?:REES?)? ?[CF]\b)"
)
_DAYLIGHT = re.compile(r"(?<![A-Z\d])D[5-9][05](?![A-Z\d])")
_DEGREES = re.compile(r"(?<![\w.:/])(2|10) ?(?:°(?! ?[CF]\b)|DEG)|OBSERVER (2|10)\b")
_OF_COLORIMETRY = re.compile(
    rf"OBS|ILLUMINANT|LIGHT SOURCE\W+{NAME}\b|CIE|\bD ?\d\d\b|{_WITH_DEGREES.pattern}"
)
_RGB_SPACE = re.compile(
    r"\b(linear )?(s|adobe ?|apple ?|eci ?|pro ?photo ?)RGB|linear RGB"
    r"|\b(linear )?(display[ -]?P3|(rec|bt)\.? ?2020|ACES\w*)",
    re.IGNORECASE,
)
_PERCENT = re.compile(
    r"% ?(?:[RT]\b|refl|trans)|\b(?:[RT]|refl\w*|transm\w*)[ .,]*(?:in )?[(\[]? ?(?:%|percent)"
    r"|percent (?:refl|trans)",
    re.IGNORECASE,
)


def stated_in(titles: str) -> dict[str, str]:
    keywords = {
        "ILLUMINANT": _illuminant(titles),
        "OBSERVER": _observer(titles),
        "COLOR_SCALE": _color_scale(titles),
        "SPECTRAL_NORM": "100" if _PERCENT.search(titles) else "",
    }
    return {key: value for key, value in keywords.items() if value}


def is_statement(line: str) -> bool:
    """Whether a line starts with the label of an illuminant, an observer or a color scale."""
    return any(label.match(line.lstrip('"# ')) for label in (_ILLUMINANT, _OBSERVER, _COLOR_SCALE))


def _illuminant(titles: str) -> str:
    if labeled := _ILLUMINANT.search(titles):
        return labeled["value"].strip()
    upper = titles.upper()
    if named := _AFTER_A_WORD.search(upper):
        return named[1]
    names = (
        _WITH_OBSERVER.findall(upper) or _DAYLIGHT.findall(upper) or _WITH_DEGREES.findall(upper)
    )
    return " or ".join(dict.fromkeys(names))


def _observer(titles: str) -> str:
    labeled = _OBSERVER.search(titles)
    # An observer may also be the person who looked.
    if labeled and re.search(r"\d", labeled["value"]):
        return labeled["value"].strip()
    if with_illuminant := _WITH_OBSERVER.search(titles.upper()):
        return with_illuminant[1].partition("/")[2].strip()
    # Other angles are those of the instrument's geometry.
    lines = [line for line in titles.upper().split("\n") if _OF_COLORIMETRY.search(line)]
    degrees = _DEGREES.search("\n".join(lines))
    if degrees is None:
        return ""
    return degrees[1] or degrees[2]


def _color_scale(titles: str) -> str:
    if labeled := _COLOR_SCALE.search(titles):
        return labeled["value"].strip()
    if re.search("hunter", titles, re.IGNORECASE):
        return "Hunter Lab" if re.search(r"hunter[ ]L,? ?a,? ?b", titles, re.I) else _MAKER_OR_SCALE
    named = re.search(r"\bok ?l(ab|ch)\b", titles, re.IGNORECASE) or _RGB_SPACE.search(titles)
    return named[0] if named else ""
