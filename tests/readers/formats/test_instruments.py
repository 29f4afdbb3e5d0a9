import colour
import openpyxl
import pytest
from pytest import approx

from cam16_explorer.readers.base import Ambiguous
from tests.readers.examples import workbook
from tests.readers.reading import by_name, read, stimuli, told, warnings_of
from tests.readers.test_foreign import saved


def cgats(head, fields="XYZ_X XYZ_Y XYZ_Z", row="19.284 20 16.498"):
    return f"{head}\nBEGIN_DATA_FORMAT\n{fields}\nEND_DATA_FORMAT\nBEGIN_DATA\n{row}\nEND_DATA\n"


def cxf(value, illuminant):
    return (
        f'<CxF><Object Name="a"><ColorValues>{value}</ColorValues></Object>'
        f'<ColorSpecification Id="s"><Illuminant>{illuminant}</Illuminant>'
        '<Observer>10_Degree</Observer><WavelengthRange StartWL="400" Increment="20"/>'
        "</ColorSpecification></CxF>"
    )


WHITE_LAB = '<ColorCIELab ColorSpecification="s"><L>100</L><A>0</A><B>0</B></ColorCIELab>'


@pytest.mark.parametrize(
    ("content", "white"),
    [
        (cgats('CTI3\nDEVICE_CLASS "OUTPUT"'), "D50"),
        (cgats('CTI3\nDEVICE_CLASS "OUTPUT"\nILLUMINANT "D65"'), "D65"),
        (cgats('CGATS.17\nINSTRUMENTATION "D65, 10 degree, d/8"', "LAB_L LAB_A LAB_B"), "D65/10"),
        (cgats("CGATS.17\n# Illuminant: D65, Observer: 2 deg", "LAB_L LAB_A LAB_B"), "D65"),
        (cgats('IT8.7/2\nDESCRIPTOR "Chart (D65)"'), "D65"),
        (cgats('CGATS.17\nOBSERVER_ANGLE "10"', "LAB_L LAB_A LAB_B"), "D50/10"),
        ("Place the instrument\n Result is XYZ: 20 15 8, D50 Lab: 45.6 30.3 14.4", "D50"),
    ],
)
def test_a_formats_own_default_holds_unless_the_file_says_otherwise(content, white):
    assert read(content).white == white


def test_other_cgats_with_xyz_has_no_default_and_gets_a_warning():
    imported = read(cgats("IT8.7/2"))
    assert (imported.white, "no white" in warnings_of(imported)) == (None, True)


def test_a_daylight_that_has_no_name_here_goes_by_its_temperature():
    D60 = colour.CCS_ILLUMINANTS["CIE 1964 10 Degree Standard Observer"]["D60"]
    assert stimuli(read(cxf(WHITE_LAB, "D60")))[0] == approx(100 * colour.xy_to_XYZ(D60), abs=0.1)


def test_a_custom_illuminant_is_a_question():
    with pytest.raises(Ambiguous, match="Custom"):
        read(cxf(WHITE_LAB, "Custom"))


def test_a_transmittance_in_cxf_is_a_color():
    value = f'<TransmittanceSpectrum ColorSpecification="s">{".5 " * 16}</TransmittanceSpectrum>'
    assert stimuli(read(cxf(value, "D65")))[0, 1] == approx(50)


def test_qtx_has_standards_and_batches_in_percent_each_with_its_own_wavelengths():
    imported = read(
        "[STANDARD_DATA 0]\nSTD_NAME=dark\nSTD_REFLPOINTS=16,\nSTD_REFLINTERVAL=20,\n"
        f"STD_REFLLOW=400,\nSTD_R={'0.9,' * 8}\n{'0.9,' * 8}\n"
        "[BATCH_DATA 0]\nSTD_NAME=dark\nBAT_NAME=lot 2\nBAT_REFLINTERVAL=10,\n"
        f"BAT_REFLLOW=360,\nBAT_R={'20,' * 35}\n"
    )
    assert list(imported.samples.names) == ["dark", "lot 2"]
    assert stimuli(imported)[:, 1] == approx([0.9, 20])


def test_a_hidden_sheet_is_named_but_read_only_when_it_is_asked_for():
    book = openpyxl.Workbook()
    for title, code in (("Old", "#ff0000"), ("New", "#0000ff")):
        sheet = book.create_sheet(title)
        sheet.append([title, code])
    book["Old"].sheet_state = "hidden"
    imported = read(saved(book.save))
    assert by_name(imported) == {"New": "#0000ff"}
    assert "hidden sheet “Old”" in told(imported)
    assert by_name(read(saved(book.save), sheet="Old")) == {"Old": "#ff0000"}


def test_cells_that_are_only_formatted_change_nothing():
    rows = [["name", "X", "Y", "Z"], [], ["a", 17, None, 59], ["b", 17, 15, 59]]
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for place in ("C3", "XFD3", "XFD4", "A900000"):
        book.active[place].number_format = "0.00"
    assert told(read(saved(book.save))).splitlines()[1:] == [
        line for line in told(read(workbook(rows))).splitlines()[1:] if "sheet" not in line
    ]


def test_a_cell_that_is_formatted_as_a_percentage_is_read_as_it_is_shown():
    book = openpyxl.Workbook()
    book.active.append(["nm", "%R"])
    for row, nm in enumerate(range(400, 701, 20), 2):
        book.active.append([nm, 0.2])
        book.active.cell(row, 2).number_format = "0.0%"
    assert stimuli(read(saved(book.save)))[0, 1] == approx(20)
