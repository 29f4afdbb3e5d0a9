from xml.etree import ElementTree

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QInputDialog
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.gui.tabs.compare.cards import code_of
from tests.reference import BLUE, XYZ_of, cam16


@pytest.fixture
def compare(explorer):
    explorer.menu("tab.Compare")
    return explorer


def cards(explorer):
    return {card.name: card for card in explorer["situations"].figure.cards}


def test_compare_opens_on_six_whole_situations(compare):
    assert len(cards(compare)) == 6
    viewport = compare["situations"].viewport()
    assert viewport.visibleRegion().boundingRect() == viewport.rect()


@pytest.mark.parametrize(
    ("name", "preset"), [("Phone at night", "phone"), ("Shop, fluorescent", "shop")]
)
def test_the_color_to_use_looks_there_as_the_chosen_one_does_here(compare, name, preset):
    vc = cam.ViewingConditions.preset(preset)
    XYZ = XYZ_of(code_of(cards(compare)[name].substitute))
    there = cam.forward(cam.relight(XYZ, vc) if preset == "shop" else XYZ, vc)
    assert [there.J, there.C, there.h] == approx([cam16(BLUE)[symbol] for symbol in "JCh"], abs=0.4)


def test_a_color_that_cannot_keep_its_look_is_marked(compare):
    compare.type("color", "blue")
    assert code_of(cards(compare)["Tungsten living room"].substitute).startswith("≈ #")


def test_a_click_goes_there_and_the_cards_hold_still(compare):
    before = compare["situations"].accessibleDescription()
    compare.click("situations", 0.5, 0.7)
    assert compare["preset"].currentText() == "Tungsten living room"
    assert (compare.text("hex"), compare["hold.surface"].isChecked()) == (BLUE, True)
    assert compare.read("J") == approx(
        cards(compare)["Tungsten living room"].outlook.there.look["J"], abs=0.006
    )
    assert compare["situations"].accessibleDescription() == before


def test_the_arrow_keys_go_from_situation_to_situation(compare):
    compare.press("situations", Qt.Key.Key_Right)
    compare.press("situations", Qt.Key.Key_Down)
    assert compare["preset"].currentText().startswith("Print booth")


def test_the_cards_follow_the_conditions_in_which_the_color_is_chosen(compare):
    compare.choose("surround", "Dark")
    assert "Display in an office: Darker" in compare["situations"].accessibleDescription()


def test_a_click_on_a_code_copies_it(compare):
    compare.click("situations", 0.28, 0.45)
    assert compare.clipboard == code_of(cards(compare)["Phone at night"].substitute)


def test_an_own_preset_can_be_chosen_and_its_loss_does_no_harm(compare, monkeypatch):
    monkeypatch.setattr(QInputDialog, "getText", lambda *_: ("<b>Hall</b> *x*", True))
    compare.type("L_A", "77")
    compare.menu("save-preset")
    compare.click("situations.choose")
    compare.click("situations.user:<b>Hall</b> *x*", 0.05)
    compare.click("situations.cinema", 0.05)
    assert "<b>Hall</b> *x*" in cards(compare)
    assert "Cinema" not in cards(compare)
    compare.click("situations.done")
    compare.menu("delete-preset")
    assert len(cards(compare)) == 5


def test_the_sheet_has_every_name_and_hex_code(compare, save_as):
    compare.paste("name,hex\nSea <b>,#2a9d8f\nSand,#e9c46a")
    compare.menu("tab.Compare")
    path = save_as("sheet.svg")
    compare.click("situations.export")
    compare.choose("export.format", "SVG")
    compare.click("export.save")
    texts = {text.strip() for text in ElementTree.parse(path).getroot().itertext()}
    assert texts >= {"Sea <b>", "Sand", "#2a9d8f", "#e9c46a", *cards(compare)}
    assert texts >= {code_of(card.substitute) for card in cards(compare).values()}


def test_side_by_side_shows_two_appearances_of_one_light(compare):
    compare.menu("pin")
    compare.choose("surround", "Dark")
    sides = compare["compare.situations"].figure
    assert sides.left.seen == approx(XYZ_of(BLUE))
    assert approx(cam16(BLUE, "Dark")["J"]) == cam.forward(sides.right.seen).J


def test_go_back_returns_from_any_number_of_visits(compare):
    start = compare.scene
    compare.click("situations", 0.5, 0.7)
    compare.click("situations", 0.2, 0.2)
    compare.click("situations.back")
    assert compare.scene == start


def test_the_sheet_lists_samples_beyond_the_six_of_the_cards(compare, save_as):
    compare.choose("samples.builtin", "ColorChecker")
    assert "first 6 of 24" in compare.text("situations.subject")
    path = save_as("sheet.svg")
    compare.click("situations.export")
    compare.choose("export.format", "SVG")
    compare.click("export.save")
    assert "magenta" in path.read_text("utf-8")


def test_the_usual_situations_are_ticked_when_none_of_the_chosen_is_left(compare):
    compare.window.store.set_view(situations=("user:deleted",))
    compare.click("situations.choose")
    assert compare["situations.cinema"].isChecked()
    compare.click("situations.cinema", 0.05)
    assert len(cards(compare)) == 5
