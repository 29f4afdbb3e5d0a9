from pytest import approx

import cam16_explorer as cam
from tests.reference import BLUE, as_shown, cam16, linear_sRGB


def test_the_window_opens_on_the_appearance_of_the_default_blue(explorer):
    assert explorer.read_all("JQCMshH") == as_shown(cam16(BLUE))
    assert explorer.text("hex") == BLUE
    assert explorer.text("status") == "in sRGB"


def test_the_hue_composition_is_the_share_of_the_way_from_blue_to_red(explorer):
    red = round(cam16(BLUE)["H"] - 300)
    assert explorer.text("Hc") == f"{100 - red}B{red}R"


def test_the_window_opens_ready_for_a_color_to_be_typed(explorer):
    assert explorer["color"].selectedText() == BLUE
    assert explorer.text("hint").startswith("Try it")


def test_a_gray_keeps_its_typed_hue(explorer):
    for name, text in (("h", "250"), ("C", "0"), ("C", "30")):
        explorer.type(name, text)
        assert explorer.read("h") == 250


def test_a_held_appearance_stays_as_typed_while_its_stimulus_moves(explorer):
    explorer.type_all(J="73", C="2", h="209")
    before = explorer.text("XYZ")
    explorer.type("L_A", "5000")
    assert explorer.text("XYZ") != before
    explorer.choose("preset", "sRGB display")
    assert explorer.scene.color.values == (73, 2, 209)
    assert explorer.text("XYZ") == before


def test_typing_another_triple_selects_it(explorer):
    olive = cam16("#afbf64")
    explorer.type_all(Q=str(olive["Q"]), M=str(olive["M"]), H=str(olive["H"]))
    assert explorer.text("hex") == "#afbf64"
    assert explorer["Q.select"].isChecked()


def test_the_hold_switch_and_the_radio_buttons_do_not_change_the_color(explorer):
    explorer.type("color", "#80807f")
    explorer.click("hold.appearance")
    explorer.click("s.select")
    assert explorer.scene.color.space == ("J", "s", "h")
    explorer.click("hold.light")
    assert explorer.scene.color.is_stimulus
    assert explorer.text("hex") == "#80807f"


def test_an_impossible_triple_stays_so_that_it_can_be_finished(explorer):
    explorer.type("color", "JCh 5 100 270")
    assert explorer.text("status").startswith("outside the model")
    assert explorer.read("C") == 100
    assert explorer.text("XYZ") == "—"
    explorer.type("J", "60")
    assert explorer.scene.color.values == (60, 100, 270)


def test_white_explains_its_chroma_and_offers_complete_adaptation(explorer):
    explorer.type("color", "white")
    assert "adaptation is incomplete" in explorer.text("status")
    explorer.click("adapt")
    assert explorer.read("C") == 0


def test_the_nearest_color_is_one_click_away(explorer):
    explorer.type("color", "JCh 34.8 90 269.21")
    assert explorer.text("status") == "outside sRGB"
    assert explorer.text("hex") == "outside sRGB"
    explorer.click("nearest")
    assert explorer.text("status") == "in sRGB"
    # The chroma is the last one before a channel of sRGB falls below 0.
    chroma = explorer.read("C")
    assert min(linear_sRGB(J=34.8, C=chroma - 0.01, h=269.21)) > 0
    assert min(linear_sRGB(J=34.8, C=chroma + 0.01, h=269.21)) < 0


def test_a_click_on_a_row_copies_the_color_in_that_notation(explorer):
    explorer.type("color", "#0067e2")
    explorer.menu("rows.hct")
    explorer.click("hct")
    assert "hct" in explorer.clipboard
    assert approx(cam.parse_color(explorer.clipboard), abs=0.05) == explorer.scene.XYZ


def test_a_recent_color_comes_back_with_a_click(explorer):
    explorer.type("color", "#0067e2")
    explorer.type("color", "red")
    explorer.click("recent.1")
    assert explorer.text("hex") == "#0067e2"
