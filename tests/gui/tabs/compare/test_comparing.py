import pytest

from tests.reference import BLUE, as_shown, cam16


@pytest.fixture
def darkened(explorer):
    """The Compare tab, after the blue was pinned and the surround made dark."""
    explorer.click("pin")
    explorer.choose("surround", "Dark")
    explorer.menu("tab.Compare")
    return explorer


def test_compare_shows_the_change_in_appearance(darkened):
    before = cam16(BLUE)["J"]
    after = cam16(BLUE, surround="Dark")["J"]
    row = f"Lightness J {before:.2f} {after:.2f} {after - before:+.2f}"
    assert row in darkened["compare.stimulus"].accessibleDescription()


def test_compare_says_how_the_conditions_differ(darkened):
    assert (
        "Current: a light, dark surround" in darkened["compare.situations"].accessibleDescription()
    )


def test_using_the_match_brings_back_the_references_appearance(darkened):
    darkened.click("match.use")
    blue = cam16(BLUE)
    assert darkened.read_all("JCh") == as_shown({symbol: blue[symbol] for symbol in "JCh"})


def test_swapping_brings_back_the_references_color_and_conditions(darkened):
    darkened.click("match.use")
    darkened.click("compare.swap")
    assert darkened.text("hex") == BLUE
    assert darkened["surround"].currentText() == "Average"


def test_the_reference_can_be_cleared(darkened):
    darkened.click("compare.clear")
    assert darkened.scene.reference is None


def test_compare_says_why_there_is_no_match(launch):
    explorer = launch("blue", "--la", "1e5")
    explorer.menu("pin")
    explorer.menu("tab.Compare")
    explorer.type("L_A", "0.0001")
    explorer.choose("match", "Hold J M h")
    assert explorer.text("match.result").startswith("No match. It is outside the model: ")


def test_a_narrow_compare_tab_keeps_its_table_whole(launch):
    explorer = launch(size=(1000, 700))
    explorer.menu("pin")
    explorer.menu("tab.Compare")
    assert explorer["compare.stimulus"].height() >= explorer["compare.stimulus"].figure.height
