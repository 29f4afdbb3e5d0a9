def test_a_hidden_tab_does_no_work(explorer):
    explorer.menu("tab.Sweep")
    figure = explorer["plane"].figure
    explorer.type("L_A", "900")
    assert explorer["plane"].figure is figure
    explorer.menu("tab.Explore")
    assert explorer["plane"].figure is not figure
