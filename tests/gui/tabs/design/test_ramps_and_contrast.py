import json

from pytest import approx

import cam16_explorer as cam


def test_the_design_tab_copies_an_even_ramp_and_rates_contrast(explorer):
    explorer.menu("tab.Design")
    explorer.click("ramp.tokens")
    tokens = [
        token["$value"]["hex"]
        for name, token in json.loads(explorer.clipboard).items()
        if name[0] != "$"
    ]
    look = cam.forward([cam.parse_color(text) for text in tokens])
    assert look.J.tolist() == approx(range(10, 100, 10), abs=0.3)
    assert look.h.tolist() == approx([269.2] * 9, abs=2)
    explorer.click("tones.css")
    assert "--tone-100: #ffffff;" in explorer.clipboard
    explorer.type("color", "#767676")  # WCAG's well-known lightest gray for text on white
    assert "White 4.54 : 1, AA;" in explorer["contrast"].accessibleDescription()
