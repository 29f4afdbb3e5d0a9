import subprocess
import sys

import colour
import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QWidget
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.analysis.observers.questions import QUESTIONS, SET_NAMES, SHOWN
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.colorimetry.rgb import screen_hex
from cam16_explorer.gui.plotting.plot_sheet import sheet_of
from tests.gui.driver import settle
from tests.reference import XYZ_of

PAIRS = "color1,color2,dV,note\n#808080,#848484,1.5,\n#3366cc,#3a66cc,0.8,\n#cc3333,#cc3340,2.5,\nred,blue,?,\n"
MATCHES = "X1,Y1,Z1,X2,Y2,Z2,white1,white2\n33,30,10.7,28.9,30,29.5,A,D65\n0,0,0,0,0,0,A,D65\n"


@pytest.fixture
def tab(explorer):
    explorer.menu("tab.Models")
    return explorer


def swatch_of(tab, model_id):
    place = (list(MODELS).index(model_id) + 0.25) / len(MODELS)
    return tab.pixel("models", 0.02 + 0.96 * place, 0.55)


def said(tab, name):
    return tab[name].accessibleDescription()


def test_under_the_default_conditions_every_swatch_is_the_color_and_it_says_why(tab):
    assert {swatch_of(tab, model_id) for model_id in MODELS} == {"#3366cc"}
    assert "by definition" in said(tab, "models")


def test_a_swatch_is_what_the_model_says_that_the_color_looks_like(tab):
    tab.choose("surround", "Dark")
    vc, dark = cam.ViewingConditions(), colour.VIEWING_CONDITIONS_CIECAM02["dark"]
    look = colour.XYZ_to_CIECAM02(XYZ_of("#3366cc"), vc.XYZ_w, vc.L_A, vc.Y_b, dark)
    kept = colour.CAM_Specification_CIECAM02(J=look.J, C=look.C, h=look.h)
    expected = screen_hex(colour.CIECAM02_to_XYZ(kept, vc.XYZ_w, vc.L_A, vc.Y_b))
    assert (swatch_of(tab, "ciecam02"), swatch_of(tab, "cielab")) == (expected, "#3366cc")
    assert "differ most" in said(tab, "models")


def test_a_click_on_a_swatch_or_a_bar_chooses_that_model(tab):
    tab.click("models", 0.78, 0.55)
    assert (tab.scene.model_id, "ZCAM" in tab.text("finding")) == ("zcam", True)
    tab.click("scores", 0.5, 0.15)
    assert tab.scene.model_id == "cam16"


@pytest.mark.parametrize(
    "color", ["black", "white", "XYZ 0 0 10", "XYZ 1e300 1 1", "JCh 50 400 270"]
)
def test_an_awkward_color_has_words_for_every_model(tab, color):
    tab.type("color", color)
    tab.type("L_A", "500")
    tab.window.grab()
    assert "nan" not in said(tab, "models")
    assert all(model.name in said(tab, "models") for model in MODELS.values())


@pytest.mark.parametrize("question", QUESTIONS, ids=lambda question: question.topic)
def test_a_question_has_a_sentence_scores_for_all_and_its_credit(tab, question):
    tab.choose("question", question.words)
    assert "CAM16" in tab.text("finding")
    assert all(model.name in said(tab, "scores") for model in MODELS.values())
    assert " license. No model wins everywhere, and the models were fitted" in tab.text("credit")
    assert all(map(tab.is_whole, ["question", "judgments", "credit"]))


@pytest.mark.parametrize("model", ["CAM16", "ZCAM", "CIELAB"])
def test_every_set_has_a_figure_of_its_own(tab, model):
    tab.choose("model", model)
    pictures = set()
    for name in SHOWN[:-1]:
        tab.window.store.set_view(observers=name)
        settle()
        image = tab["observers"].grab().toImage()  # It must outlive the view of its bits.
        pictures.add(bytes(image.bits()))
    assert len(pictures) == len(SHOWN) - 2  # The worst hue is a score of the same figure.


def test_the_blue_line_is_named_as_cam16s_worst(tab):
    tab.choose("question", "Does a hue")
    assert "by 2.8° on average, and blue by 10.1°" in tab.text("finding")
    tab.choose("data_set", "Ebner")
    assert "CAM16 3.1, CIECAM02 2.8" in said(tab, "scores")


def test_the_table_fills_between_events_and_a_row_leads_to_its_figure(tab):
    tab.window.store.set_view(observers="all")
    assert tab.text("finding") == "Scoring the models…"
    for _ in SET_NAMES:
        settle()
    assert "CIECAM02 on matches" in tab.text("finding")
    tab.click("observers", 0.5, 0.95)
    assert tab.window.store.view.observers == "Fairchild-Chen SL1"


def test_the_figure_zooms_and_the_conditions_leave_it_alone(tab):
    tab.wheel("observers", 0.5, 0.5, notches=3)
    figure = tab["observers"].figure
    tab.type("L_A", "900")
    assert tab["observers"].zoom.is_zoomed
    assert tab["observers"].figure is figure


