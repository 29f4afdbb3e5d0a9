import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog
from pytest import approx

from cam16_explorer.cli.main import main
from cam16_explorer.gui.tabs.samples.table import HEADERS
from cam16_explorer.gui.window.taking import Purpose
from tests.analysis.test_lamp_change import CHART, NM
from tests.cli.test_diff import FIRST, PAIRS, SECOND, distance
from tests.reference import as_shown, cam16


def table_of(colors):
    return "name,hex\n" + "".join(f"{name},{code}\n" for name, code in colors.items())


def table_of_spectra(spectra):
    rows = [["name", *NM], *([name, *values] for name, values in spectra.items())]
    return "".join(",".join(map(str, row)) + "\n" for row in rows)


def column_of(view, column):
    model = view.model()
    return [model.index(row, column).data() for row in range(model.rowCount())]


@pytest.fixture
def compared(launch, tmp_path, monkeypatch):
    (tmp_path / "a.csv").write_text(table_of(FIRST))
    (tmp_path / "b.csv").write_text(table_of(SECOND))
    explorer = launch(tmp_path / "a.csv")
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(tmp_path / "b.csv"), ""))
    explorer.click("samples.compare")
    return explorer


@pytest.fixture
def chart(launch, tmp_path):
    patches = {f"patch {i}": values for i, values in enumerate(CHART)}
    (tmp_path / "chart.csv").write_text(table_of_spectra(patches))
    return launch(tmp_path / "chart.csv")


def test_a_second_set_shows_each_pairs_difference_and_names_the_rest(compared):
    shown = [float(cell) for cell in column_of(compared["pairs.table"], 1)]
    assert shown == as_shown([distance(*pair) for pair in PAIRS])
    assert "Unpaired in a.csv: “gone”. Unpaired in b.csv: “new”." in compared.text("pairs.notes")
    assert f"Maximum {max(shown):.2f}" in compared["pairs"].accessibleDescription()


def test_a_row_of_a_sorted_table_selects_its_own_pair(compared):
    table = compared["pairs.table"]
    table.horizontalHeader().setSortIndicator(1, Qt.SortOrder.DescendingOrder)
    table.selectRow(0)
    assert compared.text("hex") == max(PAIRS, key=lambda pair: distance(*pair))[0]


def test_the_hue_plane_has_an_arrow_from_each_color_to_its_partner(compared):
    compared.menu("tab.Explore")
    arrows = compared["plane"].figure.overlay.arrows
    chromas = (arrows**2).sum(axis=-1) ** 0.5
    assert chromas.tolist() == [approx([cam16(css)["C"] for css in pair]) for pair in PAIRS]


def test_the_export_is_what_the_command_writes(compared, save_as, tmp_path):
    path = save_as("window.json")
    compared.click("pairs.export")
    compared.finish()
    main(["diff", str(tmp_path / "a.csv"), str(tmp_path / "b.csv"), "-o", str(tmp_path / "d.json")])
    assert path.read_text() == (tmp_path / "d.json").read_text()


def test_closing_the_second_set_can_be_undone(compared):
    compared.click("pairs.close")
    assert compared["samples.table"].isVisible()
    compared.menu("undo")
    assert compared["pairs.table"].isVisible()


def test_delete_leaves_the_hidden_samples_alone(compared):
    compared["samples.table"].selectRow(0)
    compared.press("pairs.table", Qt.Key.Key_Delete)
    assert len(compared.scene.samples) == 4


def test_a_pasted_set_can_be_compared_with_the_one_that_it_replaced(explorer):
    explorer.paste(table_of(FIRST))
    explorer.paste(table_of(SECOND))
    explorer.click("samples.against")
    assert column_of(explorer["pairs.table"], 0) == ["sea", "rust", "=moss"]


def test_correcting_the_white_of_the_first_set_reads_the_second_under_it_too(explorer):
    explorer.paste("name,L*,a*,b*\nx,50,2.6772,-79.7751\n")
    explorer.paste("name,L*,a*,b*\nx,50,0,-82.7485\n")
    explorer.click("samples.against")
    explorer.click("samples.pairs", 0.2)
    explorer.click("samples.correct")
    explorer.type("import.white", "D50")
    explorer.finish()
    assert explorer.scene.conditions.white == "D50"
    assert column_of(explorer["pairs.table"], 2) == ["2.04"]  # Sharma, Wu and Dalal's first pair


def test_after_a_swap_a_correction_is_of_the_set_whose_summary_is_shown(compared):
    compared.click("pairs.swap")
    compared.click("samples.correct")
    compared.click("import.read")
    assert (compared.scene.samples.title, compared.scene.second.title) == ("b.csv", "a.csv")


def test_the_summary_shows_when_a_flag_overrules_the_rows(launch, tmp_path):
    (tmp_path / "a.csv").write_text("hex,L_A\nred,200\nred,10\n")
    summary = launch(tmp_path / "a.csv", "--la", "50")["samples.summary"]
    assert summary.isVisible()
    assert "overrule the file's L_A in each row" in summary.toPlainText()


