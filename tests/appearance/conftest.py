from contextlib import contextmanager

import pytest

from cam16_explorer.appearance.engine import warm_up


@pytest.fixture
def compiling(monkeypatch):
    """A context in which every array, however small, runs compiled."""
    compiler = pytest.importorskip("cam16_explorer.appearance.engine.compiled.compiler")

    @contextmanager
    def context():
        kernels = []

        def compile_at_once(kernel, size):
            kernels.append(kernel)
            return compiler.compiled(kernel)

        with monkeypatch.context() as patch:
            patch.setattr(warm_up, "fastest", compile_at_once)
            yield
        assert kernels, "nothing ran compiled"

    return context


@pytest.fixture(params=["NumPy", "compiled"])
def each_backend(request):
    if request.param == "NumPy":
        yield
    else:
        with request.getfixturevalue("compiling")():
            yield