def test_the_window_starts_without_reading_or_scoring_any_judgments():
    code = (
        "from PySide6.QtWidgets import QApplication; app = QApplication([]);"
        "from cam16_explorer.gui.app import create_window; window = create_window(); window.show();"
        "app.processEvents(); from cam16_explorer.analysis.observers.published import published;"
        "print(published.cache_info().currsize)"
    )
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert done.stdout.split() == ["0"]


def test_opened_pairs_are_scored_on_this_tab_with_an_account(explorer, tmp_path):
    path = tmp_path / "booth.csv"
    path.write_text(PAIRS)
    explorer.open(path)
    assert (explorer["tabs"].tabText(explorer["tabs"].currentIndex()), explorer.error) == (
        "Models",
        "",
    )
    assert "CIEDE2000" in said(explorer, "scores")
    credit = explorer.text("credit")
    assert all(
        words in credit for words in ("3 pairs", "Line 5 is left out", "white D65", "“note”")
    )
    assert not explorer.scene.samples


def test_pasted_matches_are_scored_and_the_published_ones_stay_at_hand(tab):
    tab["observers"].setFocus()
    tab.paste(MATCHES)
    tab.finish()
    tab.window.grab()
    assert "2 matched colors" in tab.text("credit")
    tab.choose("question", "Is chroma")
    assert "Munsell" in tab.text("credit")
    tab.choose("question", "Which model fits my")
    assert "Pasted judgments" in tab.text("credit")


def test_the_button_says_what_a_table_of_samples_lacks(tab, tmp_path, monkeypatch):
    path = tmp_path / "samples.csv"
    path.write_text("name,X,Y,Z\na,20,20,20\n")
    failures = []
    tab.window.store.failed.connect(failures.append)
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
    tab.click("judgments")
    tab.finish()
    assert failures[-1].startswith("samples.csv was not opened. No header names two colors.")


def test_the_stage_shows_the_three_figures_without_their_buttons(tab):
    tab.menu("present")
    shown = []
    for _ in range(3):
        shown.append(tab["stage"].plot.objectName())
        tab.window.store.apply(tab.scene.with_model(list(MODELS)[len(shown)]))
        assert not tab["zoom.observers.in"].isVisible()
        tab.key(Qt.Key.Key_Right)
    assert shown == ["models", "observers", "scores"]


@pytest.mark.parametrize("symbol", ["V", "K", "W", "Dp"])
def test_a_designers_scale_is_held_while_the_lightness_moves(launch, symbol):
    explorer = launch("--model", "scam")
    held = explorer.read(symbol)
    explorer.type_all(**{symbol: str(held), "J": "48"})
    vc = explorer.scene.conditions
    theirs = colour.XYZ_to_sCAM(explorer.scene.XYZ, vc.XYZ_w, vc.L_A, vc.Y_b)
    assert approx((48, held)) == (theirs.J, getattr(theirs, symbol[0]))
    assert explorer.is_whole("rows.fold")


def test_the_slider_of_whiteness_reaches_below_zero(launch):
    explorer = launch("--model", "scam")
    explorer.click("W.select")
    explorer.click("C.slider", 0.1, 0.5)
    assert -30 < explorer.read("W") < 0


@pytest.mark.parametrize("in_gamut", [False, True])
@pytest.mark.parametrize("slider", ["C.slider", "J.slider"])
def test_a_drag_with_depth_held_stops_at_gray(launch, slider, in_gamut):
    explorer = launch("#4a7c9b", "--model", "scam")
    explorer.window.store.set_view(in_gamut=in_gamut)
    explorer.click("Dp.select")
    explorer.drag(slider, (0.4, 0.5), (0.1, 0.5))
    assert (explorer.text("status"), explorer.read("C")) == ("in sRGB", 0)


def test_the_nearest_color_to_too_little_vividness_is_the_gray(launch):
    explorer = launch("J=50 V=20 h=30", "--model", "scam")
    explorer.menu("nearest")
    assert explorer.read_all("JV") == {"J": 50, "V": 50}


def test_a_click_on_another_model_keeps_a_color_whose_appearance_is_held(launch):
    explorer = launch("J=55 W=25 h=232", "--model", "scam")
    explorer.menu("tab.Models")
    code = explorer.text("hex")
    explorer.click("models", 0.78, 0.55)
    assert (explorer.scene.model_id, explorer.scene.kind) == ("zcam", "appearance")
    assert explorer.text("hex") == code


def test_zcam_does_not_blame_adaptation_for_its_whites_chroma(launch):
    explorer = launch("white", "--model", "zcam")
    assert (explorer.text("status"), explorer["adapt"].isVisible()) == ("in sRGB", False)


def test_an_export_of_own_judgments_states_their_conditions_and_not_the_windows(tab, tmp_path):
    (tmp_path / "own.csv").write_text(MATCHES)
    tab.open(tmp_path / "own.csv")
    sheet = sheet_of(tab["observers"], tab.window.store)
    assert ("Assumed where the file is silent: L_A" in sheet.caption, sheet.record) == (True, "")


def test_the_sentence_on_matches_gives_its_unit_without_markup(explorer):
    explorer.menu("tab.Models")
    texts = [each.text() for each in explorer.window.findChildren(QWidget) if hasattr(each, "text")]
    (sentence,) = [text for text in texts if "observers moved it" in text]
    assert sentence.endswith("in thousandths of u′v′.")
