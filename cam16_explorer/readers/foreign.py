"""Name the files that are not read here for what they are."""

import re

from cam16_explorer.errors import InputError

from .archives import is_archive, member_names
from .base import Source
from .pictures import EXR_START, FORMAT_NAMES, PNG_START, TIFF_START
from .xml_tree import root_name

_EXPORT_TABLE = "To read it here, export it as CSV or text."
_EXPORT_PALETTE = "To read it here, export it as .ase, .gpl or a list of hex codes."
_IS_PICTURE = "Open it in the window, or give it to cam16 picture."
_SAVE_PICTURE = f"Pictures are read as {FORMAT_NAMES}."
_PASTE_TABLE = "Copy its table, and paste that."
_SAVE_WORKBOOK = "Save it as xlsx or CSV."
_UNPACK = "Unpack it, and open the file inside."

# The pattern of a file's first bytes, what the file is, and what to do about it.
_SIGNATURES = (
    (rb".{36}acsp", "an ICC profile", "It lists no colors, but can be opened as a gamut."),
    (PNG_START, "a PNG picture", _IS_PICTURE),
    (rb"\xff\xd8\xff", "a JPEG picture", _IS_PICTURE),
    (TIFF_START, "a TIFF picture", _IS_PICTURE),
    (rb"GIF8[79]a", "a GIF picture", _IS_PICTURE),
    (rb"RIFF.{4}WEBP", "a WebP picture", _IS_PICTURE),
    (rb".{4}ftypavi[fs]", "an AVIF picture", _IS_PICTURE),
    (rb".{4}ftyp(hei[cx]|m[is]f1)", "a HEIF picture", _SAVE_PICTURE),
    (EXR_START, "an OpenEXR picture", _IS_PICTURE),
    (rb"#\?(RADIANCE|RGBE)", "a Radiance HDR picture", _SAVE_PICTURE),
    (rb"\xff\x0a|\0\0\0\x0cJXL ", "a JPEG XL picture", _SAVE_PICTURE),
    (rb"\0\0\0\x0cjP  ", "a JPEG 2000 picture", _SAVE_PICTURE),
    (rb"BM.{4}\0\0\0\0", "a BMP picture", _SAVE_PICTURE),
    (rb"8BPS\0", "a Photoshop picture", _SAVE_PICTURE),
    (rb"gimp xcf", "a GIMP picture", _SAVE_PICTURE),
    (rb".{4}ftyp|RIFF.{4}(AVI |WAVE)|\x1aE\xdf\xa3|OggS\0|ID3[\x02-\x04]", "video or sound", ""),
    (rb"8BCB\0", "an Adobe color book", _EXPORT_PALETTE),
    (rb"8BGR\0", "a set of Photoshop gradients", _EXPORT_PALETTE),
    (rb"\0\xffKA", "an Affinity file", _EXPORT_PALETTE),
    (rb"SLCC", "a Clip Studio color set", _EXPORT_PALETTE),
    (
        rb"bplist0|\x04\x0b(streamtyped|typedstream)",
        "a macOS color or property list",
        _EXPORT_PALETTE,
    ),
    (rb"%PDF-", "a PDF document", _PASTE_TABLE),
    (rb"%!PS|\xc5\xd0\xd3\xc6", "a PostScript document", _EXPORT_PALETTE),
    (rb"\{\\rtf", "an RTF document", "Save it as plain text."),
    (rb"\xd0\xcf\x11\xe0", "an old or a protected Office file", _SAVE_WORKBOOK),
    (rb"\x1f\x8b", "a gzip archive", _UNPACK),
    (rb"BZh[1-9]1AY", "a bzip2 archive", _UNPACK),
    (rb"\xfd7zXZ", "an xz archive", _UNPACK),
    (rb"7z\xbc\xaf", "a 7-Zip archive", _UNPACK),
    (rb"Rar!\x1a", "a RAR archive", _UNPACK),
    (rb".{257}ustar[\0 ]", "a tar archive", _UNPACK),
    (rb"SQLite format 3\0", "an SQLite database", _EXPORT_TABLE),
    (rb"\x93NUMPY", "a NumPy array", _EXPORT_TABLE),
    (rb"MATLAB \d\.\d MAT-file", "a MATLAB file", _EXPORT_TABLE),
    (rb"\x89HDF", "an HDF5 file", _EXPORT_TABLE),
    (rb"PAR1\x15", "a Parquet table", _EXPORT_TABLE),
    (rb"AVS8\d", "an Avantes spectrum in binary form", _EXPORT_TABLE),
    (rb"\0\x01\0\0\0|OTTO\0|wOF[F2]", "a font", ""),
    (rb"\x7fELF|MZ\x90\0", "a program", ""),
)
# Binary formats that have no signature.
_SUFFIXES = {
    ".act": ("an Adobe color table", _EXPORT_PALETTE),
    ".cpl": ("a Corel palette", _EXPORT_PALETTE),
    ".clr": ("a macOS color list", _EXPORT_PALETTE),
    ".spc": ("a spectrum in binary form", _EXPORT_TABLE),
}
# The pattern of a member's name.
_ARCHIVES = (
    (r"word/", "a Word document", _PASTE_TABLE),
    (r"ppt/", "a PowerPoint presentation", _PASTE_TABLE),
    (r"xl/workbook\.bin", "a binary Excel workbook", _SAVE_WORKBOOK),
    (r"content\.xml", "an OpenDocument file", "Save a spreadsheet as xlsx or CSV."),
    (r"Index/.*\.iwa", "a Numbers, Pages or Keynote file", "Export a table as xlsx or CSV."),
    (r"colorset\.xml", "a Krita palette", _EXPORT_PALETTE),
    (r"swatchbook\.xml", "a SwatchBooker palette", _EXPORT_PALETTE),
    (r"ps_\d+\.xml", "an Ocean Optics spectrum in binary form", _EXPORT_TABLE),
)
_XML_ROOTS = {
    "svg": ("an SVG drawing", _IS_PICTURE),
    "html": ("a web page", _PASTE_TABLE),
    "table": ("a web page", _PASTE_TABLE),
    "Workbook": ("an Excel 2003 XML workbook", _SAVE_WORKBOOK),
    "SCRIBUSCOLORS": ("a Scribus palette", _EXPORT_PALETTE),
    "plist": ("a macOS property list", _EXPORT_PALETTE),
    "CXF": ("in version 1 of CxF", "Save it as CxF3 or CGATS."),
}
# Text whose numbers would pass for a table of colors.
_TEXTS = (
    (r"\AGIMP Gradient", "a GIMP gradient", _EXPORT_PALETTE),
    (r"^LUT_[13]D_SIZE\b", "a lookup table (.cube)", "It maps colors, and lists none."),
    (r"\ACCMX\b", "a colorimeter's correction matrix", ""),
    (r"\ACAL\s*$", "a display's calibration curves", ""),
    (r"\ACMF\s*$", "a set of color-matching functions", ""),
    (r"^##XYDATA ?= ?\(X\+\+", "a JCAMP-DX spectrum in packed form", _EXPORT_TABLE),
    (r"^##[XY]FACTOR ?= ?(?! |1(\.0*)?\s*$)", "a JCAMP-DX spectrum in packed form", _EXPORT_TABLE),
    (r"\AP[23]\s+(#.*\s+)?\d+\s+\d+\s+(255|65535)\s", "a Netpbm picture", _IS_PICTURE),
)


