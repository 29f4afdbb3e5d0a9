"""Among the columns beside a column of wavelengths, tell the spectra from what went into them."""

import re

from cam16_explorer.errors import InputError
from cam16_explorer.text.numbers import quoted

from .grid import Spectra
from .labels import says_row_number, words_of
from .spectrum_kind import said_by_labels

# These are matched against `words_of` a label.
_DARK = re.compile(r"(dark|background)( (counts|current|spectrum|signal|ref\w*))*")
_REFERENCE = re.compile(r"(white )?ref(erence)?( (counts|spectrum|signal))*")
_RAW = re.compile(r"(sample|scope|raw|signal)( (data|counts))*|.*\bcounts|(norm )?(rad|dn) .*")
_PROCESSED = re.compile(r"processed( \w+)?")
_SPREAD = re.compile(
    r"(.* )?(sd|se|sem|std|std ?dev|stdev|standard deviation|error|err|uncertainty|variance)"
)
_OTHER_AXIS = re.compile(r"wave ?numbers?( .*)?|(photon )?energy e ?v|frequency( .*)?")
# Alone, "Abs" is absorbance. Among other words it may be a plastic.
_DENSITY = re.compile(
    r"(.* )?(absorb?an(ce|z|cia)|absorpt(ion|ance)|extin[ck]tion|optical density|k s|kubelka)( .*)?"
    r"|(abs|od|k m|f r)( a ?u)?"
)
_JAZ = {"D": "dark", "R": "reference", "S": "sample", "P": "processed"}  # Ocean Optics' letters
_UNLABELED = {
    "Spectra Vista SIG": ("reference", "sample", "reflectance %"),
    "indicates a deleted number": ("reflectance", "standard deviation"),  # the USGS library
}


def is_density(label: str) -> bool:
    return bool(_DENSITY.fullmatch(words_of(label)))


def spectrum_columns(labels: dict[int, str], wanted: Spectra | None) -> list[int]:
    """Which of these columns hold spectra. `wanted` is the kind that the user has asked for."""
    if [label for label in labels.values() if label] in (list("DRSP"), list("DSP")):
        labels = {column: _JAZ.get(label, label) for column, label in labels.items()}
    words = {column: words_of(label) for column, label in labels.items()}
    said = {column: said_by_labels([label]) for column, label in labels.items()}
    columns = [
        column
        for column, label in labels.items()
        if not (_SPREAD.fullmatch(words[column]) or _OTHER_AXIS.fullmatch(words[column]))
        and not (says_row_number(label) and words[column] != "sample")
    ]
    has_result = any(said[column] or _PROCESSED.fullmatch(words[column]) for column in columns)
    has_dark = any(_DARK.fullmatch(words[column]) for column in columns)
    has_reference = any(_REFERENCE.fullmatch(words[column]) for column in columns)
    if has_result:
        columns = [column for column in columns if said[column] or not _is_raw(words[column])]
    elif has_dark and has_reference:
        raise InputError(
            "The columns are a detector's counts, with their dark and reference readings. "
            "Export the reflectance, transmittance or irradiance."
        )
    if wanted is not None:
        columns = [column for column in columns if said[column] in (None, wanted)] or columns
    spectra = [column for column in columns if not is_density(labels[column])]
    if columns and not spectra:
        label = quoted(labels[columns[0]])
        raise InputError(f"The column {label} is not reflectance, transmittance or emission.")
    return spectra


def _is_raw(words: str) -> bool:
    return any(pattern.fullmatch(words) for pattern in (_DARK, _REFERENCE, _RAW))


def labels_by_maker(titles: str, columns: list[int]) -> dict[int, str]:
    """The labels of a format that has none above its columns. Empty for any other."""
    for signature, labels in _UNLABELED.items():
        if signature in titles and len(labels) == len(columns):
            return dict(zip(columns, labels, strict=True))
    return {}
