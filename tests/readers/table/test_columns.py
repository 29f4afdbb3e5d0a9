import numpy as np
import pytest
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Ambiguous
from tests.readers.examples import spectrum
from tests.readers.reading import read, stimuli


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


def test_chromaticities_beside_a_luminance_are_read_as_xyy():
    assert stimuli(read("x,y,z,Y\n.25,.5,.25,20\n"))[0] == approx([10, 20, 10])


def test_chromaticities_alone_are_not_taken_for_xyz():
    with pytest.raises(Ambiguous, match="chromaticities"):
        read("x,y,z\n.25,.5,.25\n.3,.3,.4\n")


def test_appearance_columns_tell_h_from_quadrature():
    assert stimuli(read("J,C,h\n50,40,270"))[0] == approx(cam.inverse(J=50, C=40, h=270))
    assert stimuli(read("J,C,H\n50,40,270"))[0] == approx(cam.inverse(J=50, C=40, H=270))
