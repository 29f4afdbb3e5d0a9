def test_a_hue_page_with_no_sample_on_it_still_paints(explorer):
    explorer.paste("#ff0000\n#00ff00")
    explorer.menu("pin")
    explorer.menu("tab.Explore")
    explorer.choose("surround", "Dark")
    assert len(explorer["page"].figure.overlay.dots.points) == 0
