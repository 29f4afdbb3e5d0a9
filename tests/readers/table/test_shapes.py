import numpy as np
import pytest
from pytest import approx

from cam16_explorer.errors import InputError
from tests.readers.reading import by_name, read, stimuli, told

NM = np.arange(380, 781, 10)


def rows(form, wavelengths=NM):
    return "".join(form.format(nm, index) + "\n" for index, nm in enumerate(wavelengths))


# Each holds level spectra, whose Y is their height in percent.
SPECTRA = {
    "names like a header": ("Wavelength,dark tile,blue,green,red\n" + rows("{},.1,.2,.3,.4"), {"dark tile": 10, "blue": 20, "green": 30, "red": 40}),
    "counts": ("Wave;Sample;Dark;Reference;Reflectance\n[nm];[counts];[counts];[counts];[%]\n" + rows("{};60;10;260;20"), {"Reflectance": 20}),
    "letters": ("Data File\n>>>>>Begin<<<<<\nW\tD\tR\tS\tP\n" + rows("{}\t10\t260\t60\t20") + ">>>>>End<<<<<", {"P": 20}),
    "dark percent": ("Wvl\tReflect. %\n" + rows("{}\t0.9"), {"Reflect. %": 0.9}),
    "percent in the title": ("Mode: %R\nnm,a\n" + rows("{},0.9"), {"a": 0.9}),
    "percent in a name": ("nm,cyan 50%\n" + rows("{},0.9"), {"cyan 50%": 90}),
    "from the ultraviolet": ("Spectrum\n180\t-3.5\n" + rows("{}\t20", range(190, 800, 10)), {"1": 20}),
    "fine steps": (rows("{:.2f}\t20", np.arange(178, 880, 0.15)), {"1": 20}),
    "exponents": (rows("{:.4E} 2.0E1"), {"1": 20}),
    "falling": ("nm,a\n" + rows("{},20", NM[::-1]), {"a": 20}),
    "micrometers": ("Wavelength (µm),a\n" + rows("{},.2", NM / 1000), {"a": 20}),
    "ångströms": ("Wavelength [Å],a\n" + rows("{},.2", NM * 10), {"a": 20}),
    "decimal commas and spaces": (rows("{},5 20,0"), {"1": 20}),
    "padded with zeros": ("Name: bench" + "\0" * 150 + "\nWave;Transmittance\n" + rows("{};20"), {"Transmittance": 20}),
    "a fact above": ("Pixels: 41\nDate,2024-05-01\n" + rows("{},20"), {"1": 20}),
    "a comment for a header": ("# nm a b\n" + rows("{} .1 .2"), {"a": 10, "b": 20}),
    "units apart": ("Wavelength (nm) Reflectance (%)\n" + rows("{} 0.9"), {"Reflectance (%)": 0.9}),
    "row numbers first": (",wl,a\n" + rows("{1},{0},.2"), {"a": 20}),
    "wavelengths last": ("a,b,nm\n" + rows(".1,.2,{}"), {"a": 10, "b": 20}),
    "a spread": ("nm,mean,SD\n" + rows("{},.2,.01"), {"mean": 20}),
    "long": ("sample,nm,R\n" + rows("a,{},.1") + rows("b,{},.2"), {"a": 10, "b": 20}),
    "long, by wavelength": ("nm,sample,R\n" + rows("{0},a,.1\n{0},b,.2"), {"a": 10, "b": 20}),
    "own wavelengths": ("a,,b,\nWavelength (nm),%T,Wavelength (nm),%T\n" + rows("{0},10,{0}.5,20"), {"a": 10, "b": 20}),
    "a shorter one": ("nm,a,b\n370,.1,\n" + rows("{},.1,.2"), {"a": 10, "b": 20}),
    "long, with a count": ("sample,rep,nm,R\n" + rows("a,1,{},.1") + rows("b,2,{},.2"), {"a": 10, "b": 20}),
    "micrometers in the title": ("X Units: Wavelength (micrometers)\nY Units: Reflectance (percent)\n" + rows("{} 0.9", NM / 1000), {"1": 0.9}),
    "unlabeled, by a maker": ("/*** Spectra Vista SIG Data ***/\nunits= Radiance\ndata=\n" + rows("{} 900 180 20"), {"1": 20}),
    "quoted facts above": ('"FILE:A"\n"MAX: 776NM 0.2"\n' + rows(" {} 0.2"), {"1": 20}),
    "in rows, as R writes": ("\t".join(f"X{nm}" for nm in NM) + "\na" + "\t.2" * len(NM), {"a": 20}),
}  # fmt: skip


@pytest.mark.parametrize(("content", "expected"), SPECTRA.values(), ids=SPECTRA)
def test_a_column_of_wavelengths_is_known_by_its_shape(content, expected):
    imported = read(content)
    Y = dict(zip(imported.samples.names, stimuli(imported)[:, 1], strict=True))
    assert (Y, imported.skipped) == (approx(expected), [])


