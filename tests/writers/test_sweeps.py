import csv

import pytest
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.analysis.sweep import FAMILIES, VARIABLES, sweep
from cam16_explorer.scene import Scene
from cam16_explorer.writers.sweeps import sweep_csv


@pytest.mark.parametrize("name", VARIABLES)
@pytest.mark.parametrize("family", FAMILIES)
def test_each_row_of_a_sweep_can_be_reproduced_from_its_own_columns(name, family):
    found = sweep(Scene(), name, VARIABLES[name].usual, "color", family)
    rows = list(csv.DictReader("".join(sweep_csv(found)).splitlines()))
    assert len(rows) == len(found.x) * len(found.curves)
    assert len({row["J"] for row in rows}) > 30
    for row in rows:
        D = None if row["D"] == "auto" else row["D"]
        vc = cam.ViewingConditions(row["white"], row["L_A"], row["Y_b"], row["surround"], D)
        look = cam.forward([float(row[symbol]) for symbol in "XYZ"], vc, row["model"])
        for symbol in "JQC":
            assert float(row[symbol] or "nan") == approx(getattr(look, symbol), nan_ok=True)


def test_a_models_further_correlates_come_after_the_usual_columns():
    headers = {}
    for model_id in ("cam16", "hellwig2022"):
        swept = sweep(Scene(model_id=model_id), "L_A", (1, 10), "color", "one")
        headers[model_id] = next(sweep_csv(swept)).strip()
    assert headers["hellwig2022"] == headers["cam16"] + ",J_HK,Q_HK"
