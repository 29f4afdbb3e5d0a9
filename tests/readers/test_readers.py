import io
import json
import struct

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.analysis.results import Results
from cam16_explorer.appearance.models import model_for
from cam16_explorer.colorimetry.cie import XYZ_to_Lab
from cam16_explorer.colorimetry.rgb import SRGB
from cam16_explorer.colorimetry.whites import white_from
from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Ambiguous
from cam16_explorer.writers.registry import WRITERS
from tests.readers.reading import hexes, read, stimuli


def workbook(*sheets):
    book = openpyxl.Workbook()
    for number, rows in enumerate(sheets):
        sheet = book.create_sheet(f"Sheet {number}", number)
        for row in rows:
            sheet.append(row)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def swatch_file(*swatches):
    blocks = b""
    for name, model, values in swatches:
        text = (name + "\0").encode("utf-16-be")
        body = struct.pack(
            f">H{len(text)}s4s{len(values)}fH", len(text) // 2, text, model, *values, 2
        )
        blocks += struct.pack(">HI", 1, len(body)) + body
    return b"ASEF" + struct.pack(">HHI", 1, 0, len(swatches)) + blocks


CLEAN = "name,X,Y,Z\nsky é,17.5,18.5,34.5\nleaf,10.5,13.25,6.5\n"
CGATS = (
    "CGATS.17\nNUMBER_OF_FIELDS 4\nBEGIN_DATA_FORMAT\nSAMPLE_NAME XYZ_X XYZ_Y XYZ_Z\nEND_DATA_FORMAT\n"
    'BEGIN_DATA\n"sky é" 17.5 18.5 34.5\nleaf 10.5 13.25 6.5 # a remark\nEND_DATA\n'
)
CXF = (
    '<?xml version="1.0"?><CxF xmlns="http://colorexchangeformat.com/CxF3-core"><Resources><ObjectCollection>'
    '<Object Name="sky é"><ColorValues><ColorCIEXYZ><X>17.5</X><Y>18.5</Y><Z>34.5</Z></ColorCIEXYZ></ColorValues></Object>'
    '<Object Name="leaf"><ColorValues><ColorCIEXYZ><X>10.5</X><Y>13.25</Y><Z>6.5</Z></ColorCIEXYZ></ColorValues></Object>'
    "</ObjectCollection></Resources></CxF>"
)
BOOK = workbook(
    [["Notes"]],
    [
        ["My colors"],
        [],
        ["name", "X", "Y", "Z"],
        ["sky é", 17.5, 18.5, 34.5],
        ["leaf", 10.5, "13,25", 6.5],
    ],
)
SAME_TABLE = {
    "semicolons": CLEAN.replace(",", ";").replace(".", ","),
    "tabs": CLEAN.replace(",", "\t"),
    "quoted decimal commas": 'name,X,Y,Z\nsky é,"17,5","18,5","34,5"\nleaf,"10,5","13,25","6,5"',
    "mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 without mark": CLEAN.encode("utf-16-be"),
    "windows": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "old mac": CLEAN.replace("\n", "\r"),
    "title": "Color\nMeasured on Monday, by hand\n\n" + CLEAN,
    "empty rows": CLEAN.replace("\n", "\n\n,,,\n"),
    "lower case": CLEAN.replace("X,Y,Z", "x,y,z"),
    "padded": CLEAN.replace(",", " , ").replace("\n", ",\n"),
    "reordered": "Z,name,X,Y\n34.5,sky é,17.5,18.5\n6.5,leaf,10.5,13.25",
    "beside chromaticities": "name,x,y,X(D65),Y(D65),Z(D65)\nsky é,.2,.3,17.5,18.5,34.5\nleaf,.3,.4,10.5,13.25,6.5",
    "case swapped": "name,x(d65),y(d65),z(d65),X,Y\nsky é,17.5,18.5,34.5,.2,.3\nleaf,10.5,13.25,6.5,.3,.4",
    "fenced": f"```csv\n{CLEAN}```\n",
    "from 0 to 1": "name,X,Y,Z\nsky é,.175,.185,.345\nleaf,.105,.1325,.065",
    "cgats": CGATS,
    "cgats in lower case": CGATS.lower(),
    "cxf": CXF,
    "xlsx": BOOK,
    "json": '[{"name": "sky é", "X": 17.5, "Y": 18.5, "Z": 34.5}, {"name": "leaf", "X": 10.5, "Y": 13.25, "Z": 6.5}]',
}
SAME_PALETTE = {
    "hex column": "Name,Hex\nsea,#3366CC\nsand,e0c080\n",
    "unquoted rgb()": "name,color\nsea,rgb(51, 102, 204)\nsand,rgb(224, 192, 128)\n",
    "rgb columns": "Name\tRed\tGreen\tBlue\nsea\t51\t102\t204\nsand\t224\t192\t128\n",
    "no header": "sea,51,102,204\nsand,224,192,128\n",
    "list": "My palette\nsea: #36c\n\n#e0c080 sand\n",
    "list of bare hex": "sea,3366cc\nsand,e0c080\n",
    "gpl": "GIMP Palette\nName: x\n#\n 51 102 204\tsea\n\n\t224\t192\t128 sand\n",
    "ase": swatch_file(("sea", b"RGB ", (0.2, 0.4, 0.8)), ("sand", b"RGB ", (224 / 255, 192 / 255, 128 / 255))),
    "css": ":root { /* --old: red; */ --sea: #36c; --weight: 700; --sand: rgb(224 192 128) }",
    "sass": "$sea: #36c !default;\n$sand: #e0c080;\n",
    "tokens": '{"$type": "color", "sea": {"$value": {"colorSpace": "hsl", "components": [220, 60, 50]}}, "sand": {"$value": "#e0c080"}, "gap": {"$type": "number", "$value": 4}}',
    "plain json": '{"sea": "#3366cc", "sand": "#e0c080", "note": "fade"}',
}  # fmt: skip


