import colour
import numpy as np
import pytest
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.colorimetry.whites import white_from
from cam16_explorer.readers.base import Ambiguous
from tests.readers.reading import read, stimuli, told

NM = range(380, 781, 5)
TUNGSTEN = [round(float(colour.SDS_ILLUMINANTS["A"][nm]), 3) for nm in NM]
TUBE = [float(colour.SDS_ILLUMINANTS["FL11"][nm]) for nm in NM]
TUNGSTEN_XY = colour.CCS_ILLUMINANTS["CIE 1931 2 Degree Standard Observer"]["A"]


def lines(form, values=TUNGSTEN):
    return "".join(form.format(nm, value) + "\n" for nm, value in zip(NM, values, strict=True))


def cgats(head):
    fields = " ".join(f"SPEC_{nm}" for nm in NM)
    data = " ".join(map(str, TUNGSTEN))
    return f"{head}\nBEGIN_DATA_FORMAT\n{fields}\nEND_DATA_FORMAT\nBEGIN_DATA\n{data}\nEND_DATA\n"


def spdx(quantity, values=TUNGSTEN):
    bands = lines('<SpectralData wavelength="{}">{}</SpectralData>', values)
    return (
        '<?xml version="1.0"?><IESTM2714 xmlns="iestm2714"><SpectralDistribution>'
        f"<SpectralQuantity>{quantity}</SpectralQuantity>{bands}</SpectralDistribution></IESTM2714>"
    )


METER = "Title,hall\nIlluminance [lx],320.5\nCRI Ra,99\n\n" + lines("Spectral Data {}[nm],{}")
LAMPS = {
    "power": "nm,Power\n" + lines("{},{}"),
    "unit": "Wavelength (nm);hall (mW/m²/nm)\n" + lines("{};{}").replace(".", ","),
    "title": "Spectral irradiance of the hall\nnm\thall\n" + lines("{}\t{}"),
    "in a row": f"Emission spectra\nname,{','.join(map(str, NM))}\nhall,{','.join(map(str, TUNGSTEN))}",
    "beside notes": "nm,Power,Checked,\n" + lines("{},{},yes,"),
    "row of units": "Wavelength,Energy\n[nm],[a.u.]\n" + lines("{},{}"),
    "meter, over range": "LUX\tOver\n" + lines("{}nm\t{}"),
    "sp": cgats("SPECT"),
    "ambient": cgats('CGATS.17\nMEAS_TYPE "AMBIENT"'),
    "ccss": cgats("CCSS"),
    "spdx": spdx("irradiance"),
    "meter": METER,
    "meter, twice": METER + "\n" + lines("Spectral Data {}[nm],{}") + "\nbin1,0.9,0.2\n",
    "meter, tabs": "Model\tM1\nLUX\t320.5\nCCT\t2856\n" + lines("{}nm\t{}"),
}


def xy_of(XYZ):
    return np.array(XYZ[:2]) / sum(XYZ)


@pytest.mark.parametrize("text", LAMPS.values(), ids=LAMPS)
def test_an_emission_spectrum_is_a_light_under_any_white_and_is_offered_as_the_lamp(text):
    imported = read(text)
    (XYZ,) = imported.samples.stimuli(white_from("FL2"), as_surfaces=True)
    assert xy_of(XYZ) == approx(TUNGSTEN_XY, abs=1e-4)
    assert XYZ[1] == approx(100)
    assert imported.lamp.power.tolist() == TUNGSTEN


@pytest.mark.parametrize("name", ["meter", "meter, twice", "meter, tabs"])
def test_a_meters_lux_are_kept_and_reported(name):
    imported = read(LAMPS[name])
    assert imported.lamp.lux == 320.5
    assert "The meter read 320.5 lx." in told(imported)


def test_of_several_lights_the_brightest_has_a_y_of_100_and_none_is_the_lamp():
    rows = "".join(f"{nm},{power / 4},{power}\n" for nm, power in zip(NM, TUNGSTEN, strict=True))
    imported = read("Spectral radiance\nnm,dim,full\n" + rows)
    assert stimuli(imported)[:, 1] == approx([25, 100])
    assert imported.lamp is None