def test_a_small_window_shows_a_pairs_spectra_in_place_of_the_figure(chart, tmp_path):
    chart.window.opener.open_path(tmp_path / "chart.csv", purpose=Purpose.COMPARE)
    chart.finish()
    chart.click("pairs.spectra", 0.1)
    assert (chart["pairs"].isVisible(), len(chart["pairs.spectrum"].figure.curves)) == (False, 2)


def test_new_samples_are_not_compared_with_the_old_second_set(compared):
    compared.paste(table_of(SECOND))
    assert not compared.scene.second


def test_under_another_lamp_each_spectrum_shows_its_own_shift_and_says_from_what(chart):
    column = HEADERS.index("Inconstancy")
    assert chart["samples.table"].isColumnHidden(column)
    chart.choose("preset", "Tungsten")
    assert column_of(chart["samples.table"], column)[0] == "2.50"
    assert "under D65 against itself under A" in chart.text("samples.explanations")


def test_the_distance_to_the_reference_says_that_it_is_to_one_color(chart):
    chart.menu("pin")
    chart.menu("tab.Samples")
    assert "against the one pinned color, #3366cc" in chart.text("samples.explanations")


def test_the_selected_spectra_plot_together(chart):
    chart["samples.table"].select_samples([1, 5, 9])
    curves = chart["spectrum"].figure.curves
    assert np.array([curve.values for curve in curves]) == approx(CHART[[1, 5, 9]])


def test_an_export_adds_the_spaces_that_the_table_shows(chart, save_as):
    chart.window.store.set_view(columns=("Hex", "J′", "a′", "b′"))
    path = save_as("out.csv")
    chart.click("samples.export")
    chart.finish()
    assert path.read_text().partition("\n")[0].endswith("daylight_Z,J_ucs,a_ucs,b_ucs")


def test_a_row_with_its_own_conditions_keeps_them_and_sets_them_when_selected(explorer):
    explorer.paste("hex,L_A\n#3366cc,200\n#3366cc,10\n")
    explorer.type("L_A", "1000")
    shown = [float(cell) for cell in column_of(explorer["samples.table"], HEADERS.index("M"))]
    assert shown == as_shown([cam16("#3366cc", L_A=L_A)["M"] for L_A in (200, 10)])
    explorer["samples.table"].selectRow(1)
    assert explorer.scene.conditions.L_A == 10


BRICK = "name,L*,a*,b*\nbrick,42,45,28\n"


@pytest.mark.parametrize("heading", ["", "Illuminant: D50\n"])
def test_a_set_that_is_pasted_under_another_lamp_does_not_differ_from_itself(explorer, heading):
    explorer.paste(heading + BRICK)
    explorer.choose("preset", "Tungsten")
    explorer.paste(BRICK)
    explorer.click("samples.against")
    assert explorer.scene.conditions.white == "A"
    assert column_of(explorer["pairs.table"], 1) == ["0.00"]
    explorer.menu("undo")
    assert not explorer.scene.second


def test_a_saved_scene_still_gives_its_white_to_a_second_set(explorer, launch, save_as, tmp_path):
    explorer.paste("Illuminant: D50\n" + BRICK)
    explorer.choose("preset", "Tungsten")
    path = save_as("standard.json")
    explorer.menu("save")
    explorer.finish()
    (tmp_path / "batch.csv").write_text(BRICK)
    later = launch(path)
    later.window.opener.open_path(tmp_path / "batch.csv", purpose=Purpose.COMPARE)
    later.finish()
    assert column_of(later["pairs.table"], 1) == ["0.00"]


def test_a_row_is_edited_only_under_its_own_conditions(explorer):
    explorer.paste("hex,L_A,white\n#3366cc,200,D50\n#3366cc,10,A\n")
    table = explorer["samples.table"]
    table.selectRow(1)
    explorer.type_all(Y_b="30", J="60")
    assert column_of(table, HEADERS.index("J"))[1] == "60.00"
    explorer.type_all(L_A="4000", J="20")
    assert not explorer["editing"].isVisible()
    assert column_of(table, HEADERS.index("J"))[1] == "60.00"


def test_a_few_spectra_are_all_plotted_until_one_is_selected(explorer):
    explorer.paste(table_of_spectra(dict(zip("abc", CHART[:3], strict=True))))
    curves = explorer["spectrum"].figure.curves
    assert np.array([curve.values for curve in curves]) == approx(CHART[:3])


def test_the_most_metameric_pair_is_named(explorer):
    def spectra(**ripples):
        wave = np.sin(2 * np.pi * (np.array(NM) - 400) / 100)
        return table_of_spectra({name: 0.4 + size * wave for name, size in ripples.items()})

    explorer.paste(spectra(calm=0, wavy=0))
    explorer.paste(spectra(calm=0.01, wavy=0.1))
    explorer.click("samples.against")
    explorer.choose("preset", "Tungsten")
    assert "maximum 2.03 in “wavy”" in explorer.text("pairs.notes")
