import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QAbstractButton, QApplication, QLabel, QMenu, QWidget

from cam16_explorer.analysis.knobs import KNOBS
from cam16_explorer.documents.lessons import builtin_lessons
from cam16_explorer.documents.view import TABS
from cam16_explorer.gui.style import ink, theme
from tests.gui.driver import settle

Key = Qt.Key


@pytest.fixture
def painted(monkeypatch):
    """Every line of text that figures paint, as runs with their fonts."""
    lines = []
    fitted, text = ink.fitted_runs, ink.Ink.text

    def note_fitted(words, *rest):
        runs, width = fitted(words, *rest)
        if any("…" in run.text for run in runs):
            lines.append((f"cut short: {words}", 0))
        return runs, width

    def note_text(self, x, y, words, *rest, **options):
        width = text(self, x, y, words, *rest, **options)
        if words:
            lines.append((words, self.painter.font().pixelSize()))
        return width

    monkeypatch.setattr(ink, "fitted_runs", note_fitted)
    monkeypatch.setattr(ink.Ink, "text", note_text)
    return lines


def is_at_end(lecturer):
    return "last step" in lecturer.text("stage.caption")


def tab_order(window):
    first = window.findChild(QWidget, "color")
    names, widget = [], first.nextInFocusChain()
    while widget is not first:
        names.append(widget.objectName())
        widget = widget.nextInFocusChain()
    return [name for name in names if name]


def check_back_row(lecturer, painted):
    window = lecturer.window
    painted.clear()
    window.grab()
    assert painted
    assert [words for words, pixels in painted if pixels < 22] == []
    for widget in window.findChildren(QWidget):
        if isinstance(widget, QLabel | QAbstractButton) and widget.isVisible():
            assert widget.font().pixelSize() >= 22, widget.objectName()
            assert widget.visibleRegion().boundingRect() == widget.rect(), widget.objectName()
    figure = window.figures.current()
    assert lecturer["stage"].size() == window.size()
    assert figure.width() * figure.height() >= 1280 * 720 * 2 / 3


def test_presentation_is_one_key_there_and_back(explorer):
    explorer.press("plane", Key.Key_F5)
    assert explorer.window.isFullScreen()
    assert explorer["stage"].isVisible()
    assert not explorer["J"].isVisible()
    explorer.key(Key.Key_Escape)
    assert not explorer.window.isFullScreen()
    assert explorer["J"].isVisible()
    assert theme.current().scale == 1


@pytest.mark.parametrize("tab", TABS)
def test_every_figure_of_a_tab_can_be_read_from_the_back_row(lecturer, painted, tab):
    lecturer.menu("pin")
    lecturer.choose("samples.builtin", "ColorChecker")
    lecturer.menu(f"tab.{tab}")
    lecturer.menu("present")
    for _ in range(int(lecturer.text("stage.place").split("/")[1])):
        check_back_row(lecturer, painted)
        lecturer.key(Key.Key_PageDown)


@pytest.mark.parametrize("folder", ["lessons", "demonstrations"])
def test_every_step_can_be_read_from_the_back_row(lecturer, painted, folder):
    store = lecturer.window.store
    for path in builtin_lessons(folder):
        lecturer.menu(path.stem)
        store.set_presenting(True)
        settle()
        assert not is_at_end(lecturer)
        while not is_at_end(lecturer):
            check_back_row(lecturer, painted)
            _, kind = lecturer["stage.caption"].pages()
            assert kind.bold, lecturer.text("stage.caption")
            assert type(lecturer["stage.figure"].figure).__name__ != "Message"
            lecturer.key(Key.Key_PageDown)


def test_the_window_is_as_it_was_after_its_figures_have_been_on_the_stage(lecturer):
    lecturer.window.teaching.build()
    lecturer["plane"].setFocus()
    order = tab_order(lecturer.window)
    before = lecturer.window.grab().toImage()
    lecturer.menu("present")
    assert lecturer.text("stage.place") == "1 / 3"
    lecturer.key(Key.Key_Right, times=2)
    assert lecturer["slices"].isVisible()
    lecturer.key(Key.Key_Escape)
    assert lecturer.window.grab().toImage() == before
    assert tab_order(lecturer.window) == order


def test_the_hue_page_is_back_after_a_demonstration_on_another_tab(lecturer):
    lecturer.menu("tab.Compare")
    lecturer.menu("2-crispening")
    lecturer.menu("lesson-leave")
    lecturer.menu("tab.Explore")
    assert lecturer["page"].isVisible()


def test_a_click_too_many_leaves_the_last_step_on_the_stage(lecturer):
    lecturer.menu("2-crispening")
    lecturer.key(Key.Key_PageDown, times=5)
    assert is_at_end(lecturer)
    assert lecturer.window.store.presenting
    lecturer.key(Key.Key_PageUp)
    assert "Takasaki" in lecturer.text("stage.caption")


