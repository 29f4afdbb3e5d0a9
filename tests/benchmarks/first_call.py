"""A script's one call on a million colors, each in a process of its own."""

import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

from .engine import SEEN, random_colors
from .measuring import faster, in_turns

_SCRIPT = """
import sys, time
import numpy as np
XYZ = np.load(sys.argv[1] + "/XYZ.npy")
J, C, h = np.load(sys.argv[1] + "/JCh.npy")
{imports}
start = time.perf_counter()
{call}
print(time.perf_counter() - start)
"""
_WITH_FAST = "import cam16_explorer as cam"
_PLAIN = f"sys.modules['llvmlite'] = None; {_WITH_FAST}"  # as if it were not installed
_PEER = "import colour"


def first_calls():
    XYZ, look = random_colors(1_000_000)
    with tempfile.TemporaryDirectory() as folder:
        np.save(Path(folder) / "XYZ.npy", XYZ)
        np.save(Path(folder) / "JCh.npy", [look.J, look.C, look.h])
        _compare(
            folder,
            "forward",
            ours="cam.forward(XYZ)",
            theirs=f"colour.XYZ_to_CAM16(XYZ, *{SEEN})",
            goal=4,
        )
        _compare(
            folder,
            "inverse",
            ours="cam.inverse(J=J, C=C, h=h)",
            theirs=f"colour.CAM16_to_XYZ(colour.CAM_Specification_CAM16(J=J, C=C, h=h), *{SEEN})",
            goal=6,
        )


def _compare(folder, direction, ours, theirs, goal):
    def timer(script):
        command = [sys.executable, "-W", "ignore", "-c", script, folder]
        return float(subprocess.check_output(command))

    plain, fast, peer = in_turns(
        _SCRIPT.format(imports=_PLAIN, call=ours),
        _SCRIPT.format(imports=_WITH_FAST, call=ours),
        _SCRIPT.format(imports=_PEER, call=theirs),
        timer=timer,
    )
    faster(f"A million colors {direction}, first call, plain install", plain, peer, goal)
    faster("The same, with [fast]", fast, peer, goal)
