import pytest


@pytest.fixture
def design(explorer):
    explorer.menu("tab.Design")
    return explorer


@pytest.fixture
def three_rows(design):
    design.add_rows("#3366cc", "#e5484d", "#30a46c")
    return design
