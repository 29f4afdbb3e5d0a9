from PySide6.QtGui import QGuiApplication


def test_the_current_figure_is_the_one_with_the_keyboard(explorer):
    explorer["page"].setFocus()
    assert explorer.window.figures.current() is explorer["page"]


def test_a_figure_is_copied_at_twice_its_size(explorer):
    explorer["plane"].setFocus()
    explorer.menu("copy-figure")
    assert QGuiApplication.clipboard().image().width() == 2 * explorer["plane"].width()


def test_a_tab_without_a_figure_says_so(explorer):
    explorer.menu("tab.Samples")
    explorer.menu("copy-figure")
    assert "shows no figure" in explorer.text("problem")
