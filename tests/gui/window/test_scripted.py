"""cam16-explorer --figure."""

from xml.etree import ElementTree

import pytest
from PIL import Image
from pypdf import PdfReader
from pytest import approx

from cam16_explorer import __version__
from cam16_explorer.gui.app import main
from tests.gui.test_app import run_without_display

HANDLES = ["plane", "page", "slices", "image", "situations", "solid", "chromaticity", "palette"]


@pytest.fixture
def figure(qapp, tmp_path):
    def write(handle, name, *flags):
        status = main(["--figure", handle, "-o", str(tmp_path / name), *map(str, flags)])
        return tmp_path / name if status == 0 else None

    return write


def test_it_needs_no_display_and_prints_nothing(tmp_path):
    done = run_without_display("teal", "--figure", "solid", "-o", tmp_path / "a.pdf")
    assert (done.returncode, done.stderr) == (0, "")
    words = PdfReader(tmp_path / "a.pdf").pages[0].extract_text().split()
    assert "as a solid, in CAM16-UCS" in " ".join(words)


@pytest.mark.parametrize("handle", HANDLES)
def test_each_figure_is_written_at_its_size_in_color_and_with_its_conditions(figure, handle):
    with Image.open(figure(handle, "a.png", "--size", "90x70mm", "--la", 318.31)) as image:
        assert (image.size, image.info["dpi"]) == ((1063, 827), approx((300, 300), abs=0.01))
        assert image.convert("HSV").getextrema()[1][1] > 150
        assert image.info["Software"] == f"CAM16 Explorer {__version__}"
        assert "--la 318.31" in image.info["Description"]


def test_a_size_in_pixels_is_exact(figure):
    with Image.open(figure("plane", "a.png", "--size", "1201x899px")) as image:
        assert image.size == (1201, 899)


def test_a_pdf_has_its_size_and_its_record(figure):
    pdf = PdfReader(
        figure("page", "a.pdf", "--size", "3.5x2.75in", "--preset", "cinema", "--no-caption")
    )
    (page,) = pdf.pages
    assert (page.mediabox.width, page.mediabox.height) == (252, 198)
    assert __version__ in pdf.metadata.creator
    assert "dark surround" in pdf.metadata.title
    assert "surround" not in page.extract_text()


def test_an_svg_has_its_size_and_its_type_size(figure):
    svg = ElementTree.parse(
        figure("page", "a.svg", "--size", "9x7cm", "--type-size", "7pt")
    ).getroot()
    assert (svg.get("width"), svg.get("height")) == ("90mm", "70mm")
    points_per_unit = 90 / float(svg.get("viewBox").split()[2]) * 72 / 25.4
    assert 12 * points_per_unit == approx(7, abs=0.02)  # Ordinary labels are 12 units.
    assert __version__ in svg.find("{*}title").text


def test_each_line_of_an_svg_is_one_element_with_its_spaces_inside(figure):
    svg = ElementTree.parse(figure("plane", "a.svg"))
    lines = ["".join(text.itertext()) for text in svg.iterfind(".//{*}text")]
    assert "Hue and chroma at J = 34.8" in lines
    assert any("white D65, LA 4.074 cd/m², Yb 20," in line for line in lines)


def test_a_heading_takes_the_room_that_the_controls_have_in_the_window(figure):
    svg = ElementTree.parse(figure("sweep.plot", "a.svg", "--size", "90x70mm", "--type-size", 7))
    assert "#3366cc, holding the light" in svg.getroot().itertext()


def test_the_view_can_be_set(figure):
    words = figure("plane", "a.svg", "--view", "radius=M", "--view", "outlines=rec2020").read_text(
        "utf-8"
    )
    assert ("Hue and colorfulness" in words, "Rec. 2020" in words) == (True, True)


@pytest.mark.parametrize(
    ("handle", "name", "flags", "words"),
    [
        ("planes", "a.pdf", [], "It has plane, page"),
        ("pairs", "a.pdf", [], "That needs a second set"),
        ("plane", "a.eps", [], ".png, .svg or .pdf"),
        ("plane", "a.pdf", ["--size", "90x70"], "in one unit"),
        ("plane", "a.pdf", ["--size", "30x30mm", "--type-size", "20"], "no room"),
        ("plane", "a.png", ["--size", "2000x2000mm"], "megapixels"),
        ("plane", "a.pdf", ["--view", "radius=K"], "must be among"),
    ],
)
def test_what_cannot_be_done_is_named(figure, capsys, tmp_path, handle, name, flags, words):
    assert figure(handle, name, *flags) is None
    assert words in capsys.readouterr().err
    assert not (tmp_path / name).exists()


def test_two_files_give_the_figure_of_their_pairs(figure, tmp_path):
    (tmp_path / "a.csv").write_text("name,L*,a*,b*\nx,50,2.6772,-79.7751\n")
    (tmp_path / "b.csv").write_text("name,L*,a*,b*\nx,50,0,-82.7485\n")
    path = figure("pairs", "a.svg", tmp_path / "a.csv", "--second", tmp_path / "b.csv")
    assert "2.04" in ElementTree.parse(path).getroot().itertext()  # by Sharma, Wu and Dalal


@pytest.mark.parametrize(
    ("first", "second", "words"),
    [
        ("red", "a.csv", "needs a file with the first set"),
        ("a.png", "a.csv", "no samples to compare a.csv with"),
        ("a.csv", "gone.csv", "gone.csv was not opened"),
    ],
)
def test_a_second_set_that_cannot_be_compared_is_refused(
    figure, capsys, monkeypatch, tmp_path, first, second, words
):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.csv").write_text("red\nblue\n")
    Image.new("RGB", (2, 2)).save("a.png")
    assert figure("plane", "a.svg", first, "--second", second) is None
    assert words in capsys.readouterr().err


def test_a_caption_says_which_conditions_the_samples_have_of_their_own(figure, tmp_path):
    (tmp_path / "a.csv").write_text("hex,L_A,surround\nred,200,dim\nred,10,dark\n")
    pdf = PdfReader(figure("plane", "a.pdf", tmp_path / "a.csv"))
    assert "Each sample has its own L_A and surround." in pdf.metadata.title


def test_a_row_that_is_not_in_the_figure_is_named(figure, capsys, tmp_path):
    (tmp_path / "a.csv").write_text("hex,L_A\nred,200\nred,10\nred,-5\n")
    assert figure("plane", "a.svg", tmp_path / "a.csv") is not None
    assert "a.csv: Skipped line 4: L_A must be" in capsys.readouterr().err
