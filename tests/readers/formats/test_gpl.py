from tests.readers.reading import read, told


def test_alpha_is_not_part_of_the_name():
    imported = read("GIMP Palette\nChannels: RGBA\n51 102 204 255 deep sea\n0 0 0 128\n")
    assert list(imported.samples.names) == ["deep sea", "#000000"]
    assert "In 1 color, alpha is ignored by the model, but kept." in told(imported)