def test_a_narrow_line_between_very_fine_steps_keeps_its_power():
    def light(step):
        nm = np.arange(380, 780, step)
        power = 1 + 400 * np.exp(-(((nm - 546.1) / 0.4) ** 2))
        return stimuli(read("nm,power\n" + "".join(map("{:.2f},{}\n".format, nm, power))))[0]

    assert light(0.05) == approx(light(0.2), abs=0.05)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("nm,Sample,Dark,Reference\n" + rows("{},60,10,260"), "detector's counts"),
        ("Mode: Absorbance\nnm,a\n" + rows("{},0.5"), "absorbance"),
        ("nm,K-M\n" + rows("{},0.5"), "not reflectance"),
    ],
    ids=["counts", "absorbance", "Kubelka-Munk"],
)
def test_what_is_no_spectrum_of_a_color_is_refused(content, words):
    with pytest.raises(InputError, match=words):
        read(content)


@pytest.mark.parametrize("first", [1, 380])
def test_row_numbers_are_not_wavelengths(first):
    assert len(read("n,X,Y,Z\n" + rows("{},17,15,59", range(first, 800))).samples) == 800 - first


@pytest.mark.parametrize(
    ("content", "name"),
    [
        ("Name,R,G,B\n# a remark\n# 1 sea,51,102,204", "# 1 sea"),
        ("51,102,204,red", "red"),
        ("My RGB set\n51 102 204\tDeep sky", "Deep sky"),
        ("Deep red 51 102 204", "Deep red"),
        ("51 102 204\t\tdeep red", "deep red"),
        ("Name R G B\ndeep red 51 102 204", "deep red"),
        ("Color,R,G,B\nGold,51,102,204", "Gold"),
        ('Deep sea,"Deep, sea",#3366cc,51,102,204', "Deep sea"),
        ("| Name | R | G | B |\n|---|---|---|---|\n| sea | 51 | 102 | 204 |", "sea"),
        ('Name,R,G,B,Notes\nsea,51,102,204,"' + "line\n" * 50 + '"', "sea"),
        ("Name,sea\nR,51\nG,102\nB,204", "sea"),
        ("| Name | Hex | RGB |\n| --- | --- | --- |\n| sea | `#3366cc` | `51 102 204` |", "sea"),
        ("Teal\nHEX #3366CC\nRGB 51, 102, 204\nCMYK 75, 50, 0, 20", "Teal"),
        ('normal:\n  sea: "3366cc" # deep', "normal/sea"),
        ("sea = #3366cc\n;old = #ff0000", "sea"),
        ("- **sea**: `#3366cc`", "sea"),
        ("name,h,s,l\nsea,220,60,50", "sea"),
        ("name,id,R,G,B\n-,7,51,102,204", "7"),
        ("[Button]\nFace=51,102,204", "Button/Face"),
        ("sea #3366cc rgb(51, 102, 204) hsl(220, 60%, 50%)", "sea"),
    ],
)
def test_a_row_of_a_sample_keeps_its_name_and_its_color(content, name):
    imported = read(content)
    assert (by_name(imported), imported.skipped) == ({name: "#3366cc"}, [])


def test_two_colors_on_a_line_are_both_read_whatever_their_notations():
    assert by_name(read("bg #ffffff rgb(0 0 0)")) == {"bg 1": "#ffffff", "bg 2": "#000000"}


@pytest.mark.parametrize("end", ["", '"leaf",10,13,6\n'], ids=["at the end", "by a later one"])
def test_a_stray_quotation_mark_swallows_no_rows(end):
    with pytest.raises(InputError, match="line 3 is never closed"):
        read('name,X,Y,Z\na,17,15,59\n"sky,17,15,59\nsea,17,15,59\n' + end)


def test_titles_and_other_columns_are_named():
    words = told(read("Lab 3\nMonday\nname,X,Y,Z,Operator,\nsea,17,15,59,me,7\n"))
    assert "lines 1 to 2." in words
    assert "columns 6, “Operator”." in words


def test_photons_are_converted_to_power():
    counts = "".join(f"{nm},{nm / 100}\n" for nm in range(380, 781, 5))
    photons = read("nm,Photon irradiance (µmol/m²/s/nm)\n" + counts)
    assert stimuli(photons)[0] == approx([100, 100, 100], abs=0.05)  # the equal-energy white


def test_a_column_without_a_label_may_stand_beside_the_letters_of_a_spectrometer():
    table = "W\tD\tR\tS\tP\t\n" + rows("{}\t10\t260\t60\t20\t40")
    assert stimuli(read(table))[:, 1] == approx([20, 40])
