import math

import colour
import numpy as np
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.analysis.comparison import differences
from cam16_explorer.scene import Scene


def test_the_parts_of_a_difference_add_up_to_it():
    scene = Scene().pinning().with_stimulus(cam.parse_color("#5560c0"))
    found = differences(scene)
    for name in ("UCS", "LCD", "SCD"):
        assert math.hypot(*found[name][1:]) == approx(
            cam.delta_e(scene.pinned.XYZ, scene.XYZ, space=name)
        )
    Lab = colour.XYZ_to_Lab(np.array([scene.pinned.XYZ, scene.XYZ]) / 100)
    assert found["CIEDE2000"].total == approx(colour.delta_E(*Lab))
