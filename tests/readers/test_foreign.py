import gzip
import io

import numpy as np
import pytest
from PIL import Image, ImageCms

from cam16_explorer.errors import InputError
from tests.readers.examples import zipped
from tests.readers.reading import read


def saved(write):
    buffer = io.BytesIO()
    write(buffer)
    return buffer.getvalue()


def picture(kind):
    return saved(lambda file: Image.new("RGB", (2, 2)).save(file, kind))


FILES = {
    "an ICC profile": ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes(),
    "a zip archive": zipped({"colors.csv": "#3366cc"}),
    "a Word document": zipped({"word/document.xml": ""}),
    "an OpenDocument file": zipped({"content.xml": ""}),
    "a gzip archive": gzip.compress(b"#3366cc"),
    "a PDF document": picture("PDF"),
    "a BMP picture": picture("BMP"),
    "a PNG picture": picture("PNG"),
    "a NumPy array": saved(lambda file: np.save(file, np.eye(3))),
    "an SVG drawing": '<?xml version="1.0"?><!-- x --><svg xmlns="x"><rect fill="#36c"/></svg>',
    "a web page": "<!DOCTYPE html><html><body>#3366cc</body></html>",
    "a lookup table": "LUT_3D_SIZE 2\n0 0 0\n1 0 0\n",
    "a colorimeter's correction matrix": "CCMX\nBEGIN_DATA_FORMAT\nXYZ_X XYZ_Y XYZ_Z\nEND_DATA_FORMAT\nBEGIN_DATA\n.9 0 0\nEND_DATA",
    "a JCAMP-DX spectrum": "##TITLE=a\n##XYDATA=(X++(Y..Y))\n400 1 2 3\n",
    "binary": bytes(range(128, 256)) + b"\0\3\0\0\0\7" * 90,
}  # fmt: skip


@pytest.mark.parametrize("what", FILES)
def test_a_file_that_is_not_read_is_named_for_what_it_is(what):
    with pytest.raises(InputError, match=f"The file is {what}"):
        read(FILES[what])


def test_a_zipped_palette_past_the_limit_is_refused_before_it_is_unpacked():
    with pytest.raises(InputError, match="limit of 64 MB"):
        read(zipped({"Swatches.json": b" " * 64_000_001}))