SMOOTH = [round(value / 300, 4) for value in TUNGSTEN]
UNSAID = {
    "no header": lines("{},{}", SMOOTH),
    "no name": "nm,value\n" + lines("{},{}", SMOOTH),
    "named as a lamp": "nm,kitchen LED\n" + lines("{},{}", SMOOTH),
    "lines": "nm,kitchen\n" + lines("{},{}", TUBE),
    "tiny": "nm,kitchen\n" + lines("{},{}", [value / 1000 for value in SMOOTH]),
    "both": "nm,Irradiance,Reflectance\n" + lines("{0},{1},{1}", SMOOTH),
    "spdx": spdx("other", SMOOTH),
}


@pytest.mark.parametrize("text", UNSAID.values(), ids=UNSAID)
def test_spectra_that_could_be_either_are_a_question_with_two_answers(text):
    with pytest.raises(Ambiguous, match="reflectance, or lights"):
        read(text)
    assert read(text, space="emission").samples.emits
    assert read(text, space="spectra").samples.has_reflectances


REFLECTANCES = {
    "a name": "nm,terracotta\n" + lines("{},{}", SMOOTH),
    "paints named like lamps": "nm,lamp black,power blue\n" + lines("{0},{1},{1}", SMOOTH),
    "said": "nm,Reflectance\n" + lines("{},{}", SMOOTH),
    "a filter with lines": "nm,%T\n" + lines("{},{}", TUBE),
    "with its lamp's lux": "Illuminance,500\nnm,Reflectance\n" + lines("{},{}", SMOOTH),
    "level": lines("{},{}", [20] * len(NM)),
    "sp": cgats('SPECT\nMEAS_TYPE "REFLECTIVE"'),
    "spdx": spdx("reflectance", SMOOTH),
}


@pytest.mark.parametrize("text", REFLECTANCES.values(), ids=REFLECTANCES)
def test_reflectances_are_read_without_a_question(text):
    assert read(text).samples.has_reflectances


def test_a_file_that_is_given_as_a_lamp_need_not_say_that_it_is_one(tmp_path):
    path = tmp_path / "hall.csv"
    path.write_text(lines("{},{}"))
    lamp = cam.read_lamp(str(path))
    assert xy_of(cam.ViewingConditions(lamp).XYZ_w) == approx(TUNGSTEN_XY, abs=1e-4)
    assert lamp.name == "hall.csv"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (REFLECTANCES["said"], "holds reflectance"),
        ("nm,a,b\n" + lines("{0},{1},{1}"), "holds 2 spectra"),
        ("#3366cc", "no spectrum"),
        ("nm,power\n" + lines("{},{}", [0] * len(NM)), "no visible light"),
        ("nm,power\n" + lines("{},{}", [*TUNGSTEN[:-1], "n/a"]), "not a number"),
        (spdx("absorptance"), "absorptance"),
        (spdx("power")[:-30], "cut short"),
    ],
    ids=lambda value: value[:20],
)
def test_a_file_that_is_no_lamp_is_refused_with_the_cause(tmp_path, text, words):
    path = tmp_path / "hall.csv"
    path.write_text(text)
    with pytest.raises(cam.InputError, match=f"hall.csv cannot be the lamp.*{words}"):
        cam.read_lamp(path)


@pytest.mark.parametrize(
    ("name", "count", "xy"),
    [
        ("Office.sp", 1, (0.3854, 0.3998)),
        ("CRT.ccss", 14, (0.6329, 0.3355)),
        ("RANDOM_001_02._3262K.csv", 1, (0.4159, 0.3889)),
    ],
)
def test_a_real_file_of_lights_gives_their_chromaticity(public_data, name, count, xy):
    XYZ = stimuli(read((public_data / "more-files" / name).read_bytes()))
    assert len(XYZ) == count
    assert xy_of(XYZ[0]) == approx(xy, abs=2e-4)
