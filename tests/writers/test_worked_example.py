from cam16_explorer.scene import Scene
from cam16_explorer.writers.worked_example import as_latex, as_markdown


def test_the_worked_example_carries_numbers_and_conditions():
    for text in (as_markdown(Scene()), as_latex(Scene())):
        assert "$C = 57.7804$" in text
        assert "average surround" in text
    assert r"\#3366cc" in as_latex(Scene())
