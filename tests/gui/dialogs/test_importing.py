import colour
import openpyxl
import pytest
from pytest import approx


def test_a_white_from_the_command_line_outlasts_a_question(launch, tmp_path):
    (tmp_path / "lab.csv").write_text("Illuminant: D50\nX,Y,Z\n1.4,1.5,1.6\n")
    explorer = launch(tmp_path / "lab.csv", "--white", "A")
    explorer.type("import.scale", "100")
    assert len(explorer.scene.samples) == 1
    assert explorer.scene.conditions.white == "A"


@pytest.fixture
def asked(explorer):
    """After a paste of numbers that could be in several spaces."""
    explorer.paste("50.5\t10\t20\n60.5\t0\t5\n")
    return explorer


def test_an_ambiguous_table_waits_for_an_answer(asked):
    assert not asked.scene.samples
    asked.choose("import.space", "XYZ")
    asked.click("import.read")
    assert asked.scene.samples.XYZ[0].tolist() == [50.5, 10, 20]


def test_a_reading_can_be_corrected(asked):
    asked.choose("import.space", "XYZ")
    asked.click("import.read")
    asked.click("samples.correct")
    asked.choose("import.space", "CIELAB")
    asked.type("import.white", "D50")
    assert asked.scene.conditions.white == "D50"
    D50 = colour.XYZ_to_xy(asked.scene.conditions.adopted.XYZ)
    assert asked.scene.samples.XYZ[0] == approx(100 * colour.Lab_to_XYZ([50.5, 10, 20], D50))


@pytest.mark.parametrize(
    ("field", "words"), [("import.scale", "not a number"), ("import.white", "Unknown white")]
)
def test_a_bad_answer_gets_advice_and_the_question_stays(asked, field, words):
    asked.type(field, "nonsense")
    assert words in asked.error
    assert asked[field].isVisible()


def test_a_question_about_a_file_puts_the_keyboard_on_its_answer(explorer):
    explorer.paste("X,Y,Z\n1.4,1.5,1.6\n")
    assert explorer["import.scale"].window().focusWidget() is explorer["import.scale"]


def test_a_white_from_the_command_line_outlasts_a_correction_after_another_file(launch, tmp_path):
    (tmp_path / "lab.csv").write_text("Illuminant: D50\nX,Y,Z\n14,15,16\n")
    explorer = launch(tmp_path / "lab.csv", "--white", "A")
    explorer.open(tmp_path / "no such file.csv")
    explorer.click("samples.correct")
    explorer.click("import.read")
    assert explorer.scene.conditions.white == "A"


@pytest.mark.parametrize(
    ("rows", "answer"),
    [
        ([["X", "Y", "Z"], [1.4, 1.5, 1.6]], lambda window: window.type("import.scale", "100")),
        (
            [["nm", "value"], *([nm, nm / 1000] for nm in range(400, 701, 10))],
            lambda window: window.click("import.spectra"),
        ),
    ],
    ids=["scale", "spectra"],
)
def test_a_chosen_sheet_outlasts_a_question_about_it(explorer, tmp_path, rows, answer):
    book = openpyxl.Workbook()
    for row in (["hex"], ["#3366cc"], ["#cc6633"]):
        book.active.append(row)
    second = book.create_sheet("Second")
    for row in rows:
        second.append(row)
    book.save(tmp_path / "two.xlsx")
    explorer.open(tmp_path / "two.xlsx")
    explorer.click("samples.correct")
    explorer.choose("import.sheet", "Second")
    explorer.click("import.read")
    answer(explorer)
    assert len(explorer.scene.samples) == 1