@pytest.mark.parametrize("name", KNOBS)
def test_every_arrow_key_moves_a_slider_on_the_stage(lecturer, name):
    lecturer.window.store.set_view(sliders=(name,))
    lecturer.menu("present")
    lecturer.click("stage.slider1", x=0.2)
    lecturer.key(Key.Key_Tab)
    slider = lecturer["stage.slider1"]
    start = slider.value()
    lecturer.key(Key.Key_Right, times=4)
    assert slider.value() == start + 4


@pytest.mark.parametrize("tab", ["Explore", "Design"])
def test_the_figures_come_in_the_same_order_every_time(lecturer, tab):
    def shown_after(clicks):
        lecturer.menu("present")
        lecturer.key(Key.Key_PageDown, times=clicks)
        name = lecturer["stage"].plot.objectName()
        lecturer.key(Key.Key_Escape)
        return name

    lecturer.menu(f"tab.{tab}")
    lecturer["color"].setFocus()
    names = [shown_after(clicks) for clicks in (0, 1, 2, 0, 1, 2)]
    assert len(set(names)) == 3
    assert names[:3] == names[3:]


def test_the_stage_opens_on_the_figure_that_has_the_keyboard(lecturer):
    lecturer.press("page", Key.Key_F5)
    assert lecturer["page"].isVisible()
    assert not lecturer["plane"].isVisible()


def test_a_slider_of_the_teachers_choice_moves_the_figure_as_one_undo_step(lecturer):
    lecturer.menu("present")
    lecturer.click("stage.sliders")
    menu = lecturer.window.findChild(QMenu, "stage.choices")
    next(action for action in menu.actions() if action.text() == "Background").trigger()
    menu.close()
    settle()
    J = lecturer["plane"].figure.J
    assert lecturer["stage.slider2"].accessibleName() == "Background"
    lecturer.drag("stage.slider1", (0.5, 0.5), (0.2, 0.5), (0, 0.5))
    assert lecturer.scene.conditions.surround == "dark"
    assert lecturer["plane"].figure.J > J + 5
    assert "looks lighter" in lecturer.text("stage.caption")
    lecturer.menu("undo")
    assert lecturer.scene.conditions.surround == "average"


@pytest.mark.parametrize(
    ("forward", "back"),
    [(Key.Key_PageDown, Key.Key_PageUp), (Key.Key_Right, Key.Key_Left), (Key.Key_Down, Key.Key_Up)],
)
def test_a_clicker_steps_also_after_the_mouse_was_used(lecturer, forward, back):
    lecturer.menu("present")
    lecturer.click("plane")
    lecturer.click("stage.slider1")
    lecturer.wheel("plane", 0.5, 0.5, 1)
    lecturer.key(forward)
    assert lecturer.text("stage.place") == "2 / 3"
    lecturer.key(back)
    assert lecturer.text("stage.place") == "1 / 3"


@pytest.mark.parametrize("key", [Key.Key_B, Key.Key_Period])
def test_one_key_blanks_the_screen_and_the_next_brings_back_the_same_figure(lecturer, key):
    lecturer.menu("present")
    lecturer.key(key)
    places = [(0.5, 0.3), (0.1, 0.8), (0, 0)]
    assert {lecturer.pixel("stage", *place) for place in places} == {"#000000"}
    lecturer.key(Key.Key_PageDown)
    assert lecturer["plane"].isVisible()


def test_a_key_that_is_held_down_does_not_flash(lecturer):
    lecturer.menu("present")
    for key in (Key.Key_B, Key.Key_Right):
        repeat = QKeyEvent(QEvent.Type.KeyPress, key, Qt.KeyboardModifier.NoModifier, "", True)
        QApplication.sendEvent(lecturer["stage"], repeat)
    assert lecturer["plane"].isVisible()


def test_a_long_text_of_version_1_is_shown_a_page_at_a_time(lecturer, painted, tmp_path):
    path = tmp_path / "long.toml"
    path.write_text(
        'format = "cam16-explorer-lesson"\nversion = 1\ntitle = "Long"\n[[step]]\ntitle = "Step"\n'
        f'point_at = "L_A"\nexplain = "{"Many words follow. " * 40}Amen."\n'
    )
    lecturer.open(path)
    lecturer.menu("present")
    assert lecturer["stage.slider1"].accessibleName() == "Light level"
    seen = ""
    while not is_at_end(lecturer):
        check_back_row(lecturer, painted)
        seen += " ".join(words for words, _ in painted)
        lecturer.key(Key.Key_PageDown)
    assert seen.count("follow.") == 40
    assert "Amen." in seen
