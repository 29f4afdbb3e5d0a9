import numpy as np
from pytest import approx

from cam16_explorer.gui.tabs.gamut.raster import fragments


def of_triangles(triangles, size=20):
    """Each corner is x, y and a value."""
    return fragments(np.array(triangles, np.float32).transpose(2, 1, 0), size, size)


def test_triangles_that_share_a_side_cover_each_pixel_once():
    a, b, c, d = (2.2, 1.3, 0), (12.2, 1.3, 0), (12.2, 9.3, 0), (2.2, 9.3, 0)
    pixel, _ = of_triangles([(a, b, c), (a, c, d)])
    assert sorted(pixel) == [20 * row + column for row in range(1, 9) for column in range(2, 12)]


def test_values_are_blended_linearly_and_cut_off_at_the_frame():
    corners = [(x, y, 3 * x - 2 * y) for x, y in ((-30, -5), (60, 2), (4, 70))]
    pixel, (values,) = of_triangles([corners])
    row, column = np.divmod(pixel, 20)
    assert len(pixel) == 400
    assert values == approx(3 * (column + 0.5) - 2 * (row + 0.5), abs=1e-3)
