def test_compare_shows_the_change_and_offers_the_match(explorer):
    explorer.click("pin")
    explorer.choose("surround", "Dark")
    assert [outline.label for outline in explorer["plane"].figure.overlay.outlines][
        -1
    ] == "Reference"
    explorer.menu("tab.Compare")
    assert "Lightness J 34.80 44.80 +10.00" in explorer["compare.stimulus"].accessibleDescription()
    assert "Current: dark surround" in explorer["compare.situations"].accessibleDescription()
    explorer.click("match.use")
    assert [explorer.read(symbol) for symbol in "JCh"] == [34.80, 57.78, 269.21]
    explorer.click("compare.swap")
    assert (explorer.text("hex"), explorer["surround"].currentText()) == ("#3366cc", "Average")
    explorer.click("compare.clear")
    assert explorer.scene.reference is None


def test_compare_says_why_there_is_no_match(launch):
    explorer = launch("blue", "--la", "1e5")
    explorer.menu("pin")
    explorer.menu("tab.Compare")
    explorer.type("L_A", "0.0001")
    explorer.choose("match", "Hold J M h")
    assert explorer.text("match.result").startswith("No match. It is outside the model: ")


def test_a_narrow_compare_tab_keeps_its_table_whole(launch):
    explorer = launch(size=(1000, 700))
    explorer.menu("pin")
    explorer.menu("tab.Compare")
    assert explorer["compare.stimulus"].height() >= explorer["compare.stimulus"].figure.height
