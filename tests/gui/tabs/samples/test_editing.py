import json

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog

from cam16_explorer.gui.tabs.samples.table import HEADERS
from tests.gui.driver import settle

Key = Qt.Key
TOKENS = """\
{"brand": {"$type": "color",
  "sea": {"$value": "#3366cc80"},
  "sun": {"$value": "#ff8800"},
  "link": {"$value": "{brand.sea}"}}}
"""


def shown(explorer, heading):
    model = explorer["samples.table"].model()
    return [model.index(row, HEADERS.index(heading)).data() for row in range(model.rowCount())]


@pytest.fixture
def four(explorer):
    explorer.paste("a\t#110000\nb\t#002200\nc\t#000033\nd\toklch(62.3% 0.214 259.815)")
    return explorer


@pytest.fixture
def tokens(explorer, save_as):
    path = save_as("brand.json")
    path.write_text(TOKENS)
    explorer.open(path)
    explorer["samples.table"].selectRow(0)
    explorer.type("hex", "#aa0000")
    return path


def test_samples_show_their_hex_or_the_nearest(four):
    assert shown(four, "Hex") == ["#110000", "#002200", "#000033", "≈ #2b7fff"]


def test_the_user_chooses_the_columns(four):
    for action in four["samples.columns"].menu().actions():
        if action.text() in ("RGB", "Hex"):
            action.trigger()
    assert four["samples.table"].isColumnHidden(HEADERS.index("Hex"))
    assert not four["samples.table"].isColumnHidden(HEADERS.index("RGB"))
    assert shown(four, "RGB")[1] == "0 34 0"


def test_four_selected_samples_copy_as_four_colors(four):
    four["samples.table"].selectAll()
    four.press("samples.table", Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    *codes, wide = four.clipboard.splitlines()
    assert (codes, wide[:16]) == (["#110000", "#002200", "#000033"], "color(display-p3")


def test_a_slider_edits_the_selected_sample_with_undo(four):
    four["samples.table"].selectRow(1)
    four.drag("J.slider", (0.4, 0.5), (0.5, 0.5))
    assert shown(four, "Hex")[:3] == ["#110000", four.text("hex"), "#000033"]
    assert four.text("hex") != "#002200"
    four.menu("undo")
    assert shown(four, "Hex")[1] == "#002200"


def test_a_hex_cell_takes_a_color(four):
    model = four["samples.table"].model()
    model.setData(model.index(2, HEADERS.index("Hex")), "teal")
    assert shown(four, "Hex")[2] == "#008080"


def test_a_measured_spectrum_is_never_edited(explorer):
    explorer.menu("tab.Samples")
    explorer.choose("samples.builtin", "ColorChecker")
    explorer["samples.table"].selectRow(3)
    explorer.type("J", "90")
    assert not explorer.scene.samples.is_edited


def test_a_sample_moves_and_stays_selected(four):
    four["samples.table"].selectRow(0)
    for _ in range(2):
        four.press("samples.table", Key.Key_Down, Qt.KeyboardModifier.AltModifier)
    assert (shown(four, "Name"), four.text("editing")) == (["b", "c", "a", "d"], "Editing a")


def test_a_second_palette_can_join_the_first(four):
    four.paste("e\t#444444\nf\t#555555")
    four.click("samples.join")
    assert shown(four, "Name") == list("abcdef")


def test_spectra_cannot_join_other_samples_and_say_why(four):
    four.paste("nm,tile\n" + "".join(f"{nm},0.5\n" for nm in range(400, 701, 20)))
    four.click("samples.join")
    assert "holds spectra" in four.text("problem")


def test_samples_become_rows_of_the_palette(four):
    four.menu("samples.to-palette")
    assert [row.name for row in four.scene.palette.rows] == list("abcd")


@pytest.mark.parametrize("command", ["save-back", "export-samples"])
def test_edited_tokens_go_back_with_their_groups_alpha_and_aliases(explorer, tokens, command):
    assert shown(explorer, "Hex") == ["#aa0000  50%", "#ff8800", "#aa0000  50%"]
    for _ in range(2):
        explorer.menu(command)
        explorer.finish()
    assert tokens.read_text() == TOKENS.replace("3366cc", "aa0000")
    assert sorted(path.name for path in tokens.parent.iterdir()) == [
        "brand.json",
        "brand.original.json",
    ]


def test_what_would_be_lost_is_said_before_anything_is_written(explorer, tokens, save_as):
    path = save_as("brand.gpl")
    explorer.menu("export-samples")
    explorer.finish()
    assert "no alpha" in explorer.text("losses")
    assert "Aliases become plain colors" in explorer.text("losses")
    explorer["losses.cancel"].click()
    explorer.finish()
    assert not path.exists()
    explorer.menu("export-samples")
    explorer["losses.accept"].click()
    explorer.finish()
    assert "170   0   0\tbrand.sea" in path.read_text()


def test_a_file_that_another_program_has_changed_is_not_replaced_unasked(explorer, tokens):
    tokens.write_text(TOKENS.replace("sun", "moon"))
    explorer.menu("save-back")
    explorer.finish()
    assert "not the file as it was opened" in explorer.text("losses")
    assert "moon" in tokens.read_text()


def test_a_file_that_was_changed_and_opened_again_is_saved_without_a_question(explorer, tokens):
    explorer.menu("save-back")
    explorer.finish()
    tokens.write_text(TOKENS.replace("sun", "moon"))
    explorer.open(tokens)
    explorer["samples.table"].selectRow(1)
    explorer.type("hex", "#010203")
    explorer.menu("save-back")
    explorer.finish()
    assert '"moon": {"$value": "#010203"}' in tokens.read_text()


def test_samples_from_a_table_export_as_nested_tokens(explorer, save_as):
    explorer.paste("brand/sea\t#3366cc\nbrand/sun\t#ff8800")
    path = save_as("out.tokens.json")
    explorer.menu("export-samples")
    explorer.finish()
    assert list(json.loads(path.read_text())["brand"]) == ["sea", "sun"]


def test_a_matched_white_is_exported_as_hex_with_a_note(explorer, save_as):
    explorer.paste("paper\t#ffffff\nink\t#444444")
    explorer.menu("pin")
    explorer.choose("white", "D50")
    path = save_as("matched.css")
    explorer.menu("export-matched")
    explorer.finish()
    settle()
    assert "--paper: #ff" in path.read_text()
    assert "Brought 1 color into sRGB" in explorer.text("hint")
    assert explorer.window.findChild(QDialog) is None