@pytest.mark.parametrize("name", SAME_TABLE)
def test_a_table_as_people_save_it_gives_the_clean_result(name):
    imported = read(SAME_TABLE[name])
    assert list(imported.samples.names) == ["sky é", "leaf"]
    assert stimuli(imported) == approx(np.array([[17.5, 18.5, 34.5], [10.5, 13.25, 6.5]]))
    assert not imported.skipped


@pytest.mark.parametrize("name", SAME_PALETTE)
def test_a_palette_in_any_format(name):
    imported = read(SAME_PALETTE[name])
    assert (list(imported.samples.names), hexes(imported)) == (
        ["sea", "sand"],
        ["#3366cc", "#e0c080"],
    )
    assert not imported.skipped


def test_aliases_are_followed_and_circles_reported():
    tokens = {
        "$type": "color",
        "a": {"$value": "#36c"},
        "b": {"$value": "{a}"},
        "c": {"$value": "{c}"},
    }
    for content in (json.dumps(tokens), "--a: #36c;\n--b: var(--a);\n--c: var(--c);"):
        imported = read(content)
        assert (hexes(imported), len(imported.skipped)) == (["#3366cc"] * 2, 1)


@pytest.mark.parametrize("cell", ["------", "n/a", "", "nan", "1_0", "1e999"])
def test_a_bad_cell_costs_only_its_row_which_is_named_by_line(cell):
    imported = read(f"Title\n\nname,X,Y,Z\na,10,20,30\nb,10,{cell},30\nc,10,20,30\n")
    assert list(imported.samples.names) == ["a", "c"]
    assert [entry[:9] for entry in imported.skipped] == ["line 5: Y"]


def test_a_row_that_does_not_line_up_is_not_misread():
    imported = read("name,X,Y,Z\na,10,20,30\nb,10,5,20,5,30,5\n")
    assert imported.skipped == ["line 3: it has 7 cells, where 4 are expected."]


