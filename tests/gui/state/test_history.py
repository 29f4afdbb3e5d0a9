from dataclasses import replace

import numpy as np

from cam16_explorer.colorimetry.sample_data import SampleData
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.gui.state.store import Store


def with_megabytes(scene, count):
    """The spectra take no real memory, since all of them are views of one number."""
    spectra = np.broadcast_to(0.5, (1, count * 125_000))
    return replace(
        scene, samples=Samples("Large", SampleData.of_spectra(["a"], np.empty(0), spectra))
    )


def undo_count(store):
    count = 0
    while store.can_undo:
        store.undo()
        count += 1
    return count


def test_the_oldest_steps_go_once_the_history_holds_too_many_bytes():
    store = Store()
    for _ in range(10):
        store.apply(with_megabytes(store.scene, 100))
    assert undo_count(store) == 2


def test_steps_that_share_large_samples_all_stay():
    store = Store()
    store.reset(with_megabytes(store.scene, 400))
    for step in range(50):
        store.apply(replace(store.scene, samples=store.scene.samples.renamed(0, str(step))))
    assert undo_count(store) == 50
