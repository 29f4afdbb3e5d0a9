import shutil
import subprocess
from xml.etree import ElementTree

import pytest
from PIL import Image


def export(explorer, save_as, kind, name):
    path = save_as(name)
    explorer.menu("export")
    explorer.choose("export.format", kind)
    explorer.click("export.light", 0.1)
    explorer.click("export.save")
    return path


def test_a_plot_exports_as_a_tagged_png_of_the_chosen_size_and_ground(explorer, save_as):
    with Image.open(export(explorer, save_as, "PNG, 3", "plane.png")) as image:
        assert image.width == 3 * explorer["plane"].width()
        assert image.getpixel((1, 1)) == (255, 255, 255)
        assert "icc_profile" in image.info or "srgb" in image.info


def test_a_plot_exports_as_svg_with_its_caption_and_its_colors(explorer, save_as):
    svg = ElementTree.parse(export(explorer, save_as, "SVG", "plane.svg"))
    assert "average surround" in "".join(svg.getroot().itertext())
    assert svg.find(".//{*}image") is not None


def test_a_plot_exports_as_pdf(explorer, save_as):
    assert export(explorer, save_as, "PDF", "plane.pdf").read_bytes().startswith(b"%PDF")


def test_a_users_text_stays_text_in_svg(explorer, save_as):
    explorer.paste("name,400,450,500,550,600,650,700\n<b>*a*</b> & c,0.5,0.5,0.5,0.5,0.5,0.5,0.5\n")
    svg = ElementTree.parse(export(explorer, save_as, "SVG", "spectrum.svg"))
    assert "Reflectance of <b>*a*</b> & c" in svg.getroot().itertext()


def test_the_solid_exports_with_the_references_conditions(explorer, save_as):
    explorer.menu("tab.Gamut")
    explorer["pin"].click()
    explorer.type("L_A", "300")
    svg = ElementTree.parse(export(explorer, save_as, "SVG", "solid.svg"))
    words = "".join(svg.getroot().itertext())
    assert ("as a solid" in words, "4.074" in words, "drag" in words) == (True, True, False)
    assert svg.find(".//{*}image") is not None


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="Poppler is not installed")
def test_a_wholly_hidden_line_leaves_no_error_in_a_pdf(explorer, save_as):
    explorer.menu("tab.Gamut")
    path = export(explorer, save_as, "PDF", "solid.pdf")
    done = subprocess.run(["pdftotext", path, "-"], capture_output=True, check=True)
    assert done.stderr == b""


def test_the_size_and_the_type_size_are_typed_and_hold_for_the_next_figure(explorer, save_as):
    save_as("first.png")
    explorer.menu("export")
    for name, value in (("width", "90"), ("height", "70"), ("type_size", "7")):
        explorer.type(f"export.{name}", value)
    explorer.click("export.save")
    explorer.finish()
    explorer.menu("tab.Gamut")
    svg = ElementTree.parse(export(explorer, save_as, "SVG", "solid.svg")).getroot()
    assert (svg.get("width"), svg.get("height")) == ("90mm", "70mm")
    assert svg.get("viewBox").split()[2] == str(round(90 / 25.4 * 72 * 12 / 7))