def test_a_first_row_wider_than_its_header_is_still_a_question():
    with pytest.raises(Ambiguous):
        read("BEGIN_DATA_FORMAT\nID P\nEND_DATA_FORMAT\nBEGIN_DATA\na 1 2 3\nEND_DATA", space="Lab")


def spectrum(header, *values):
    return header + "".join(
        f"\n{nm}," + ",".join(values).replace("@", str(nm)) for nm in range(400, 701, 20)
    )


@pytest.mark.parametrize(
    ("content", "choices", "expected"),
    [
        ("name,R (%),G (%),B (%)\nw,100,100,100", {}, {"w": "white"}),
        (
            "R (Adobe RGB),G (Adobe RGB),B (Adobe RGB)\n51,204,0",
            {},
            {"1": "color(a98-rgb .2 .8 0)"},
        ),
        ("name,X,Y,Z\nat 80 cd/m2,17,15,59", {}, {"at 80 cd/m2": "XYZ 17 15 59"}),
        ("Name,XYZ\nblue,XYZ 17 15 59", {}, {"blue": "XYZ 17 15 59"}),
        ('{"a": {"$type": "Color", "$value": "36c"}}', {}, {"a": "#36c"}),
        ("name,ARGB\nblue,#FF3366CC", {}, {"blue": "#3366cc"}),
        ("name,L,C,H\nblue,0.53,0.17,262", {"space": "OKLCh"}, {"blue": "oklch(0.53 0.17 262)"}),
        ("Navy\n#0b1f3a\nGold\n#c5a253", {}, {"Navy": "#0b1f3a", "Gold": "#c5a253"}),
        ("Navy,#0b1f3a\nGold,", {}, {"Navy": "#0b1f3a"}),
        ("Name,Color\nSky,skyblue", {}, {"Sky": "skyblue"}),
        ("Name,Light,Dark\nbg,#ffffff,#111111", {}, {"bg 1": "white", "bg 2": "#111"}),
        ("Illuminant: D50\nname,L*,a*,b*\nw,100,0,0", {}, {"w": "XYZ 96.43 100 82.51"}),
        (
            "name,Illuminant,L,a,b\np,D65,9,9,9\nq,A,100,0,0",
            {"white": "A"},
            {"q": "XYZ 109.85 100 35.58"},
        ),
        (
            "L(D65),a(D65),b(D65),L(A),a(A),b(A)\n9,9,9,100,0,0",
            {"white": "A"},
            {"1": "XYZ 109.85 100 35.58"},
        ),
        (spectrum("nm,%R", "0.9"), {}, {"%R": "XYZ .855 .9 .98"}),
        (
            spectrum("p,,q,\nnm,%T,nm,%T", "50", "@", "10"),
            {},
            {"p": "XYZ 47.52 50 54.44", "q": "XYZ 9.5 10 10.89"},
        ),
    ],
)
def test_what_a_header_or_a_title_says_is_heeded(content, choices, expected):
    imported = read(content, **choices)
    assert list(imported.samples.names) == list(expected)
    assert stimuli(imported) == approx(
        np.array([cam.parse_color(text) for text in expected.values()]), abs=0.02
    )


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("Color,C,M,Y,K\nGold,0,18,58,23\nNo 3,1,2,3,4", "Which columns"),
        ("Lab values\n50\t20\t30", "Which columns"),
        ("name,L,C,H\nblue,0.53,0.17,262", "OKLCh"),
        ("ID,X,Y,Z\n,cd/m2,cd/m2,[cd/m²]\nred,33,17,1.5", "white's Y"),
        ("Name,XYZ\nblue,17 15 59\nred,41 21 2", "a column of its own"),
        ("ID,Lv,x,y\nW,80,0.3127,0.329", "white's Y"),
        ("name,Illuminant,L,a,b\np,D65,9,9,9\nq,A,100,0,0", "A or D65"),
        ("name,L,a,b\np,60,9,9\n\nname,X,Y,Z\nq,17,14,59", "second table"),
        (spectrum("nm,Abs", "0.05"), "not reflectance"),
        (spectrum("nm,p", "0.5")[:70], "660 nm"),
    ],
)
def test_what_would_be_a_plausible_wrong_color_is_not_read(content, words):
    with pytest.raises(InputError, match=words):
        read(content)


