import pytest

from cam16_explorer.gui.style.theme import THEMES


@pytest.mark.parametrize("theme", THEMES)
def test_the_chrome_is_neutral_in_both_themes(explorer, theme):
    explorer.window.store.set_view(theme=theme)
    explorer.type("color", "XYZ 0 0 0")
    image = explorer["preset"].window().grab().toImage()
    pixels = [image.pixelColor(x, y) for x in range(0, 255, 3) for y in range(0, 720, 3)]
    assert max(pixel.saturation() for pixel in pixels) == 0
    assert (image.pixelColor(2, 300).lightness() > 128) == (theme == "light")
