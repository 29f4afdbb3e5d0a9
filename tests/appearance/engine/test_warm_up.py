"""Each runs in a fresh process, since what matters is what a process has done so far."""

import os
import subprocess
import sys

import pytest

START = """
import os, sys, threading
import numpy as np
import cam16_explorer as cam
from cam16_explorer.appearance.engine import kernel, warm_up

XYZ = np.tile(cam.parse_color("#3366cc"), (1_000_000, 1))
numpy_blocks = []
by_numpy = kernel.Kernel.by_numpy
kernel.Kernel.by_numpy = lambda self, block: numpy_blocks.append(1) or by_numpy(self, block)

def call(vc=None):
    'Which way a large call went, once it has given the right chroma.'
    numpy_blocks.clear()
    C = cam.forward(XYZ, vc).C
    assert abs(C[-1] - cam.forward(XYZ[0], vc).C) < 1e-10
    return "numpy" if numpy_blocks else "compiled"
"""


def printed(code):
    done = subprocess.run(
        [sys.executable, "-W", "error", "-c", START + code],
        capture_output=True,
        text=True,
        timeout=120,
        check=False,
    )
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout.split()


@pytest.fixture
def _needs_compiler():
    pytest.importorskip("llvmlite")


def test_a_script_that_calls_a_few_times_loads_no_compiler():
    code = "print(call(), call(), call(), 'llvmlite' in sys.modules, threading.active_count())"
    assert printed(code) == ["numpy", "numpy", "numpy", "False", "1"]


@pytest.mark.usefixtures("_needs_compiler")
def test_steady_use_is_compiled_once_for_all_conditions():
    code = """
for _ in range(4): call()
warm_up.wait()
print(call(), call(cam.ViewingConditions("A", L_A=300)))
from cam16_explorer.appearance.engine.compiled import compiler
print(compiler._machine_code.cache_info().misses)
"""
    assert printed(code) == ["compiled", "compiled", "1"]


@pytest.mark.usefixtures("_needs_compiler")
def test_no_call_waits_for_the_compiler():
    code = """
release = threading.Event()
warm_up._compile = lambda kernel: release.wait()
print(*{call() for _ in range(6)}, threading.active_count())
release.set()
"""
    assert printed(code) == ["numpy", "2"]


@pytest.mark.usefixtures("_needs_compiler")
def test_a_script_may_end_while_the_compiler_is_at_work():
    assert printed("print(*{call() for _ in range(4)})") == ["numpy"]


@pytest.mark.skipif(not hasattr(os, "fork"), reason="this system cannot fork")
@pytest.mark.usefixtures("_needs_compiler")
def test_a_child_that_is_forked_while_the_compiler_is_at_work_has_the_result():
    code = """
import warnings
warnings.simplefilter("ignore", DeprecationWarning)  # for the threads of BLAS
for _ in range(4): call()
if os.fork() == 0:
    print(call())
else:
    os.wait()
"""
    assert printed(code) == ["compiled"]


@pytest.mark.parametrize("missing", ["llvmlite", "llvmlite.binding"])
def test_numpy_goes_on_where_the_compiler_is_missing_or_broken(missing):
    code = f"""
sys.modules[{missing!r}] = None
for _ in range(4): call()
warm_up.wait()
print(call())
"""
    assert printed(code) == ["numpy"]
