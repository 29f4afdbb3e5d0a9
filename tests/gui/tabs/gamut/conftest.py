import pytest


@pytest.fixture
def explorer(launch):
    explorer = launch()
    explorer.menu("tab.Gamut")
    return explorer