def test_a_token_with_a_null_component_is_skipped_and_not_read_as_zero():
    value = {"colorSpace": "srgb", "components": [1, None, 0]}
    imported = read(json.dumps({"$type": "color", "a": {"$value": value}, "b": {"$value": "red"}}))
    assert (hexes(imported), imported.skipped) == (
        ["#ff0000"],
        ["token a: one of its components is null."],
    )


def test_a_total_is_not_a_color():
    assert read(CLEAN + "Total,28,31.75,41\n").skipped == ["line 4: it is a total, not a color."]


def test_chromaticities_are_not_taken_for_xyz():
    assert stimuli(read("x,y,z,Y\n.25,.5,.25,20\n"))[0] == approx([10, 20, 10])
    with pytest.raises(Ambiguous, match="chromaticities"):
        read("x,y,z\n.25,.5,.25\n.3,.3,.4\n")


def test_hex_that_a_spreadsheet_made_a_number_is_not_misread():
    assert "leading zeros" in read("name,hex\na,112233\nb,123\n").skipped[0]


def test_the_white_is_recovered_from_xyz_and_lab():
    XYZ = np.array([[40, 38, 12], [20, 25, 9], [70, 66, 24]])
    rows = np.hstack([XYZ_to_Lab(XYZ, (109.85, 100, 35.585)).round(2), XYZ])
    imported = read("L*,a*,b*,X,Y,Z\n" + "\n".join(",".join(map(str, row)) for row in rows))
    assert (imported.white, stimuli(imported).tolist()) == ("A", XYZ.tolist())


def test_lab_alone_is_d50_in_cgats_and_the_adopted_white_in_a_table():
    table = read("L,a,b\n100,0,0\n")
    assert (table.white, hexes(table)) == (None, ["#ffffff"])
    assert "the adopted white is used" in " ".join(table.summary())
    cgats = read(
        "BEGIN_DATA_FORMAT\nLAB_L LAB_A LAB_B\nEND_DATA_FORMAT\nBEGIN_DATA\n100 0 0\nEND_DATA"
    )
    assert stimuli(cgats)[0] == approx([96.43, 100, 82.51], abs=0.01)


def test_absolute_xyz_is_scaled_by_its_white_and_says_so():
    imported = read("X,Y,Z\n7,7,8\n651,699,778\n280,140,14\n")
    assert stimuli(imported)[:, 1] == approx([700 / 699, 100, 14000 / 699])
    assert "Y = 699" in " ".join(imported.summary())


@pytest.mark.parametrize(
    ("content", "choice", "answer", "Y"),
    [
        ("X,Y,Z\n1.4,1.5,1.6\n", "scale", {"scale": 100}, 1.5),
        ("X,Y,Z\n400,200,20\n", "scale", {"scale": 1000}, 20),
        ("R,G,B\n1,1,1\n0,1,0\n", "scale", {"scale": 1}, 100),
        ("100,0.5,0.5\n40.2,3,4\n", "columns", {"space": "Lab"}, 100),
        ("p,q,r,t\n9,20.5,30,40\n", "columns", {"space": "XYZ", "columns": ("q", "3", "t")}, 30),
    ],
)
def test_what_is_ambiguous_is_asked_and_can_be_answered(content, choice, answer, Y):
    with pytest.raises(Ambiguous) as question:
        read(content)
    assert question.value.choice == choice
    assert stimuli(read(content, **answer))[0, 1] == approx(Y)


