def test_a_hue_page_with_no_sample_on_it_still_paints(explorer):
    explorer.paste("#ff0000\n#00ff00")
    explorer.menu("pin")
    explorer.menu("tab.Explore")
    explorer.choose("surround", "Dark")
    assert len(explorer["page"].figure.overlay.dots[0].points) == 0


def test_a_reference_under_other_conditions_has_its_own_outline(explorer):
    explorer.click("pin")
    explorer.choose("surround", "Dark")
    assert explorer["plane"].figure.overlay.outlines[-1].label == "Reference"


def test_each_sample_leaves_a_trail_from_the_reference(explorer):
    explorer.choose("samples.builtin", "ColorChecker")
    explorer.menu("pin")
    explorer.choose("white", "A")
    assert explorer["plane"].figure.overlay.dots[0].origins.shape == (24, 2)


def test_after_a_drag_the_plots_are_as_sharp_as_if_the_value_had_been_typed(launch):
    dragged, typed = launch(), launch()
    dragged.drag("L_A.slider", (0.4, 0.3), (0.6, 0.3), (0.7, 0.3))
    typed.type("L_A", repr(dragged.scene.conditions.L_A))
    for name in ("plane", "page", "slices"):
        assert dragged[name].grab().toImage() == typed[name].grab().toImage(), name
