from itertools import pairwise

import numpy as np
import pyqtgraph as pg
import pytest

from cam16_explorer.gui.style.shapes import path_through


def segments(path):
    elements = [path.elementAt(index) for index in range(path.elementCount())]
    pairs = pairwise(elements)
    return {(a.x, a.y, b.x, b.y) for a, b in pairs if b.isLineTo() and (a.x, a.y) != (b.x, b.y)}


@pytest.mark.parametrize("gaps", [[], [0], [19], [3, 4], [5, 7, 12]])
def test_a_path_has_the_same_segments_as_pyqtgraphs(gaps):
    x, y = np.random.default_rng(0).uniform(0, 500, (2, 20))
    y[gaps] = np.nan
    assert segments(path_through(x, y)) == segments(pg.arrayToQPath(x, y, connect="finite"))


@pytest.mark.parametrize("x", [[], [1], [np.nan, 2], [np.inf, np.nan]])
def test_fewer_than_two_points_give_no_path(x):
    assert path_through(x, x).isEmpty()