def _refusal(what: str, advice: str) -> InputError:
    return InputError(f"The file is {what}. {advice or 'It holds no colors.'}")


def refuse_binary(source: Source) -> None:
    """Raise InputError if the file is a known kind of binary file. Its readers have had their turn."""
    if is_archive(source.data):
        names = member_names(source.data)
        for pattern, what, advice in _ARCHIVES:
            if any(re.match(pattern, name) for name in names):
                raise _refusal(what, advice)
        raise _refusal("a zip archive", _UNPACK)
    for signature, what, advice in _SIGNATURES:
        if re.match(signature, source.data, re.DOTALL):
            raise _refusal(what, advice)
    has_binary_bytes = re.search(rb"[\0-\x08\xff]", source.data[:800])
    for suffix, (what, advice) in _SUFFIXES.items():
        if has_binary_bytes and source.title.lower().endswith(suffix):
            raise _refusal(what, advice)


def refuse_text(source: Source) -> None:
    """The same for text, once the readers of XML have had their turn."""
    if root := root_name(source):
        unknown = (f"an XML document with the root <{root[:40]}>", _EXPORT_TABLE)
        raise _refusal(*(_XML_ROOTS.get(root) or _XML_ROOTS.get(root.lower(), unknown)))
    for pattern, what, advice in _TEXTS:
        if re.search(pattern, source.head[:5000], re.MULTILINE):
            raise _refusal(what, advice)
