from cam16_explorer.gui.app import report_unexpected


def test_an_unexpected_error_offers_its_details_and_the_scene_survives(explorer):
    explorer.type("color", "teal")
    report_unexpected(explorer.window, KeyError, KeyError("surprise"), None)
    explorer.click("problem.copy")
    assert "KeyError: 'surprise'" in explorer.clipboard
    assert explorer.text("hex") == "#008080"
