def test_spectra_follow_the_light_and_leave_trails(explorer):
    explorer.menu("tab.Samples")
    explorer.choose("samples.builtin", "ColorChecker")
    explorer.menu("pin")
    explorer.choose("white", "A")
    explorer.click("observer", 0.05)
    explorer.click("samples.table", 0.1, 0.02)
    assert explorer.scene.conditions.white == "A/10"
    assert explorer.scene.XYZ[2] < 3
    assert explorer["spectrum"].figure.name == "dark skin"
    explorer.menu("tab.Explore")
    assert explorer["plane"].figure.overlay.dots.origins.shape == (24, 2)
