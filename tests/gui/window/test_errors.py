import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QInputDialog

from cam16_explorer.errors import InputError
from cam16_explorer.gui.launch import report_unexpected
from cam16_explorer.gui.widgets.basics import button


def test_an_unexpected_error_offers_its_details_and_the_scene_survives(explorer):
    explorer.type("color", "teal")
    report_unexpected(explorer.window, KeyError, KeyError("surprise"), None)
    explorer.click("problem.copy")
    assert "KeyError: 'surprise'" in explorer.clipboard
    assert explorer.text("hex") == "#008080"


def raise_in_control(explorer, fail, monkeypatch):
    panel = explorer.window.tabs.panel("Explore")
    control = button("Fail", "fail", "")
    control.setParent(panel)
    panel.click(control, fail)
    control.click()


def raise_in_menu_command(explorer, fail, monkeypatch):
    monkeypatch.setattr(QInputDialog, "getText", fail)
    explorer.menu("save-preset")


def raise_in_job(explorer, fail, monkeypatch):
    explorer.window.saver.jobs[0].start(work=fail, done=lambda result: None)
    explorer.finish()


PLACES = [raise_in_control, raise_in_menu_command, raise_in_job]


def raiser(error):
    def fail(*_):
        raise error

    return fail


def advice(explorer):
    """What the user is told, beside a control or in the banner."""
    return explorer.error + explorer.text("problem")


@pytest.mark.parametrize("provoke", PLACES)
def test_an_input_error_is_shown_as_advice(explorer, qtbot, monkeypatch, provoke):
    with qtbot.captureExceptions() as unexpected:
        provoke(explorer, raiser(InputError("Try another.")), monkeypatch)
    assert advice(explorer) == "Try another."
    assert unexpected == []


@pytest.mark.parametrize("provoke", PLACES)
def test_a_plain_value_error_is_a_fault_and_not_advice(explorer, qtbot, monkeypatch, provoke):
    error = ValueError("operands could not be broadcast together")
    # This stands in for sys.excepthook, which the program points at `report_unexpected`.
    with qtbot.captureExceptions() as unexpected:
        provoke(explorer, raiser(error), monkeypatch)
    assert advice(explorer) == ""
    assert [raised for _, raised, _ in unexpected] == [error]


@pytest.mark.parametrize("refused", ["x", "1e300"])
def test_a_refused_number_goes_with_its_message(explorer, refused):
    explorer.type("L_A", "50")
    explorer.type("L_A", refused)
    assert (explorer.text("L_A"), bool(explorer.error)) == (refused, True)
    explorer.press("color", Qt.Key.Key_A)
    assert (explorer.read("L_A"), explorer.error) == (50, "")


def test_a_good_color_takes_an_earlier_problem_away(explorer, tmp_path):
    explorer.open(tmp_path / "missing.csv")
    assert explorer["problem"].isVisible()
    explorer.type("color", "red")
    assert not explorer["problem"].isVisible()
