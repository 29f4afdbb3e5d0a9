import timeit
from functools import cache
from unittest import mock

import colorspacious
import colour
import numpy as np
from coloraide.spaces import cam16 as coloraide

import cam16_explorer as cam
from cam16_explorer.appearance.engine import blocks
from cam16_explorer.appearance.engine.compiled import compiler, recording
from cam16_explorer.colorimetry.rgb import sRGB_to_XYZ
from tests import textbook

from .measuring import faster, in_turns, seconds, within

VC = cam.ViewingConditions()
SEEN = VC.XYZ_w, VC.L_A, VC.Y_b


def uncompiled(work):
    return mock.patch.object(blocks, "COMPILE_FROM", np.inf)(work)


def without_vectors(work):
    compile_apart = cache(compiler._machine_code.__wrapped__)
    work = mock.patch.object(compiler, "_machine_code", compile_apart)(work)
    return mock.patch.object(recording, "LANES", 1)(work)


@uncompiled
def random_colors(count):
    XYZ = sRGB_to_XYZ(np.random.default_rng(0).random((count, 3)))
    return XYZ, cam.forward(XYZ)


def pixel_by_pixel():
    """What painting the Explore plots a pixel at a time would cost."""
    _, look = random_colors(476_000)
    given = colour.CAM_Specification_CAM16(J=look.J, C=look.C, h=look.h)
    return lambda: colour.XYZ_to_sRGB(colour.CAM16_to_XYZ(given, *SEEN) / 100)


def against_libraries():
    XYZ, look = random_colors(1_000_000)
    given = colour.CAM_Specification_CAM16(J=look.J, C=look.C, h=look.h)
    for name, work, peer, goal in (
        ("forward", lambda: cam.forward(XYZ, VC), lambda: colour.XYZ_to_CAM16(XYZ, *SEEN), 7),
        (
            "inverse",
            lambda: cam.inverse(VC, J=look.J, C=look.C, h=look.h),
            lambda: colour.CAM16_to_XYZ(given, *SEEN),
            12,
        ),
    ):
        first = seconds(work)
        ours, scalar, plain, theirs = in_turns(
            work, without_vectors(work), uncompiled(work), peer, rounds=15
        )
        faster(f"A million colors {name}, beside colour-science", ours, theirs, goal)
        faster("The same, the first time, with compiling", first, theirs)
        faster("The same, compiled without vectors", scalar, theirs)
        faster("The same, by NumPy alone", plain, theirs)

    environment = coloraide.Environment(
        white=(0.3127, 0.329),
        adapting_luminance=VC.L_A,
        background_luminance=20,
        surround="average",
        discounting=False,
    )
    space = colorspacious.CIECAM02Space(VC.XYZ_w, VC.Y_b, VC.L_A)
    for name, works in {
        "forward": (
            lambda: cam.forward([17.0, 14.6, 59.0], VC),
            lambda: coloraide.xyz_to_cam([0.17, 0.146, 0.59], environment, True),
            lambda: space.XYZ100_to_CIECAM02([17.0, 14.6, 59.0]),
        ),
        "inverse": (
            lambda: cam.inverse(VC, J=50.0, C=40.0, h=270.0),
            lambda: coloraide.cam_to_xyz(J=50.0, C=40.0, h=270.0, env=environment),
            lambda: space.CIECAM02_to_XYZ100(J=50.0, C=40.0, h=270.0),
        ),
    }.items():
        # One peer at a time: whatever follows colorspacious runs slower for a while.
        own, *peers = (lambda w=work: timeit.timeit(w, number=500) for work in works)
        pairs = [in_turns(own, peer, rounds=25) for peer in peers]
        ours, theirs = min(pairs, key=lambda pair: pair[1])
        within(
            f"One color {name}, beside the faster of ColorAide and colorspacious",
            ours / 500,
            theirs / 500,
            2,
        )


def against_the_textbook():
    plain = textbook.constants(np.array(VC.XYZ_w), VC.L_A, VC.Y_b)
    for count in (100, 10_000, 100_000, 500_000, 1_000_000):
        _, look = random_colors(count)
        works = (
            lambda s=s, k=look: textbook.inverse(k.J, k.C, k.h, plain, s) for s in (True, False)
        )
        faster(
            f"Streamlined inverse of {count:,}, beside the textbook's", *in_turns(*works, rounds=21)
        )
    residue = textbook.forward(np.zeros(3), plain)
    print("\nThe textbook form at black:", ", ".join(f"{k} {v:.3e}" for k, v in residue.items()))
