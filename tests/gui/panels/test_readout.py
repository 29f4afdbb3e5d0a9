from pytest import approx

import cam16_explorer as cam


def test_the_window_opens_on_the_default_blue(explorer):
    assert [explorer.read(s) for s in "JQCMshH"] == [
        34.80,
        72.98,
        57.78,
        41.77,
        75.66,
        269.21,
        315.99,
    ]
    assert [explorer.text(n) for n in ("hex", "Hc", "status")] == ["#3366cc", "84B16R", "in sRGB"]
    assert explorer["color"].selectedText() == "#3366cc"
    assert explorer.text("hint").startswith("Try it")


def test_a_gray_keeps_its_typed_hue(explorer):
    for name, text in (("h", "250"), ("C", "0"), ("C", "30")):
        explorer.type(name, text)
        assert explorer.read("h") == 250


def test_a_held_appearance_stays_as_typed_while_its_stimulus_moves(explorer):
    for name, text in (("J", "73"), ("C", "2"), ("h", "209")):
        explorer.type(name, text)
    before = explorer.text("XYZ")
    explorer.type("L_A", "5000")
    assert explorer.text("XYZ") != before
    explorer.choose("preset", "sRGB display")
    assert (explorer.scene.color.values, explorer.text("XYZ")) == ((73, 2, 209), before)


def test_typing_another_triple_selects_it(explorer):
    for name, text in (("Q", "100"), ("M", "30"), ("H", "150")):
        explorer.type(name, text)
    assert (explorer.text("hex"), explorer["Q.select"].isChecked()) == ("#afbf64", True)


def test_the_hold_switch_and_the_radio_buttons_do_not_change_the_color(explorer):
    explorer.type("color", "#80807f")
    explorer.click("hold", 0.75)
    explorer.click("s.select")
    assert explorer.scene.color.space == "Jsh"
    explorer.click("hold", 0.25)
    assert (explorer.scene.color.space, explorer.text("hex")) == ("XYZ", "#80807f")


def test_an_impossible_triple_stays_so_that_it_can_be_finished(explorer):
    explorer.type("color", "JCh 5 100 270")
    assert explorer.text("status").startswith("outside the model")
    assert (explorer.read("C"), explorer.text("XYZ")) == (100, "—")
    explorer.type("J", "60")
    assert explorer.scene.color.values == (60, 100, 270)


def test_white_explains_its_chroma_and_offers_complete_adaptation(explorer):
    explorer.type("color", "white")
    assert "adaptation is incomplete" in explorer.text("status")
    explorer.click("adapt")
    assert explorer.read("C") == 0


def test_the_nearest_color_is_one_click_away(explorer):
    explorer.type("color", "JCh 34.8 90 269.21")
    assert (explorer.text("status"), explorer.text("hex")) == ("outside sRGB", "outside sRGB")
    explorer.click("nearest")
    assert (explorer.text("status"), explorer.read("C")) == ("in sRGB", 68.41)


def test_rows_copy_and_recent_colors_come_back(explorer):
    explorer.type("color", "#0067e2")
    explorer.menu("rows.hct")
    explorer.click("hct")
    explorer.type("color", "red")
    explorer.click("recent.1")
    assert approx(cam.parse_color(explorer.clipboard), abs=0.05) == explorer.scene.XYZ
    assert explorer.text("hex") == "#0067e2"
