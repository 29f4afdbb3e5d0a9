import pytest

from tests.readers.reading import hexes, read


@pytest.mark.parametrize("value", ["var(--a)", "var(--missing, #36c)"])
def test_a_reference_is_followed(value):
    assert hexes(read(f"--a: #36c;\n--b: {value};")) == ["#3366cc", "#3366cc"]


def test_a_circle_of_references_costs_only_its_variable():
    imported = read("--a: #36c;\n--c: var(--c);")
    assert hexes(imported) == ["#3366cc"]
    assert imported.skipped == ["line 2 (c): its aliases go round in a circle."]
