from PySide6.QtWidgets import QMessageBox

from cam16_explorer.gui.dialogs import about


def buttons(explorer):
    explorer.menu("about")
    return {button.text(): button for button in explorer.window.findChild(QMessageBox).buttons()}


def test_the_built_app_shows_its_licenses_in_the_window(explorer, tmp_path, monkeypatch):
    (tmp_path / "licenses.txt").write_text("Qt <b>LGPL</b>")
    monkeypatch.setattr(about, "bundled_licenses", lambda: tmp_path / "licenses.txt")
    buttons(explorer)["Licenses"].click()
    assert explorer["licenses"].isVisible()
    assert explorer["licenses"].toPlainText() == "Qt <b>LGPL</b>"


def test_a_clone_bundles_nothing_and_so_has_no_such_button(explorer):
    assert "Licenses" not in buttons(explorer)