@pytest.mark.parametrize("full", [1, 100])
def test_spectra_in_rows_or_columns_in_percent_or_not(full):
    bands = range(400, 701, 20)
    in_rows = (
        "name," + ",".join(f"{nm} nm" for nm in bands) + "\ngray" + f",{0.5 * full}" * len(bands)
    )
    in_columns = "nm;gray\n" + "".join(f"{nm};{0.5 * full}\n".replace(".", ",") for nm in bands)
    for content in (in_rows, in_columns):
        samples = read(content).samples
        assert list(samples.names) == ["gray"]
        assert samples.stimuli(white_from("A"))[0] == approx([54.92, 50, 17.79], abs=0.01)


def test_appearance_columns_tell_h_from_quadrature():
    assert stimuli(read("J,C,h\n50,40,270"))[0] == approx(cam.inverse(J=50, C=40, h=270))
    assert stimuli(read("J,C,H\n50,40,270"))[0] == approx(cam.inverse(J=50, C=40, H=270))


@pytest.mark.parametrize("key", ["csv", "json", "gpl", "css", "tokens"])
def test_what_is_written_reads_back(key):
    texts = ["#3366cc", "#000000", "#010203", "color(display-p3 1 0 0)", "color(rec2020 0 1 0)"]
    names = ["=1+1", "<b>red</b>", 'a, "b"', "'quoted", "'quoted"]
    XYZ = np.array([cam.parse_color(text) for text in texts])
    vc = cam.ViewingConditions((0.31, 0.33))
    text = WRITERS[key].text(Results(names, XYZ, model_for(vc), SRGB))
    imported = read(text)
    kept = 3 if key == "gpl" else 5
    assert imported.samples.XYZ[:kept] == approx(XYZ[:kept], abs=1e-4)
    if key in ("csv", "json"):
        assert (list(imported.samples.names), imported.white) == (names, vc.white)
        assert imported.samples.XYZ.tolist() == XYZ.tolist()
    assert key != "csv" or "\n'=1+1," in text
    assert key != "gpl" or text.count("(clipped to sRGB)") == 2


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "empty"),
        ("Dear reader,\nthis is a letter.\n", "No colors were found"),
        (b"\x00\x01\x02\x03" * 9 + b"x", "not"),
        (CGATS[:-12], "cut short"),
        (CXF[:-30], "cut short"),
        (BOOK[:900], "cut short"),
        (SAME_PALETTE["ase"][:-5], "cut short"),
        (SAME_PALETTE["tokens"][:-5], "cut short"),
        ('{"a":' * 65 + "1" + "}" * 65, "64 levels"),
        ("X,Y,Z\n" + "1,2,3\n" * 1_000_001, "1,000,000 colors"),
        ("#36c\n" * 1_000_001, "1,000,000 colors"),
        ("X,Y,Z\na,b,c\n", "line 2"),
        ("X,Y,Z\n", "holds no colors"),
        ("<CxF>" + "<a>" * 70, "64 levels"),
        ("1.5," * 3000, "2,500 columns"),
        ('{"a": ' + "9" * 5000 + "}", "thousands of digits"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_wrong_file_gets_a_sentence(content, words):
    with pytest.raises(InputError, match=words):
        read(content)


SEEDS = [
    each.encode() if isinstance(each, str) else each
    for each in (*SAME_TABLE.values(), *SAME_PALETTE.values())
]


@pytest.mark.parametrize("seed", SEEDS, ids=[*SAME_TABLE, *SAME_PALETTE])
@given(st.data())
def test_a_damaged_file_gives_colors_or_a_sentence(seed, data):
    start = data.draw(st.integers(0, len(seed)))
    patch = data.draw(
        st.binary(max_size=4) | st.sampled_from([b'"', b"\n", b"1e308", b"-", b"{", b",", b"\t"])
    )
    try:
        imported = read(seed[:start] + patch + seed[start + data.draw(st.integers(0, 30)) :])
    except InputError as error:
        assert str(error).endswith((".", "?"))
    else:
        assert np.isfinite(stimuli(imported)).all()
