"""The window under a model that is not like CAM16."""

import colour
import pytest
from PySide6.QtCore import Qt
from pytest import approx

from cam16_explorer.documents.view import TABS
from cam16_explorer.gui.plotting.figure import Notice
from cam16_explorer.gui.tabs.samples.table import HEADERS
from tests import reference


@pytest.fixture
def cielab(launch):
    return launch("--model", "cielab")


@pytest.fixture
def hellwig(launch):
    return launch("--model", "hellwig2022")


def items_of(combo):
    return [combo.itemText(index) for index in range(combo.count())]


def test_cielab_shows_lch_and_says_what_it_lacks(cielab):
    LCh = colour.Lab_to_LCHab(colour.XYZ_to_Lab(reference.XYZ_of(reference.BLUE) / 100))
    assert list(cielab.read_all("JCh").values()) == reference.as_shown(LCh)
    for name in ("Q", "M", "s", "H", "Hc"):
        assert (cielab.text(name), cielab[name].isEnabled()) == ("not in this model", False)


def test_the_conditions_that_cielab_ignores_say_so(cielab):
    for name in ("L_A", "Y_b", "surround", "D"):
        assert cielab.is_whole(f"{name}.ignored")
        assert cielab.text(f"{name}.ignored").startswith("CIELAB ignores")
        assert cielab[name].accessibleDescription().startswith("CIELAB ignores")
    assert not cielab["white.ignored"].isVisible()


def test_an_ignored_condition_is_dimmed_until_the_model_uses_it_again(cielab):
    def brightest():
        field = cielab["Y_b"]
        image = cielab.window.grab(
            field.rect().translated(field.mapTo(cielab.window, field.rect().topLeft()))
        ).toImage()
        return max(image.pixelColor(x, image.height() // 2).value() for x in range(image.width()))

    dimmed = brightest()
    cielab.choose("model", "CAM16")
    assert dimmed < 0.65 * brightest()


def test_an_ignored_condition_can_be_moved_and_changes_nothing(cielab):
    before = cielab.read_all("JCh")
    cielab.type("L_A", "900")
    assert (cielab.scene.conditions.L_A, cielab.read_all("JCh")) == (900, before)


@pytest.mark.parametrize("tab", TABS)
@pytest.mark.parametrize("model", ["CIELAB", "Hellwig", "sCAM", "ZCAM"])
def test_every_tab_draws_after_a_change_from_correlates_that_the_model_lacks(explorer, tab, model):
    explorer.window.store.set_view(radius="M", match="QMh", picture_as="s", curves="models")
    explorer.paste("#f00\n#0f0")
    explorer.finish()
    explorer.type("color", "QMH 100 30 150")
    explorer.menu("pin")
    explorer.menu(f"tab.{tab}")
    explorer.choose("model", model)
    explorer.window.grab()
    assert explorer.error == ""
    # In Hellwig's model these numbers are no display color, which rightly has no contrast.
    plots = [plot for plot in explorer.window.figures.plots() if plot.objectName() != "contrast"]
    assert not any(isinstance(plot.figure, Notice) for plot in plots)


def test_dropdowns_offer_only_what_cielab_has_and_remember_the_rest(explorer):
    explorer.choose("radius", "Colorfulness")
    explorer.choose("model", "CIELAB")
    assert items_of(explorer["radius"]) == ["Chroma C"]
    explorer.choose("model", "CAM16")
    assert explorer["radius"].currentText() == "Colorfulness M"


def test_a_held_brightness_goes_to_cielab_as_the_same_color_and_says_so(explorer):
    messages = []
    explorer.window.store.status_message.connect(messages.append)
    explorer.type("color", "QMH 100 30 150")
    hex_code = explorer.text("hex")
    explorer.choose("model", "CIELAB")
    assert explorer.text("hex") == hex_code
    assert messages[-1].startswith("CIELAB cannot hold Q M H. The stimulus is the same")


@pytest.mark.parametrize("symbol", ["J_HK", "Q_HK"])
def test_a_helmholtz_kohlrausch_correlate_is_held_as_conditions_and_chroma_move(hellwig, symbol):
    hellwig.type_all(**{symbol: "45", "C": "20", "L_A": "100"})
    vc = hellwig.scene.conditions
    theirs = colour.XYZ_to_Hellwig2022(hellwig.scene.XYZ, vc.XYZ_w, vc.L_A, vc.Y_b)
    assert (getattr(theirs, symbol), theirs.C) == approx((45, 20))
    assert hellwig[f"{symbol}.select"].isChecked()


def test_with_j_hk_held_a_click_on_the_plane_still_gets_the_color_that_is_painted(hellwig):
    hellwig.type("J_HK", "50")
    J = hellwig.scene.look["J"]
    hellwig.click("plane", 0.55, 0.5)
    hellwig.press("plane", Qt.Key.Key_Up)
    assert hellwig.scene.look["J"] == approx(J)
    assert hellwig.scene.route[0] == "J_HK"


def test_only_hellwig_has_rows_for_j_hk_and_q_hk(hellwig):
    assert hellwig.is_whole("J_HK")
    assert hellwig.is_whole("rows.fold")
    hellwig.choose("model", "CAM16")
    assert not hellwig["J_HK"].isVisible()


def test_the_hint_points_to_the_one_condition_that_cielab_uses(cielab):
    assert "change the white" in cielab.text("hint")
    cielab.choose("model", "CAM16")
    assert "move a condition" in cielab.text("hint")


def test_the_samples_table_has_j_hk_only_under_hellwig_and_sorts_by_it(hellwig):
    hellwig.paste("#ff0000\n#8a8a8a")  # By J the gray is the lighter, and by J_HK the red.
    hellwig.finish()
    hellwig.menu("pin")
    hellwig.click("J_HK.select")
    table, column = hellwig["samples.table"], HEADERS.index("J_HK")
    table.horizontalHeader().setSortIndicator(column, Qt.SortOrder.AscendingOrder)
    hellwig.finish()
    vc = hellwig.scene.conditions
    red = colour.XYZ_to_Hellwig2022(reference.XYZ_of("red"), vc.XYZ_w, vc.L_A, vc.Y_b)
    assert not table.isColumnHidden(column)
    assert table.horizontalScrollBar().maximum() == 0
    assert float(table.model().index(1, column).data()) == reference.as_shown(red.J_HK)
    hellwig.choose("model", "CAM16")
    assert (table.isColumnHidden(column), hellwig.error) == (True, "")


def test_another_model_says_that_it_has_changed_a_held_color(explorer):
    messages = []
    explorer.type("color", "JCh 50 40 270")
    explorer.window.store.status_message.connect(messages.append)
    explorer.choose("model", "CIELAB")
    assert "in CIELAB they mean another color" in messages[-1]
