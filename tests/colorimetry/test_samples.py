import tracemalloc

import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from cam16_explorer.colorimetry.sample_data import SampleData
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.colorimetry.whites import white_from
from cam16_explorer.documents.scenes import read_scene, scene_text
from cam16_explorer.scene import Scene

NM = np.arange(400.0, 701, 10)
EDITS = st.lists(
    st.tuples(st.sampled_from(["add", "delete", "rename", "recolor", "move"]), st.integers(0, 99)),
    max_size=12,
)


def level_spectra(heights):
    names = [f"tile {row}" for row in range(len(heights))]
    return Samples("Tiles", SampleData.of_spectra(names, NM, np.outer(heights, np.ones(len(NM)))))


@given(EDITS)
def test_edits_give_what_they_would_give_a_plain_list_also_after_saving(edits):
    samples = level_spectra([0.1, 0.2, 0.3])
    rows = [["tile 0", 10], ["tile 1", 20], ["tile 2", 30]]
    for edit, number in edits:
        if edit == "add" or len(rows) < 2:
            samples = samples.added(f"added {number}", (1.0, float(number), 2.0))
            rows.append([f"added {number}", number])
        elif edit == "delete":
            samples = samples.without([number % len(rows)])
            del rows[number % len(rows)]
        elif edit == "recolor":
            samples = samples.recolored(number % len(rows), (1.0, number + 0.5, 2.0))
            rows[number % len(rows)][1] = number + 0.5
        elif edit == "move":
            row = number % (len(rows) - 1)
            samples = samples.moved([row], 1)
            rows.insert(row + 1, rows.pop(row))
        else:
            samples = samples.renamed(number % len(rows), f"renamed {number}")
            rows[number % len(rows)][0] = f"renamed {number}"
    saved = read_scene("".join(scene_text(Scene(samples=samples))).encode()).samples
    for each, expected in ((samples, rows), (saved, rows), (samples.first(3), rows[:3])):
        assert list(each.names) == [name for name, _ in expected]
        assert each.stimuli(white_from("D65"))[:, 1] == approx([Y for _, Y in expected])
        assert len(each) == len(expected)


def test_thirty_deletions_together_take_less_memory_than_one_copy():
    steps = [level_spectra(np.linspace(0, 1, 20_000))]
    tracemalloc.start()
    for _ in range(30):
        steps.append(steps[-1].without([5]))
        assert len(steps[-1].names) == len(steps[-1].stimuli(white_from("A")))
    held, _ = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert held < steps[0].data.spectra.nbytes
