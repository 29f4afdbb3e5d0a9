"""The library's speed, once a process is warm."""

import timeit
from functools import partial
from unittest import mock

import colorspacious
import colour
import numpy as np
from coloraide.spaces import cam16 as coloraide

import cam16_explorer as cam
from cam16_explorer.appearance.engine import warm_up
from cam16_explorer.colorimetry.rgb import sRGB_to_XYZ
from tests import textbook

from .measuring import faster, in_turns, within

VC = cam.ViewingConditions()
SEEN = VC.XYZ_w, VC.L_A, VC.Y_b
_CALLS = 500  # of one color, timed together


def uncompiled(work):
    """The work as a plain install does it."""
    return mock.patch.object(warm_up, "SMALLEST_ARRAY", np.inf)(work)


@uncompiled
def random_colors(count):
    XYZ = sRGB_to_XYZ(np.random.default_rng(0).random((count, 3)))
    return XYZ, cam.forward(XYZ)


def pixel_by_pixel():
    """What painting the Explore plots a pixel at a time would cost."""
    _, look = random_colors(476_000)
    given = colour.CAM_Specification_CAM16(J=look.J, C=look.C, h=look.h)
    return lambda: colour.XYZ_to_sRGB(colour.CAM16_to_XYZ(given, *SEEN) / 100)


def later_calls():
    XYZ, look = random_colors(1_000_000)
    given = colour.CAM_Specification_CAM16(J=look.J, C=look.C, h=look.h)
    forward = partial(cam.forward, XYZ, VC)
    inverse = partial(cam.inverse, VC, J=look.J, C=look.C, h=look.h)
    _later_calls("forward", forward, partial(colour.XYZ_to_CAM16, XYZ, *SEEN), goal=12)
    _later_calls("inverse", inverse, partial(colour.CAM16_to_XYZ, given, *SEEN), goal=18)


def _later_calls(direction, work, peer, goal):
    for _ in range(5):  # The engine takes this as steady use.
        work()
    warm_up.wait()
    compiled, plain, theirs = in_turns(work, uncompiled(work), peer, rounds=15)
    faster(f"A million colors {direction}, later calls, plain install", plain, theirs)
    faster("The same, with [fast]", compiled, theirs, goal)


def one_color():
    environment = coloraide.Environment(
        white=(0.3127, 0.329),
        adapting_luminance=VC.L_A,
        background_luminance=20,
        surround="average",
        discounting=False,
    )
    space = colorspacious.CIECAM02Space(VC.XYZ_w, VC.Y_b, VC.L_A)
    _one_color(
        "forward",
        lambda: cam.forward([17.0, 14.6, 59.0], VC),
        peers=[
            lambda: coloraide.xyz_to_cam([0.17, 0.146, 0.59], environment, True),
            lambda: space.XYZ100_to_CIECAM02([17.0, 14.6, 59.0]),
        ],
    )
    _one_color(
        "inverse",
        lambda: cam.inverse(VC, J=50.0, C=40.0, h=270.0),
        peers=[
            lambda: coloraide.cam_to_xyz(J=50.0, C=40.0, h=270.0, env=environment),
            lambda: space.CIECAM02_to_XYZ100(J=50.0, C=40.0, h=270.0),
        ],
    )


def _one_color(direction, work, peers):
    def timer(call):
        return timeit.timeit(call, number=_CALLS) / _CALLS

    # One peer at a time: whatever follows colorspacious runs slower for a while.
    pairs = [in_turns(work, peer, rounds=25, timer=timer) for peer in peers]
    ours, theirs = min(pairs, key=lambda pair: pair[1])
    name = f"One color {direction}, beside the faster of ColorAide and colorspacious"
    within(name, ours, theirs, goal=2)


def against_the_textbook():
    plain = textbook.constants(np.array(VC.XYZ_w), VC.L_A, VC.Y_b)
    for count in (100, 10_000, 100_000, 500_000, 1_000_000):
        _, look = random_colors(count)
        inverse = partial(textbook.inverse, look.J, look.C, look.h, plain)
        ours, theirs = in_turns(partial(inverse, streamlined=True), inverse, rounds=21)
        faster(f"Streamlined inverse of {count:,}, beside the textbook's", ours, theirs)
    residue = textbook.forward(np.zeros(3), plain)
    print("\nThe textbook form at black:", ", ".join(f"{k} {v:.3e}" for k, v in residue.items()))
